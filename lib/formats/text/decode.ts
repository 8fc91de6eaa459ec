const CTRL_Z = 0x1a;

/**
 * Returns the input as UTF-8, without a byte-order mark or a final Ctrl-Z. Clean bytes are not
 * copied.
 */
export function decode(input: string | Uint8Array): Uint8Array {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    throw new TypeError(`the input is of type ${typeof input}, expected a string or a Uint8Array`);
  }
  const text = typeof input === "string" ? input : decodeUtf16(input);
  const bytes = text === undefined ? input as Uint8Array : new TextEncoder().encode(text);
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  let end = bytes.length;
  while (end > start && (bytes[end - 1] === 0x0a || bytes[end - 1] === 0x0d)) end--;
  return bytes.subarray(start, bytes[end - 1] === CTRL_Z ? end - 1 : bytes.length);
}

/** Knows UTF-16 by its byte-order mark, or by the zero bytes of two ASCII characters. */
function decodeUtf16(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  const little = a === 0xff && b === 0xfe || a > 0 && b === 0 && c > 0 && d === 0;
  const big = a === 0xfe && b === 0xff || a === 0 && b > 0 && c === 0 && d > 0;
  return little || big
    ? new TextDecoder(little ? "utf-16le" : "utf-16be").decode(bytes)
    : undefined;
}
