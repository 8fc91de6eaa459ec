/** A small, blurred copy of a picture, in which noise is gone and the light remains. */
import type { Image } from "../image.ts";

/** Three channels for each square of pixels, row by row. */
export interface Thumbnail {
  readonly side: number;
  readonly cols: number;
  readonly rows: number;
  readonly colours: Float32Array;
  /** Square → how far its colour departs from the even slope around it. High along any edge. */
  readonly sharpness: Float32Array;
  /** The same over twice the distance. High along the rim of a shadow too. */
  readonly softness: Float32Array;
}

export type Size = Pick<Thumbnail, "cols" | "rows">;

const MAX_SQUARES = 250_000;
const MAX_SIDE = 1000;

export function thumbnailOf({ width, height, data }: Image): Thumbnail {
  const side = Math.ceil(
    Math.max(Math.sqrt(width * height / MAX_SQUARES), width / MAX_SIDE, height / MAX_SIDE),
  );
  const [cols, rows] = [width, height].map((pixels) => Math.ceil(pixels / side));
  const colours = new Float32Array(3 * cols * rows);
  for (let square = 0; square < cols * rows; square++) {
    const left = square % cols * side, top = Math.floor(square / cols) * side;
    const right = Math.min(left + side, width), bottom = Math.min(top + side, height);
    let red = 0, green = 0, blue = 0;
    for (let y = top; y < bottom; y++) {
      for (let at = 4 * (y * width + left); at < 4 * (y * width + right); at += 4) {
        red += data[at];
        green += data[at + 1];
        blue += data[at + 2];
      }
    }
    const count = (right - left) * (bottom - top);
    colours[3 * square] = red / count;
    colours[3 * square + 1] = green / count;
    colours[3 * square + 2] = blue / count;
  }
  const size = { cols, rows };
  const [fine, middle, coarse] = [1, 3, 7].map((reach) => {
    const blurred = colours.slice();
    smooth(blurred, size, reach);
    return blurred;
  });
  const [sharpness, softness] = [differences(fine, middle), differences(middle, coarse)];
  // Two blurs agree in the very middle of an edge.
  smooth(sharpness, size, 1);
  smooth(softness, size, 3);
  return { side, cols, rows, colours, sharpness, softness };
}

/** For each square, the greatest difference in any channel. */
function differences(one: Float32Array, other: Float32Array): Float32Array {
  const greatest = new Float32Array(one.length / 3);
  for (let at = 0; at < one.length; at++) {
    const square = at / 3 | 0;
    greatest[square] = Math.max(greatest[square], Math.abs(one[at] - other[at]));
  }
  return greatest;
}

/** For each side, and each place along it, the squares from there inwards for a share of the picture. */
export function sidesOf({ cols, rows }: Size, share: number): number[][][] {
  const side = (first: number, [along, count]: number[], [inwards, across]: number[]): number[][] =>
    Array.from(
      { length: count },
      (_, i) =>
        Array.from(
          { length: Math.ceil(share * across) },
          (_, depth) => first + i * along + depth * inwards,
        ),
    );
  return [
    side(0, [1, cols], [cols, rows]),
    side((rows - 1) * cols, [1, cols], [-cols, rows]),
    side(0, [cols, rows], [1, cols]),
    side(cols - 1, [cols, rows], [-1, cols]),
  ];
}

/** Moving averages across and down, in place, of values that have some channels for each square. */
export function smooth(values: Float32Array, { cols, rows }: Size, reach: number): void {
  const channels = values.length / (cols * rows);
  const sums = new Float64Array(Math.max(cols, rows) + 1);
  function average(start: number, step: number, count: number): void {
    for (let i = 0; i < count; i++) sums[i + 1] = sums[i] + values[start + step * i];
    for (let i = 0; i < count; i++) {
      const first = Math.max(i - reach, 0), end = Math.min(i + reach + 1, count);
      values[start + step * i] = (sums[end] - sums[first]) / (end - first);
    }
  }
  for (let channel = 0; channel < channels; channel++) {
    for (let row = 0; row < rows; row++) average(row * cols * channels + channel, channels, cols);
    for (let col = 0; col < cols; col++) average(col * channels + channel, cols * channels, rows);
  }
}
