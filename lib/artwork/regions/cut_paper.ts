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

/** The first part of the waste is the one around the sheet's edge. */
const OUTER_WASTE = 0;
const STRAIGHT_COST = 10_000;
const DIAGONAL_COST = Math.round(Math.SQRT2 * STRAIGHT_COST);

/**
 * Returns, for each cell, the sticker that has all of it, or {@link NONE}. Half the gap is
 * included.
 */
export function cutPaper(
  toArt: Field,
  { plan, holes }: { plan: Plan; holes: boolean },
): Int32Array {
  const reach = plan.offset + plan.halfGap;
  const waste = labelParts(pointsWhere(toArt, { plan, limit: reach, isAbove: true })).labels;
  // Unless holes are wanted, what the art encloses is inked with it.
  const sheet = inkSheet(
    plan,
    (point) => holes ? waste[point] === NONE : waste[point] !== OUTER_WASTE,
  );
  const { count, groupOf: nodeOf } = groupInk(sheet);
  // Taking half the gap off again will widen each notch by as much.
  const radius = plan.round - plan.halfGap;
  const paperCost = Math.ceil(STRAIGHT_COST / 2 * plan.cell / radius);
  // A free disc of twice the radius costs more as paper than as outline, so none is ever taken.
  const furthest = reach + 2 * radius + 2 * plan.cell;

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
    // At the same price, holes of up to twice the radius would close.
    const isInHole = holes && waste[cornerOpposite(sheet, triangle, DIAGONAL)] > OUTER_WASTE;
    edges.add(node, outside, isInHole ? 2 * paperCost : paperCost);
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

/** A sheet whose triangles are inked where all their corners are. */
function inkSheet({ rows, cols }: Plan, isInked: (point: number) => boolean): Sheet {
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
      // A triangle's corners are the ends of its upright side, and one more.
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
