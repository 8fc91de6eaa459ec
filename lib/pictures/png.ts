import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { checkPixelCount } from "../artwork/image.ts";
import { MM_PER_INCH } from "../artwork/options.ts";
import { concatenate, dataViewOf } from "../common/bytes.ts";
import {
  type Chunk,
  chunksOf,
  hasRightChecksum,
  joinChunks,
  makeChunk,
} from "../common/png_chunks.ts";
import { PNG } from "./decoders.ts";
import { readExif } from "./exif.ts";
import {
  damaged,
  decoding,
  type OpenFile,
  type Resolution,
  type Samples,
  stated,
} from "./picture.ts";

/** The optional chunks that matter here, and what each holds. */
const OPTIONAL: Record<string, string | undefined> = {
  tRNS: "transparency",
  pHYs: "resolution",
  iCCP: "colour profile",
  eXIf: "Exif data",
};
const METRE_UNIT = 1;
const PALETTE_TYPE = 3;
/** Colour type → samples in a pixel. */
const CHANNELS: Record<number, number | undefined> = { 0: 1, 2: 3, [PALETTE_TYPE]: 1, 4: 2, 6: 4 };
/** Each pass's first column and row, and its steps across and down. */
// deno-fmt-ignore
const INTERLACED_PASSES = [
  [0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2],
];
/** Some writers leave a little more data than there are pixels. */
const SPARE_BYTES = 1 << 16;
const MAX_PROFILE_BYTES = 1 << 22;

interface Header {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colourType: number;
  readonly isInterlaced: boolean;
}

/** Throws if the header alone shows that the picture cannot be used. */
export function readPngHeader(start: Uint8Array): Header {
  const [first] = chunksOf(start);
  if (first?.type !== "IHDR" || first.contents.length < 13 || !hasRightChecksum(first)) {
    throw damaged("PNG", "it has no sound header");
  }
  const [width, height] = [0, 4].map((at) => dataViewOf(first.contents).getUint32(at));
  checkPixelCount({ width, height });
  const [depth, colourType, , , interlacing] = first.contents.subarray(8);
  return { width, height, depth, colourType, isInterlaced: interlacing !== 0 };
}

export function openPng(bytes: Uint8Array): OpenFile {
  const header = readPngHeader(bytes);
  const all = [...chunksOf(bytes)];
  if (all.at(-1)!.type !== "IEND") throw damaged("PNG", "it has no end");
  const spoiled = new Set(all.filter((chunk) => OPTIONAL[chunk.type] && !hasRightChecksum(chunk)));
  const chunks = all.filter((chunk) => !spoiled.has(chunk));
  const warnings = [...new Set([...spoiled].map(({ type }) => OPTIONAL[type]))]
    .map((part) => `the file's ${part} has a wrong checksum, and was ignored`);
  const { orientation, resolution } = readExif(find(chunks, "eXIf"));
  return {
    width: header.width,
    height: header.height,
    orientation,
    resolutions: [readDensity(find(chunks, "pHYs")), resolution],
    profile: readProfile(find(chunks, "iCCP")),
    decode: () => ({ samples: decoding("PNG", () => decode(chunks, header)), warnings }),
  };
}

function find(chunks: Chunk[], type: string): Uint8Array | undefined {
  return chunks.find((chunk) => chunk.type === type)?.contents;
}

function readDensity(contents: Uint8Array | undefined): Resolution | undefined {
  if (contents?.[8] !== METRE_UNIT) return undefined;
  const both = [0, 4].map((at) => {
    // Whole pixels to the metre cannot say 300 dpi exactly, but that is what 11,811 means.
    const dpi = dataViewOf(contents).getUint32(at) * MM_PER_INCH / 1000;
    return Math.abs(dpi - Math.round(dpi)) < MM_PER_INCH / 1000 && dpi > 30 ? Math.round(dpi) : dpi;
  });
  return stated(both, "the file");
}

/** The packed profile follows a name, a zero and the method. One that will not unpack is empty. */
function readProfile(contents: Uint8Array | undefined): Uint8Array | undefined {
  if (!contents) return undefined;
  try {
    const packed = contents.subarray(contents.indexOf(0) + 2);
    return new Uint8Array(inflateSync(packed, { maxOutputLength: MAX_PROFILE_BYTES }));
  } catch {
    return new Uint8Array(0);
  }
}

/** The package refuses faults in optional chunks that libpng passes over, so it sees only sound ones. */
function decode(chunks: Chunk[], header: Header): Samples {
  checkPixelData(chunks, header);
  const needed = chunks.filter(({ type }) => /^[A-Z]/.test(type));
  const at = needed.findIndex(({ type }) => type === "IDAT");
  const { buffer } = joinChunks(needed.toSpliced(at, 0, ...transparencyOf(chunks, header)));
  const { width, height, data } = PNG.sync.read(Buffer.from(buffer));
  return { width, height, channels: 4, data };
}

/** An opacity for each colour of a palette, or else the one grey or colour that is clear. */
function transparencyOf(chunks: Chunk[], { colourType }: Header): Chunk[] {
  const contents = find(chunks, "tRNS");
  if (!contents) return [];
  if (colourType === PALETTE_TYPE) {
    return [makeChunk("tRNS", contents.subarray(0, (find(chunks, "PLTE")?.length ?? 0) / 3))];
  }
  const keyBytes = { 0: 2, 2: 6 }[colourType] ?? Infinity;
  return contents.length >= keyBytes ? [makeChunk("tRNS", contents)] : [];
}

/** The package would fill up short data with stray memory, and unpack long data without end. */
function checkPixelData(chunks: Chunk[], header: Header): void {
  const pixelBits = header.depth * (CHANNELS[header.colourType] ?? 4);
  let needed = 0;
  for (
    const [left, top, across, down] of header.isInterlaced ? INTERLACED_PASSES : [[0, 0, 1, 1]]
  ) {
    const width = Math.ceil((header.width - left) / across);
    const height = Math.ceil((header.height - top) / down);
    // Each row begins with a byte that names its filter.
    if (width > 0) needed += height * (1 + Math.ceil(width * pixelBits / 8));
  }
  const pieces = chunks.filter(({ type }) => type === "IDAT").map(({ contents }) => contents);
  const room = needed + SPARE_BYTES;
  if (
    inflateSync(concatenate(pieces), { maxOutputLength: room, chunkSize: room }).length < needed
  ) {
    throw new Error("it has too few pixels");
  }
}
