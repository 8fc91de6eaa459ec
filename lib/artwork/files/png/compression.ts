/**
 * Lets one piece of code serve both callers that can wait for the platform's zlib, and the rest.
 */
import { compress } from "./compress.ts";
import { deflateRuns } from "./deflate.ts";

/** Work that yields bytes, and gets them back compressed in the zlib format. */
export type Compressing<Result> = Generator<Uint8Array<ArrayBuffer>, Result, Uint8Array>;

/** Compresses by our own means, which find runs but no repeated patterns. */
export function compressSync<Result>(work: Compressing<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(deflateRuns(step.value));
  return step.value;
}

export async function compressAsync<Result>(work: Compressing<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await compress(step.value));
  return step.value;
}
