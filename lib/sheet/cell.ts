import { unexpected } from "../common/expect.ts";
import { describeName } from "../graph/names.ts";
import { cellAt, type Grid } from "./geometry.ts";

/** The place of a cell on a sheet. */
export interface Cell {
  /** Its row, counted from 0 at the top. */
  row: number;
  /** Its column, counted from 0 at the left. */
  col: number;
}

/** A rectangle of cells. */
export interface CellRegion {
  /** Its first row, from 0. */
  row: number;
  /** Its first column, from 0. */
  col: number;
  /** Its height. It stops at the sheet's edge. */
  rows: number;
  /** Its width. It stops at the sheet's edge. */
  cols: number;
}

/** The number of a caller's cell. Throws if it is not on the sheet. */
export function findCell(grid: Grid, place: Cell): number {
  if (typeof place !== "object" || place === null) throw unexpected(place, "{ row, col }");
  const { row, col } = place;
  const isBelow = (index: number, count: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < count;
  if (isBelow(row, grid.rows) && isBelow(col, grid.cols)) return cellAt(grid, row, col);
  throw new RangeError(
    `${describePlace(place)} is not on the sheet, expected a row from 0 to ${grid.rows - 1} ` +
      `and a column from 0 to ${grid.cols - 1}`,
  );
}

/** Names a cell as the caller did, counting from 0. */
export function describePlace({ row, col }: Cell): string {
  return `row ${describeName(row)}, column ${describeName(col)}`;
}

/** The part of a caller's region that lies on the sheet. By default it is the whole sheet. */
export function clipRegion(
  sheet: Grid,
  region: CellRegion = { row: 0, col: 0, rows: sheet.rows, cols: sheet.cols },
): CellRegion {
  const { row, col, rows, cols } = { ...region };
  if (
    ![row, col, rows, cols].every(Number.isInteger) || Math.min(row, col, rows - 1, cols - 1) < 0 ||
    row >= sheet.rows || col >= sheet.cols
  ) {
    throw new RangeError(
      `the region has no cells on the sheet, expected a part of its ${sheet.rows} by ${sheet.cols}`,
    );
  }
  return {
    row,
    col,
    rows: Math.min(rows, sheet.rows - row),
    cols: Math.min(cols, sheet.cols - col),
  };
}

export function hasCell(region: CellRegion, { row, col }: Cell): boolean {
  return row >= region.row && row < region.row + region.rows &&
    col >= region.col && col < region.col + region.cols;
}
