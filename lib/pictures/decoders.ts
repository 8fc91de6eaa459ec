/**
 * The only packages that kisscut uses. Neither has dependencies, so these versions pin all of it.
 * They are named here because `deno task` downloads whatever deno.json's import map names. It would
 * download package.json's `dependencies` too, so there they are `optionalDependencies`.
 *
 * libjpeg-turbo is compiled to JavaScript, since its WebAssembly build cannot read arithmetic
 * coding, and `sharp` would need another permission.
 */
// deno-lint-ignore-file no-import-prefix
import type { decode } from "npm:jpeg-js@0.4.4";
import { messageOf } from "../common/wording.ts";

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

/**
 * Gives the cause and the cure of a failed import. Each runtime has its own words for the cause.
 */
export function explainMissingDecoders(failure: unknown): string {
  const [cause] = messageOf(failure).split("\n");
  const otherwise = "or save the picture as PNG";
  if (cause.startsWith("Cannot find package")) {
    return `the JPEG decoders are not installed: run npm install --include=optional, ${otherwise}`;
  }
  if (cause.includes("node_modules")) {
    return "the JPEG decoders are not in node_modules, where Deno looks because of a " +
      `package.json: run Deno with --node-modules-dir=none, ${otherwise}`;
  }
  return `the JPEG decoders could not be downloaded (${cause}): connect to the network once, ${otherwise}`;
}
