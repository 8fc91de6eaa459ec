/**
 * All index arithmetic for cells, triangles, their sides and the grid's points.
 *
 * ```text
 *   slant 0        slant 1
 *   +------+       +------+      L = 2 * cell, R = 2 * cell + 1
 *   | L  / |       | \  R |      Every triangle has one diagonal, one vertical and one
 *   | /  R |       | L  \ |      horizontal side. The horizontal one is the cell's top
 *   +------+       +------+      for the triangle whose last bit equals the slant.
 * ```
 */
import type { Point } from "../common/loops.ts";

/** The parts of a sheet that fix its geometry. */
export interface Grid {
  readonly rows: number;
  readonly cols: number;
  readonly slants: Uint8Array;
}

export const DIAGONAL = 0;
export const VERTICAL = 1;
export const HORIZONTAL = 2;
export const SIDES = [DIAGONAL, VERTICAL, HORIZONTAL] as const;
export type Side = typeof SIDES[number];

export function cellAt({ cols }: Grid, row: number, col: number): number {
  return row * cols + col;
}

export function placeOf({ cols }: Grid, cell: number): { row: number; col: number } {
  return { row: Math.floor(cell / cols), col: cell % cols };
}

export function cellOf(triangle: number): number {
  return triangle >> 1;
}

export function leftTriangle(cell: number): number {
  return 2 * cell;
}

export function rightTriangle(cell: number): number {
  return 2 * cell + 1;
}

export function topTriangle(slants: Uint8Array, cell: number): number {
  return 2 * cell + slants[cell];
}

export function bottomTriangle(slants: Uint8Array, cell: number): number {
  return 2 * cell + 1 - slants[cell];
}

/** The number of triangles, which also stands for the outside of the sheet. */
export function outsideOf({ rows, cols }: Grid): number {
  return 2 * rows * cols;
}

/** Numbers the sides of all triangles, three to each. */
export function sideIndex(triangle: number, side: Side): number {
  return 3 * triangle + side;
}

function isRight(triangle: number): boolean {
  return (triangle & 1) === 1;
}

function hasTop({ slants }: Grid, triangle: number): boolean {
  return triangle === topTriangle(slants, cellOf(triangle));
}

/** The triangle on the other side of a segment, or the outside. */
export function across(grid: Grid, triangle: number, side: Side): number {
  const { cols, slants } = grid;
  const cell = cellOf(triangle);
  if (side === DIAGONAL) return isRight(triangle) ? leftTriangle(cell) : rightTriangle(cell);
  if (side === VERTICAL) {
    if (isRight(triangle)) return (cell + 1) % cols > 0 ? leftTriangle(cell + 1) : outsideOf(grid);
    return cell % cols > 0 ? rightTriangle(cell - 1) : outsideOf(grid);
  }
  if (hasTop(grid, triangle)) {
    return cell >= cols ? bottomTriangle(slants, cell - cols) : outsideOf(grid);
  }
  return cell + cols < slants.length ? topTriangle(slants, cell + cols) : outsideOf(grid);
}

export function pointCount({ rows, cols }: Grid): number {
  return (rows + 1) * (cols + 1);
}

export function pointAt({ cols }: Grid, point: number): Point {
  return [point % (cols + 1), Math.floor(point / (cols + 1))];
}

/** The index of the triangle's corner that lies opposite a side. */
export function cornerOpposite(grid: Grid, triangle: number, side: Side): number {
  const { cols } = grid;
  const cell = cellOf(triangle);
  const topLeft = cell + (cell / cols | 0);
  // The right angle lies opposite the diagonal. Each other corner is one step from it.
  const isOnRight = isRight(triangle) !== (side === VERTICAL);
  const isAtBottom = hasTop(grid, triangle) === (side === HORIZONTAL);
  return topLeft + (isOnRight ? 1 : 0) + (isAtBottom ? cols + 1 : 0);
}

/** The side that follows `side`, going clockwise around the triangle as it is drawn. */
export function nextSide({ slants }: Grid, triangle: number, side: Side): Side {
  return (side + 1 + slants[cellOf(triangle)]) % 3 as Side;
}

/** The index of the point where a side begins, going clockwise around the triangle. */
export function startOfSide(grid: Grid, triangle: number, side: Side): number {
  return cornerOpposite(grid, triangle, nextSide(grid, triangle, side));
}

/** The points where a side begins and ends, going clockwise around the triangle. */
export function endsOfSide(grid: Grid, triangle: number, side: Side): [Point, Point] {
  const start = startOfSide(grid, triangle, side);
  const end = startOfSide(grid, triangle, nextSide(grid, triangle, side));
  return [pointAt(grid, start), pointAt(grid, end)];
}

/** The triangle's centre of mass, in cells from the sheet's top left corner. */
export function centreOf(grid: Grid, triangle: number): { x: number; y: number } {
  const { row, col } = placeOf(grid, cellOf(triangle));
  return {
    x: col + (isRight(triangle) ? 2 : 1) / 3,
    y: row + (hasTop(grid, triangle) ? 1 : 2) / 3,
  };
}

/** The triangle that covers a position, given in cells, or the outside. */
export function triangleAt(grid: Grid, x: number, y: number): number {
  const row = Math.floor(y);
  const col = Math.floor(x);
  if (row < 0 || col < 0 || row >= grid.rows || col >= grid.cols) return outsideOf(grid);
  const cell = cellAt(grid, row, col);
  const diagonalX = grid.slants[cell] ? y - row : 1 - (y - row);
  return x - col < diagonalX ? leftTriangle(cell) : rightTriangle(cell);
}

/** Calls `visit` with the triangle inside each segment of the sheet's edge. */
function forEachEdgeSide(grid: Grid, visit: (triangle: number) => void): void {
  const { rows, cols, slants } = grid;
  for (let col = 0; col < cols; col++) {
    visit(topTriangle(slants, col));
    visit(bottomTriangle(slants, cellAt(grid, rows - 1, col)));
  }
  for (let row = 0; row < rows; row++) {
    visit(leftTriangle(cellAt(grid, row, 0)));
    visit(rightTriangle(cellAt(grid, row, cols - 1)));
  }
}

/** The inked triangles with a side on the sheet's edge, ascending. */
export function findInkOnEdge(sheet: Grid & { ink: Uint8Array }): number[] {
  const found = new Set<number>();
  forEachEdgeSide(sheet, (triangle) => {
    if (sheet.ink[triangle] === 1) found.add(triangle);
  });
  return [...found].sort((a, b) => a - b);
}
