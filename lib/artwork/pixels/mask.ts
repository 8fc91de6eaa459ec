import type { Box } from "../tracing.ts";

/** Pixels that are marked or not, and the box in millimetres that they cover. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  /** 1 or 0 for each pixel, row by row. */
  readonly marks: Uint8Array;
  readonly box: Box;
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
