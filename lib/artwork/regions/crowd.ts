/**
 * Outlines drawings that lie too near for their margins and the gap. Each is outlined as if it were
 * alone, and then held to its own side of the line half way to its neighbours.
 */
import { nestLoops, type Point } from "../../common/loops.ts";
import { type Field, gridOf, isEmpty } from "../../raster/grid.ts";
import { type Box, boxAround } from "../boxes.ts";
import { traceContours } from "../curves/contours.ts";
import type { Drawings } from "../drawings/find_drawings.ts";
import { boxesOf, masksAround } from "../drawings/owned_art.ts";
import type { Mask } from "../pixels/mask.ts";
import { bridgeNearComponents } from "./bridges.ts";
import { cutPaper } from "./cut_paper.ts";
import { distanceTo, type Plan, planAround } from "./plan.ts";
import { shapeField, smoothField } from "./shape.ts";

// All lengths are in millimetres.
/** The gap gives way down to this. */
const LEAST_GAP = 0.3;
/** Before it does, the margin gives way down to this many cells, so that no curve nicks the art. */
const LEAST_MARGIN_CELLS = 1;
/** A hairline may separate two drawings that seem to touch, so a little is taken off. */
const TOUCHING_FRACTION = 0.9;
/** Over this radius the half-way line is smoothed, and so is the corner where a margin meets it. */
const SMOOTHING = 0.6;
const CORNER = 0.35;
/**
 * An island that is cut off and smaller than this is a crumb of a neighbour's rim. In square
 * millimetres.
 */
const LEAST_ISLAND = 4;

export interface Crowd {
  /** From the top down. Each drawing has one outside. */
  readonly loops: Point[][];
  readonly leftOut: Box[];
  /** The least distance between two drawings, if they are too near. */
  readonly clearance?: number;
  /** The least distance that a curve along a loop keeps from its art. */
  readonly margin: number;
}

export function outlineCrowd(
  art: Mask,
  { drawings, plan, holes }: { drawings: Drawings; plan: Plan; holes: boolean },
): Crowd {
  const boxes = boxesOf(art, drawings);
  const outlines = Array.from({ length: drawings.count }, (_, drawing) => {
    const box = boxes[drawing];
    if (!box) {
      throw new RangeError("a drawing is only a speck at this size, expected a greater width");
    }
    const masks = masksAround(box, { art, drawings, drawing, plan });
    return outlineDrawing(masks, { plan: planAround(plan, box), holes });
  });
  const farMarks = boxes.slice(drawings.count).filter((box) => box !== undefined);
  const leftOut = farMarks.concat(outlines.flatMap(({ leftOut }) => leftOut));
  const loops = outlines.flatMap(({ loops }) => loops);
  loops.sort(([one], [other]) => one[1] - other[1] || one[0] - other[0]);

  const clearance = outlines.reduce((least, { clearance }) => Math.min(least, clearance), Infinity);
  if (clearance >= 2 * (plan.offset + plan.halfGap)) return { loops, leftOut, margin: plan.margin };
  const margin = outlines.reduce((least, { margin }) => Math.min(least, margin), plan.margin);
  return { loops, leftOut, margin, clearance };
}

function outlineDrawing(
  { mine, others }: { mine: Mask; others: Mask },
  { plan, holes }: { plan: Plan; holes: boolean },
): Required<Crowd> {
  const toArt = distanceTo(mine, plan);
  const toBridged = gridOf(toArt, toArt.values.slice());
  bridgeNearComponents(toBridged, plan);
  const shape = shapeField(toBridged, { plan, owners: cutPaper(toBridged, { plan, holes }) });
  const clearance = isEmpty(others) ? Infinity : giveWay(shape, { plan, others, toArt, toBridged });

  const outsides = nestLoops(traceContours(shape, plan)).filter(({ parent }) => !parent);
  const [main, ...islands] = outsides.sort((a, b) => b.area - a.area);
  if (!main) {
    throw new RangeError("a drawing is too small for a cut of its own, expected a greater width");
  }
  return {
    loops: [main, ...main.children].map(({ loop }) => loop as Point[]),
    leftOut: islands.filter(({ area }) => area >= LEAST_ISLAND).map(({ loop }) => boxAround(loop)),
    clearance,
    margin: clearance === Infinity ? plan.margin : leastMarginOf(main.loop, { plan, toArt }),
  };
}

function leastMarginOf(
  loop: readonly Point[],
  { plan, toArt }: { plan: Plan; toArt: Field },
): number {
  const fittingLoss = plan.tolerance + plan.cell / 4;
  const least = loop.reduce(
    (least, point) => Math.min(least, bilinear(toArt, plan, point)),
    Infinity,
  );
  return Math.max(least - fittingLoss, 0);
}

/**
 * Lowers a drawing's shape where a neighbour is near. Returns the least distance between their art.
 */
function giveWay(
  { values: shape }: Field,
  { plan, others, toArt, toBridged }: { plan: Plan; others: Mask; toArt: Field; toBridged: Field },
): number {
  const toOthers = distanceTo(others, plan).values;
  let clearance = Infinity;
  /** Point → how far it lies on the drawing's own side of the half-way line, at least. */
  const leads = new Float32Array(shape.length);
  for (let point = 0; point < shape.length; point++) {
    const own = toArt.values[point];
    const other = toOthers[point];
    clearance = Math.min(clearance, own + other);
    // Within the art this matters only where a neighbour all but touches it, and the line is there.
    leads[point] = own > 0 ? (other - own) / 2 : TOUCHING_FRACTION * other;
  }
  // Neighbours blur the same values with opposite signs, so their smooth lines still agree.
  const smoothLeads = smoothField(gridOf(toArt, leads), { plan, radius: SMOOTHING }).values;
  const { tolerance, halfGap, cell } = plan;
  for (let point = 0; point < shape.length; point++) {
    const lead = Math.min(smoothLeads[point], leads[point] + tolerance);
    const withGap = smoothMin(shape[point], lead - halfGap);
    const withLeastMargin = LEAST_MARGIN_CELLS * cell - toBridged.values[point];
    const withLeastGap = leads[point] - LEAST_GAP / 2 - tolerance / 2;
    shape[point] = Math.min(Math.max(withGap, withLeastMargin), withLeastGap);
  }
  return clearance;
}

function smoothMin(one: number, other: number): number {
  const nearness = Math.max(CORNER - Math.abs(one - other), 0);
  return Math.min(one, other) - nearness * nearness / (4 * CORNER);
}

function bilinear({ width, values }: Field, plan: Plan, point: Point): number {
  const x = (point[0] - plan.x) / plan.cell;
  const y = (point[1] - plan.y) / plan.cell;
  const col = Math.floor(x);
  const row = Math.floor(y);
  const alongRow = (at: number): number => values[at] + (x - col) * (values[at + 1] - values[at]);
  const above = alongRow(row * width + col);
  const below = alongRow((row + 1) * width + col);
  return above + (y - row) * (below - above);
}
