import { Buffer } from "node:buffer";
import { checkPixelCount, MM_PER_INCH } from "../../artwork/options.ts";
import type { Image } from "../../artwork/tracing.ts";
import { messageOf } from "../failure.ts";
import { PNG } from "./decoders.ts";
import { readExif } from "./exif.ts";
import { damaged, dataViewOf, type Picture, type Resolution, textOf } from "./picture.ts";

const SIGNATURE_BYTES = 8;
/** A chunk's length and type come before its contents, and its checksum after. */
const CHUNK_HEAD = 8;
const CHUNK_TAIL = 4;
const METRE_UNIT = 1;

interface Chunk {
  type: string;
  contents: Uint8Array;
  end: number;
}

/** Throws if the header alone shows that the picture is too large. */
export function checkPngSize(start: Uint8Array): void {
  const [header] = chunksOf(start);
  if (header?.type !== "IHDR" || header.contents.length < 8) {
    throw damaged("PNG", "it has no header");
  }
  const view = dataViewOf(header.contents);
  checkPixelCount({ width: view.getUint32(0), height: view.getUint32(4) });
}

export async function readPng(bytes: Uint8Array): Promise<Picture> {
  checkPngSize(bytes);
  const chunks = [...chunksOf(bytes)];
  const find = (type: string): Chunk | undefined => chunks.find((chunk) => chunk.type === type);
  const end = find("IEND")?.end;
  if (end === undefined) throw damaged("PNG", "it has no end");
  const { orientation, resolution } = readExif(find("eXIf")?.contents);
  return {
    // Some programs leave more after the end.
    image: await decode(bytes.subarray(0, end)),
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

/** The package's synchronous reader would fill the rest of a damaged picture with stray memory. */
function decode(bytes: Uint8Array): Promise<Image> {
  return new Promise((resolve, reject) => {
    const png = new PNG();
    png.on("error", (error: unknown) => reject(damaged("PNG", messageOf(error).toLowerCase())));
    png.on("parsed", () => resolve({ width: png.width, height: png.height, data: png.data }));
    png.end(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  });
}
