import { boundsOfLabels } from "../raster/bounds.ts";
import type { Components } from "../raster/label.ts";
import { type Box, unionOf } from "../boxes.ts";
import { boxOf } from "../pixels/mask.ts";
import { cellsOf, type Plan } from "./plan.ts";

/** A part that is narrower than this is a detail. In millimetres. */
const MIN_DRAWING = 6;

/** Tells separate drawings from a drawing and its details, by the boxes around the parts. */
export class ComponentBoxes {
  readonly #boxes: Box[];

  /** The components are those of the sheet's points. */
  constructor(components: Components, plan: Plan) {
    this.#boxes = boundsOfLabels(components).map((bounds) => boxOf(bounds, cellsOf(plan)));
  }

  /** Joins one part to the other. Returns whether they were separate drawings. */
  merge(one: number, other: number): boolean {
    const boxes = this.#boxes;
    const wereSeparate = areSeparate(boxes[one], boxes[other]);
    boxes[other] = unionOf([boxes[one], boxes[other]]);
    return wereSeparate;
  }
}

/** Whether two parts could each be a sticker, and neither lies mostly within the other's box. */
function areSeparate(one: Box, other: Box): boolean {
  const both = unionOf([one, other]);
  const shared = Math.max(one.width + other.width - both.width, 0) *
    Math.max(one.height + other.height - both.height, 0);
  return [one, other].every(({ width, height }) =>
    Math.min(width, height) >= MIN_DRAWING && shared < width * height / 2
  );
}
