import type { Solution } from "../../sheet/solve.ts";
import { cutDocument } from "./cut_document.ts";
import { type CutFileOptions, sheetLines } from "./sheet_lines.ts";
import { isTracing, spotIn, type Tracing, tracingAsPaths } from "../tracing.ts";

/**
 * Writes an SVG for a cutting plotter. It has its true size, with one unit of the view box to a
 * millimetre, and holds nothing but a closed, unfilled compound path for each sticker. A line comes
 * before any line that encloses it. With a `spot` name, the paths lie in a layer of that name.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { randomSheet, renderCutFile, solve } from "@kisscut/kisscut";
 *
 * const svg = renderCutFile(solve(randomSheet({ rows: 10, cols: 20 })), { cellSize: 2.5 });
 * assertStringIncludes(svg, 'width="50mm" height="25mm" viewBox="0 0 50 25"');
 * ```
 */
export function renderCutFile(subject: Solution | Tracing, options: CutFileOptions = {}): string {
  if (isTracing(subject)) return cutDocument(tracingAsPaths(subject, options));
  return cutDocument({ ...sheetLines(subject, options), spot: spotIn(options) });
}
