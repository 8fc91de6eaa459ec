/** Pixels that are laid over a page, and which of them lie within the cuts. */
import { chordsOf } from "../../../artwork/curves/cubic.ts";
import type { Box } from "../../../artwork/boxes.ts";
import { cutsOf, type Job } from "../job.ts";

export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly box: Box;
}

/** Its pixels are as near to squares of that side as will fit. */
export function gridOver(box: Box, side: number): Grid {
  const [width, height] = [box.width, box.height].map((length) =>
    Math.max(1, Math.round(length / side))
  );
  return { width, height, box };
}

/**
 * For each column and each row of a grid, that of another in which its centre lies. It may be
 * outside.
 */
export function placesIn(other: Grid, grid: Grid): { cols: Int32Array; rows: Int32Array } {
  const along = (start: "x" | "y", side: "width" | "height"): Int32Array =>
    Int32Array.from({ length: grid[side] }, (_, i) => {
      const centre = grid.box[start] + (i + 0.5) * grid.box[side] / grid[side];
      return Math.floor((centre - other.box[start]) / other.box[side] * other[side]);
    });
  return { cols: along("x", "width"), rows: along("y", "height") };
}

/**
 * Tells of each stretch of a row whose pixels' centres lie on a sticker. The grid covers the page.
 */
export function forStickerStretches(
  job: Pick<Job, "paths">,
  { width, height, box }: Grid,
  visit: (start: number, end: number, sticker: number) => void,
): void {
  const [across, down] = [width / box.width, height / box.height];
  for (const [sticker, curves] of cutsOf(job).entries()) {
    const crossings = new Map<number, number[]>();
    for (const curve of curves) {
      const points = chordsOf(curve, 0.1 / across).map((
        [x, y],
      ) => [x * across - 0.5, y * down - 0.5]);
      for (const [i, [x, y]] of points.entries()) {
        const [lastX, lastY] = points.at(i - 1)!;
        for (
          let row = Math.max(Math.ceil(Math.min(y, lastY)), 0);
          row < Math.min(Math.max(y, lastY), height);
          row++
        ) {
          const col = Math.ceil(x + (row - y) / (lastY - y) * (lastX - x));
          if (!crossings.has(row)) crossings.set(row, []);
          crossings.get(row)!.push(row * width + Math.min(Math.max(col, 0), width));
        }
      }
    }
    for (const places of crossings.values()) {
      places.sort((a, b) => a - b);
      for (let i = 0; i < places.length; i += 2) visit(places[i], places[i + 1], sticker);
    }
  }
}
