import { type Grid, NONE } from "./grid.ts";

/** A pixel that no label may enter. */
export const BLOCKED = -2;

/**
 * Region growing, in place: each pixel that is {@link NONE} gets the label that reaches it first,
 * breadth first and 4-connected. Labels are 0 or more.
 */
export function growLabels({ width, values }: Grid<Int32Array | Int8Array>): void {
  const count = values.length;
  let front: number[] = [];
  function grow(pixel: number, label: number): void {
    if (values[pixel] !== NONE) return;
    values[pixel] = label;
    front.push(pixel);
  }

  for (let rowStart = 0; rowStart < count; rowStart += width) {
    for (let x = 0, pixel = rowStart; x < width; x++, pixel++) {
      if (values[pixel] < 0) continue;
      const isAtFront = x > 0 && values[pixel - 1] === NONE ||
        x < width - 1 && values[pixel + 1] === NONE ||
        pixel >= width && values[pixel - width] === NONE ||
        pixel + width < count && values[pixel + width] === NONE;
      if (isAtFront) front.push(pixel);
    }
  }
  while (front.length > 0) {
    const last = front;
    front = [];
    for (let i = 0; i < last.length; i++) {
      const pixel = last[i];
      const label = values[pixel];
      const x = pixel % width;
      if (x > 0) grow(pixel - 1, label);
      if (x < width - 1) grow(pixel + 1, label);
      if (pixel >= width) grow(pixel - width, label);
      if (pixel + width < count) grow(pixel + width, label);
    }
  }
}

/** Keeps labels off a grid's outermost pixels, where they have none yet. */
export function blockBorder({ width, height, values }: Grid<Int32Array>): void {
  const block = (pixel: number): void => {
    if (values[pixel] === NONE) values[pixel] = BLOCKED;
  };
  for (let x = 0; x < width; x++) {
    block(x);
    block((height - 1) * width + x);
  }
  for (let y = 0; y < height; y++) {
    block(y * width);
    block(y * width + width - 1);
  }
}
