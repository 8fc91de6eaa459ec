import { messageOf } from "../../common/wording.ts";
import type * as Zlib from "node:zlib";
import { codeOf } from "../failure.ts";

/**
 * Returns a function that reads what gzip data holds, unpacking no more than is asked for. The
 * platform's DecompressionStream would not do: it refuses files of several members, as bgzip makes.
 */
export function gunzipping(
  zlib: typeof Zlib,
  packed: AsyncIterable<Uint8Array>,
): (buffer: Uint8Array) => Promise<number> {
  const gunzip = zlib.createGunzip({ chunkSize: 1 << 20 });
  const unpacked: AsyncIterator<Uint8Array> = gunzip[Symbol.asyncIterator]();
  feed(gunzip, packed).catch((error) => gunzip.destroy(error));
  let pending: Uint8Array = new Uint8Array(0);
  return async (buffer) => {
    if (pending.length === 0) pending = (await unpacked.next().catch(explain)).value ?? pending;
    const piece = pending.subarray(0, buffer.length);
    buffer.set(piece);
    pending = pending.subarray(piece.length);
    return piece.length;
  };
}

async function feed(gunzip: Zlib.Gunzip, packed: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const piece of packed) {
    await new Promise((resolve) => gunzip.write(piece, resolve));
    if (gunzip.destroyed) return;
  }
  gunzip.end();
}

function explain(error: unknown): never {
  if (codeOf(error)?.startsWith("E")) throw error;
  const cause = codeOf(error) === "Z_BUF_ERROR" ? "is cut off" : `is damaged (${messageOf(error)})`;
  throw new Error(`its gzip data ${cause}: get the file again`);
}
