import { isOutOfMemory, messageOf } from "../../common/wording.ts";
import type * as Zlib from "node:zlib";
import { codeOf } from "../failure.ts";

const FIRST_MAGIC_BYTE = 0x1f;

/**
 * Returns a function that reads what gzip data holds, unpacking no more than is asked for. The
 * platform's DecompressionStream would not do: it refuses files of several members, as bgzip makes.
 */
export function gunzipping(
  zlib: typeof Zlib,
  compressed: AsyncIterable<Uint8Array>,
): (buffer: Uint8Array) => Promise<number> {
  const unpacked = unpack(zlib, compressed[Symbol.asyncIterator]());
  let pending: Uint8Array = new Uint8Array(0);
  return async (buffer) => {
    if (pending.length === 0) pending = (await unpacked.next().catch(explain)).value ?? pending;
    const chunk = pending.subarray(0, buffer.length);
    buffer.set(chunk);
    pending = pending.subarray(chunk.length);
    return chunk.length;
  };
}

/** zlib takes a zero after a member for the end of all data, so each padding needs a new start. */
async function* unpack(
  zlib: typeof Zlib,
  compressed: AsyncIterator<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for (let chunk: Uint8Array | undefined = (await compressed.next()).value; chunk;) {
    const start = chunk.findIndex((byte) => byte !== 0);
    if (start < 0) {
      chunk = (await compressed.next()).value;
      continue;
    }
    const gunzip = zlib.createGunzip({ chunkSize: 1 << 20 });
    const unused: Promise<Uint8Array | undefined> = feed(gunzip, chunk.subarray(start), compressed)
      .catch((error) => void gunzip.destroy(error));
    yield* gunzip;
    chunk = await unused;
  }
}

/** Returns what is left of the chunk in which zlib stopped, if it did. */
async function feed(
  gunzip: Zlib.Gunzip,
  first: Uint8Array,
  rest: AsyncIterator<Uint8Array>,
): Promise<Uint8Array | undefined> {
  let given = 0;
  for (let chunk = first; chunk; chunk = (await rest.next()).value) {
    // Before 2.4, Deno's zlib does not say where it stopped, but it goes on at the next write.
    const pieces = gunzip.bytesWritten === undefined ? splitAfterPadding(chunk) : [chunk];
    for (const piece of pieces) await new Promise((resolve) => gunzip.write(piece, resolve));
    given += chunk.length;
    if (gunzip.bytesWritten < given) return chunk.subarray(gunzip.bytesWritten - given);
  }
  gunzip.end();
}

/** Splits wherever zeros may be padding: where there are several, or a member may follow. */
function* splitAfterPadding(chunk: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  for (let zero = chunk.indexOf(0); zero >= 0; zero = chunk.indexOf(0, zero + 1)) {
    const next = chunk[zero + 1];
    const mayEndPadding = next === FIRST_MAGIC_BYTE || next > 0 && !chunk[zero - 1];
    if (!mayEndPadding) continue;
    yield chunk.subarray(start, zero + 1);
    start = zero + 1;
  }
  yield chunk.subarray(start);
}

function explain(error: unknown): never {
  if (codeOf(error)?.startsWith("E") || isOutOfMemory(error)) throw error;
  const cause = codeOf(error) === "Z_BUF_ERROR" ? "is cut off" : `is damaged (${messageOf(error)})`;
  throw new Error(`its gzip data ${cause}: get the file again`);
}
