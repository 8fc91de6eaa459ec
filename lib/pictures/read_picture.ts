/**
 * Reads PNG and JPEG files, on Deno and Node. It is separate from the main module because it needs
 * decoders from npm. In a browser, a canvas gives the same pixels.
 *
 * @module
 */
import { unexpected } from "../common/expect.ts";
import { loadJpegDecoders } from "./jpeg/decode.ts";
import { openPicture, type Picture } from "./open_picture.ts";

export type { Image } from "../artwork/image.ts";
export type { Picture } from "./open_picture.ts";
export type { Resolution } from "./picture.ts";

await loadJpegDecoders();

/**
 * Decodes a PNG or a JPEG of at most 100 million pixels, and turns it upright. Tracing the result
 * gives the size and the files that `kisscut trace` does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { traceArtwork } from "@kisscut/kisscut";
 * import { readPicture } from "@kisscut/kisscut/pictures";
 *
 * const picture = readPicture(await Deno.readFile("docs/pictures/art.png"));
 * assertEquals(traceArtwork(picture, { width: 132 }).stickers.length, 7);
 * ```
 *
 * @throws {Error} If the file is of another kind, too large, damaged or cut off.
 */
export function readPicture(bytes: Uint8Array | ArrayBuffer): Picture {
  if (bytes instanceof ArrayBuffer) return readPicture(new Uint8Array(bytes));
  if (!(bytes instanceof Uint8Array)) throw unexpected(bytes, "a file's contents as a Uint8Array");
  return openPicture(bytes).decode();
}
