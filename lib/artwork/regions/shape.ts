/**
 * Turns the stickers' cells into one smooth field that is positive on their paper. Along the art it
 * is the exact margin. Across notches it is the minimum cut, drawn in by half the gap and blurred,
 * but never nearer than that to the frontier with another sticker.
 */
import { NONE } from "../../graph/arc_list.ts";
import { distanceTo } from "./distance.ts";
import { spreadValues } from "./flood.ts";
import { cellMask, type Field, type Plan, pointsOf } from "./plan.ts";

/** The blur's reach, as a share of the notches' radius. It rounds the cut's eight directions off. */
const BLUR_SHARE = 0.35;

export function shapeField(
  toArt: Field,
  { plan, owners }: { plan: Plan; owners: Int32Array },
): Field {
  const { offset, halfGap, cell } = plan;
  const distanceToCells = (marks: Uint8Array): Field => distanceTo(cellMask(plan, marks), plan);
  const isPaper = Uint8Array.from(owners.map((owner) => owner === NONE ? 0 : 1));
  const toPaper = distanceToCells(isPaper);
  const toWaste = distanceToCells(isPaper.map((mark) => 1 - mark));
  const toFrontier = distanceToCells(markFrontiers(owners, plan));

  // The cut's steps reach up to a cell past the margin, and must not show there.
  const shape = toArt.map((distance, point) =>
    Math.max(offset - distance, toWaste[point] - toPaper[point] - halfGap - cell)
  );
  blur(shape, { plan, reach: Math.max(1, Math.round(BLUR_SHARE * plan.round / cell)) });
  for (let point = 0; point < shape.length; point++) {
    shape[point] = Math.max(
      offset - toArt[point],
      Math.min(shape[point], toFrontier[point] - halfGap),
    );
  }
  return shape;
}

/** Shares out the waste to the nearest stickers, and marks the cells where two shares meet. */
function markFrontiers(owners: Int32Array, { cols }: Plan): Uint8Array {
  const nearest = owners.slice();
  spreadValues({ width: cols, size: owners.length }, { values: nearest, admits: () => true });
  const marks = new Uint8Array(owners.length);
  function compare(cell: number, other: number): void {
    if (nearest[cell] === nearest[other]) return;
    marks[cell] = 1;
    marks[other] = 1;
  }
  for (let cell = 0; cell < marks.length; cell++) {
    if (cell % cols > 0) compare(cell, cell - 1);
    if (cell >= cols) compare(cell, cell - cols);
  }
  return marks;
}

/** Two moving averages each way, in place. */
function blur(field: Field, { plan, reach }: { plan: Plan; reach: number }): void {
  const { width } = pointsOf(plan);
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
