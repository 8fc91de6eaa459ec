/**
 * Block reductions: one value for each square block of pixels. The last blocks may be cut short.
 */
import { branchlessMax } from "../../common/numbers.ts";
import { type Binary, type Field, type Grid, gridOf, type Size } from "./grid.ts";

/** A byte of a packed sum overflows after this many rows. */
const MAX_PACKED_ROWS = 255;

export function blocksOf({ width, height }: Size, blockSize: number): Size {
  return { width: Math.ceil(width / blockSize), height: Math.ceil(height / blockSize) };
}

/** The number of foreground pixels in each block. */
export function reduceToCount(image: Binary, blockSize: number): Grid<Int32Array> {
  const { width, height } = image;
  const size = blocksOf(image, blockSize);
  const counts = new Int32Array(size.width * size.height);
  const columnCounts = new Uint8Array(4 * Math.ceil(width / 4));
  let top = 0;
  while (top < height) {
    const blockRow = Math.floor(top / blockSize);
    const bottom = Math.min((blockRow + 1) * blockSize, top + MAX_PACKED_ROWS, height);
    countColumns(image, { top, bottom, columnCounts });
    addToBlocks(counts.subarray(blockRow * size.width, (blockRow + 1) * size.width), {
      columnCounts,
      blockSize,
    });
    top = bottom;
  }
  return gridOf(size, counts);
}

function addToBlocks(
  counts: Int32Array,
  { columnCounts, blockSize }: { columnCounts: Uint8Array; blockSize: number },
): void {
  for (let block = 0, x = 0; block < counts.length; block++) {
    const end = Math.min(x + blockSize, columnCounts.length);
    let count = 0;
    for (; x < end; x++) count += columnCounts[x];
    counts[block] += count;
  }
}

/** Adds four columns at a time, as the bytes of one word. */
function countColumns(
  { width, values }: Binary,
  { top, bottom, columnCounts }: { top: number; bottom: number; columnCounts: Uint8Array },
): void {
  const pixels = new DataView(values.buffer, values.byteOffset, values.length);
  const words = new Int32Array(columnCounts.buffer).fill(0);
  const wordCount = width >> 2;
  for (let y = top; y < bottom; y++) {
    const start = y * width;
    for (let word = 0; word < wordCount; word++) {
      words[word] += pixels.getInt32(start + 4 * word, true);
    }
    for (let x = 4 * wordCount; x < width; x++) columnCounts[x] += values[start + x];
  }
}

/** 1 for each block that has any foreground. */
export function reduceToAny(image: Binary, blockSize: number): Binary {
  return nonZero(reduceToCount(image, blockSize));
}

export function nonZero(counts: Grid<Int32Array>): Binary {
  const values = new Uint8Array(counts.values.length);
  for (let block = 0; block < values.length; block++) {
    values[block] = counts.values[block] > 0 ? 1 : 0;
  }
  return gridOf(counts, values);
}

export function reduceToMax(levels: Grid<Uint8Array>, blockSize: number): Grid<Uint8Array> {
  const { width, height, values } = levels;
  const size = blocksOf(levels, blockSize);
  const maxima = new Uint8Array(size.width * size.height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, block = Math.floor(y / blockSize) * size.width; x < width; block++) {
      const end = Math.min(x + blockSize, width);
      let max = maxima[block];
      for (; x < end; x++) max = branchlessMax(max, values[y * width + x]);
      maxima[block] = max;
    }
  }
  return gridOf(size, maxima);
}

/** From four channels a pixel to each block's mean red, green and blue. */
export function reduceToMeanColour(rgba: Grid<ArrayLike<number>>, blockSize: number): Field {
  const { width, height, values } = rgba;
  const size = blocksOf(rgba, blockSize);
  const colours = new Float32Array(3 * size.width * size.height);
  for (let block = 0; block < size.width * size.height; block++) {
    const left = block % size.width * blockSize;
    const top = Math.floor(block / size.width) * blockSize;
    const right = Math.min(left + blockSize, width);
    const bottom = Math.min(top + blockSize, height);
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let y = top; y < bottom; y++) {
      const end = 4 * (y * width + right);
      for (let at = 4 * (y * width + left); at < end; at += 4) {
        red += values[at];
        green += values[at + 1];
        blue += values[at + 2];
      }
    }
    const count = (right - left) * (bottom - top);
    colours[3 * block] = red / count;
    colours[3 * block + 1] = green / count;
    colours[3 * block + 2] = blue / count;
  }
  return gridOf(size, colours);
}

/** Visits each row of the pixels in one block. */
export function forRowsOfBlock(
  { width, height }: Size,
  { block, blockSize }: { block: number; blockSize: number },
  visit: (start: number, end: number) => void,
): void {
  const blocksPerRow = Math.ceil(width / blockSize);
  const left = block % blocksPerRow * blockSize;
  const top = Math.floor(block / blocksPerRow) * blockSize;
  const right = Math.min(left + blockSize, width);
  const bottom = Math.min(top + blockSize, height);
  for (let y = top; y < bottom; y++) visit(y * width + left, y * width + right);
}
