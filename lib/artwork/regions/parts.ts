import { NONE } from "../../graph/arc_list.ts";
import { type Box, unionOf } from "../boxes.ts";
import { PixelBounds } from "../pixels/mask.ts";
import { cellMask, type Plan } from "./plan.ts";

/** A part that is narrower than this is a detail. In millimetres. */
const MIN_DRAWING = 6;

/** Tells separate drawings from a drawing and its details, by the boxes around the parts. */
export class Parts {
  readonly #boxes: Box[];

  /** The labels number the part at each of the sheet's points. */
  constructor(labels: Int32Array, { plan, count }: { plan: Plan; count: number }) {
    const width = plan.cols + 1;
    const bounds = Array.from({ length: count }, () => new PixelBounds());
    for (let point = 0; point < labels.length; point++) {
      if (labels[point] !== NONE) {
        bounds[labels[point]].add(point % width, Math.floor(point / width));
      }
    }
    this.#boxes = bounds.map((part) => part.boxIn(cellMask(plan, new Uint8Array(0))));
  }

  /** Makes one part a piece of the other. Returns whether they were separate drawings. */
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
