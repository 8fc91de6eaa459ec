import { concatenate } from "../../../common/bytes.ts";

/** Compresses bytes in the zlib format, by the platform's own means. */
export async function compress(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const { readable, writable } = new CompressionStream("deflate");
  const writer = writable.getWriter();
  const [compressed] = await Promise.all([readAll(readable), writer.write(bytes), writer.close()]);
  return compressed;
}

/** A `Response` would do this, but on Node that needs WebAssembly. */
async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  while (true) {
    const { done, value } = await reader.read();
    if (done) return concatenate(chunks);
    chunks.push(value);
  }
}
