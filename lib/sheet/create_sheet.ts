import { unexpected } from "../common/expect.ts";
import { checkKeys } from "../common/options.ts";
import { cellAt, cellOf } from "./geometry.ts";
import {
  blankSheet,
  checkCost,
  checkSheet,
  checkSize,
  INK_CHARS,
  type Sheet,
  SLANT_CHARS,
} from "./sheet.ts";

/** A sheet written out as in a contest file. */
export interface SheetDescription {
  /** One string for each row, with a slash or a backslash for each cell. */
  slants: readonly string[];
  /** One string for each row, with `#` or `.` for the left and the right triangle of each cell. */
  ink: readonly string[];
  /** The cost of any horizontal segment. */
  horizontalCost: number;
  /** The cost of any vertical segment. */
  verticalCost: number;
  /** One cost for all diagonals, or a list of costs for each row. */
  diagonalCosts: number | readonly ArrayLike<number>[];
}

/**
 * Builds a sheet from rows of characters, within the limits of {@link parseSheets}.
 *
 * Only `ink` is needed. Without `slants`, each of its characters is a whole cell, and every
 * diagonal is a slash. A cost that is left out is 1.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createSheet, solve } from "@kisscut/kisscut";
 *
 * const sheet = createSheet({
 *   slants: ["///", "///", "///"],
 *   ink: ["......", "..##..", "......"],
 *   horizontalCost: 5,
 *   verticalCost: 5,
 *   diagonalCosts: 1,
 * });
 * assertEquals(solve(sheet).costs, [24]);
 * assertEquals(solve(createSheet({ ink: ["...", ".#.", "..."] })).costs, [8]);
 * ```
 *
 * @throws {RangeError} If a row or a cost is wrong, or if ink has a side on the sheet's edge.
 */
export function createSheet(
  description: Pick<SheetDescription, "ink"> & Partial<SheetDescription>,
): Sheet {
  if (typeof description !== "object" || description === null) {
    throw unexpected(description, "{ slants, ink, horizontalCost, verticalCost, diagonalCosts }");
  }
  checkKeys(description, "createSheet");
  const { horizontalCost = 1, verticalCost = 1, diagonalCosts = 1 } = description;
  const { slants, ink } = description.slants === undefined
    ? splitCells(description.ink)
    : description as SheetDescription;
  if (!Array.isArray(slants)) {
    throw new TypeError(`slants is of type ${typeof slants}, expected a list of rows`);
  }
  const rows = slants.length;
  const cols = slants[0]?.length ?? 0;
  checkSize(rows, cols);
  const sheet = blankSheet({ rows, cols, horizontalCost, verticalCost });
  copyChars(slants, sheet.slants, { name: "slants", rows, chars: SLANT_CHARS });
  copyChars(ink, sheet.ink, { name: "ink", rows, chars: INK_CHARS });
  if (typeof diagonalCosts === "number") {
    checkCost(diagonalCosts, "diagonalCosts");
    sheet.diagonalCosts.fill(diagonalCosts);
  } else {
    checkShape(diagonalCosts, { name: "diagonalCosts", rows, width: cols });
    for (let row = 0; row < rows; row++) {
      for (let col = 0; col < cols; col++) {
        checkCost(diagonalCosts[row][col], `diagonalCosts[${row}][${col}]`);
        sheet.diagonalCosts[cellAt(sheet, row, col)] = diagonalCosts[row][col];
      }
    }
  }
  checkSheet(sheet);
  return sheet;
}

/** Spells out the short form, in which a character is a whole cell. */
function splitCells(cells: readonly string[]): Pick<SheetDescription, "slants" | "ink"> {
  if (!Array.isArray(cells)) throw unexpected(cells, "a list of rows as ink");
  const rows = cells.length;
  const cols = cells[0]?.length ?? 0;
  checkSize(rows, cols);
  // This finds a bad character at the place where the caller wrote it.
  copyChars(cells, new Uint8Array(rows * cols), { name: "ink", rows, chars: INK_CHARS });
  return {
    slants: cells.map(() => SLANT_CHARS[0].repeat(cols)),
    ink: cells.map((line) => Array.from(line, (char) => `${char}${char}`).join("")),
  };
}

/** The triangles that some rows mark with `#`, where a character is a triangle or a whole cell. */
export function markedTriangles({ rows, cols }: Sheet, lines: readonly string[]): number[] {
  const width = lines[0]?.length;
  if (width !== cols && width !== 2 * cols) {
    const expected = `${cols} for cells, or ${2 * cols} for triangles`;
    throw new RangeError(`the first row has length ${width}, expected ${expected}`);
  }
  const marks = new Uint8Array(rows * width);
  copyChars(lines, marks, { name: "guess", rows, chars: INK_CHARS });
  const triangles = Array.from({ length: 2 * rows * cols }, (_, triangle) => triangle);
  return triangles.filter((triangle) => marks[width === cols ? cellOf(triangle) : triangle]);
}

function checkShape(
  grid: readonly ArrayLike<unknown>[],
  { name, rows, width }: { name: string; rows: number; width: number },
): void {
  if (!Array.isArray(grid)) {
    throw new TypeError(`${name} is of type ${typeof grid}, expected a list of rows`);
  }
  if (grid.length !== rows) {
    throw new RangeError(`${name} has ${grid.length} rows, expected ${rows}`);
  }
  for (const [row, line] of grid.entries()) {
    if (line?.length !== width) {
      throw new RangeError(`${name}[${row}] has length ${line?.length}, expected ${width}`);
    }
  }
}

function copyChars(
  lines: readonly string[],
  values: Uint8Array,
  { name, rows, chars }: { name: string; rows: number; chars: string },
): void {
  const width = values.length / rows;
  checkShape(lines, { name, rows, width });
  for (const [row, line] of lines.entries()) {
    for (let i = 0; i < width; i++) {
      const value = chars.indexOf(line[i]);
      if (value < 0) {
        const found = `${name}[${row}][${i}] is ${JSON.stringify(line[i])}`;
        throw new RangeError(`${found}, expected ${chars[0]} or ${chars[1]}`);
      }
      values[row * width + i] = value;
    }
  }
}
