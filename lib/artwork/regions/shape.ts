/**
 * Turns the stickers' cells into one smooth field that is positive on their paper. Along the art it
 * is the exact margin. Across notches it is the minimum cut, drawn in by half the gap and blurred,
 * but never nearer than that to the frontier with another sticker.
 */
import { NONE } from "../../graph/arc_list.ts";
import { distanceTo } from "./distance.ts";
import { labelParts, spreadValues } from "./flood.ts";
import { cellMask, type Field, type Plan, pointsWhere } from "./plan.ts";

/**
 * The blur's reach, as a share of the notches' radius. It rounds the cut's eight directions off.
 */
const BLUR_SHARE = 0.35;
/** In millimetres. A wider blur would draw neighbouring stickers towards each other. */
const MAX_BLUR = 1.5;
/** Blurred this far and moved out this far, an outline passes over the steps of coarse pixels. */
const BLUR_STEPS = 2;
const LIFT_STEPS = 0.3;

export function shapeField(
  toArt: Field,
  { plan, owners }: { plan: Plan; owners: Int32Array },
): Field {
  const { offset, halfGap } = plan;
  const distanceToCells = (marks: Uint8Array): Field => distanceTo(cellMask(plan, marks), plan);
  const isPaper = new Uint8Array(owners.length);
  const isWaste = new Uint8Array(owners.length);
  for (let cell = 0; cell < owners.length; cell++) {
    (owners[cell] === NONE ? isWaste : isPaper)[cell] = 1;
  }
  const toPaper = distanceToCells(isPaper);
  const toWaste = distanceToCells(isWaste);
  const toFrontier = distanceToCells(markFrontiers(owners, { plan, toPaper }));

  const shape = new Float32Array(toArt.length);
  for (let point = 0; point < shape.length; point++) {
    // The cut's steps reach up to a cell past the margin, and must not show there.
    const depth = toWaste[point] - toPaper[point] - halfGap - plan.cell;
    shape[point] = Math.max(offset - toArt[point], depth);
  }
  const reach = Math.max(Math.min(BLUR_SHARE * plan.round, MAX_BLUR), BLUR_STEPS * plan.step);
  blur(shape, { plan, reach: Math.max(1, Math.round(reach / plan.cell)) });
  for (let point = 0; point < shape.length; point++) {
    const smooth = Math.min(shape[point] + LIFT_STEPS * plan.step, toFrontier[point] - halfGap);
    shape[point] = Math.max(offset - toArt[point], smooth);
  }
  dropBlankParts(shape, { plan, toArt });
  return shape;
}

/** Drawing a cut in can leave crumbs of paper with no art on them. */
function dropBlankParts(shape: Field, { plan, toArt }: { plan: Plan; toArt: Field }): void {
  const { labels, count } = labelParts(pointsWhere(shape, { plan, limit: 0, isAbove: true }));
  const hasArt = new Uint8Array(count);
  for (let point = 0; point < shape.length; point++) {
    if (toArt[point] <= plan.cell) hasArt[labels[point]] = 1;
  }
  for (let point = 0; point < shape.length; point++) {
    if (labels[point] !== NONE && !hasArt[labels[point]]) shape[point] = 0;
  }
}

/** Shares out the waste near the stickers, and marks the cells where two shares meet. */
function markFrontiers(
  owners: Int32Array,
  { plan, toPaper }: { plan: Plan; toPaper: Field },
): Uint8Array {
  const { cols, rows } = plan;
  const open = new Uint8Array(owners.length);
  for (let row = 1; row < rows - 1; row++) {
    for (let col = 1; col < cols - 1; col++) {
      // The blur moves an outline by less than this, so a further frontier cannot matter.
      if (toPaper[row * (cols + 1) + col] <= plan.round + 2 * plan.step) open[row * cols + col] = 1;
    }
  }
  const nearest = owners.slice();
  spreadValues({ width: cols, open }, nearest);
  const marks = new Uint8Array(owners.length);
  function compare(cell: number, other: number): void {
    if (nearest[other] === NONE || nearest[cell] === nearest[other]) return;
    marks[cell] = 1;
    marks[other] = 1;
  }
  for (let cell = 0; cell < marks.length; cell++) {
    if (nearest[cell] === NONE) continue;
    compare(cell, cell - 1);
    compare(cell, cell - cols);
  }
  return marks;
}

/** Two moving averages each way, in place. */
export function blur(field: Field, { plan, reach }: { plan: Plan; reach: number }): void {
  const width = plan.cols + 1;
  const height = field.length / width;
  const sums = new Float64Array(Math.max(width, height) + 2 * reach + 1);
  function average(start: number, step: number, count: number): void {
    // Beyond the sheet there is only more waste, so the field goes on falling.
    for (let i = -reach; i < count + reach; i++) {
      const within = Math.min(Math.max(i, 0), count - 1);
      sums[i + reach + 1] = sums[i + reach] + field[start + step * within] -
        plan.cell * Math.abs(i - within);
    }
    for (let i = 0; i < count; i++) {
      field[start + step * i] = (sums[i + 2 * reach + 1] - sums[i]) / (2 * reach + 1);
    }
  }
  for (let pass = 0; pass < 2; pass++) {
    for (let row = 0; row < height; row++) average(row * width, 1, width);
    for (let col = 0; col < width; col++) average(col, width, height);
  }
}
