/** Pixels that are laid over a page, and which of them lie within the cuts. */
import { append } from "../../common/append.ts";
import type { Point } from "../../common/loops.ts";
import { clamp } from "../../common/numbers.ts";
import type { Box } from "../boxes.ts";
import { chordsOf } from "../curves/cubic.ts";
import type { Placed } from "../pixels/mask.ts";
import { cutsOf, type Job } from "./job.ts";

/** How far a curve's chords may stray from it, in pixels. */
const FLATNESS = 0.1;

/** Its pixels are as near to squares of that size as will fit. */
export function gridOver(box: Box, pixelSize: number): Placed {
  const countAlong = (length: number): number => Math.max(1, Math.round(length / pixelSize));
  return { width: countAlong(box.width), height: countAlong(box.height), box };
}

/**
 * For each column and each row of a grid, that of another in which its centre lies. It may be
 * outside.
 */
export function placesIn(other: Placed, grid: Placed): { cols: Int32Array; rows: Int32Array } {
  const along = (origin: "x" | "y", extent: "width" | "height"): Int32Array =>
    Int32Array.from({ length: grid[extent] }, (_, i) => {
      const centre = grid.box[origin] + (i + 0.5) * grid.box[extent] / grid[extent];
      return Math.floor((centre - other.box[origin]) / other.box[extent] * other[extent]);
    });
  return { cols: along("x", "width"), rows: along("y", "height") };
}

/**
 * A scan-line fill by the even-odd rule: visits each run of a row whose pixels' centres lie on a
 * sticker. The grid covers the page.
 */
export function forEachStickerRun(
  job: Pick<Job, "paths">,
  grid: Placed,
  visit: (start: number, end: number, sticker: number) => void,
): void {
  const scaleX = grid.width / grid.box.width;
  const scaleY = grid.height / grid.box.height;
  const inPixels = ([x, y]: Point): Point => [x * scaleX - 0.5, y * scaleY - 0.5];
  for (const [sticker, curves] of cutsOf(job).entries()) {
    const polygons = curves.map((curve) => chordsOf(curve, FLATNESS / scaleX).map(inPixels));
    for (const pixels of crossingsOf(polygons, grid).values()) {
      pixels.sort((a, b) => a - b);
      for (let i = 0; i < pixels.length; i += 2) visit(pixels[i], pixels[i + 1], sticker);
    }
  }
}

/** Row → the pixels just after each edge that crosses it. */
function crossingsOf(polygons: Point[][], { width, height }: Placed): Map<number, number[]> {
  const crossings = new Map<number, number[]>();
  for (const points of polygons) {
    for (const [i, [x, y]] of points.entries()) {
      const [lastX, lastY] = points.at(i - 1)!;
      const top = Math.max(Math.ceil(Math.min(y, lastY)), 0);
      const bottom = Math.min(Math.max(y, lastY), height);
      for (let row = top; row < bottom; row++) {
        const col = Math.ceil(x + (row - y) / (lastY - y) * (lastX - x));
        append(crossings, row, row * width + clamp(col, 0, width));
      }
    }
  }
  return crossings;
}
