import { checkPixelCount } from "../../artwork/image.ts";
import { MM_PER_INCH } from "../../artwork/options.ts";
import { concatenate, dataViewOf } from "../../common/bytes.ts";
import { type Chunk, chunksOf, hasRightChecksum } from "../../common/png_chunks.ts";
import { quote } from "../../common/wording.ts";
import { readExif } from "../exif.ts";
import {
  damaged,
  decoding,
  type OpenFile,
  type Resolution,
  type Samples,
  stated,
} from "../picture.ts";
import { readColourSpace } from "./colour_space.ts";
import { COLOUR_TYPES, decodePixels, type Header } from "./pixels.ts";

/** The optional chunks that matter here, and what each holds. */
const OPTIONAL: Record<string, string | undefined> = {
  tRNS: "transparency",
  pHYs: "resolution",
  iCCP: "colour profile",
  cICP: "colour space",
  sRGB: "colour space",
  cHRM: "colour space",
  gAMA: "colour space",
  eXIf: "Exif data",
};
const NEEDED = ["IHDR", "PLTE", "IDAT", "IEND"];
const METRE_UNIT = 1;

/** Throws if the header alone shows that the picture cannot be used. */
export function readPngHeader(start: Uint8Array): Header {
  const [first] = chunksOf(start);
  if (first?.type !== "IHDR" || first.contents.length < 13 || !hasRightChecksum(first)) {
    throw damaged("PNG", "it has no sound header");
  }
  const [width, height] = [0, 4].map((at) => dataViewOf(first.contents).getUint32(at));
  checkPixelCount({ width, height });
  const [depth, colourType, packing, filtering, interlacing] = first.contents.subarray(8);
  if (
    !COLOUR_TYPES[colourType]?.depths.includes(depth) || packing > 0 || filtering > 0 ||
    interlacing > 1
  ) {
    throw damaged("PNG", "its header names no known kind of pixels");
  }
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
    profile: readColourSpace((type) => find(chunks, type)),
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

function decode(chunks: Chunk[], header: Header): Samples {
  const needed = chunks.filter(({ type }) => /^[A-Z]/.test(type));
  for (const chunk of needed) {
    if (!NEEDED.includes(chunk.type)) {
      throw new Error(`it has an unknown part, ${quote(chunk.type)}`);
    }
    if (!hasRightChecksum(chunk)) throw new Error("a checksum is wrong");
  }
  const compressed = concatenate(
    needed.filter(({ type }) => type === "IDAT").map(({ contents }) => contents),
  );
  const data = decodePixels(compressed, {
    ...header,
    palette: find(chunks, "PLTE"),
    transparency: find(chunks, "tRNS"),
  });
  return { width: header.width, height: header.height, channels: 4, data };
}
