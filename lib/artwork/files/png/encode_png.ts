import { type Image, profileOf } from "../../image.ts";
import { MM_PER_INCH } from "../../options.ts";
import { bigEndian, bytesOf } from "../../../common/bytes.ts";
import { joinChunks, makeChunk } from "../../../common/png_chunks.ts";
import { deflateRuns } from "./deflate.ts";

const RGBA_8_BITS = Uint8Array.of(8, 6, 0, 0, 0);
/** Each byte is stored as its difference from the one above. */
const UP_FILTER = 2;
const METRE_UNIT = Uint8Array.of(1);

/**
 * Writes a PNG file, with the image's profile and resolution. Callers that can wait compress the
 * rows.
 */
export function encodePng(
  image: Image,
  compressedRows = deflateRuns(rowsOf(image)),
): Uint8Array<ArrayBuffer> {
  const profile = profileOf(image);
  const perMetre = image.resolution?.map((dpi) => bigEndian(Math.round(dpi * 1000 / MM_PER_INCH)));
  const chunks = [makeChunk("IHDR", bigEndian(image.width), bigEndian(image.height), RGBA_8_BITS)];
  if (profile) chunks.push(makeChunk("iCCP", bytesOf("Profile\0\0"), deflateRuns(profile)));
  if (perMetre) chunks.push(makeChunk("pHYs", ...perMetre, METRE_UNIT));
  return joinChunks([...chunks, makeChunk("IDAT", compressedRows), makeChunk("IEND")]);
}

/**
 * The pixels as a PNG holds them before they are compressed. A clear pixel loses its colour, which
 * may be what the user erased.
 */
export function rowsOf({ width, height, data }: Image): Uint8Array<ArrayBuffer> {
  const rowBytes = 4 * width;
  const rows = new Uint8Array((rowBytes + 1) * height);
  const above = new Uint8Array(rowBytes);
  for (let y = 0; y < height; y++) {
    rows[y * (rowBytes + 1)] = UP_FILTER;
    for (let i = 0, at = y * rowBytes; i < rowBytes; i++, at++) {
      const alpha = data[at | 3];
      const value = alpha === 0 ? 0 : data[at];
      rows[at + y + 1] = value - above[i];
      above[i] = value;
    }
  }
  return rows;
}
