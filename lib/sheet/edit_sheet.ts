import { unexpected } from "../common/expect.ts";
import { checkKeys } from "../common/options.ts";
import { messageOf } from "../common/wording.ts";
import { describeName } from "../graph/names.ts";
import { type Cell, describePlace, findCell } from "./cell.ts";
import { cellOf, findInkOnEdge, leftTriangle, placeOf } from "./geometry.ts";
import { checkCost, copySheet, openSheet, type Sheet, SLANT_CHARS } from "./sheet.ts";

/** A change to one cell. Whatever it leaves out stays as it is. */
export interface SheetEdit extends Cell {
  /** Which of the cell's two triangles are inked. */
  ink?: "none" | "left" | "right" | "both";
  /** The direction of the cell's diagonal. */
  slant?: "/" | "\\";
  /** The cost of the cell's diagonal. */
  diagonalCost?: number;
}

/** The ink of the left and the right triangle. */
const INKS = { none: [0, 0], left: [1, 0], right: [0, 1], both: [1, 1] };

/**
 * Returns a new sheet with some cells changed, and leaves the given one as it is. The edits are
 * made in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createSheet, editSheet, solve } from "@kisscut/kisscut";
 *
 * const sheet = createSheet({ ink: ["......", ".#....", "......"] });
 * const edited = editSheet(sheet, [{ row: 1, col: 4, ink: "both" }]);
 * assertEquals([solve(sheet).costs.length, solve(edited).costs.length], [1, 2]);
 * ```
 *
 * @throws {RangeError} For a cell that is not on the sheet, a value that is not allowed, or ink
 * with a side on the sheet's edge. The message names the row and the column, counted from 0.
 */
export function editSheet(sheet: Sheet, edits: readonly SheetEdit[]): Sheet {
  const original = openSheet(sheet);
  if (!Array.isArray(edits)) {
    throw unexpected(edits, "a list of edits, such as [{ row, col, ink }]");
  }
  const edited = copySheet(original);
  for (const edit of edits) {
    const cell = findCell(edited, edit);
    try {
      changeCell(edited, { cell, edit });
    } catch (error) {
      (error as Error).message = `${describePlace(edit)}: ${messageOf(error)}`;
      throw error;
    }
  }
  const [onEdge] = findInkOnEdge(edited);
  if (onEdge === undefined) return edited;
  const place = describePlace(placeOf(edited, cellOf(onEdge)));
  throw new RangeError(`${place}: the ink has a side on the sheet's edge, expected a blank there`);
}

function changeCell(sheet: Sheet, { cell, edit }: { cell: number; edit: SheetEdit }): void {
  checkKeys(edit, "editSheet");
  const { ink, slant, diagonalCost } = edit;
  if (ink !== undefined) {
    expectOneOf(ink, { name: "ink", choices: Object.keys(INKS) });
    sheet.ink.set(INKS[ink], leftTriangle(cell));
  }
  if (slant !== undefined) {
    expectOneOf(slant, { name: "slant", choices: [...SLANT_CHARS] });
    sheet.slants[cell] = SLANT_CHARS.indexOf(slant);
  }
  if (diagonalCost !== undefined) {
    checkCost(diagonalCost, "diagonalCost");
    sheet.diagonalCosts[cell] = diagonalCost;
  }
}

function expectOneOf(value: string, { name, choices }: { name: string; choices: string[] }): void {
  if (choices.includes(value)) return;
  const listed = choices.map(describeName).join(", ");
  throw new RangeError(`${name} is ${describeName(value)}, expected one of ${listed}`);
}
