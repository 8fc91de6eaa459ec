/**
 * The art's signed distance field, in which each drawing is a basin: the deeper within it, the
 * higher.
 */
import type { Bounds } from "../raster/bounds.ts";
import { distanceTransform } from "../raster/distance_transform.ts";
import { type Binary, complement, type Field, padded } from "../raster/grid.ts";
import { reduceToAny } from "../raster/reduce.ts";
import { fillHollows } from "./hollows.ts";

/**
 * Block → its distance from the background in blocks, or less than 0 by that from the art. There is
 * a rim of one blank block all round.
 */
export interface SignedDistance extends Field {
  readonly blockSize: number;
}

/** The depth along a divider. No basin crosses it, and what lies beyond it is infinitely far. */
export const WALL = -1e9;

export function signedDistanceOf(
  art: Binary,
  { maxBlocks, dividers = [] }: { maxBlocks: number; dividers?: readonly Bounds[] },
): SignedDistance {
  const blockSize = Math.ceil(Math.sqrt(art.values.length / maxBlocks));
  const blocks = padded(reduceToAny(art, blockSize));
  const walls = dividers.flatMap((divider) => blocksAlong(divider, { blocks, blockSize }));
  for (const block of walls) blocks.values[block] = 0;
  fillHollows(blocks);
  const toArt = distanceTransform(blocks).values;
  const depths = distanceTransform(complement(blocks));
  for (let block = 0; block < toArt.length; block++) depths.values[block] -= toArt[block];
  for (const block of walls) depths.values[block] = WALL;
  return { ...depths, blockSize };
}

/** The row or column of blocks down a divider's middle, through the rim too. */
function blocksAlong(
  divider: Bounds,
  { blocks: { width, height }, blockSize }: { blocks: Binary; blockSize: number },
): number[] {
  const blockAt = (start: number, end: number): number =>
    Math.floor((start + end - 1) / 2 / blockSize) + 1;
  if (divider.width > divider.height) {
    const row = blockAt(divider.top, divider.bottom);
    return Array.from({ length: width }, (_, col) => row * width + col);
  }
  const col = blockAt(divider.left, divider.right);
  return Array.from({ length: height }, (_, row) => row * width + col);
}
