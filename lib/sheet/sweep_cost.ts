import { checkKeys } from "../common/options.ts";
import { NONE } from "../graph/arc_list.ts";
import type { Sides } from "../graph/cut.ts";
import { describeName } from "../graph/names.ts";
import { type Cell, findCell } from "./cell.ts";
import { cutSheet } from "./cut_sheet.ts";
import { cellOf, DIAGONAL, HORIZONTAL, type Side, VERTICAL } from "./geometry.ts";
import { checkCost, copySheet, openSheet, type Sheet } from "./sheet.ts";
import { forEachSegment } from "./sheet_edges.ts";
import { type Solution, solutionOf } from "./solve.ts";

/** Options for {@link sweepCost}. */
export interface SweepOptions {
  /** The cost that varies: one of the sheet's three, or that of one cell's diagonal. */
  cost: "horizontalCost" | "verticalCost" | "diagonalCosts" | Cell;
  /** Its first value. */
  from: number;
  /** Its last value. */
  to: number;
}

/** Values of a cost over which every sticker keeps its triangles. */
export interface CostRange {
  /** The first of them. */
  readonly from: number;
  /** The last of them. */
  readonly to: number;
  /** The solution at `from`. */
  readonly solution: Solution;
}

/** The cost that is swept. */
interface Dial {
  sheetAt(cost: number): Sheet;
  appliesTo(triangle: number, side: Side): boolean;
}

/** The cuts at one value. A sticker's slope is the number of its segments that have that cost. */
interface Probe extends Sides {
  readonly cost: number;
  readonly slopes: Int32Array;
}

/**
 * Varies one cost over the whole numbers from `from` to `to`, and gives the longest ranges over
 * which every sticker keeps its triangles, in ascending order. Each is found when you ask for it.
 *
 * It takes about three solves a range, however long the ranges are. A cut's cost is a line in the
 * swept cost, so cuts that are best at two values are best between them, and the next value to try
 * is where two lines cross (Eisner and Severance, 1976).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createSheet, sweepCost } from "@kisscut/kisscut";
 *
 * const sheet = createSheet({ ink: ["...", ".#.", "..."], horizontalCost: 5, verticalCost: 5 });
 * const ranges = [...sweepCost(sheet, { cost: "diagonalCosts", from: 1, to: 1000 })];
 * assertEquals(ranges.map(({ from, to }) => [from, to]), [[1, 10], [11, 1000]]);
 * ```
 *
 * @throws {RangeError} If the cost is unknown, or its values are out of range.
 */
export function sweepCost(sheet: Sheet, options: SweepOptions): Generator<CostRange, void> {
  sheet = copySheet(openSheet(sheet));
  checkKeys(options, "sweepCost");
  const { from, to } = options;
  const dial = dialOf(sheet, options.cost);
  checkCost(from, "from");
  checkCost(to, "to");
  if (from > to) throw new RangeError(`from is ${from}, expected at most to, which is ${to}`);

  function* ranges(): Generator<CostRange, void> {
    let first = probeAt(dial, from);
    let last = first;
    /** What is known beyond the range, with the nearest at the end. */
    const ahead = from < to ? [probeAt(dial, to)] : [];
    while (true) {
      const next = ahead.at(-1);
      if (next && haveSameSides(last, next)) {
        last = ahead.pop()!;
      } else if (next && next.cost > last.cost + 1) {
        ahead.push(probeAt(dial, firstCrossing(last, next)));
      } else {
        const solution = solutionOf(dial.sheetAt(first.cost), first);
        yield { from: first.cost, to: last.cost, solution };
        if (!next) return;
        first = last = ahead.pop()!;
      }
    }
  }
  return ranges();
}

function dialOf(sheet: Sheet, swept: SweepOptions["cost"]): Dial {
  if (swept === "horizontalCost" || swept === "verticalCost") {
    const sweptSide = swept === "horizontalCost" ? HORIZONTAL : VERTICAL;
    return {
      sheetAt: (cost) => copySheet({ ...sheet, [swept]: cost }),
      appliesTo: (_, side) => side === sweptSide,
    };
  }
  if (swept !== "diagonalCosts" && typeof swept !== "object") {
    const expected = '"horizontalCost", "verticalCost", "diagonalCosts" or { row, col }';
    throw new RangeError(`the cost is ${describeName(swept)}, expected ${expected}`);
  }
  const cell = swept === "diagonalCosts" ? undefined : findCell(sheet, swept);
  return {
    sheetAt(cost) {
      const copy = copySheet(sheet);
      if (cell === undefined) copy.diagonalCosts.fill(cost);
      else copy.diagonalCosts[cell] = cost;
      return copy;
    },
    appliesTo: (triangle, side) =>
      side === DIAGONAL && (cell === undefined || cellOf(triangle) === cell),
  };
}

function probeAt(dial: Dial, cost: number): Probe {
  const sheet = dial.sheetAt(cost);
  const { values, owner } = cutSheet(sheet);
  const slopes = new Int32Array(values.length);
  forEachSegment(sheet, (triangle, side, other) => {
    if (owner[triangle] === owner[other] || !dial.appliesTo(triangle, side)) return;
    for (const sticker of [owner[triangle], owner[other]]) {
      if (sticker !== NONE && sticker < slopes.length) slopes[sticker]++;
    }
  });
  return { cost, values, owner, slopes };
}

/** A smallest side that changes also changes its line, or else it would tie everywhere. */
function haveSameSides(one: Probe, other: Probe): boolean {
  return one.slopes.every((slope, sticker) => slope === other.slopes[sticker]);
}

/** The last whole cost before any sticker's two lines cross, strictly between the probes. */
function firstCrossing(low: Probe, high: Probe): number {
  const span = high.cost - low.cost;
  let distance = span - 1;
  for (const [sticker, slope] of low.slopes.entries()) {
    const flattening = slope - high.slopes[sticker];
    if (flattening === 0) continue;
    const lead = high.values[sticker] - high.slopes[sticker] * span - low.values[sticker];
    distance = Math.min(distance, Math.floor(lead / flattening));
  }
  return low.cost + Math.max(distance, 1);
}
