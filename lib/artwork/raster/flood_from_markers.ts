/**
 * A watershed from markers, as in Meyer, "Topographic distance and watershed lines" (1994), upside
 * down: labels spread downhill, and meet in the valleys.
 */
import { type Field, type Labels, NONE } from "./grid.ts";

/** Heights are rounded down to this fraction, so that queues can take the place of a heap. */
const LEVELS_PER_UNIT = 4;
/** The first steps to a pixel's neighbours are straight, and the rest diagonal. */
const STRAIGHT_STEPS = 4;

/**
 * In place, 8-connected, over the pixels of positive height, which must not lie on the grid's rim.
 * Heights count only up to the ceiling, and labels meet half way across a plateau.
 */
export function floodFromMarkers(
  labels: Labels,
  { heights, ceiling }: { heights: Field; ceiling: number },
): void {
  const flood = new Flood(labels, { heights, ceiling });
  for (let y = 0; y < labels.height; y++) flood.addMarkersOfRow(y);
  for (let level = flood.top; level >= 0; level--) flood.spreadAt(level);
}

/** It keeps a first-in, first-out queue for each level, as linked lists. */
class Flood {
  readonly top: number;
  readonly #width: number;
  readonly #labels: Int32Array;
  readonly #heights: Float32Array;
  readonly #steps: Int32Array;
  readonly #isMarker: Uint8Array;
  /** Level → its first and last pixel, and pixel → the next in its queue. Pixel 0 ends a list. */
  readonly #first: Int32Array;
  readonly #last: Int32Array;
  readonly #next: Int32Array;

  constructor(
    { width, values }: Labels,
    { heights, ceiling }: { heights: Field; ceiling: number },
  ) {
    this.top = Math.floor(LEVELS_PER_UNIT * ceiling);
    this.#width = width;
    this.#labels = values;
    this.#heights = heights.values;
    this.#steps = Int32Array.of(-width, -1, 1, width, -width - 1, -width + 1, width - 1, width + 1);
    this.#isMarker = new Uint8Array(values.length);
    this.#first = new Int32Array(this.top + 1);
    this.#last = new Int32Array(this.top + 1);
    this.#next = new Int32Array(values.length);
  }

  addMarkersOfRow(y: number): void {
    for (let pixel = y * this.#width; pixel < (y + 1) * this.#width; pixel++) {
      if (this.#labels[pixel] === NONE) continue;
      this.#isMarker[pixel] = 1;
      this.#enqueue(pixel, this.top);
    }
  }

  spreadAt(level: number): void {
    for (let pixel = this.#first[level]; pixel > 0; pixel = this.#next[pixel]) {
      this.#spreadFrom(pixel, level);
    }
  }

  #enqueue(pixel: number, highestLevel: number): void {
    const level = Math.min((LEVELS_PER_UNIT * this.#heights[pixel]) | 0, highestLevel);
    if (this.#last[level] > 0) this.#next[this.#last[level]] = pixel;
    else this.#first[level] = pixel;
    this.#last[level] = pixel;
  }

  /** The label that reached a pixel first may have come across the valley, so the steepest wins. */
  #spreadFrom(pixel: number, level: number): void {
    const labels = this.#labels;
    const heights = this.#heights;
    const steps = this.#steps;
    let label = labels[pixel];
    let steepest = level < this.top && !this.#isMarker[pixel] ? 0 : Infinity;
    let unlabelled = 0;
    for (let i = 0; i < steps.length; i++) {
      const other = pixel + steps[i];
      if (labels[other] === NONE) {
        if (heights[other] > 0) unlabelled |= 1 << i;
      } else if (heights[other] > heights[pixel]) {
        const slope = (heights[other] - heights[pixel]) * (i < STRAIGHT_STEPS ? 1 : Math.SQRT1_2);
        if (slope <= steepest) continue;
        steepest = slope;
        label = labels[other];
      }
    }
    labels[pixel] = label;
    for (let i = 0; unlabelled >> i > 0; i++) {
      if ((unlabelled >> i & 1) === 0) continue;
      labels[pixel + steps[i]] = label;
      this.#enqueue(pixel + steps[i], level);
    }
  }
}
