/** The art as a landscape, in which each drawing is a hill: the deeper within it, the higher. */
import { markedBlocks, type Mask } from "../pixels/mask.ts";
import { distanceTo } from "../regions/distance.ts";
import { fillHollows } from "./hollows.ts";

/** Square blocks of pixels, with a rim of one blank block all round. */
export interface Relief {
  /** The pixels along a block's side. */
  readonly side: number;
  readonly cols: number;
  readonly rows: number;
  /** Block → its distance from the background in blocks, or less than 0 by that from the art. */
  readonly heights: Float32Array;
}

export function reliefOf(art: Mask, maxBlocks: number): Relief {
  const side = Math.ceil(Math.sqrt(art.marks.length / maxBlocks));
  const { width, height, marks } = markedBlocks(art, side);
  const [cols, rows] = [width + 2, height + 2];
  const isArt = new Uint8Array(cols * rows);
  for (let y = 0; y < height; y++) {
    isArt.set(marks.subarray(y * width, (y + 1) * width), (y + 1) * cols + 1);
  }

  const box = { x: 0, y: 0, width: cols, height: rows };
  const centres = { x: 0.5, y: 0.5, cell: 1, cols: cols - 1, rows: rows - 1 };
  const distancesTo = (marks: Uint8Array): Float32Array =>
    distanceTo({ ...box, marks, box }, centres);
  fillHollows(isArt, { cols, distancesTo });
  const toArt = distancesTo(isArt);
  const heights = distancesTo(isArt.map((mark) => 1 - mark));
  for (let block = 0; block < heights.length; block++) heights[block] -= toArt[block];
  return { side, cols, rows, heights };
}
