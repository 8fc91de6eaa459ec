/**
 * The only packages that kisscut uses. Neither has dependencies, so these versions pin all of it. They
 * are named here because `deno task` downloads whatever deno.json's import map names.
 */
export { default as loadLibjpeg } from "npm:@cornerstonejs/codec-libjpeg-turbo-8bit@1.2.8/decode";
export { decode as decodeRareJpeg } from "npm:jpeg-js@0.4.4";
