/**
 * The only packages that the command uses. Neither has dependencies, so these versions pin all of
 * it. They are named here because `deno task` downloads whatever deno.json's import map names.
 */
export { decode as decodeJpeg } from "npm:jpeg-js@0.4.4";
export { PNG } from "npm:pngjs@7.0.0";
