import type { Image } from "../artwork/tracing.ts";
import type { Orientation } from "./orientation.ts";

/** Pixels to the inch, across and down, and what in the file says so. */
export interface Resolution {
  readonly dpi: readonly [across: number, down: number];
  readonly source: string;
}

/** A JPEG's own bytes, which a PDF can hold as they are. */
export interface OriginalJpeg {
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly components: number;
  /** Whether three components are red, green and blue, not brightness and colour. */
  readonly isRgb: boolean;
}

/** A decoded file. */
export interface Picture {
  readonly image: Image;
  readonly resolution?: Resolution;
  /** How the stored pixels must be turned. */
  readonly orientation: Orientation;
  readonly jpeg?: OriginalJpeg;
}

/** The error for a file that cannot be decoded. */
export function damaged(format: string, cause: string): Error {
  return new Error(`the ${format} is damaged or cut off (${cause}): save or fetch it again`);
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function textOf(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}
