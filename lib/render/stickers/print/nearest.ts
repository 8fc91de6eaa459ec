import { NONE } from "../../../graph/arc_list.ts";
import type { Grid } from "./grid.ts";

/**
 * For each pixel, the nearest seed within a reach in pixels, or {@link NONE}. Each pixel offers its
 * seed to its neighbours, which is exact to a fraction of a pixel. No seed leaves its region.
 */
export function nearestSeeds(
  { width, height }: Grid,
  { isSeed, reach, regions }: { isSeed: Uint8Array; reach: number; regions?: Int32Array },
): Int32Array {
  const seeds = new Int32Array(width * height).fill(NONE);
  const squares = new Float32Array(width * height).fill(reach * reach);
  let front: number[] = [];
  for (let pixel = 0; pixel < seeds.length; pixel++) {
    if (!isSeed[pixel]) continue;
    seeds[pixel] = pixel;
    squares[pixel] = 0;
    const isWithin = isSeed[pixel - 1] && isSeed[pixel + 1] && isSeed[pixel - width] &&
      isSeed[pixel + width];
    if (!isWithin) front.push(pixel);
  }
  while (front.length > 0) {
    const next: number[] = [];
    for (const from of front) {
      const seed = seeds[from];
      const seedX = seed % width, seedY = (seed - seedX) / width;
      const fromX = from % width, fromY = (from - fromX) / width;
      for (let y = Math.max(fromY - 1, 0); y <= Math.min(fromY + 1, height - 1); y++) {
        for (let x = Math.max(fromX - 1, 0); x <= Math.min(fromX + 1, width - 1); x++) {
          const pixel = y * width + x;
          const square = Math.fround((x - seedX) * (x - seedX) + (y - seedY) * (y - seedY));
          if (square >= squares[pixel] || regions && regions[pixel] !== regions[seed]) continue;
          seeds[pixel] = seed;
          squares[pixel] = square;
          next.push(pixel);
        }
      }
    }
    front = next;
  }
  return seeds;
}
