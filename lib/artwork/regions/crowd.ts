/**
 * Outlines drawings that lie too near for their margins and the gap. Each is outlined as if it were
 * alone, and then held to its own side of the line half way to its neighbours.
 */
import { nestLoops, type Point } from "../../common/loops.ts";
import { type Box, boxAround } from "../boxes.ts";
import { traceContours } from "../curves/contours.ts";
import type { Drawings } from "../drawings/find_drawings.ts";
import { boxesOf, masksAround } from "../drawings/owned_art.ts";
import type { Mask } from "../pixels/mask.ts";
import { bridgeNearParts } from "./bridges.ts";
import { cutPaper } from "./cut_paper.ts";
import { distanceTo } from "./distance.ts";
import { type Field, type Plan, planAround } from "./plan.ts";
import { blur, shapeField } from "./shape.ts";

// All lengths are in millimetres.
/** The gap gives way down to this. */
const LEAST_GAP = 0.3;
/** Before it does, the margin gives way down to this many cells, so that no curve nicks the art. */
const LEAST_MARGIN_CELLS = 1;
/** A hairline may part two drawings that seem to touch, so a little is taken off. */
const TOUCHING_SHARE = 0.9;
/** Over this reach the half-way line is smoothed, and so is the corner where a margin meets it. */
const SMOOTHING = 0.6;
const CORNER = 0.35;
/**
 * A piece that is cut off and smaller than this is a crumb of a neighbour's rim. In square
 * millimetres.
 */
const LEAST_PIECE = 4;

export interface Crowd {
  /** From the top down. Each drawing has one outside. */
  readonly loops: Point[][];
  readonly leftOut: Box[];
  /** The least distance between two drawings, if they are too near. */
  readonly room?: number;
  /** The least distance that a curve along a loop keeps from its art. */
  readonly margin: number;
}

export function outlineCrowd(
  art: Mask,
  { drawings, plan, holes }: { drawings: Drawings; plan: Plan; holes: boolean },
): Crowd {
  const boxes = boxesOf(art, drawings);
  const leftOut = boxes.slice(drawings.count).filter((box) => box !== undefined);
  const loops: Point[][] = [];
  const fittingLoss = plan.tolerance + plan.cell / 4;
  let [room, margin] = [Infinity, plan.margin];
  for (let drawing = 0; drawing < drawings.count; drawing++) {
    if (!boxes[drawing]) {
      throw new RangeError("a drawing is only a speck at this size, expected a greater width");
    }
    const own = planAround(plan, boxes[drawing]!);
    const { mine, others } = masksAround(boxes[drawing]!, { art, drawings, drawing, plan });
    const toArt = distanceTo(mine, own);
    const toBridged = toArt.slice();
    bridgeNearParts(toBridged, own);
    const shape = shapeField(toBridged, {
      plan: own,
      owners: cutPaper(toBridged, { plan: own, holes }),
    });
    const hasNeighbours = others.marks.includes(1);
    if (hasNeighbours) {
      room = Math.min(room, giveWay(shape, { plan: own, others, toArt, toBridged }));
    }

    const nests = nestLoops(traceContours(shape, own));
    const [main, ...pieces] = nests.filter(({ parent }) => !parent).sort((a, b) => b.area - a.area);
    if (!main) {
      throw new RangeError("a drawing is too small for a cut of its own, expected a greater width");
    }
    leftOut.push(
      ...pieces.filter(({ area }) => area >= LEAST_PIECE).map(({ loop }) => boxAround(loop)),
    );
    loops.push(...[main, ...main.children].map(({ loop }) => loop as Point[]));
    if (hasNeighbours) {
      margin = main.loop.reduce(
        (least, point) => Math.min(least, Math.max(valueAt(toArt, own, point) - fittingLoss, 0)),
        margin,
      );
    }
  }
  loops.sort(([one], [other]) => one[1] - other[1] || one[0] - other[0]);
  const isTight = room < 2 * (plan.offset + plan.halfGap);
  return { loops, leftOut, ...isTight ? { margin, room } : { margin: plan.margin } };
}

/** Lowers a drawing's shape where a neighbour is near. Returns the least room between their art. */
function giveWay(
  shape: Field,
  { plan, others, toArt, toBridged }: { plan: Plan; others: Mask; toArt: Field; toBridged: Field },
): number {
  const toOthers = distanceTo(others, plan);
  let room = Infinity;
  /** Point → how far it lies on the drawing's own side of the half-way line, at least. */
  const leads = new Float32Array(shape.length);
  for (let point = 0; point < shape.length; point++) {
    const own = toArt[point], other = toOthers[point];
    room = Math.min(room, own + other);
    // Within the art this matters only where a neighbour all but touches it, and the line is there.
    leads[point] = own > 0 ? (other - own) / 2 : TOUCHING_SHARE * other;
  }
  // Neighbours blur the same values with opposite signs, so their smooth lines still agree.
  const smooth = leads.slice();
  blur(smooth, { plan, reach: Math.max(1, Math.round(SMOOTHING / plan.cell)) });
  const leastMargin = LEAST_MARGIN_CELLS * plan.cell;
  for (let point = 0; point < shape.length; point++) {
    const withGap = smoothMin(
      shape[point],
      Math.min(smooth[point], leads[point] + plan.tolerance) - plan.halfGap,
    );
    const onArt = leastMargin - toBridged[point];
    shape[point] = Math.min(
      Math.max(withGap, onArt),
      leads[point] - LEAST_GAP / 2 - plan.tolerance / 2,
    );
  }
  return room;
}

function smoothMin(one: number, other: number): number {
  const nearness = Math.max(CORNER - Math.abs(one - other), 0);
  return Math.min(one, other) - nearness * nearness / (4 * CORNER);
}

function valueAt(field: Field, { x, y, cell, cols }: Plan, point: Point): number {
  const [across, down] = [(point[0] - x) / cell, (point[1] - y) / cell];
  const [col, row] = [Math.floor(across), Math.floor(down)];
  const inRow = (at: number): number => field[at] + (across - col) * (field[at + 1] - field[at]);
  const [above, below] = [inRow(row * (cols + 1) + col), inRow((row + 1) * (cols + 1) + col)];
  return above + (down - row) * (below - above);
}
