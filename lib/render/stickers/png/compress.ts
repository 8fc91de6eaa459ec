import { concatenate } from "../../../common/bytes.ts";

/** Packs bytes in the zlib format, by the platform's own means. */
export async function compress(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const { readable, writable } = new CompressionStream("deflate");
  const writer = writable.getWriter();
  const [packed] = await Promise.all([readAll(readable), writer.write(bytes), writer.close()]);
  return packed;
}

/** A `Response` would do this, but on Node that needs WebAssembly. */
async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const pieces: Uint8Array[] = [];
  for (let piece; !(piece = await reader.read()).done;) pieces.push(piece.value);
  return concatenate(pieces);
}
