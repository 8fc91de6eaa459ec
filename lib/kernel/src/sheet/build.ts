/** Links a sheet's triangles. The outside is one node beyond each segment of the sheet's edge. */
import { allocateGroups, closeGroup, groupCount, groupStart, members } from "../flow/groups.ts";
import { allocateFlow } from "../flow/portfolio.ts";
import { FRESH, SINK } from "../flow/state.ts";
import { makeRoot } from "../flow/trees.ts";
import {
  allocateNodes,
  DIAGONAL,
  diagonalCosts,
  HORIZONTAL,
  INFINITE_DEFICIT,
  type Node,
  nodeAt,
  nodeCount,
  setStraightCosts,
  VERTICAL,
} from "../layouts/three_sided.ts";
import { releaseAll } from "../memory.ts";
import {
  allocateCells,
  bottomOf,
  cols,
  ink,
  leftOf,
  rightOf,
  rows,
  slants,
  topOf,
} from "./cells.ts";
import { groupInk } from "./group_ink.ts";

/** Allocates a sheet, whose three arrays the caller then writes. */
export function allocateSheet(rowCount: i32, colCount: i32, workBudget: f64): void {
  releaseAll();
  allocateCells(rowCount, colCount);
  allocateNodes(2 * (rows * cols + rows + cols));
  allocateGroups(rows * cols + 1);
  allocateFlow(workBudget);
}

export function slantsAddress(): usize {
  return slants.addressAt(0);
}

export function inkAddress(): usize {
  return ink.addressAt(0);
}

export function costsAddress(): usize {
  return diagonalCosts.addressAt(0);
}

/** Returns the number of stickers. They are the first groups, and the outside is the last. */
export function buildSheet(horizontalCost: i32, verticalCost: i32): i32 {
  setStraightCosts(horizontalCost, verticalCost);
  for (let row = 0; row < rows; row++) linkRow(row);
  linkOutside();
  groupInk();
  let end = groupStart[groupCount];
  for (let i = 2 * rows * cols; i < nodeCount; i++) members[end++] = nodeAt(i);
  closeGroup(end);
  return groupCount - 1;
}

function link(one: Node, other: Node, side: i32): void {
  one.side(side).twin = other.side(side);
  other.side(side).twin = one.side(side);
}

/** Links each cell's triangles to each other, and to the cells to the left and above. */
export function linkRow(row: i32): void {
  const start = row * cols;
  for (let cell = start, end = start + cols; cell < end; cell++) {
    const left = leftOf(cell);
    const right = rightOf(cell);
    makeRoot(left, FRESH, 0);
    makeRoot(right, FRESH, 0);
    left.restore();
    right.restore();
    link(left, right, DIAGONAL);
    if (cell > start) link(left, rightOf(cell - 1), VERTICAL);
    if (row > 0) link(topOf(cell), bottomOf(cell - cols), HORIZONTAL);
  }
}

function linkOutside(): void {
  let next = 2 * rows * cols;
  for (let col = 0; col < cols; col++) {
    linkBeyond(topOf(col), nodeAt(next++), HORIZONTAL);
    linkBeyond(bottomOf((rows - 1) * cols + col), nodeAt(next++), HORIZONTAL);
  }
  for (let row = 0; row < rows; row++) {
    linkBeyond(leftOf(row * cols), nodeAt(next++), VERTICAL);
    linkBeyond(rightOf(row * cols + cols - 1), nodeAt(next++), VERTICAL);
  }
}

function linkBeyond(triangle: Node, outside: Node, side: i32): void {
  makeRoot(outside, SINK, INFINITE_DEFICIT);
  // Its other two sides lead back to itself.
  for (let halfEdge = outside.first; halfEdge != outside.end; halfEdge = halfEdge.next) {
    halfEdge.twin = halfEdge;
    halfEdge.residual = 0;
  }
  link(triangle, outside, side);
}
