import { type ArcList, ArcWriter } from "../graph/arc_list.ts";
import { across, cellOf, DIAGONAL, outsideOf, type Side, SIDES, VERTICAL } from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/**
 * The sheet as a graph: a node for each triangle, a last one for the outside, an edge for each
 * segment.
 */
export function sheetEdges(sheet: Sheet): ArcList {
  const outside = outsideOf(sheet);
  const writer = new ArcWriter(outside + 1, 3 * sheet.slants.length + sheet.rows + sheet.cols);
  for (let triangle = 0; triangle < outside; triangle++) {
    for (const side of SIDES) {
      const other = across(sheet, triangle, side);
      if (other > triangle) writer.add(triangle, other, costOfSide(sheet, triangle, side));
    }
  }
  return writer.asEdges();
}

/** What it costs to cut along one side of a triangle. */
export function costOfSide(sheet: Sheet, triangle: number, side: Side): number {
  if (side === DIAGONAL) return sheet.diagonalCosts[cellOf(triangle)];
  return side === VERTICAL ? sheet.verticalCost : sheet.horizontalCost;
}
