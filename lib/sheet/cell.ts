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
