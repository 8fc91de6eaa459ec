import { type ArcList, ArcWriter } from "../graph/arc_list.ts";
import {
  across,
  cellOf,
  DIAGONAL,
  type Grid,
  outsideOf,
  type Side,
  sideIndex,
  SIDES,
  VERTICAL,
} from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

export function segmentCount({ rows, cols }: Grid): number {
  return 3 * rows * cols + rows + cols;
}

/** Visits each segment once, from the first of its two triangles, in the order of the edges. */
export function forEachSegment(
  grid: Grid,
  visit: (triangle: number, side: Side, other: number) => void,
): void {
  for (let triangle = 0; triangle < outsideOf(grid); triangle++) {
    for (const side of SIDES) {
      const other = across(grid, triangle, side);
      if (other > triangle) visit(triangle, side, other);
    }
  }
}

/**
 * The sheet as a graph: a node for each triangle, a last one for the outside, an edge for each
 * segment.
 */
export function sheetEdges(sheet: Sheet): ArcList {
  const writer = new ArcWriter(outsideOf(sheet) + 1, segmentCount(sheet));
  forEachSegment(sheet, (triangle, side, other) => {
    writer.add(triangle, other, costOfSide(sheet, triangle, side));
  });
  return writer.asEdges();
}

/** A side's index → its edge, or `~edge` if the side's triangle is the edge's far end. */
export function edgesOfSides(grid: Grid): Int32Array {
  const outside = outsideOf(grid);
  const edgeOf = new Int32Array(SIDES.length * outside);
  let edge = 0;
  forEachSegment(grid, (triangle, side, other) => {
    edgeOf[sideIndex(triangle, side)] = edge;
    if (other !== outside) edgeOf[sideIndex(other, side)] = ~edge;
    edge++;
  });
  return edgeOf;
}

/** What it costs to cut along one side of a triangle. */
export function costOfSide(sheet: Sheet, triangle: number, side: Side): number {
  if (side === DIAGONAL) return sheet.diagonalCosts[cellOf(triangle)];
  return side === VERTICAL ? sheet.verticalCost : sheet.horizontalCost;
}
