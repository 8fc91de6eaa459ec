import type { Network } from "../graph/solver/network.ts";
import { reusable } from "../graph/solver/workspace.ts";
import {
  bottomTriangle,
  DIAGONAL,
  forEachEdgeSide,
  HORIZONTAL,
  leftTriangle,
  outsideOf,
  rightTriangle,
  type Side,
  sideIndex,
  topTriangle,
  VERTICAL,
} from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

const writerWithRoom = reusable(createWriter);

/**
 * The sheet as an undirected network: a node for each triangle and a last one for the outside, an
 * edge for each segment. A triangle's slots are its sides. Valid until the next call.
 */
export function sheetNetwork(sheet: Sheet): Network {
  const outside = outsideOf(sheet);
  return writerWithRoom(outside + 1, sideIndex(outside, DIAGONAL) + 2 * (sheet.rows + sheet.cols))(
    sheet,
  );
}

function createWriter(maxNodes: number, maxSlots: number): (sheet: Sheet) => Network {
  const first = new Int32Array(maxNodes + 1);
  const head = new Int32Array(maxSlots);
  const twin = new Int32Array(maxSlots);
  const capacity = new Int32Array(maxSlots);

  function link(a: number, slotA: number, b: number, slotB: number, cost: number): void {
    head[slotA] = b;
    head[slotB] = a;
    twin[slotA] = slotB;
    twin[slotB] = slotA;
    capacity[slotA] = capacity[slotB] = cost;
  }

  function join(a: number, b: number, side: Side, cost: number): void {
    link(a, sideIndex(a, side), b, sideIndex(b, side), cost);
  }

  /** Joins each cell's triangles to each other and to the cells to the left and above. */
  function writeRow(sheet: Sheet, start: number): void {
    const { cols, slants, diagonalCosts, horizontalCost, verticalCost } = sheet;
    for (let cell = start; cell < start + cols; cell++) {
      const left = leftTriangle(cell), right = rightTriangle(cell);
      first[left] = sideIndex(left, DIAGONAL);
      first[right] = sideIndex(right, DIAGONAL);
      join(left, right, DIAGONAL, diagonalCosts[cell]);
      if (cell > start) join(left, rightTriangle(cell - 1), VERTICAL, verticalCost);
      if (start > 0) {
        join(
          topTriangle(slants, cell),
          bottomTriangle(slants, cell - cols),
          HORIZONTAL,
          horizontalCost,
        );
      }
    }
  }

  return (sheet) => {
    for (let start = 0; start < sheet.slants.length; start += sheet.cols) writeRow(sheet, start);
    const outside = outsideOf(sheet);
    let slot = first[outside] = sideIndex(outside, DIAGONAL);
    forEachEdgeSide(sheet, (triangle, side) => {
      const cost = side === VERTICAL ? sheet.verticalCost : sheet.horizontalCost;
      link(triangle, sideIndex(triangle, side), outside, slot++, cost);
    });
    first[outside + 1] = slot;
    return { nodeCount: outside + 1, first, head, twin, capacity };
  };
}
