import { type Cell, findCell } from "./cell.ts";
import { leftTriangle, rightTriangle } from "./geometry.ts";
import { openSolution, type Solution, type Sticker } from "./solve.ts";

/**
 * Returns the sticker that covers a cell, or `undefined` if the cell is waste. Use it to follow a
 * sticker through an edit: stickers are sorted by cost, so an edit can change a sticker's index.
 * If a cut between two stickers runs along the cell's diagonal, it returns the left one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createSheet, solve, stickerAt } from "@kisscut/kisscut";
 *
 * const solution = solve(createSheet({ ink: [".....", ".#...", "....."] }));
 * assertEquals(stickerAt(solution, { row: 1, col: 1 })?.cost, 8);
 * assertEquals(stickerAt(solution, { row: 1, col: 4 }), undefined);
 * ```
 *
 * @throws {RangeError} If the cell is not on the sheet.
 */
export function stickerAt(solution: Solution, place: Cell): Sticker | undefined {
  const { sheet, stickers } = openSolution(solution);
  const cell = findCell(sheet, place);
  const ownerOf = (triangle: number): Sticker | undefined =>
    stickers.find(({ triangles }) => triangles.includes(triangle));
  return ownerOf(leftTriangle(cell)) ?? ownerOf(rightTriangle(cell));
}
