/** Sheets that each aim at one kind of mistake in a contestant's program. */
import { CONTEST } from "../sheet.ts";
import type { SheetBuilder } from "./sheet_builder.ts";

export type Pattern = (builder: SheetBuilder) => void;

/** Another pattern, with one cost on every segment. */
export function costingAll(cost: number, pattern: Pattern): Pattern {
  return (builder) => {
    pattern(builder);
    builder.setStraightCosts(cost, cost);
    builder.setDiagonalCosts(() => cost);
  };
}

/** Ink at random, so that every local arrangement turns up. It is for small sheets. */
export function noise(builder: SheetBuilder): void {
  const { random } = builder;
  const percent = [4, 8, 15, 30, 60][random(5)];
  const mostCost = [2, 10, CONTEST.cost][random(3)];
  builder.setStraightCosts(1 + random(mostCost), 1 + random(mostCost));
  builder.setDiagonalCosts(() => 1 + random(mostCost));
  builder.eachCell((row, col) => {
    for (const half of [0, 1]) if (random(100) < percent) builder.mark(row, col, half);
  });
}

/** As many stickers as are allowed, packed so that they share segments, up to the last cell. */
export function crowd(builder: SheetBuilder): void {
  let left: number = CONTEST.stickers;
  for (let row = builder.rows - 1; row >= 0; row--) {
    for (let col = builder.cols - 1; col >= 0 && left > 0; col--) {
      builder.usePen();
      const half = builder.random(2);
      if (builder.mark(row, col, half) || builder.mark(row, col, 1 - half)) left--;
    }
  }
}

/** One sticker with all the ink that it may have, which makes a recursive search go deep. */
export function solid(builder: SheetBuilder): void {
  builder.setSlants(() => 0);
  builder.eachCell((row, col) => builder.fill(row, col));
}

/**
 * For five rows. A sticker along both long edges is folded round another, so that it pays for six
 * segments in each column: more for each cell than any other shape that we know.
 */
export function fold(builder: SheetBuilder): void {
  const last = builder.cols - 2;
  builder.setSlants(() => 0);
  for (const row of [0, 4]) builder.line([row, 0], [row, last + 1]);
  builder.line([0, 1], [4, 1]);
  builder.usePen();
  builder.line([2, 3], [2, last]);
}

/** Concentric diamonds, each of triangles that meet only at their corners. */
export function diamonds(builder: SheetBuilder): void {
  const [middleRow, middleCol] = [builder.rows >> 1, builder.cols >> 1];
  const spacing = 4 + builder.random(3);
  // A cell's diagonal runs along its diamond, so that both its triangles reach the next cell's.
  builder.setSlants((row, col) => Number(row < middleRow !== col < middleCol));
  builder.eachCell((row, col) => {
    const distance = Math.abs(row + 0.5 - middleRow) + Math.abs(col + 0.5 - middleCol);
    if (distance % spacing === 1) builder.mark(row, col, builder.random(2));
  });
}

/** Rings within rings, as close together as they can be. */
export function closeRings(builder: SheetBuilder): void {
  const { rows, cols } = builder;
  const spacing = 2 + builder.random(3);
  builder.eachCell((row, col) => {
    const depth = Math.min(row, col, rows - 1 - row, cols - 1 - col);
    if (depth % spacing === 1) builder.fill(row, col);
  });
}

/** One sticker like a window's lattice, with another in some of its holes. */
export function lattice(builder: SheetBuilder): void {
  const { rows, cols, random } = builder;
  const spacing = 4 + 2 * random(3);
  for (let row = 1; row < rows - 1; row += spacing) builder.line([row, 1], [row, cols - 2]);
  for (let col = 1; col < cols - 1; col += spacing) builder.line([1, col], [rows - 2, col]);
  builder.eachCell((row, col) => {
    const isInHole = [row, col].every((at) => at % spacing === 1 + spacing / 2);
    if (!isInHole || random(4) === 0) return;
    builder.usePen();
    builder.mark(row, col, random(2));
  });
}

/** One inked cell, whose only cheap cut is a diamond that nearly touches the sheet's edges. */
export function farDiamond(builder: SheetBuilder): void {
  const [middleRow, middleCol] = [builder.rows >> 1, builder.cols >> 1];
  const radius = Math.min(middleRow, middleCol) - builder.random(4);
  builder.setSlants((row, col) => Number(row < middleRow !== col < middleCol));
  builder.setStraightCosts(CONTEST.cost, CONTEST.cost);
  builder.setDiagonalCosts((row, col) => {
    const distance = Math.abs(row + 0.5 - middleRow) + Math.abs(col + 0.5 - middleCol);
    return distance === radius ? 1 + builder.random(9) : CONTEST.cost;
  });
  builder.fill(middleRow, middleCol);
}

/** For a long, thin sheet. Only its two far ends can be crossed cheaply. */
export function farEnds(builder: SheetBuilder): void {
  const { rows, cols } = builder;
  const isWide = cols > rows;
  const length = Math.max(rows, cols);
  const margin = 1 + builder.random(20);
  const isAtEnd = (along: number): boolean => along === margin || along === length - 1 - margin;
  builder.setStraightCosts(isWide ? 1 : CONTEST.cost, isWide ? CONTEST.cost : 1);
  builder.setDiagonalCosts((row, col) => isAtEnd(isWide ? col : row) ? 1 : CONTEST.cost);
  if (isWide) builder.line([0, cols >> 1], [rows - 1, cols >> 1]);
  else builder.line([rows >> 1, 0], [rows >> 1, cols - 1]);
}
