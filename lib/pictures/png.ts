import { isOutOfMemory, messageOf } from "../common/wording.ts";
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { checkPixelCount, MM_PER_INCH } from "../artwork/options.ts";
import type { Image } from "../artwork/tracing.ts";
import { PNG } from "./decoders.ts";
import { readExif } from "./exif.ts";
import { damaged, dataViewOf, type Picture, type Resolution, textOf } from "./picture.ts";

const SIGNATURE_BYTES = 8;
/** A chunk's length and type come before its contents, and its checksum after. */
const CHUNK_HEAD = 8;
const CHUNK_TAIL = 4;
const METRE_UNIT = 1;
/** Colour type → samples in a pixel. */
const CHANNELS: Record<number, number | undefined> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Each pass's first column and row, and its steps across and down. */
const INTERLACED_PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [
  1,
  0,
  2,
  2,
], [0, 1, 1, 2]];
/** Some writers leave a little more data than there are pixels. */
const SPARE_BYTES = 1 << 16;

interface Chunk {
  type: string;
  contents: Uint8Array;
  end: number;
}

/** Throws if the header alone shows that the picture is too large. */
export function checkPngSize(start: Uint8Array): void {
  const [header] = chunksOf(start);
  if (header?.type !== "IHDR" || header.contents.length < 13) {
    throw damaged("PNG", "it has no header");
  }
  const view = dataViewOf(header.contents);
  checkPixelCount({ width: view.getUint32(0), height: view.getUint32(4) });
}

export function readPng(bytes: Uint8Array): Picture {
  checkPngSize(bytes);
  const chunks = [...chunksOf(bytes)];
  const find = (type: string): Chunk | undefined => chunks.find((chunk) => chunk.type === type);
  const end = find("IEND")?.end;
  if (end === undefined) throw damaged("PNG", "it has no end");
  const { orientation, resolution } = readExif(find("eXIf")?.contents);
  return {
    // Some programs leave more after the end.
    image: decode(bytes.subarray(0, end), chunks),
    resolution: readDensity(find("pHYs")?.contents) ?? resolution,
    orientation,
  };
}

/** The whole chunks, up to any that is cut off. */
function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  for (let at = SIGNATURE_BYTES; at + CHUNK_HEAD <= bytes.length;) {
    const end = at + CHUNK_HEAD + dataViewOf(bytes).getUint32(at) + CHUNK_TAIL;
    if (end > bytes.length) return;
    yield {
      type: textOf(bytes.subarray(at + 4), 4),
      contents: bytes.subarray(at + CHUNK_HEAD, end - CHUNK_TAIL),
      end,
    };
    at = end;
  }
}

function readDensity(contents: Uint8Array | undefined): Resolution | undefined {
  if (contents?.[8] !== METRE_UNIT) return undefined;
  const [across, down] = [0, 4].map((at) => {
    // Whole pixels to the metre cannot say 300 dpi exactly, but that is what 11,811 means.
    const dpi = dataViewOf(contents).getUint32(at) * MM_PER_INCH / 1000;
    return Math.abs(dpi - Math.round(dpi)) < MM_PER_INCH / 1000 && dpi > 30 ? Math.round(dpi) : dpi;
  });
  return across > 0 && down > 0 ? { dpi: [across, down], source: "the file" } : undefined;
}

function decode(bytes: Uint8Array, chunks: Chunk[]): Image {
  try {
    checkPixelData(chunks);
    const { width, height, data } = PNG.sync.read(
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
    );
    return { width, height, data };
  } catch (error) {
    throw isOutOfMemory(error) ? error : damaged("PNG", messageOf(error).toLowerCase());
  }
}

/** The package would fill up short data with stray memory, and unpack long data without end. */
function checkPixelData(chunks: Chunk[]): void {
  const header = dataViewOf(chunks[0].contents);
  const [depth, colourType, , , isInterlaced] = chunks[0].contents.subarray(8);
  const pixelBits = depth * (CHANNELS[colourType] ?? 4);
  const needed = (isInterlaced ? INTERLACED_PASSES : [[0, 0, 1, 1]]).reduce(
    (sum, [left, top, across, down]) => {
      const width = Math.ceil((header.getUint32(0) - left) / across);
      const height = Math.ceil((header.getUint32(4) - top) / down);
      // Each row begins with a byte that names its filter.
      return sum + (width > 0 ? height * (1 + Math.ceil(width * pixelBits / 8)) : 0);
    },
    0,
  );
  const packed = Buffer.concat(
    chunks.filter(({ type }) => type === "IDAT").map(({ contents }) => contents),
  );
  const room = needed + SPARE_BYTES;
  if (inflateSync(packed, { maxOutputLength: room, chunkSize: room }).length < needed) {
    throw new Error("it has too few pixels");
  }
}
