import type { PrintOptions } from "../artwork/finish.ts";
import { asOptions, expectText } from "../common/expect.ts";
import { renderSvg } from "./svg.ts";
import { describeTracing, isTracing, type Tracing } from "../artwork/tracing.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import { renderAscii } from "./sheet/ascii.ts";
import { display } from "./display.ts";
import type { SvgOptions } from "./sheet/svg.ts";
import { previewSvg } from "./stickers/svg.ts";

/** The text fallback shows a corner of this many cells each way, to keep notebooks small. */
const TEXT_CELLS = 40;

/**
 * Wraps a sheet, a solution or a tracing for display. In Deno's Jupyter kernel it appears as a
 * picture, with the options of {@link renderSvg}. `console.log` and the REPL print it as text.
 *
 * @example
 * ```ts
 * import { randomSheet, show, solve } from "@kisscut/kisscut";
 *
 * show(solve(randomSheet({ family: "rings" })), { heatMap: true });
 * ```
 */
export function show(
  subject: Sheet | Solution | Tracing,
  options: SvgOptions & PrintOptions = {},
): object {
  options = asOptions(options);
  expectText(options.title, "the title");
  if (isTracing(subject)) {
    return display(previewSvg(subject, options), { text: describeTracing(subject) });
  }
  const svg = renderSvg(subject, options);
  const region = { row: 0, col: 0, rows: TEXT_CELLS, cols: TEXT_CELLS };
  return display(svg, {
    text: renderAscii(subject, { width: 80, region }),
    label: options.title || "A sheet of stickers",
  });
}
