/** The one type for values on a grid, and the smallest operations on it. */

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A value for each pixel, row by row. Colours have several, one channel after the other. */
export interface Grid<Values> extends Size {
  readonly values: Values;
}

/** A binary image: 1 for the foreground, and 0 for the background. */
export type Binary = Grid<Uint8Array>;
export type Field = Grid<Float32Array>;
export type Labels = Grid<Int32Array>;

/** No label, and no pixel. */
export const NONE = -1;

export function gridOf<Values>({ width, height }: Size, values: Values): Grid<Values> {
  return { width, height, values };
}

export function emptyBinary(size: Size): Binary {
  return gridOf(size, new Uint8Array(size.width * size.height));
}

/** The pixels that pass a test. */
export function where(size: Size, test: (pixel: number) => unknown): Binary {
  const result = emptyBinary(size);
  const { values } = result;
  for (let pixel = 0; pixel < values.length; pixel++) if (test(pixel)) values[pixel] = 1;
  return result;
}

/** The pixels whose value is above a level, or else at most that. */
export function threshold(
  field: Field,
  { level, isAbove = false }: { level: number; isAbove?: boolean },
): Binary {
  const result = emptyBinary(field);
  const { values } = result;
  const levels = field.values;
  for (let pixel = 0; pixel < values.length; pixel++) {
    values[pixel] = (levels[pixel] > level) === isAbove ? 1 : 0;
  }
  return result;
}

export function complement(image: Binary): Binary {
  const values = image.values.slice();
  for (let pixel = 0; pixel < values.length; pixel++) values[pixel] ^= 1;
  return gridOf(image, values);
}

export function isEmpty({ values }: Binary): boolean {
  return !values.includes(1);
}

/** One row, as a view. */
export function rowOf({ values, width }: Binary, y: number): Uint8Array {
  return values.subarray(y * width, (y + 1) * width);
}

/** A copy with one pixel of background all round. */
export function padded(image: Binary): Binary {
  const result = emptyBinary({ width: image.width + 2, height: image.height + 2 });
  for (let y = 0; y < image.height; y++) rowOf(result, y + 1).set(rowOf(image, y), 1);
  return result;
}

/** Visits a pixel's 4-connected neighbours. */
export function forEachNeighbour(
  { width, height }: Size,
  pixel: number,
  visit: (neighbour: number) => void,
): void {
  const x = pixel % width;
  if (x > 0) visit(pixel - 1);
  if (x < width - 1) visit(pixel + 1);
  if (pixel >= width) visit(pixel - width);
  if (pixel < width * (height - 1)) visit(pixel + width);
}
