/**
 * Finds each sticker's paper by minimum isolating cuts. The sheet's segments cost their length, and
 * each triangle has one more edge, to the outside, so that paper has a price too. Without it the
 * cuts would be convex hulls; with it they follow the art and bridge only narrow notches.
 */
import { type ArcList, ArcWriter } from "../../graph/arc_list.ts";
import { isolateGroups } from "../../graph/solver/isolate_groups.ts";
import { listGroups } from "../../graph/terminals.ts";
import {
  type Binary,
  emptyBinary,
  type Field,
  gridOf,
  type Labels,
  NONE,
  threshold,
} from "../../raster/grid.ts";
import { label } from "../../raster/label.ts";
import {
  across,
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
import { cellsOf, type Plan } from "./plan.ts";

/** The first component of the waste is the one around the sheet's edge. */
const OUTER_WASTE = 0;
const STRAIGHT_COST = 10_000;
const DIAGONAL_COST = Math.round(Math.SQRT2 * STRAIGHT_COST);

/**
 * Each sticker's terminal is one node, the outside is the next, and the undecided paper follows.
 */
interface Nodes {
  /** Triangle → its node. */
  readonly nodeOf: Int32Array;
  readonly outside: number;
  /** The triangles of the undecided paper, in the order of their nodes. */
  readonly undecided: number[];
}

/**
 * Returns, for each cell, the sticker that has all of it, or {@link NONE}. Half the gap is
 * included.
 */
export function cutPaper(toArt: Field, { plan, holes }: { plan: Plan; holes: boolean }): Labels {
  const reach = plan.offset + plan.halfGap;
  const waste = label(threshold(toArt, { level: reach, isAbove: true }));
  const sheet = inkSheet(plan, inkedPoints(waste, holes));
  // Taking half the gap off again will widen each notch by as much.
  const radius = plan.round - plan.halfGap;
  // A free disc of twice the radius costs more as paper than as outline, so none is ever taken.
  const nodes = numberNodes(sheet, { toArt, furthest: reach + 2 * radius + 2 * plan.cell });

  const paperCost = Math.ceil(STRAIGHT_COST / 2 * plan.cell / radius);
  // At the same price, holes of up to twice the radius would close.
  const priceAt = (point: number): number =>
    holes && waste.values[point] > OUTER_WASTE ? 2 * paperCost : paperCost;
  const edges = buildGraph(sheet, { nodes, priceAt });
  const { nodeOf, outside } = nodes;
  const terminals = new Int32Array(edges.nodeCount).fill(NONE);
  for (let node = 0; node <= outside; node++) terminals[node] = node;
  const { owner } = isolateGroups(edges, {
    groups: listGroups(terminals, outside + 1),
    count: outside,
  });

  const owners = new Int32Array(sheet.slants.length).fill(NONE);
  for (let cell = 0; cell < owners.length; cell++) {
    const sticker = owner[nodeOf[leftTriangle(cell)]];
    if (sticker !== outside && sticker === owner[nodeOf[rightTriangle(cell)]]) {
      owners[cell] = sticker;
    }
  }
  return gridOf(cellsOf(plan), owners);
}

/** Unless holes are wanted, what the art encloses is inked with it. */
function inkedPoints(waste: Labels, holes: boolean): Binary {
  const inked = emptyBinary(waste);
  const labels = waste.values;
  for (let point = 0; point < labels.length; point++) {
    if (holes ? labels[point] === NONE : labels[point] !== OUTER_WASTE) inked.values[point] = 1;
  }
  return inked;
}

/** A sheet whose triangles are inked where all their corners are. */
function inkSheet({ rows, cols }: Plan, { width, values: isInked }: Binary): Sheet {
  const sheet = blankSheet({
    rows,
    cols,
    horizontalCost: STRAIGHT_COST,
    verticalCost: STRAIGHT_COST,
  });
  const { slants, ink } = sheet;
  sheet.diagonalCosts.fill(DIAGONAL_COST);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let col = 0; col < cols; col++, cell++) {
      // Diagonals that form diamonds let a cut run straight in eight directions.
      const isBackslash = (row + col) & 1;
      slants[cell] = isBackslash;
      const topLeft = isInked[row * width + col];
      const topRight = isInked[row * width + col + 1];
      const bottomLeft = isInked[(row + 1) * width + col];
      const bottomRight = isInked[(row + 1) * width + col + 1];
      ink[leftTriangle(cell)] = topLeft & bottomLeft & (isBackslash ? bottomRight : topRight);
      ink[rightTriangle(cell)] = topRight & bottomRight & (isBackslash ? topLeft : bottomLeft);
    }
  }
  return sheet;
}

function numberNodes(sheet: Sheet, { toArt, furthest }: { toArt: Field; furthest: number }): Nodes {
  const { count: outside, groupOf: nodeOf } = groupInk(sheet);
  const undecided: number[] = [];
  const triangleCount = outsideOf(sheet);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (nodeOf[triangle] !== NONE) continue;
    if (toArt.values[cornerOpposite(sheet, triangle, DIAGONAL)] > furthest) {
      nodeOf[triangle] = outside;
    } else {
      undecided.push(triangle);
      nodeOf[triangle] = outside + undecided.length;
    }
  }
  return { nodeOf, outside, undecided };
}

function buildGraph(
  sheet: Sheet,
  { nodes: { nodeOf, outside, undecided }, priceAt }: {
    nodes: Nodes;
    priceAt(point: number): number;
  },
): ArcList {
  const edges = new ArcWriter(
    outside + 1 + undecided.length,
    (SIDES.length + 1) * undecided.length,
  );
  for (const triangle of undecided) {
    const node = nodeOf[triangle];
    edges.add(node, outside, priceAt(cornerOpposite(sheet, triangle, DIAGONAL)));
    for (const side of SIDES) {
      const other = nodeOf[across(sheet, triangle, side)];
      if (other < node) edges.add(node, other, costOfSide(sheet, triangle, side));
    }
  }
  return edges.asEdges();
}
