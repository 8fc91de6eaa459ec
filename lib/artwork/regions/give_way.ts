/**
 * Holds a drawing's shape back from its neighbours, and from dividers. Lengths are in millimetres.
 */
import { type Field, gridOf } from "../raster/grid.ts";
import type { Box } from "../boxes.ts";
import type { Mask } from "../pixels/mask.ts";
import { distanceTo, type Plan } from "./plan.ts";
import { smoothField } from "./shape.ts";

/** The gap gives way down to this. */
const LEAST_GAP = 0.3;
/** Before it does, the margin gives way down to this many cells, so that no curve nicks the art. */
const LEAST_MARGIN_CELLS = 1;
/** A hairline may separate two drawings that seem to touch, so a little is taken off. */
const TOUCHING_FRACTION = 0.9;
/** Over this radius the half-way line is smoothed, and so is the corner where a margin meets it. */
const SMOOTHING = 0.6;
const CORNER = 0.35;

/** Lowers the shape where a neighbour is near. Returns the least distance between their art. */
export function giveWay(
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

/** Lowers the shape so that it stays within a panel. Returns whether that took anything off. */
export function keepWithin(shape: Field, { plan, panel }: { plan: Plan; panel: Box }): boolean {
  const { width, height, values } = shape;
  let isTrimmed = false;
  for (let row = 0; row < height; row++) {
    const y = plan.y + row * plan.cell - panel.y;
    for (let col = 0; col < width; col++) {
      const x = plan.x + col * plan.cell - panel.x;
      const depth = Math.min(x, panel.width - x, y, panel.height - y) - plan.tolerance;
      isTrimmed ||= depth < 0 && values[row * width + col] > 0;
      values[row * width + col] = Math.min(values[row * width + col], depth);
    }
  }
  return isTrimmed;
}

function smoothMin(one: number, other: number): number {
  const nearness = Math.max(CORNER - Math.abs(one - other), 0);
  return Math.min(one, other) - nearness * nearness / (4 * CORNER);
}
