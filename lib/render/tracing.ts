/** The one place where the functions that draw sheets hand a tracing on to lib/artwork. */
import { chordsOf } from "../artwork/curves/cubic.ts";
import { compressSync } from "../artwork/files/png/compression.ts";
import { tracingSvg } from "../artwork/files/svg.ts";
import { type PrintOptions, withOptions } from "../artwork/finish.ts";
import { cutsOf, jobOf } from "../artwork/print/job.ts";
import type { Tracing } from "../artwork/tracing.ts";
import { checkKeys } from "../common/options.ts";
import type { Cuts } from "./cuts/cuts.ts";

export { previewSvg } from "../artwork/files/svg.ts";
export { describeTracing, isTracing } from "../artwork/tracing.ts";
export type { PrintOptions, Tracing };

/** In millimetres. */
const CHORD_ERROR = 0.02;

export function tracingAsSvg(tracing: Tracing, options: PrintOptions & { title?: string }): string {
  return compressSync(tracingSvg(tracing, options));
}

export function tracingAsPaths(tracing: Tracing, options: PrintOptions): Cuts<string> {
  checkKeys(options, "a tracing's file");
  const job = jobOf(tracing, options);
  return { ...job, stickers: job.paths };
}

export function tracingAsLines(tracing: Tracing, options: PrintOptions): Cuts {
  checkKeys(options, "a tracing's file");
  const job = jobOf(tracing, options);
  const stickers = cutsOf(job).map((curves) =>
    curves.map((curve) => ({ points: chordsOf(curve, CHORD_ERROR), isClosed: true }))
  );
  return { ...job, stickers };
}

/** A sheet's cuts take the name of their layer as a tracing's do. Throws unless it is sound. */
export function spotIn(options: PrintOptions): string | undefined {
  return withOptions({}, options).spot;
}
