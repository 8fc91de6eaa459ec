/** The sheet as the caller wrote it. lib/sheet/geometry.ts explains the numbering. */
import { type Node, nodeAt } from "../layouts/three_sided.ts";
import { allocateTable, noTable } from "../memory.ts";

export let rows = 0;
export let cols = 0;
/** Cell → 0 for a slash, 1 for a backslash. */
export let slants = noTable<u8>();
/** Triangle → 1 if it is inked. */
export let ink = noTable<u8>();

export function allocateCells(rowCount: i32, colCount: i32): void {
  rows = rowCount;
  cols = colCount;
  slants = allocateTable<u8>(rows * cols);
  ink = allocateTable<u8>(2 * rows * cols);
}

export function leftOf(cell: i32): Node {
  return nodeAt(2 * cell);
}

export function rightOf(cell: i32): Node {
  return nodeAt(2 * cell + 1);
}

export function topOf(cell: i32): Node {
  return nodeAt(2 * cell + slants[cell]);
}

export function bottomOf(cell: i32): Node {
  return nodeAt(2 * cell + 1 - slants[cell]);
}
