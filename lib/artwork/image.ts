/** Pixels, and what their file said of them. */
import type { Box } from "../common/box.ts";
import { dataViewOf, textOf } from "../common/bytes.ts";
import { greyAsRgb } from "./colour_profile.ts";

/** Pixels, as a canvas's `ImageData` has them. */
export interface Image {
  /** The number of pixels in a row. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** Red, green, blue and alpha for each pixel, from 0 to 255, row by row from the top. */
  readonly data: Uint8Array | Uint8ClampedArray;
  /** Pixels to the inch, which give the true size unless an option does. */
  readonly resolution?: readonly [across: number, down: number];
  /** An ICC colour profile, which is passed on to each file that has the art. */
  readonly profile?: Uint8Array;
}

/** All of an image that is known before it is decoded. */
export type ImageHeader = Omit<Image, "data">;

/**
 * Takes a place (s, t) in a stored picture to (a·s + c·t + e, b·s + d·t + f) in the upright one.
 * Both run from 0 to 1, rightwards and downwards.
 */
export type Orientation = readonly [
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
];

/** The JPEG that an image was decoded from, without its metadata. Outputs embed it as it is. */
export interface OriginalJpeg {
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly orientation: Orientation;
  /** Of the pixels as they were decoded. */
  readonly fingerprint: number;
}

const MAX_PIXELS = 100_000_000;
const PROFILE_CHANNELS: Record<string, number | undefined> = { "GRAY": 1, "RGB ": 3, "CMYK": 4 };

/** Throws unless the value is pixels, and not too many. */
export function checkImage(image: Image): void {
  if (!(image?.data instanceof Uint8Array || image?.data instanceof Uint8ClampedArray)) {
    throw new TypeError("found another value, expected { width, height, data } with RGBA bytes");
  }
  const { width, height, data } = image;
  checkPixelCount(image);
  const needed = 4 * width * height;
  if (data.length !== needed) {
    throw new RangeError(
      `data has ${data.length} bytes, expected ${needed} for ${width} by ${height} RGBA pixels`,
    );
  }
}

/** Throws unless a picture of this size is within the limit. */
export function checkPixelCount({ width, height }: ImageHeader): void {
  const found = `the picture is ${width} by ${height} pixels`;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError(`${found}, expected whole sides of 1 or more`);
  }
  if (width * height > MAX_PIXELS) {
    throw new RangeError(`${found}, expected at most ${MAX_PIXELS / 1e6} million: scale it down`);
  }
}

/**
 * Each pixel as one word, with red in its lowest byte. It is a view where the bytes are aligned.
 */
export function pixelWords({ data }: Pick<Image, "data">): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** An image's JPEG, unless its pixels have been changed since. */
export function originalOf(image: Image & { jpeg?: OriginalJpeg }): OriginalJpeg | undefined {
  return image.jpeg && image.jpeg.fingerprint === fingerprintOf(image) ? image.jpeg : undefined;
}

export function fingerprintOf({ width, data }: Image): number {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  let hash = width;
  for (let at = 0; at < data.length; at += 4) {
    hash = Math.imul(hash ^ hash >>> 15 ^ view.getInt32(at, true), 0x01000193);
  }
  return hash;
}

/** How many channels an ICC profile describes, if it is one and is whole. */
export function channelsOf(profile: Uint8Array | undefined): number | undefined {
  if (!(profile instanceof Uint8Array) || textOf(profile.subarray(36), 4) !== "acsp") {
    return undefined;
  }
  const isWhole = dataViewOf(profile).getUint32(0) <= profile.length;
  return isWhole ? PROFILE_CHANNELS[textOf(profile.subarray(16), 4)] : undefined;
}

/** The pixels in a box of whole pixels. */
export function partOf(
  { width: stride, data, profile }: Image,
  { x, y, width, height }: Box,
): Image {
  const part = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) {
    const start = 4 * ((y + row) * stride + x);
    part.set(data.subarray(start, start + 4 * width), 4 * row * width);
  }
  return { width, height, data: part, profile };
}

/** An image's profile, if it can be made to fit samples of that many channels. */
export function profileOf({ profile }: Image, channels = 3): Uint8Array | undefined {
  if (channelsOf(profile) === 1 && channels === 3) return greyAsRgb(profile!);
  return channelsOf(profile) === channels ? profile : undefined;
}
