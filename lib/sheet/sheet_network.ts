import type { Network } from "../graph/network.ts";
import { reusable } from "../graph/workspace.ts";
import {
  bottomTriangle,
  DIAGONAL,
  firstSideIndex,
  forEachEdgeSide,
  HORIZONTAL,
  leftTriangle,
  outsideOf,
  rightTriangle,
  type Side,
  SIDES,
  topTriangle,
  VERTICAL,
} from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/** Diagonals to look at for a rough mean of their costs. */
const SAMPLES = 23;

const writerWithRoom = reusable(createWriter);

/**
 * The sheet as an undirected network: a node for each triangle and a last one for the outside, an
 * edge for each segment. A triangle's slots are its sides. Valid until the next call.
 */
export function sheetNetwork(sheet: Sheet): Network {
  const outside = outsideOf(sheet);
  return writerWithRoom(outside + 1, firstSideIndex(outside) + 2 * (sheet.rows + sheet.cols))(
    sheet,
  );
}

/** The engine takes the first slot that will do, and excess splits less often on a wide one. */
function costliestFirst({ horizontalCost, verticalCost, diagonalCosts }: Sheet): Side[] {
  let sum = 0;
  for (let i = 0; i < SAMPLES; i++) {
    sum += diagonalCosts[Math.floor(i * diagonalCosts.length / SAMPLES)];
  }
  const costs = {
    [DIAGONAL]: sum / SAMPLES,
    [VERTICAL]: verticalCost,
    [HORIZONTAL]: horizontalCost,
  };
  return [...SIDES].sort((a, b) => costs[b] - costs[a]);
}

function createWriter(maxNodes: number, maxSlots: number): (sheet: Sheet) => Network {
  const first = new Int32Array(maxNodes + 1);
  const head = new Int32Array(maxSlots);
  const twin = new Int32Array(maxSlots);
  const capacity = new Int32Array(maxSlots);
  const rank = new Int32Array(SIDES.length); // side → its place among a triangle's slots

  function link(a: number, slotA: number, b: number, slotB: number, cost: number): void {
    head[slotA] = b;
    head[slotB] = a;
    twin[slotA] = slotB;
    twin[slotB] = slotA;
    capacity[slotA] = capacity[slotB] = cost;
  }

  function join(a: number, b: number, side: Side, cost: number): void {
    link(a, firstSideIndex(a) + rank[side], b, firstSideIndex(b) + rank[side], cost);
  }

  /** Joins each cell's triangles to each other and to the cells to the left and above. */
  function writeRow(sheet: Sheet, start: number): void {
    const { cols, slants, diagonalCosts, horizontalCost, verticalCost } = sheet;
    for (let cell = start; cell < start + cols; cell++) {
      const left = leftTriangle(cell), right = rightTriangle(cell);
      first[left] = firstSideIndex(left);
      first[right] = firstSideIndex(right);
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
    for (const [place, side] of costliestFirst(sheet).entries()) rank[side] = place;
    for (let start = 0; start < sheet.slants.length; start += sheet.cols) writeRow(sheet, start);
    const outside = outsideOf(sheet);
    let slot = first[outside] = firstSideIndex(outside);
    forEachEdgeSide(sheet, (triangle, side) => {
      const cost = side === VERTICAL ? sheet.verticalCost : sheet.horizontalCost;
      link(triangle, firstSideIndex(triangle) + rank[side], outside, slot++, cost);
    });
    first[outside + 1] = slot;
    return { nodeCount: outside + 1, first, head, twin, capacity };
  };
}
