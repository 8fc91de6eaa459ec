import type { Solution } from "../sheet/solve.ts";
import { element, pathData, rounded } from "./svg_markup.ts";

/** Options for {@link renderCutFile}. */
export interface CutFileOptions {
  /** The side of a cell in millimetres, from 0.001 to 1000. 10 by default. */
  cellSize?: number;
}

/** The least and the greatest cell size, in millimetres. */
export const CELL_SIZES = [0.001, 1000] as const;

/**
 * Writes an SVG for a cutting plotter: the sheet's true size in millimetres, one unit of the view
 * box to a millimetre, and one closed, unfilled compound path for each sticker. Nothing else.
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
export function renderCutFile(solution: Solution, { cellSize = 10 }: CutFileOptions = {}): string {
  if (!solution?.stickers) {
    throw new TypeError("found another value, expected a solution from solve");
  }
  if (!(cellSize >= CELL_SIZES[0] && cellSize <= CELL_SIZES[1])) {
    throw new RangeError(
      `the cell size is ${cellSize}, expected millimetres from ${CELL_SIZES.join(" to ")}`,
    );
  }
  const width = rounded(solution.sheet.cols * cellSize),
    height = rounded(solution.sheet.rows * cellSize);
  const paths = solution.stickers.map(({ outlines }) =>
    `${
      element("path", {
        d: pathData(outlines, cellSize),
        fill: "none",
        "fill-rule": "evenodd",
        stroke: "#000000",
        "stroke-width": 0.1,
      })
    }\n`
  );
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: `${width}mm`,
    height: `${height}mm`,
    viewBox: `0 0 ${width} ${height}`,
  };
  return `${element("svg", root, `\n${paths.join("")}`)}\n`;
}
