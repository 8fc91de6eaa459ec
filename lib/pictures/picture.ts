/** What the readers of the two formats have in common. */
import type { Orientation, OriginalJpeg } from "../artwork/image.ts";
import { isOutOfMemory, messageOf } from "../common/wording.ts";

/** A resolution that a file states. */
export interface Resolution {
  /** Pixels to the inch. */
  readonly dpi: readonly [across: number, down: number];
  /** What in the file says so, such as "the file's Exif data". */
  readonly source: string;
}

/** Grey, RGB or RGBA samples, as they are stored. */
export interface Samples {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly data: Uint8Array;
}

/** A file whose header has been read. */
export interface OpenFile {
  readonly width: number;
  readonly height: number;
  readonly orientation: Orientation;
  /** The most trusted first. */
  readonly resolutions: readonly (Resolution | undefined)[];
  readonly profile?: Uint8Array;
  decode(): Decoded;
}

export interface Decoded {
  readonly samples: Samples;
  readonly warnings: readonly string[];
  /** The file without its metadata, if it is a JPEG that other programs will read. */
  readonly jpeg?: Pick<OriginalJpeg, "bytes" | "channels">;
}

/** The error for a file that cannot be decoded. */
export function damaged(format: string, cause: string): Error {
  return new Error(`the ${format} is damaged or cut off (${cause}): save or fetch it again`);
}

/** Runs a decoder, and blames the file if it fails for any reason but memory. */
export function decoding<Result>(format: string, decode: () => Result): Result {
  try {
    return decode();
  } catch (error) {
    throw isOutOfMemory(error) ? error : damaged(format, messageOf(error).toLowerCase());
  }
}

/** A resolution, unless its numbers are no use. */
export function stated([across, down]: number[], source: string): Resolution | undefined {
  const isUsable = [across, down].every((dpi) => dpi > 0 && dpi < Infinity);
  return isUsable ? { dpi: [across, down], source } : undefined;
}
