/**
 * A watershed from markers, as in Meyer, "Topographic distance and watershed lines" (1994), upside
 * down: labels spread downhill, and meet in the valleys.
 */
import { type Field, type Labels, NONE } from "./grid.ts";

/** Heights are rounded down to this fraction, so that queues can take the place of a heap. */
const LEVELS_PER_UNIT = 4;

/**
 * In place, 8-connected, over the pixels of positive height, which must not lie on the grid's rim.
 * Heights count only up to the ceiling, and labels meet half way across a plateau.
 */
export function floodFromMarkers(
  { width, values: labels }: Labels,
  { heights: { values: heights }, ceiling }: { heights: Field; ceiling: number },
): void {
  const steps = [-width, -1, 1, width, -width - 1, -width + 1, width - 1, width + 1];
  const top = Math.floor(LEVELS_PER_UNIT * ceiling);
  const queues = Array.from({ length: top + 1 }, (): number[] => []);
  const levelOf = (pixel: number): number =>
    Math.min(Math.floor(LEVELS_PER_UNIT * heights[pixel]), top);
  const isMarker = new Uint8Array(labels.length);
  for (let pixel = 0; pixel < labels.length; pixel++) {
    if (labels[pixel] === NONE) continue;
    isMarker[pixel] = 1;
    queues[levelOf(pixel)].push(pixel);
  }

  /** The label that reached a pixel first may have come slantwise, across the valley. */
  function takeSteepestLabel(pixel: number): void {
    let steepest = 0;
    for (let i = 0; i < steps.length; i++) {
      const other = pixel + steps[i];
      const slope = (heights[other] - heights[pixel]) * (i < 4 ? 1 : Math.SQRT1_2);
      if (slope <= steepest || labels[other] === NONE) continue;
      steepest = slope;
      labels[pixel] = labels[other];
    }
  }

  for (let level = top; level >= 0; level--) {
    for (const pixel of queues[level]) {
      if (level < top && !isMarker[pixel]) takeSteepestLabel(pixel);
      for (let i = 0; i < steps.length; i++) {
        const other = pixel + steps[i];
        if (labels[other] !== NONE || heights[other] <= 0) continue;
        labels[other] = labels[pixel];
        queues[Math.min(levelOf(other), level)].push(other);
      }
    }
    queues[level] = [];
  }
}
