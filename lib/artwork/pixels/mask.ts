import type { Box } from "../boxes.ts";

/** Pixels that are marked or not, and the box in millimetres that they cover. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  /** 1 or 0 for each pixel, row by row. */
  readonly marks: Uint8Array;
  readonly box: Box;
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
  boxIn({ box, width, height }: Omit<Mask, "marks">): Box {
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

/** One mark for each square block of pixels that has any. */
export function markedBlocks(
  { width, height, marks }: Omit<Mask, "box">,
  side: number,
): Omit<Mask, "box"> {
  const [cols, rows] = [width, height].map((pixels) => Math.ceil(pixels / side));
  const blocks = new Uint8Array(cols * rows);
  for (let y = 0; y < height; y++) {
    for (let x = 0, block = Math.floor(y / side) * cols; x < width; block++) {
      let any = 0;
      for (const end = Math.min(x + side, width); x < end; x++) any |= marks[y * width + x];
      blocks[block] |= any;
    }
  }
  return { width: cols, height: rows, marks: blocks };
}

/** The whole pixels that a box covers, from a column and a row that are multiples of `step`. */
export function pixelsUnder(
  { width, height, box: whole }: Omit<Mask, "marks">,
  box: Box,
  step = 1,
): Omit<Mask, "marks"> & { left: number; top: number } {
  const along = (start: "x" | "y", side: "width" | "height", count: number): number[] => {
    const [first, end] = [box[start], box[start] + box[side]].map((place) =>
      (place - whole[start]) / whole[side] * count
    );
    const from = Math.floor(Math.min(Math.max(first, 0), count - 1) / step) * step;
    return [from, Math.max(Math.min(Math.ceil(end), count), from + 1)];
  };
  const [[left, right], [top, bottom]] = [along("x", "width", width), along("y", "height", height)];
  const bounds = new PixelBounds();
  bounds.add(left, top);
  bounds.add(right - 1, bottom - 1);
  return {
    left,
    top,
    width: right - left,
    height: bottom - top,
    box: bounds.boxIn({ width, height, box: whole }),
  };
}
