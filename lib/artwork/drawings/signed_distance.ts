/**
 * The art's signed distance field, in which each drawing is a basin: the deeper within it, the
 * higher.
 */
import { distanceTransform } from "../../raster/distance_transform.ts";
import { type Binary, complement, type Field, padded } from "../../raster/grid.ts";
import { reduceToAny } from "../../raster/reduce.ts";
import { fillHollows } from "./hollows.ts";

/**
 * Block → its distance from the background in blocks, or less than 0 by that from the art. There is
 * a rim of one blank block all round.
 */
export interface SignedDistance extends Field {
  readonly blockSize: number;
}

export function signedDistanceOf(art: Binary, maxBlocks: number): SignedDistance {
  const blockSize = Math.ceil(Math.sqrt(art.values.length / maxBlocks));
  const blocks = padded(reduceToAny(art, blockSize));
  fillHollows(blocks);
  const toArt = distanceTransform(blocks).values;
  const depths = distanceTransform(complement(blocks));
  for (let block = 0; block < toArt.length; block++) depths.values[block] -= toArt[block];
  return { ...depths, blockSize };
}
