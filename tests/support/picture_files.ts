// @ts-nocheck: tests have no annotations.
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";
// deno-lint-ignore no-import-prefix
import { encode } from "npm:jpeg-js@0.4.4";
import { encodePng } from "../../lib/artwork/files/png/encode_png.ts";
import { disc } from "../../scripts/painting/painting.ts";
import { INK, inked, pictureOf } from "./scenes.ts";

export const jpegOf = (image, quality = 90) => new Uint8Array(encode(image, quality).data);

const FRAME = { size: 40, pixels: 120, aspect: 0.75 };
export const ART = inked([disc(10, 10, 5)], FRAME);
export const PNG = encodePng(ART);
export const JPEG = jpegOf(
  pictureOf(FRAME, (x, y) => disc(10, 10, 5)(x, y) < 0 ? INK : [255, 255, 255, 255]),
);

export const words = (...values) =>
  values.flatMap((value) => [value >> 24, value >> 16, value >> 8, value]);
export const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");
const bytesOf = (text) => [...Buffer.from(text, "latin1")];

export function chunk(type, contents) {
  const body = Uint8Array.of(...bytesOf(type), ...contents);
  return [...words(contents.length), ...body, ...words(crc32(body))];
}
export const pngOf = (...chunks) =>
  Uint8Array.of(...PNG.subarray(0, 8), ...chunks.flat(), ...chunk("IEND", []));
export const withChunks = (...chunks) =>
  Uint8Array.of(...PNG.subarray(0, 33), ...chunks.flat(), ...PNG.subarray(33));

export function segment(marker, name, contents) {
  const length = 2 + name.length + contents.length;
  return [0xff, marker, length >> 8, length, ...bytesOf(name), ...contents];
}
export const withSegments = (jpeg, ...segments) =>
  Uint8Array.of(0xff, 0xd8, ...segments.flat(), ...jpeg.subarray(2));

/** Exif data with a turn, a resolution, and the word "secret". */
export function exif({ turn = 1, dpi = 0 }) {
  const entries = [[0x1120003, 1, turn << 16], [0x11a0005, 1, 46], [0x11b0005, 1, 46]];
  return [
    ...bytesOf("MM\0*"),
    ...words(8),
    0,
    3,
    ...words(...entries.flat(), dpi, 1),
    ...bytesOf("secret"),
  ];
}
export const exifSegment = (tags) => segment(0xe1, "Exif\0\0", exif(tags));
export const photoshopSegment = (dpi) =>
  segment(0xed, "Photoshop 3.0\0", [
    ...bytesOf("8BIM\x04\x04\x02ab\0"),
    ...words(1),
    7,
    0,
    ...bytesOf("8BIM\x03\xed\0\0"),
    ...words(16, dpi << 16, 0, dpi << 16, 0),
  ]);

/** No more of a colour profile than its header. */
export const PROFILE = new Uint8Array(132);
PROFILE.set(words(132));
PROFILE.set(bytesOf("RGB "), 16);
PROFILE.set(bytesOf("acsp"), 36);
export const PROFILE_CHUNK = chunk("iCCP", [...bytesOf("P\0\0"), ...deflateSync(PROFILE)]);
/** In two pieces, the second first. */
export const PROFILE_SEGMENTS = [
  segment(0xe2, "ICC_PROFILE\0", [2, 2, ...PROFILE.subarray(30)]),
  segment(0xe2, "ICC_PROFILE\0", [1, 2, ...PROFILE.subarray(0, 30)]),
];
