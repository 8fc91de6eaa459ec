/**
 * From a PNG's compressed rows to RGBA. It works in place where it can, since copying a page's
 * pixels at each step would take much of the time of tracing it.
 */
import { inflateSync } from "node:zlib";

export interface Header {
  readonly width: number;
  readonly height: number;
  /** The bits in a sample. */
  readonly depth: number;
  readonly colourType: number;
  readonly isInterlaced: boolean;
}

interface Format extends Header {
  readonly palette?: Uint8Array;
  /** An opacity for each colour of the palette, or else the one grey or colour that is clear. */
  readonly transparency?: Uint8Array;
}

const PALETTE_TYPE = 3;
const RGBA_TYPE = 6;
export const COLOUR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTE_TYPE]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  [RGBA_TYPE]: { channels: 4, depths: [8, 16] },
};
/** Each pass's first column and row, and its steps across and down. */
// deno-fmt-ignore
const INTERLACED_PASSES = [
  [0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2],
];
/** Some writers leave a little more data than there are pixels. */
const SPARE_BYTES = 1 << 16;

export function decodePixels(compressed: Uint8Array, format: Format): Uint8Array {
  const { width, height, depth, colourType, isInterlaced } = format;
  const pixelBits = depth * COLOUR_TYPES[colourType]!.channels;
  const passes = (isInterlaced ? INTERLACED_PASSES : [[0, 0, 1, 1]]).map(
    ([left, top, across, down]) => {
      const count = Math.ceil((width - left) / across);
      const rowCount = count > 0 ? Math.ceil((height - top) / down) : 0;
      return {
        left,
        top,
        across,
        down,
        count,
        rowCount,
        rowBytes: Math.ceil(count * pixelBits / 8),
      };
    },
  );
  // Each row begins with a byte that names its filter.
  const needed = passes.reduce((sum, { rowCount, rowBytes }) => sum + rowCount * (1 + rowBytes), 0);
  const size = needed + SPARE_BYTES;
  const { buffer, byteOffset, length } = inflateSync(compressed, {
    maxOutputLength: size,
    chunkSize: size,
  });
  if (length < needed) throw new Error("it has too few pixels");
  const rows = new Uint8Array(buffer, byteOffset, length);

  const isInPlace = colourType === RGBA_TYPE && depth === 8 && !isInterlaced;
  const data = isInPlace
    ? rows.subarray(0, 4 * width * height)
    : new Uint8Array(4 * width * height);
  const expand = expanderFor(format, data);
  let at = 0;
  for (const { left, top, across, down, count, rowCount, rowBytes } of passes) {
    let row = new Uint8Array(rowBytes);
    let above = new Uint8Array(rowBytes);
    for (let y = 0; y < rowCount; y++) {
      row.set(rows.subarray(at + 1, at + 1 + rowBytes));
      unfilter(row, { filter: rows[at], above, step: Math.ceil(pixelBits / 8) });
      const start = 4 * ((top + y * down) * width + left);
      if (isInPlace) data.set(row, start);
      else for (let x = 0; x < count; x++) expand(row, x, start + 4 * across * x);
      [row, above] = [above, row];
      at += 1 + rowBytes;
    }
  }
  return data;
}

/** A byte is stored as its difference from a guess, made of those to its left and above. */
function unfilter(
  row: Uint8Array,
  { filter, above, step }: { filter: number; above: Uint8Array; step: number },
): void {
  if (filter === 1) {
    const words = step === 4 ? wordsOf(row) : undefined;
    if (words) {
      for (let i = 1; i < words.length; i++) words[i] = addBytes(words[i], words[i - 1]);
    } else for (let i = step; i < row.length; i++) row[i] += row[i - step];
  } else if (filter === 2) {
    const words = wordsOf(row);
    const wordsAbove = wordsOf(above);
    for (let i = 0; i < words.length; i++) words[i] = addBytes(words[i], wordsAbove[i]);
    for (let i = 4 * words.length; i < row.length; i++) row[i] += above[i];
  } else if (filter === 3) {
    for (let i = 0; i < row.length; i++) row[i] += (above[i] + (i < step ? 0 : row[i - step])) >> 1;
  } else if (filter === 4) {
    for (let i = 0; i < row.length; i++) {
      row[i] += i < step ? above[i] : paeth(row[i - step], above[i], above[i - step]);
    }
  } else if (filter !== 0) throw new Error("a row has an unknown filter");
}

function wordsOf(row: Uint8Array): Int32Array {
  return new Int32Array(row.buffer, 0, row.length >> 2);
}

/** Adds four pairs of bytes at once, with no carry from one to the next. */
function addBytes(one: number, other: number): number {
  return ((one & 0x7f7f7f7f) + (other & 0x7f7f7f7f)) ^ ((one ^ other) & 0x80808080);
}

/** Of three neighbours, the nearest to left + above - corner. */
function paeth(left: number, above: number, corner: number): number {
  // As on any flat colour.
  if (above === corner) return left;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Returns a function that writes a row's pixel `x` as RGBA, at an offset. */
function expanderFor(
  { depth, colourType, palette, transparency = new Uint8Array(0) }: Format,
  data: Uint8Array,
): (row: Uint8Array, x: number, to: number) => void {
  const most = 2 ** depth - 1;
  function sample(row: Uint8Array, i: number): number {
    if (depth === 8) return row[i];
    if (depth === 16) return row[2 * i] << 8 | row[2 * i + 1];
    return row[i * depth >> 3] >> (8 - depth - (i * depth & 7)) & most;
  }
  if (colourType === PALETTE_TYPE) {
    if (!palette) throw new Error("it has no palette");
    // As in libpng, a colour beyond the palette is black.
    const colours = new Uint8Array(4 * 256).map((_, i) =>
      i % 4 < 3 ? palette[i - (i >> 2)] : transparency[i >> 2] ?? 255
    );
    return (row, x, to) => {
      const from = 4 * sample(row, x);
      for (let channel = 0; channel < 4; channel++) data[to + channel] = colours[from + channel];
    };
  }
  const { channels } = COLOUR_TYPES[colourType]!;
  const next = channels < 3 ? 0 : 1;
  const [clearRed, clearGreen, clearBlue] = [0, 2 * next, 4 * next].map((at) =>
    at + 1 < transparency.length ? (transparency[at] << 8 | transparency[at + 1]) & most : -1
  );
  const levels = new Uint8Array(most + 1).map((_, value) => Math.round(255 * value / most));
  return (row, x, to) => {
    const first = channels * x;
    const red = sample(row, first),
      green = sample(row, first + next),
      blue = sample(row, first + 2 * next);
    data[to] = levels[red];
    data[to + 1] = levels[green];
    data[to + 2] = levels[blue];
    if (channels % 2 === 0) data[to + 3] = levels[sample(row, first + channels - 1)];
    else data[to + 3] = red === clearRed && green === clearGreen && blue === clearBlue ? 0 : 255;
  };
}
