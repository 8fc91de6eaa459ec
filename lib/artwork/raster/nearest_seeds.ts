import { type Binary, gridOf, type Labels, NONE } from "./grid.ts";

/**
 * A feature transform: for each pixel, the nearest seed within a radius, or {@link NONE}. No seed
 * leaves its region. It propagates seeds as in Danielsson, "Euclidean distance mapping" (1980), but
 * along a front, and is exact to a fraction of a pixel.
 */
export function nearestSeeds(
  seeds: Binary,
  { radius, regions }: { radius: number; regions?: Int32Array },
): Labels {
  const { width, height, values: isSeed } = seeds;
  const nearest = new Int32Array(width * height).fill(NONE);
  const squaredDistances = new Float32Array(width * height).fill(radius * radius);
  let front: number[] = [];
  for (let pixel = 0; pixel < nearest.length; pixel++) {
    if (!isSeed[pixel]) continue;
    nearest[pixel] = pixel;
    squaredDistances[pixel] = 0;
    const x = pixel % width;
    const isInner = x > 0 && x < width - 1 && isSeed[pixel - 1] && isSeed[pixel + 1] &&
      isSeed[pixel - width] && isSeed[pixel + width];
    if (!isInner) front.push(pixel);
  }

  function offerToNeighbours(from: number): void {
    const seed = nearest[from];
    const seedX = seed % width;
    const seedY = (seed - seedX) / width;
    const fromX = from % width;
    const fromY = (from - fromX) / width;
    for (let y = Math.max(fromY - 1, 0); y <= Math.min(fromY + 1, height - 1); y++) {
      for (let x = Math.max(fromX - 1, 0); x <= Math.min(fromX + 1, width - 1); x++) {
        const pixel = y * width + x;
        const squared = Math.fround((x - seedX) * (x - seedX) + (y - seedY) * (y - seedY));
        if (squared >= squaredDistances[pixel]) continue;
        if (regions && regions[pixel] !== regions[seed]) continue;
        nearest[pixel] = seed;
        squaredDistances[pixel] = squared;
        front.push(pixel);
      }
    }
  }
  while (front.length > 0) {
    const last = front;
    front = [];
    for (const pixel of last) offerToNeighbours(pixel);
  }
  return gridOf(seeds, nearest);
}
