import { cellAt, findInkOnEdge, leftTriangle, outsideOf } from "../geometry.ts";
import { groupInk } from "../group_ink.ts";
import { blankSheet, CONTEST, type Sheet } from "../sheet.ts";

/**
 * Simplifies a sheet for as long as it still `fails`: fewer rows and columns, less ink, smaller
 * costs. A sheet within the contest's limits stays within them.
 */
export async function shrink(
  sheet: Sheet,
  fails: (sheet: Sheet) => Promise<boolean>,
): Promise<Sheet> {
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const simplify of [smallerSheets, lighterSheets, cheaperSheets]) {
      for (let next; (next = await firstFailing(simplify(sheet), fails)); shrunk = true) {
        sheet = next;
      }
    }
  }
  return sheet;
}

async function firstFailing(
  candidates: Iterable<Sheet>,
  fails: (sheet: Sheet) => Promise<boolean>,
): Promise<Sheet | undefined> {
  for (const candidate of candidates) {
    for (const triangle of findInkOnEdge(candidate)) candidate.ink[triangle] = 0;
    const { count } = groupInk(candidate);
    if (count >= 1 && count <= CONTEST.stickers && await fails(candidate)) return candidate;
  }
}

/** Runs of positions below `length`, from long ones down to those of length `least`. */
function* spans(length: number, least = 1): Generator<[start: number, end: number]> {
  for (let size = length; size >= least; size >>= 1) {
    for (let start = 0; start < length; start += size) {
      yield [start, Math.min(start + size, length)];
    }
  }
}

function* smallerSheets(sheet: Sheet): Generator<Sheet> {
  const rows = [...Array(sheet.rows).keys()];
  const cols = [...Array(sheet.cols).keys()];
  for (const lines of sheet.rows > sheet.cols ? [rows, cols] : [cols, rows]) {
    for (const [start, end] of spans(lines.length)) {
      const kept = lines.filter((line) => line < start || line >= end);
      if (kept.length >= CONTEST.minSide) {
        yield lines === rows ? select(sheet, kept, cols) : select(sheet, rows, kept);
      }
    }
  }
}

function select(sheet: Sheet, rows: number[], cols: number[]): Sheet {
  const part = blankSheet({ ...sheet, rows: rows.length, cols: cols.length });
  for (const [row, oldRow] of rows.entries()) {
    for (const [col, oldCol] of cols.entries()) {
      const cell = cellAt(part, row, col);
      const old = cellAt(sheet, oldRow, oldCol);
      part.slants[cell] = sheet.slants[old];
      part.diagonalCosts[cell] = sheet.diagonalCosts[old];
      part.ink.set(
        sheet.ink.subarray(leftTriangle(old), leftTriangle(old + 1)),
        leftTriangle(cell),
      );
    }
  }
  return part;
}

function* lighterSheets(sheet: Sheet): Generator<Sheet> {
  const inked = [...Array(outsideOf(sheet)).keys()].filter((triangle) => sheet.ink[triangle] === 1);
  for (const [start, end] of spans(inked.length, Math.max(1, inked.length >> 5))) {
    yield { ...sheet, ink: sheet.ink.slice().fill(0, inked[start], inked[end - 1] + 1) };
  }
}

function* cheaperSheets(sheet: Sheet): Generator<Sheet> {
  const { horizontalCost, verticalCost, diagonalCosts } = sheet;
  if (Math.max(horizontalCost, verticalCost) > 1 || diagonalCosts.some((cost) => cost > 1)) {
    for (const divisor of [CONTEST.cost, 10, 2]) {
      const lower = (cost: number): number => Math.ceil(cost / divisor);
      yield {
        ...sheet,
        horizontalCost: lower(horizontalCost),
        verticalCost: lower(verticalCost),
        diagonalCosts: diagonalCosts.map(lower),
      };
    }
  }
  for (const [start, end] of spans(diagonalCosts.length, Math.max(1, diagonalCosts.length >> 5))) {
    if (diagonalCosts.subarray(start, end).some((cost) => cost > 1)) {
      yield { ...sheet, diagonalCosts: diagonalCosts.slice().fill(1, start, end) };
    }
  }
}
