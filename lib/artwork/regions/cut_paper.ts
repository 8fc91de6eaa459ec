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
  rowOf,
  threshold,
} from "../raster/grid.ts";
import { type Components, label } from "../raster/label.ts";
import {
  across,
  cornerOpposite,
  DIAGONAL,
  leftTriangle,
  outsideOf,
  rightTriangle,
  SIDES,
} from "../../sheet/geometry.ts";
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
export function cutPaper(
  toArt: Field,
  { plan, holes }: { plan: Plan; holes: boolean },
): Components {
  const reach = plan.offset + plan.halfGap;
  const waste = label(threshold(toArt, { level: reach, isAbove: true }));
  const inked = inkedPoints(waste, holes);
  const sheet = inkSheet(plan, inked);
  // Taking half the gap off again will widen each notch by as much.
  const radius = plan.round - plan.halfGap;
  // A free disc of twice the radius costs more as paper than as outline, so none is ever taken.
  const furthest = reach + 2 * radius + 2 * plan.cell;
  const nodes = numberNodes(sheet, { stickers: label(inked), toArt, furthest });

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
  return { ...gridOf(cellsOf(plan), owners), count: outside };
}

/** Unless holes are wanted, what the art encloses is inked with it. */
function inkedPoints(waste: Labels, holes: boolean): Binary {
  const inked = emptyBinary(waste);
  const labels = waste.values;
  for (let point = 0; point < labels.length; point++) {
    const isInked = holes ? labels[point] === NONE : labels[point] !== OUTER_WASTE;
    inked.values[point] = isInked ? 1 : 0;
  }
  return inked;
}

/** A sheet whose triangles are inked where all their corners are. */
function inkSheet({ rows, cols }: Plan, inked: Binary): Sheet {
  const sheet = blankSheet({
    rows,
    cols,
    horizontalCost: STRAIGHT_COST,
    verticalCost: STRAIGHT_COST,
  });
  sheet.diagonalCosts.fill(DIAGONAL_COST);
  for (let row = 0; row < rows; row++) {
    inkRow(sheet, { row, above: rowOf(inked, row), below: rowOf(inked, row + 1) });
  }
  return sheet;
}

function inkRow(
  { cols, slants, ink }: Sheet,
  { row, above, below }: { row: number; above: Uint8Array; below: Uint8Array },
): void {
  for (let col = 0, cell = row * cols; col < cols; col++, cell++) {
    // Diagonals that form diamonds let a cut run straight in eight directions.
    const isBackslash = (row + col) & 1;
    slants[cell] = isBackslash;
    const topLeft = above[col];
    const topRight = above[col + 1];
    const bottomLeft = below[col];
    const bottomRight = below[col + 1];
    ink[leftTriangle(cell)] = topLeft & bottomLeft & (isBackslash ? bottomRight : topRight);
    ink[rightTriangle(cell)] = topRight & bottomRight & (isBackslash ? topLeft : bottomLeft);
  }
}

/** A sticker's terminal has its ink, and the blank triangles beside it, as in the contest. */
function numberNodes(
  sheet: Sheet,
  { stickers, toArt, furthest }: { stickers: Components; toArt: Field; furthest: number },
): Nodes {
  const { ink } = sheet;
  const { count: outside, values: stickerAt } = stickers;
  const distances = toArt.values;
  const nodeOf = new Int32Array(outsideOf(sheet) + 1).fill(outside);
  const undecided: number[] = [];
  function numberBlank(triangle: number): number {
    for (const side of SIDES) {
      const other = across(sheet, triangle, side);
      if (ink[other]) return stickerAt[cornerOpposite(sheet, other, DIAGONAL)];
    }
    undecided.push(triangle);
    return outside + undecided.length;
  }

  for (let triangle = 0; triangle < ink.length; triangle++) {
    const corner = cornerOpposite(sheet, triangle, DIAGONAL);
    if (ink[triangle]) nodeOf[triangle] = stickerAt[corner];
    else if (distances[corner] <= furthest) nodeOf[triangle] = numberBlank(triangle);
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
