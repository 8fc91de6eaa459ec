/**
 * The only packages that kisscut uses. Neither has dependencies, so these versions pin all of it.
 * They are named here because `deno task` downloads whatever deno.json's import map names.
 */
// deno-lint-ignore-file no-import-prefix
import type { decode } from "npm:jpeg-js@0.4.4";

export interface Packages {
  loadLibjpeg(options: object): Promise<unknown>;
  readonly decodeRareJpeg: typeof decode;
}

/** Rejects if they are missing, as after `npm install --omit=optional`. */
export async function importDecoders(): Promise<Packages> {
  const libjpeg = await import("npm:@cornerstonejs/codec-libjpeg-turbo-8bit@1.2.8/decode");
  const jpegJs = await import("npm:jpeg-js@0.4.4");
  return { loadLibjpeg: libjpeg.default, decodeRareJpeg: jpegJs.decode };
}
