import { expectOptions, unexpected } from "../../common/expect.ts";
import { type Box, isTracing, type Tracing } from "../../artwork/tracing.ts";
import { checkSolution, type Solution } from "../../sheet/solve.ts";
import { Blade, inCuttingOrder } from "./cutting_order.ts";
import { element, millimetreDocument, openPathData, pathData } from "../svg_markup.ts";

/** Options for {@link renderCutFile}. Both are for sheets: a tracing has its size, and no shared cuts. */
export interface CutFileOptions {
  /** The side of a cell in millimetres, from 0.001 to 1000. 10 by default. */
  cellSize?: number;
  /** Whether to cut a segment that two stickers share only once, which leaves some lines open. */
  cutOnce?: boolean;
}

/** The least and the greatest cell size, in millimetres. */
export const CELL_SIZES = [0.001, 1000] as const;

/**
 * Writes an SVG for a cutting plotter: the true size in millimetres, one unit of the view box to a
 * millimetre, and one closed, unfilled compound path for each sticker. Nothing else. A line comes
 * before any line that encloses it.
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
  if (!subject?.stickers) throw unexpected(subject, "a solution from solve, or a tracing");
  if (isTracing(subject)) {
    return cutDocument(
      subject.page,
      subject.stickers.map(({ path }) => path),
    );
  }

  checkSolution(subject);
  expectOptions(options);
  const { cellSize = 10, cutOnce = false } = options;
  if (!(cellSize >= CELL_SIZES[0] && cellSize <= CELL_SIZES[1])) {
    throw new RangeError(
      `the cell size is ${cellSize}, expected millimetres from ${CELL_SIZES.join(" to ")}`,
    );
  }
  const blade = cutOnce ? new Blade() : undefined;
  const paths = inCuttingOrder(subject.stickers).map((outlines) =>
    outlines.map((outline) => {
      const remainder = blade?.remainderOf(outline);
      return remainder ? openPathData(remainder, cellSize) : pathData([outline], cellSize);
    }).join("")
  );
  const { rows, cols } = subject.sheet;
  return cutDocument(
    { x: 0, y: 0, width: cols * cellSize, height: rows * cellSize },
    paths.filter(Boolean),
  );
}

function cutDocument(page: Box, paths: string[]): string {
  const style = { fill: "none", "fill-rule": "evenodd", stroke: "#000000", "stroke-width": 0.1 };
  return millimetreDocument(page, paths.map((d) => element("path", { d, ...style })));
}
