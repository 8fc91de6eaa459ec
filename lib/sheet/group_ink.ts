import { NONE } from "../graph/solver/network.ts";
import type { Groups } from "../graph/terminals.ts";
import { reusable } from "../graph/solver/workspace.ts";
import {
  aboveOrBelow,
  beside,
  cellOfPoint,
  cornerOffsets,
  inkedCorners,
  leftTriangle,
  outsideOf,
  pointCount,
  rightTriangle,
} from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/** A sheet's terminals: one group for each sticker, and a last one for the outside. */
export interface InkGroups extends Groups {
  /** The number of stickers. */
  readonly count: number;
}

const grouperWithRoom = reusable(createGrouper);

/**
 * Finds the stickers of a sheet with no ink on its edge, in the reading order of their first ink.
 * Each group has a sticker's ink and the blank triangles beside it, which no cut may take away.
 * Valid until the next call.
 */
export function groupInk(sheet: Sheet): InkGroups {
  return grouperWithRoom(outsideOf(sheet) + 1, 2 * pointCount(sheet))(sheet);
}

// A cell's two triangles touch, so the search goes from cell to cell. A cell is known here by its
// top left point, past a margin of one row of points, so that no neighbour is out of bounds.
function createGrouper(maxTriangles: number, maxPoints: number): (sheet: Sheet) => InkGroups {
  const groupOf = new Int32Array(maxTriangles);
  const nodes = new Int32Array(maxTriangles + 1);
  const start = new Int32Array(maxTriangles + 1);
  const unclaimed = new Uint8Array(maxPoints); // cell → the corners that its ink touches, as bits
  const stack = new Int32Array(maxTriangles); // cells, each with those bits below it
  const offsets = new Int32Array(4);
  let size = 0;

  function markRow(sheet: Sheet, cell: number, point: number): void {
    for (const end = cell + sheet.cols; cell < end; cell++) {
      unclaimed[point++] = inkedCorners(sheet, cell);
    }
  }

  function claim(triangle: number, group: number): void {
    nodes[size] = triangle;
    size += +(groupOf[triangle] === NONE);
    groupOf[triangle] = group;
  }

  function claimCell(sheet: Sheet, cell: number, group: number): void {
    for (let triangle = leftTriangle(cell); triangle <= rightTriangle(cell); triangle++) {
      claim(triangle, group);
      if (sheet.ink[triangle] === 0) continue;
      claim(beside(triangle), group);
      claim(aboveOrBelow(sheet, triangle), group);
    }
  }

  /** Moves the cells whose ink meets one of these corners onto the stack. Returns its new depth. */
  function stackTouching(point: number, corners: number, depth: number): number {
    for (; corners !== 0; corners &= corners - 1) {
      const shared = point + offsets[31 - Math.clz32(corners & -corners)];
      for (let corner = 0; corner < 4; corner++) {
        const other = shared - offsets[corner];
        if ((unclaimed[other] >> corner & 1) === 0) continue;
        stack[depth++] = other << 4 | unclaimed[other];
        unclaimed[other] = 0;
      }
    }
    return depth;
  }

  function claimSticker(sheet: Sheet, point: number, group: number): void {
    for (let depth = stackTouching(point, unclaimed[point], 0); depth > 0;) {
      const top = stack[--depth];
      claimCell(sheet, cellOfPoint(sheet, (top >> 4) - offsets[3]), group);
      depth = stackTouching(top >> 4, top & 15, depth);
    }
    start[group + 1] = size;
  }

  function claimRow(sheet: Sheet, point: number, count: number): number {
    for (const end = point + sheet.cols; point < end; point++) {
      if (unclaimed[point] !== 0) claimSticker(sheet, point, count++);
    }
    return count;
  }

  return (sheet) => {
    const { rows, cols } = sheet, outside = outsideOf(sheet);
    offsets.set(cornerOffsets(sheet));
    const [, , stride, margin] = offsets;
    groupOf.fill(NONE, 0, outside + 1);
    size = 0;
    let count = 0;
    for (let row = 0; row < rows; row++) markRow(sheet, row * cols, margin + row * stride);
    for (let row = 0; row < rows; row++) count = claimRow(sheet, margin + row * stride, count);
    claim(outside, count);
    start[count + 1] = size;
    return {
      count,
      groupOf: groupOf.subarray(0, outside + 1),
      nodes: nodes.subarray(0, size),
      start: start.subarray(0, count + 2),
    };
  };
}
