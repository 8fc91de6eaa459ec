/** Pixels at a place on the page. */
import { clamp } from "../../common/numbers.ts";
import { Bounds } from "../raster/bounds.ts";
import { type Binary, rowOf, type Size } from "../raster/grid.ts";
import type { Box } from "../boxes.ts";

/** Some rows and columns of pixels, and the box in millimetres that they cover. */
export interface Placed extends Size {
  readonly box: Box;
}

export interface Mask extends Binary, Placed {}

/** Where some of the pixels lie, in millimetres. */
export function boxOf(
  bounds: Pick<Bounds, "left" | "top" | "width" | "height">,
  { box, width, height }: Placed,
): Box {
  return {
    x: box.x + bounds.left * box.width / width,
    y: box.y + bounds.top * box.height / height,
    width: bounds.width * box.width / width,
    height: bounds.height * box.height / height,
  };
}

/** The box around the foreground, if there is any. */
export function boundsOf(mask: Mask): Box | undefined {
  const bounds = new Bounds();
  for (let y = 0; y < mask.height; y++) {
    const row = rowOf(mask, y);
    const first = row.indexOf(1);
    if (first < 0) continue;
    bounds.add(first, y);
    bounds.add(row.lastIndexOf(1), y);
  }
  return bounds.left < Infinity ? boxOf(bounds, mask) : undefined;
}

/** The whole pixels that a box covers, from a column and a row that are multiples of `step`. */
export function pixelsUnder(
  whole: Placed,
  box: Box,
  step = 1,
): Placed & { left: number; top: number } {
  function rangeAlong(
    origin: "x" | "y",
    extent: "width" | "height",
  ): [first: number, last: number] {
    const count = whole[extent];
    const inPixels = (place: number): number =>
      (place - whole.box[origin]) / whole.box[extent] * count;
    const first = Math.floor(clamp(inPixels(box[origin]), 0, count - 1) / step) * step;
    const end = Math.min(Math.ceil(inPixels(box[origin] + box[extent])), count);
    return [first, Math.max(end - 1, first)];
  }
  const [left, right] = rangeAlong("x", "width");
  const [top, bottom] = rangeAlong("y", "height");
  const bounds = new Bounds();
  bounds.add(left, top);
  bounds.add(right, bottom);
  return { left, top, width: bounds.width, height: bounds.height, box: boxOf(bounds, whole) };
}
