/** A small, blurred copy of a picture, in which noise is gone and the light remains. */
import type { Image } from "../image.ts";

/** Three channels for each square of pixels, row by row. */
export interface Thumbnail {
  readonly side: number;
  readonly cols: number;
  readonly rows: number;
  readonly colours: Float32Array;
  /** The same, averaged over three squares each way, and over seven. */
  readonly fine: Float32Array;
  readonly middle: Float32Array;
  /** Square → how far its colour departs from the even slope around it. High along any edge. */
  readonly sharpness: Float32Array;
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
  const [fine, middle] = [1, 3].map((reach) => blurred(colours, size, reach));
  // Two blurs agree in the very middle of an edge.
  return {
    side,
    cols,
    rows,
    colours,
    fine,
    middle,
    sharpness: blurred(differences(fine, middle), size, 1),
  };
}

/** As sharpness, but over twice the distance. It is high along the rim of a shadow too. */
export function softnessOf(thumbnail: Thumbnail): Float32Array {
  return blurred(
    differences(thumbnail.middle, blurred(thumbnail.colours, thumbnail, 7)),
    thumbnail,
    3,
  );
}

/** For each square, the greatest difference in any channel. */
function differences(one: Float32Array, other: Float32Array): Float32Array {
  const greatest = new Float32Array(one.length / 3);
  for (let square = 0, at = 0; square < greatest.length; square++, at += 3) {
    greatest[square] = Math.max(
      Math.abs(one[at] - other[at]),
      Math.abs(one[at + 1] - other[at + 1]),
      Math.abs(one[at + 2] - other[at + 2]),
    );
  }
  return greatest;
}

/**
 * For each side, and each place along it, the squares from there inwards for a share of the
 * picture.
 */
export function sidesOf({ cols, rows }: Size, share: number, step = 1): number[][][] {
  const side = (first: number, [along, count]: number[], [inwards, across]: number[]): number[][] =>
    Array.from(
      { length: Math.ceil(count / step) },
      (_, i) =>
        Array.from(
          { length: Math.ceil(share * across) },
          (_, depth) => first + i * step * along + depth * inwards,
        ),
    );
  return [
    side(0, [1, cols], [cols, rows]),
    side((rows - 1) * cols, [1, cols], [-cols, rows]),
    side(0, [cols, rows], [1, cols]),
    side(cols - 1, [cols, rows], [-1, cols]),
  ];
}

/** Moving averages across and down, of values that have some channels for each square. */
export function blurred(values: Float32Array, { cols, rows }: Size, reach: number): Float32Array {
  const rowLength = values.length / rows | 0, channels = rowLength / cols | 0;
  const result = new Float32Array(values.length);
  /** The totals down the rows within reach, and of those the totals from the left. */
  const [down, across] = [new Float64Array(rowLength), new Float64Array(rowLength + channels)];
  function addRow(row: number, sign: number): void {
    if (row < 0 || row >= rows) return;
    for (let i = 0, at = row * rowLength; i < rowLength; i++) down[i] += sign * values[at++];
  }
  for (let row = 0; row < reach; row++) addRow(row, 1);
  for (let row = 0, at = 0; row < rows; row++) {
    addRow(row + reach, 1);
    addRow(row - reach - 1, -1);
    for (let i = 0; i < rowLength; i++) across[i + channels] = across[i] + down[i];
    const height = Math.min(row + reach + 1, rows) - Math.max(row - reach, 0);
    for (let col = 0; col < cols; col++) {
      const first = Math.max(col - reach, 0), end = Math.min(col + reach + 1, cols);
      const share = 1 / (height * (end - first));
      for (let channel = 0; channel < channels; channel++) {
        result[at++] = (across[end * channels + channel] - across[first * channels + channel]) *
          share;
      }
    }
  }
  return result;
}
