import { unexpected } from "../../common/expect.ts";
import { checkKeys } from "../../common/options.ts";
import type { Point } from "../../common/loops.ts";
import { openSolution, type Solution } from "../../sheet/solve.ts";
import { cornersOf } from "../../common/svg_markup.ts";
import type { PrintOptions } from "../tracing.ts";
import type { Cuts, Line } from "./cuts.ts";
import { Blade, inCuttingOrder } from "./cutting_order.ts";

/**
 * Options for {@link renderCutFile} and {@link renderDxf}. `cellSize` and `cutOnce` are for sheets:
 * a tracing has its size, and no shared cuts. `border` and `bleed` only decide a tracing's page.
 */
export interface CutFileOptions extends PrintOptions {
  /** The side of a cell in millimetres, from 0.001 to 1000. 10 by default. */
  cellSize?: number;
  /** Whether to cut a segment that two stickers share only once, which leaves some lines open. */
  cutOnce?: boolean;
}

/** The least and the greatest cell size, in millimetres. */
export const CELL_SIZES = [0.001, 1000] as const;

/** A solved sheet's cuts at true size. */
export function sheetLines(
  solution: Solution,
  options: CutFileOptions,
): Cuts {
  if (!solution?.stickers) throw unexpected(solution, "a solution from solve, or a tracing");
  const { sheet: { rows, cols }, stickers } = openSolution(solution);
  checkKeys(options, "a sheet's cut file");
  const { cellSize = 10, cutOnce = false } = options;
  if (!(cellSize >= CELL_SIZES[0] && cellSize <= CELL_SIZES[1])) {
    throw new RangeError(
      `the cell size is ${cellSize}, expected millimetres from ${CELL_SIZES.join(" to ")}`,
    );
  }
  const lineOf = (points: readonly Point[], isClosed: boolean): Line => ({
    points: cornersOf(points, { isClosed }).map(([x, y]) => [x * cellSize, y * cellSize]),
    isClosed,
  });
  const blade = cutOnce ? new Blade() : undefined;
  function linesOf(outline: readonly Point[]): Line[] {
    const uncutRuns = blade?.remainderOf(outline);
    if (!uncutRuns) return [lineOf(outline, true)];
    return uncutRuns.map((run) => lineOf(run, false));
  }
  const groups = inCuttingOrder(stickers).map((outlines) => outlines.flatMap(linesOf));
  const page = { x: 0, y: 0, width: cols * cellSize, height: rows * cellSize };
  return { page, stickers: groups.filter((lines) => lines.length > 0) };
}
