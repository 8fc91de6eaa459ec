// @ts-nocheck: tests have no annotations.
/** Seeded grids, and what the naive versions of the raster operations share. */
import { seededRandom } from "../../lib/common/random.ts";
import { rounds } from "./rounds.ts";

/** Small binary images of any shape and density, each with the generator for further choices. */
export function* binaryImages(seed) {
  const random = seededRandom(seed);
  for (let round = 0; round < rounds(60, 600); round++) {
    const size = { width: 1 + random(19), height: 1 + random(15) };
    const density = random(9);
    yield { image: gridFrom(size, Uint8Array, () => random(10) < density), random };
  }
}

export function pixelsOf({ width, height }) {
  return Array.from(
    { length: width * height },
    (_, index) => ({ index, x: index % width, y: Math.floor(index / width) }),
  );
}

export function gridFrom({ width, height }, Type, valueAt) {
  return { width, height, values: Type.from(pixelsOf({ width, height }), valueAt) };
}

export const foregroundOf = (image) => pixelsOf(image).filter(({ index }) => image.values[index]);
export const chessboard = (a, b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
export const cityBlock = (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
export const euclidean = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Pixel's index → the fewest steps from a start, through the given pixels. */
export function stepsFrom(starts, { through, metric = cityBlock }) {
  const steps = new Map(starts.map(({ index }) => [index, 0]));
  const queue = [...starts];
  for (const pixel of queue) {
    for (const other of through) {
      if (steps.has(other.index) || metric(pixel, other) !== 1) continue;
      steps.set(other.index, steps.get(pixel.index) + 1);
      queue.push(other);
    }
  }
  return steps;
}
