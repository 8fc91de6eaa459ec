/**
 * Turns the stickers' cells into one smooth signed field that is positive on their paper. Along the
 * art it is the exact margin. Across notches it is the minimum cut, eroded by half the gap and
 * blurred, but never nearer than that to the frontier with another sticker.
 */
import { boxBlur } from "../raster/blur.ts";
import {
  type Binary,
  complement,
  emptyBinary,
  type Field,
  gridOf,
  type Labels,
  NONE,
  threshold,
} from "../raster/grid.ts";
import { blockBorder, BLOCKED, growLabels } from "../raster/grow_labels.ts";
import type { Components } from "../raster/label.ts";
import { reconstruct } from "../raster/morphology.ts";
import { cellsOf, distanceTo, type Plan } from "./plan.ts";

/** The blur's radius, as a fraction of the notches'. It rounds the cut's eight directions off. */
const BLUR_FRACTION = 0.35;
/** In millimetres. A wider blur would draw neighbouring stickers towards each other. */
const MAX_BLUR = 1.5;
/** Blurred this far and moved out this far, an outline passes over the steps of coarse pixels. */
const BLUR_STEPS = 2;
const LIFT_STEPS = 0.3;

/** `owners` has each cell's sticker. */
export function shapeField(
  toArt: Field,
  { plan, owners }: { plan: Plan; owners: Components },
): Field {
  const { offset, halfGap, cell, step } = plan;
  const distances = toArt.values;
  const radius = blurRadiusOf(plan);
  // The blur carries nothing further than this to an outline.
  const limit = 3 * radius + halfGap + 4 * cell + step;
  const distanceToCells = ({ values }: Binary, limit: number): Float32Array =>
    distanceTo({ ...cellsOf(plan), values }, plan, limit).values;
  const paper = ownedCells(owners);
  const toPaper = distanceToCells(paper, Math.max(limit, frontierReachOf(plan) + cell));
  const toWaste = distanceToCells(complement(paper), limit);
  const toFrontier = distanceToCells(findFrontiers(owners, { plan, toPaper }), limit);

  const rough = new Float32Array(distances.length);
  for (let point = 0; point < rough.length; point++) {
    // The cut's steps reach up to a cell past the margin, and must not show there.
    const depth = toWaste[point] - toPaper[point] - halfGap - cell;
    rough[point] = Math.max(offset - distances[point], depth);
  }
  const shape = smoothField(gridOf(toArt, rough), { plan, radius });
  const { values } = shape;
  for (let point = 0; point < values.length; point++) {
    const smooth = Math.min(values[point] + LIFT_STEPS * step, toFrontier[point] - halfGap);
    values[point] = Math.max(offset - distances[point], smooth);
  }
  dropBlankComponents(shape, { plan, toArt });
  return shape;
}

function blurRadiusOf({ round, step }: Plan): number {
  return Math.max(Math.min(BLUR_FRACTION * round, MAX_BLUR), BLUR_STEPS * step);
}

/** The blur moves an outline by less than this, so a further frontier cannot matter. */
function frontierReachOf({ round, step }: Plan): number {
  return round + 2 * step;
}

/** No step needs to know of a greater distance from the art. */
export function reachOf(plan: Plan): number {
  return plan.offset + plan.halfGap + 2 * plan.round + 3 * blurRadiusOf(plan) + 4 * plan.cell;
}

function ownedCells(owners: Labels): Binary {
  const cells = emptyBinary(owners);
  for (let cell = 0; cell < cells.values.length; cell++) {
    cells.values[cell] = owners.values[cell] === NONE ? 0 : 1;
  }
  return cells;
}

/**
 * Two box blurs, of a radius in millimetres. Beyond the sheet is more waste, so the field falls on.
 */
export function smoothField(field: Field, { plan, radius }: { plan: Plan; radius: number }): Field {
  const options = { radius: Math.max(1, Math.round(radius / plan.cell)), falloff: plan.cell };
  return boxBlur(boxBlur(field, options), options);
}

/** Eroding a cut can leave crumbs of paper with no art on them. */
function dropBlankComponents(shape: Field, { plan, toArt }: { plan: Plan; toArt: Field }): void {
  const paper = threshold(shape, { level: 0, isAbove: true });
  const hasArt = reconstruct(threshold(toArt, { level: plan.cell }), paper).values;
  for (let point = 0; point < hasArt.length; point++) {
    if (paper.values[point] && !hasArt[point]) shape.values[point] = 0;
  }
}

/** Grows the stickers into the waste near them, and marks the cells where two of them meet. */
function findFrontiers(
  owners: Components,
  { plan, toPaper }: { plan: Plan; toPaper: Float32Array },
): Binary {
  if (owners.count === 1) return emptyBinary(owners);
  const { cols, rows } = plan;
  const reach = frontierReachOf(plan);
  const nearest = owners.values.slice();
  for (let row = 0; row < rows; row++) {
    for (let col = 0; col < cols; col++) {
      if (toPaper[row * (cols + 1) + col] > reach) nearest[row * cols + col] = BLOCKED;
    }
  }
  blockBorder(gridOf(owners, nearest));
  growLabels(gridOf(owners, nearest));

  const frontiers = emptyBinary(owners);
  function compare(cell: number, other: number): void {
    if (nearest[other] < 0) return;
    frontiers.values[cell] = 1;
    frontiers.values[other] = 1;
  }
  for (let cell = cols; cell < nearest.length; cell++) {
    if (nearest[cell] < 0) continue;
    if (nearest[cell - 1] !== nearest[cell]) compare(cell, cell - 1);
    if (nearest[cell - cols] !== nearest[cell]) compare(cell, cell - cols);
  }
  return frontiers;
}
