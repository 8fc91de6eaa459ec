import { isList, unexpected } from "../common/expect.ts";
import { briefList } from "../common/wording.ts";
import type { Sides } from "../graph/cut.ts";
import { NONE } from "../graph/arc_list.ts";
import { cutSheet } from "./cut_sheet.ts";
import { DIAGONAL, type Grid, HORIZONTAL, outsideOf, VERTICAL } from "./geometry.ts";
import { withInspection } from "../common/inspection.ts";
import { forEachBoundarySide, type Outline, type Region, traceOutlines } from "./outlines.ts";
import { copySheet, openSheet, type Sheet } from "./sheet.ts";

/** How many segments of each kind a sticker's boundary has. */
export interface SegmentCounts {
  /** The number of horizontal segments. */
  readonly horizontal: number;
  /** The number of vertical segments. */
  readonly vertical: number;
  /** The number of diagonals. */
  readonly diagonal: number;
}

/** One sticker, cut at its least cost. */
export interface Sticker {
  /** The cost of polishing its whole boundary. */
  readonly cost: number;
  /** What that boundary is made of. */
  readonly segments: SegmentCounts;
  /** Its triangles, inked or not, ascending. {@link Sheet} explains the numbers. */
  readonly triangles: readonly number[];
  /** Its boundary as simple loops: clockwise as drawn, and the other way round for holes. */
  readonly outlines: readonly Outline[];
}

/** The cheapest cuts of one sheet. */
export interface Solution {
  /** A copy of the sheet that was solved. */
  readonly sheet: Sheet;
  /** The stickers' costs, ascending. */
  readonly costs: readonly number[];
  /** The stickers in the same order. Those of equal cost are in the reading order of their ink. */
  readonly stickers: readonly Sticker[];
}

/**
 * Finds each sticker's cheapest cut. If several cuts tie, it takes the smallest sticker, so the
 * result is unique and stickers never overlap. Triangles, segments and outlines are worked out on
 * first use.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseSheets, solve } from "@kisscut/kisscut";
 *
 * const [sheet] = parseSheets("1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n");
 * const { costs, stickers } = solve(sheet);
 * assertEquals(costs, [32]);
 * assertEquals(stickers[0].segments, { horizontal: 3, vertical: 3, diagonal: 1 });
 * ```
 *
 * @throws {RangeError} If the sheet was changed or put together against the rules.
 */
export function solve(sheet: Sheet): Solution {
  const copy = copySheet(openSheet(sheet));
  return solutionOf(copy, cutSheet(copy));
}

export function solutionOf(sheet: Sheet, sides: Sides): Solution {
  // The details are worked out later, and by then the caller may have changed the sheet.
  const grid = { rows: sheet.rows, cols: sheet.cols, slants: sheet.slants.slice() };
  let stickers: Sticker[] | undefined;
  const solution = {
    sheet,
    costs: Array.from(sides.values.toSorted()),
    get stickers(): Sticker[] {
      return stickers ??= listStickers(grid, sides);
    },
  };
  return withInspection(solution, describeSolution);
}

/** Checks that a value has the parts of a solution, and opens its sheet. */
export function openSolution(solution: Solution): Solution {
  const hasParts = (sticker: Sticker): boolean => isList(sticker?.triangles);
  if (!Array.isArray(solution?.stickers) || !solution.stickers.every(hasParts)) {
    throw unexpected(solution, "a solution from solve");
  }
  return { sheet: openSheet(solution.sheet), costs: solution.costs, stickers: solution.stickers };
}

function describeSolution(this: Solution): string {
  const { sheet: { rows, cols }, costs } = this;
  const size = `sheet: ${rows} x ${cols} cells, stickers: ${costs.length}`;
  return `Solution { ${size}, costs: ${briefList(costs)} }`;
}

function describeSticker(this: Sticker): string {
  const { cost, segments: { horizontal, vertical, diagonal }, triangles, outlines } = this;
  return `Sticker { cost: ${cost}, segments: { horizontal: ${horizontal}, vertical: ${vertical}, ` +
    `diagonal: ${diagonal} }, triangles: ${triangles.length}, outlines: ${outlines.length} }`;
}

/** Each sticker's cost and triangles, in the order of a solution. */
export function regionsOf(grid: Grid, { values, owner }: Sides): (Region & { cost: number })[] {
  const regions = Array.from(values, (cost, group) => ({
    cost,
    triangles: [] as number[],
    has: (triangle: number) => owner[triangle] === group,
  }));
  for (let triangle = 0; triangle < outsideOf(grid); triangle++) {
    if (owner[triangle] !== NONE) regions[owner[triangle]].triangles.push(triangle);
  }
  return regions.sort((a, b) => a.cost - b.cost);
}

function listStickers(grid: Grid, sides: Sides): Sticker[] {
  return regionsOf(grid, sides).map((region): Sticker => {
    let segments: SegmentCounts | undefined;
    let outlines: Outline[] | undefined;
    const sticker = {
      cost: region.cost,
      triangles: region.triangles,
      get segments(): SegmentCounts {
        return segments ??= countSegments(grid, region);
      },
      get outlines(): Outline[] {
        return outlines ??= traceOutlines(grid, region);
      },
    };
    return withInspection(sticker, describeSticker);
  });
}

function countSegments(grid: Grid, region: Region): SegmentCounts {
  const counts = [0, 0, 0];
  forEachBoundarySide(grid, region, (_, side) => counts[side]++);
  return { horizontal: counts[HORIZONTAL], vertical: counts[VERTICAL], diagonal: counts[DIAGONAL] };
}
