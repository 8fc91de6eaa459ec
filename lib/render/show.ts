import type { Sheet } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import { renderAscii } from "./ascii.ts";
import { renderSvg, type SvgOptions } from "./svg.ts";

/** The text fallback shows a corner of this many cells each way, to keep notebooks small. */
const TEXT_CELLS = 40;

/**
 * Wraps a sheet or a solution for Deno's Jupyter kernel. As a cell's last expression it appears as
 * the picture of {@link renderSvg}, or as ASCII where pictures cannot be shown.
 *
 * @example
 * ```ts
 * import { randomSheet, show, solve } from "@kisscut/kisscut";
 *
 * show(solve(randomSheet({ family: "rings" })), { heatMap: true });
 * ```
 */
export function show(subject: Sheet | Solution, options: SvgOptions = {}): object {
  const svg = renderSvg(subject, options);
  const text = renderAscii(subject, {
    width: 80,
    region: { row: 0, col: 0, rows: TEXT_CELLS, cols: TEXT_CELLS },
  });
  return {
    [Symbol.for("Jupyter.display")]: () => ({ "image/svg+xml": svg, "text/plain": text }),
    toString: () => text,
  };
}
