import { expectText } from "../common/expect.ts";
import { checkKeys } from "../common/options.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import { sceneOf } from "./sheet/scene.ts";
import { sheetSvg } from "./sheet/svg.ts";
import type { SvgOptions } from "./sheet/svg_options.ts";
import { isTracing, type PrintOptions, type Tracing, tracingAsSvg } from "./tracing.ts";

/**
 * Draws a sheet or a solution as an SVG document: grid, ink, tinted stickers, cuts, and costs with
 * their breakdown in a tooltip. It brings its own white paper and has no ids or style sheets, so it
 * reads on any page, beside any number of others.
 *
 * To explain the cuts, it can add a `flow`, the `ties`, the `graph`, the segments' `costs` and
 * `rulers`, and any other `cut` or `path`, with a legend. See {@link SvgOptions}.
 *
 * A tracing is drawn at its true size instead, with the art and the cuts in two layers. It takes
 * `title` and the {@link PrintOptions}.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { randomSheet, renderSvg, solve } from "@kisscut/kisscut";
 *
 * const svg = renderSvg(solve(randomSheet({ family: "rings" })), { title: "Rings", heatMap: true });
 * assertStringIncludes(svg, ">Rings</text>");
 * ```
 */
export function renderSvg(
  subject: Sheet | Solution | Tracing,
  options: SvgOptions & PrintOptions = {},
): string {
  checkKeys(options, isTracing(subject) ? "a tracing's picture" : "a sheet's picture");
  expectText(options.title, "the title");
  return isTracing(subject) ? tracingAsSvg(subject, options) : sheetSvg(sceneOf(subject), options);
}
