import type { Box, Image } from "../tracing.ts";
import { type Background, differenceAt } from "./background.ts";

/** Pixels that are marked or not, and the box in millimetres that they cover. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  /** 1 or 0 for each pixel, row by row. */
  readonly marks: Uint8Array;
  readonly box: Box;
}

/** Marks the pixels that are art. */
export function markArt(
  image: Image,
  { background, box }: { background: Background; box: Box },
): Mask {
  const { width, height, data } = image;
  const { minAlpha, colour, tolerance } = background;
  const marks = new Uint8Array(width * height);
  for (let pixel = 0; pixel < marks.length; pixel++) {
    if (data[4 * pixel + 3] < minAlpha) continue;
    if (!colour || differenceAt(image, 4 * pixel, colour) > tolerance) marks[pixel] = 1;
  }
  return { width, height, marks, box };
}

/** The marks of one row, as a view. */
export function rowOf({ marks, width }: Mask, y: number): Uint8Array {
  return marks.subarray(y * width, (y + 1) * width);
}

/** Grows to hold the pixels that it is told of. */
export class PixelBounds {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  add(x: number, y: number): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x + 1);
    this.bottom = Math.max(this.bottom, y + 1);
  }

  /** In millimetres. */
  boxIn({ box, width, height }: Mask): Box {
    return {
      x: box.x + this.left * box.width / width,
      y: box.y + this.top * box.height / height,
      width: (this.right - this.left) * box.width / width,
      height: (this.bottom - this.top) * box.height / height,
    };
  }
}

/** The box around all marked pixels, if there are any. */
export function boundsOf(mask: Mask): Box | undefined {
  const bounds = new PixelBounds();
  for (let y = 0; y < mask.height; y++) {
    const row = rowOf(mask, y);
    const first = row.indexOf(1);
    if (first < 0) continue;
    bounds.add(first, y);
    bounds.add(row.lastIndexOf(1), y);
  }
  return bounds.left < Infinity ? bounds.boxIn(mask) : undefined;
}
