import { chordsOf } from "../../artwork/curves/cubic.ts";
import { withOptions } from "../../artwork/finish.ts";
import { isTracing, type Tracing } from "../../artwork/tracing.ts";
import type { Solution } from "../../sheet/solve.ts";
import { cutsOf, jobOf } from "../../artwork/print/job.ts";
import { dxfDocument } from "./dxf_document.ts";
import { type CutFileOptions, sheetLines } from "./sheet_lines.ts";

/** In millimetres. */
const CHORD_ERROR = 0.02;

/**
 * Writes the cuts as a DXF of release 12, which every cutting program reads: polylines in
 * millimetres, in cutting order, from the page's bottom left corner. They stay within 0.05 mm of a
 * tracing's curves.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { randomSheet, renderDxf, solve } from "@kisscut/kisscut";
 *
 * assertStringIncludes(renderDxf(solve(randomSheet()), { cellSize: 2.5 }), "POLYLINE");
 * ```
 */
export function renderDxf(subject: Solution | Tracing, options: CutFileOptions = {}): string {
  if (!isTracing(subject)) {
    return dxfDocument({ ...sheetLines(subject, options), spot: withOptions({}, options).spot });
  }
  const job = jobOf(subject, options);
  const stickers = cutsOf(job).map((curves) =>
    curves.map((curve) => ({ points: chordsOf(curve, CHORD_ERROR), isClosed: true }))
  );
  return dxfDocument({ ...job, stickers });
}
