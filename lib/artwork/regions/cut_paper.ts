/**
 * Finds each sticker's paper by minimum isolating cuts. The sheet's segments cost their length, and
 * each triangle has one more edge, to the outside, so that paper has a price too. Without it the
 * cuts would be hulls; with it they follow the art and bridge only narrow notches.
 */
import { ArcWriter, NONE } from "../../graph/arc_list.ts";
import { isolateGroups } from "../../graph/solver/isolate_groups.ts";
import { listGroups } from "../../graph/terminals.ts";
import {
  across,
  cellAt,
  cornerOpposite,
  DIAGONAL,
  leftTriangle,
  outsideOf,
  rightTriangle,
  SIDES,
} from "../../sheet/geometry.ts";
import { groupInk } from "../../sheet/group_ink.ts";
import { costOfSide } from "../../sheet/sheet_edges.ts";
import { blankSheet, type Sheet } from "../../sheet/sheet.ts";
import { labelParts } from "./flood.ts";
import { type Field, type Plan, pointsWhere } from "./plan.ts";

const STRAIGHT_COST = 10_000;
const DIAGONAL_COST = Math.round(Math.SQRT2 * STRAIGHT_COST);

/** Returns, for each cell, the sticker that has all of it, or {@link NONE}. Half the gap is included. */
export function cutPaper(
  toArt: Field,
  { plan, holes }: { plan: Plan; holes: boolean },
): Int32Array {
  const sheet = inkSheet(toArt, { plan, holes });
  const { count, groupOf: nodeOf } = groupInk(sheet);
  // Taking half the gap off again will widen each notch by as much.
  const radius = plan.round - plan.halfGap;
  const paperCost = Math.ceil(STRAIGHT_COST / 2 * plan.cell / radius);
  // A free disc of twice the radius costs more as paper than as outline, so none is ever taken.
  const furthest = plan.offset + plan.halfGap + 2 * radius + 2 * plan.cell;

  // Each sticker's terminal is one node, the outside is the next, and the undecided paper follows.
  const outside = count;
  let nodeCount = count + 1;
  for (let triangle = 0; triangle < outsideOf(sheet); triangle++) {
    if (nodeOf[triangle] !== NONE) continue;
    nodeOf[triangle] = toArt[cornerOpposite(sheet, triangle, DIAGONAL)] > furthest
      ? outside
      : nodeCount++;
  }
  const edges = new ArcWriter(nodeCount, (SIDES.length + 1) * (nodeCount - count));
  for (let triangle = 0; triangle < outsideOf(sheet); triangle++) {
    const node = nodeOf[triangle];
    if (node <= outside) continue;
    edges.add(node, outside, paperCost);
    for (const side of SIDES) {
      const other = nodeOf[across(sheet, triangle, side)];
      if (other < node) edges.add(node, other, costOfSide(sheet, triangle, side));
    }
  }
  const terminals = new Int32Array(nodeCount).map((_, node) => node <= outside ? node : NONE);
  const { owner } = isolateGroups(edges.asEdges(), {
    groups: listGroups(terminals, count + 1),
    count,
  });

  const owners = new Int32Array(sheet.slants.length).fill(NONE);
  for (let cell = 0; cell < owners.length; cell++) {
    const sticker = owner[nodeOf[leftTriangle(cell)]];
    if (sticker !== outside && sticker === owner[nodeOf[rightTriangle(cell)]]) {
      owners[cell] = sticker;
    }
  }
  return owners;
}

/** Inks the art with its margin and half the gap, and unless holes are wanted, all that it encloses. */
function inkSheet(toArt: Field, { plan, holes }: { plan: Plan; holes: boolean }): Sheet {
  const { rows, cols } = plan;
  const reach = plan.offset + plan.halfGap;
  const waste = labelParts(pointsWhere(toArt, { plan, limit: reach, isAbove: true })).labels;
  // The first part of the waste is the one around the sheet's edge.
  const isInked = (point: number): boolean => holes ? waste[point] === NONE : waste[point] !== 0;

  const sheet = blankSheet({
    rows,
    cols,
    horizontalCost: STRAIGHT_COST,
    verticalCost: STRAIGHT_COST,
  });
  sheet.diagonalCosts.fill(DIAGONAL_COST);
  for (let row = 0; row < rows; row++) {
    for (let col = 0; col < cols; col++) {
      const cell = cellAt(sheet, row, col);
      // Diagonals that form diamonds let a cut run straight in eight directions.
      const isBackslash = (row + col) % 2 === 1;
      sheet.slants[cell] = Number(isBackslash);
      // A triangle is inked if all its corners are: the ends of its upright side, and one more.
      const top = row * (cols + 1) + col;
      const bottom = top + cols + 1;
      if (isInked(top) && isInked(bottom) && isInked(isBackslash ? bottom + 1 : top + 1)) {
        sheet.ink[leftTriangle(cell)] = 1;
      }
      if (isInked(top + 1) && isInked(bottom + 1) && isInked(isBackslash ? top : bottom)) {
        sheet.ink[rightTriangle(cell)] = 1;
      }
    }
  }
  return sheet;
}
