import type { Solution } from "../../sheet/solve.ts";
import { dxfDocument } from "./dxf_document.ts";
import { type CutFileOptions, sheetLines } from "./sheet_lines.ts";
import { isTracing, spotIn, type Tracing, tracingAsLines } from "../tracing.ts";

/**
 * Writes the cuts as polylines in a DXF of release 12. They are in cutting order, and in
 * millimetres from the page's bottom left corner. They stay within 0.05 mm of a tracing's curves.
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
  if (isTracing(subject)) return dxfDocument(tracingAsLines(subject, options));
  return dxfDocument({ ...sheetLines(subject, options), spot: spotIn(options) });
}
