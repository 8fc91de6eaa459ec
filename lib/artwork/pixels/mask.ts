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

/** How far the ripples that JPEG leaves around edges stand out from the background. */
const RIPPLE = 32;
/** A mark that is yet to be settled. */
const PALE = 2;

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
    const difference = colour ? differenceAt(image, 4 * pixel, colour) : Infinity;
    if (difference > tolerance) marks[pixel] = difference > tolerance + RIPPLE ? 1 : PALE;
  }
  const mask = { width, height, marks, box };
  if (colour) settlePaleMarks(mask);
  return mask;
}

/** A pale pixel is art only within a patch of three by three, which ripples are too fine to fill. */
function settlePaleMarks({ width, height, marks }: Mask): void {
  const steps = [0, -1, 1];
  const isPatchAt = (x: number, y: number): boolean =>
    x > 0 && y > 0 && x < width - 1 && y < height - 1 &&
    steps.every((down) => steps.every((right) => marks[(y + down) * width + x + right] > 0));
  for (let pixel = marks.indexOf(PALE); pixel >= 0; pixel = marks.indexOf(PALE, pixel)) {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    marks[pixel] = Number(
      steps.some((down) => steps.some((right) => isPatchAt(x + right, y + down))),
    );
  }
}

/** The marks of one row, as a view. */
function rowOf({ marks, width }: Mask, y: number): Uint8Array {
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
