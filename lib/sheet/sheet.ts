import { withInspection } from "../common/inspection.ts";
import { unexpected } from "../common/expect.ts";
import { refuseNearMisses } from "../common/options.ts";
import { describePlace } from "./cell.ts";
import { cellOf, findInkOnEdge, leftTriangle, placeOf, rightTriangle } from "./geometry.ts";

/** The most cells that a sheet may have. */
export const MAX_CELLS = 4_000_000;
/** The most that a segment may cost. */
export const MAX_COST = 1_000_000;

/** The limits of the contest, far narrower than the solver's. */
export const CONTEST = {
  cases: 50,
  minSide: 2,
  cells: 10_000,
  cost: 1000,
  stickers: 1000,
  seconds: 30,
  megabytes: 1024,
} as const;

/**
 * A grid of square cells, each split by a diagonal into a left and a right triangle.
 *
 * Cell `row * cols + col` has triangles `2 * cell` (left) and `2 * cell + 1` (right).
 */
export interface Sheet {
  /** The number of rows of cells. */
  readonly rows: number;
  /** The number of columns of cells. */
  readonly cols: number;
  /** The cost of any horizontal segment. */
  readonly horizontalCost: number;
  /** The cost of any vertical segment. */
  readonly verticalCost: number;
  /** For each cell, 0 if its diagonal is a slash and 1 if it is a backslash. */
  readonly slants: Uint8Array;
  /** For each triangle, 1 if it is inked and 0 if it is blank. */
  readonly ink: Uint8Array;
  /** For each cell, the cost of its diagonal. */
  readonly diagonalCosts: Int32Array;
}

const SHEET_KEYS = [
  "rows",
  "cols",
  "horizontalCost",
  "verticalCost",
  "slants",
  "ink",
  "diagonalCosts",
];

/** The characters for the values of {@link Sheet.slants}. */
export const SLANT_CHARS = "/\\";
/** The characters for the values of {@link Sheet.ink}. */
export const INK_CHARS = ".#";

/** Allocates a sheet with no ink, whose diagonal costs are yet to be filled in. */
export function blankSheet(
  { rows, cols, horizontalCost, verticalCost }: Omit<Sheet, "slants" | "ink" | "diagonalCosts">,
): Sheet {
  const cells = rows * cols;
  const sheet = {
    rows,
    cols,
    horizontalCost,
    verticalCost,
    slants: new Uint8Array(cells),
    ink: new Uint8Array(2 * cells),
    diagonalCosts: new Int32Array(cells),
  };
  return withInspection(sheet, describeSheet);
}

/** A sheet with arrays of its own. */
export function copySheet(sheet: Sheet): Sheet {
  const copy = blankSheet(sheet);
  copy.slants.set(sheet.slants);
  copy.ink.set(sheet.ink);
  copy.diagonalCosts.set(sheet.diagonalCosts);
  return copy;
}

function describeSheet(this: Sheet): string {
  const inked = this.ink.reduce((sum, ink) => sum + ink, 0);
  const costs = `horizontalCost: ${this.horizontalCost}, verticalCost: ${this.verticalCost}`;
  return `Sheet { ${this.rows} x ${this.cols} cells, inked triangles: ${inked}, ${costs} }`;
}

/** Throws unless a sheet of this size is within the limits. */
export function checkSize(rows: number, cols: number, minSide = 1): void {
  if (
    Number.isInteger(rows) && Number.isInteger(cols) && Math.min(rows, cols) >= minSide &&
    rows * cols <= MAX_CELLS
  ) {
    return;
  }
  throw new RangeError(
    `the sheet is ${rows} by ${cols}, expected whole sides of ${minSide} or more and at most ${MAX_CELLS} cells`,
  );
}

/** Throws unless `cost` is within the limits. `name` says which cost it is. */
export function checkCost(cost: number, name: string): void {
  if (!isCost(cost)) {
    throw new RangeError(`${name} is ${cost}, expected an integer from 1 to ${MAX_COST}`);
  }
}

/** Whether `cost` is within the limits. */
function isCost(cost: number): boolean {
  return Number.isInteger(cost) && cost >= 1 && cost <= MAX_COST;
}

/** Names a cell as a file's reader does, counting from 1. */
export function describeCell(sheet: Sheet, cell: number): string {
  const { row, col } = placeOf(sheet, cell);
  return `row ${row + 1}, column ${col + 1}`;
}

/**
 * Checks a caller's sheet, and returns it with typed arrays. It loses those in JSON, and one number
 * may stand for all of its diagonals' costs.
 */
export function openSheet(given: Sheet): Sheet {
  if (typeof given?.slants !== "object" || !given.slants || !given.ink || !given.diagonalCosts) {
    if (typeof given?.diagonalCosts === "number") checkCost(given.diagonalCosts, "diagonalCosts");
    throw unexpected(given, "one sheet from parseSheets, createSheet or randomSheet");
  }
  refuseNearMisses(given, SHEET_KEYS);
  if ([given.slants, given.ink, given.diagonalCosts].every(ArrayBuffer.isView)) {
    checkSheet(given);
    return given;
  }
  const slants = Object.values(given.slants);
  const ink = Object.values(given.ink);
  const costs: unknown = given.diagonalCosts;
  if (typeof costs === "number") checkCost(costs, "diagonalCosts");
  const diagonalCosts = typeof costs === "number" ? slants.map(() => costs) : Object.values(costs!);
  // A typed array would round a bad value, so they are checked first.
  const listed = { ...given, slants, ink, diagonalCosts } as unknown as Sheet;
  checkSheet(listed);
  return copySheet(listed);
}

/** Throws unless the sheet keeps to the rules. Callers can put one together from any parts. */
export function checkSheet(sheet: Sheet): void {
  checkSize(sheet.rows, sheet.cols);
  checkCost(sheet.horizontalCost, "horizontalCost");
  checkCost(sheet.verticalCost, "verticalCost");
  const cells = sheet.rows * sheet.cols;
  for (const key of ["slants", "ink", "diagonalCosts"] as const) {
    const length = key === "ink" ? 2 * cells : cells;
    if (sheet[key].length !== length) {
      throw new RangeError(`${key} has length ${sheet[key].length}, expected ${length}`);
    }
  }
  const bad = findBadCell(sheet);
  if (bad >= 0) {
    const place = describePlace(placeOf(sheet, bad));
    checkCost(sheet.diagonalCosts[bad], `the diagonal cost in ${place}`);
    throw new RangeError(`${place} has another slant or ink value, expected 0 or 1`);
  }
  const [onEdge] = findInkOnEdge(sheet);
  if (onEdge !== undefined) {
    const cell = describePlace(placeOf(sheet, cellOf(onEdge)));
    throw new RangeError(
      `the ink in ${cell} has a side on the sheet's edge, expected a blank there`,
    );
  }
}

function findBadCell({ slants, ink, diagonalCosts }: Sheet): number {
  for (let cell = 0; cell < slants.length; cell++) {
    const bits = slants[cell] | ink[leftTriangle(cell)] | ink[rightTriangle(cell)];
    if (bits >>> 1 !== 0 || !isCost(diagonalCosts[cell])) return cell;
  }
  return -1;
}
