/** Lets one piece of code serve both callers that can wait for the platform's zlib, and the rest. */
import { compress } from "./compress.ts";
import { packRuns } from "./deflate.ts";

/** Work that yields bytes, and gets them back packed in the zlib format. */
export type Packing<Result> = Generator<Uint8Array<ArrayBuffer>, Result, Uint8Array>;

/** Packs by our own means, which find runs but no repeated patterns. */
export function packNow<Result>(work: Packing<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(packRuns(step.value));
  return step.value;
}

export async function packWell<Result>(work: Packing<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await compress(step.value));
  return step.value;
}
