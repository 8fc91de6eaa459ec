import { type Binary, type Grid, gridOf } from "./grid.ts";

/** Across and down. */
const DIRECTIONS = [[1, 0], [-1, 0], [1, 1], [-1, -1], [0, 1], [0, -1], [-1, 1], [1, -1]];
export const RAY_COUNT = DIRECTIONS.length;

/** For each pixel, in how many of eight directions the first wall that a ray meets is a target. */
export function castRays(walls: Binary, targets: Binary = walls): Grid<Uint8Array> {
  const { width, height, values: isWall } = walls;
  const counts = new Uint8Array(isWall.length);
  const hits = new Uint8Array(isWall.length);
  for (const [across, down] of DIRECTIONS) {
    // The pixel that lies ahead comes first.
    for (let i = 0; i < height; i++) {
      const y = down > 0 ? height - 1 - i : i;
      for (let j = 0; j < width; j++) {
        const pixel = y * width + (across > 0 ? width - 1 - j : j);
        const leavesImage = down !== 0 && i === 0 || across !== 0 && j === 0;
        if (isWall[pixel]) hits[pixel] = targets.values[pixel];
        else hits[pixel] = leavesImage ? 0 : hits[pixel + down * width + across];
        counts[pixel] += hits[pixel];
      }
    }
  }
  return gridOf(walls, counts);
}
