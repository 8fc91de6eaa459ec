/** A watershed: each block belongs to the top that it reaches by climbing most steeply. */
import { NONE } from "../../graph/arc_list.ts";
import type { Relief } from "./relief.ts";

/** The art that climbs to one top. */
export interface Hill {
  peak: number;
  /** The sums of 1, x, y, x², xy and y² over its blocks. */
  readonly moments: Float64Array;
}

/** The highest place at which two hills meet. Below 0 they are apart, by twice as much. */
export interface Neck {
  readonly hills: readonly [number, number];
  height: number;
}

/** Returns the necks from the highest down. */
export function findHills(relief: Relief): { hillOf: Int32Array; hills: Hill[]; necks: Neck[] } {
  const { cols, heights } = relief;
  const above = stepsUp(relief);
  const hillOf = new Int32Array(heights.length).fill(NONE);
  const hills: Hill[] = [];
  for (let block = 0; block < heights.length; block++) {
    let top = block;
    while (hillOf[top] === NONE && above[top] !== top) top = above[top];
    if (hillOf[top] === NONE) {
      hillOf[top] = hills.push({ peak: heights[top], moments: new Float64Array(6) }) - 1;
    }
    for (let step = block; step !== top; step = above[step]) hillOf[step] = hillOf[top];
    if (heights[block] < 0) continue;
    const { moments } = hills[hillOf[block]];
    const x = block % cols, y = (block - x) / cols;
    moments[0]++;
    moments[1] += x;
    moments[2] += y;
    moments[3] += x * x;
    moments[4] += x * y;
    moments[5] += y * y;
  }

  const necks = new Map<number, Neck>();
  function meet(block: number, other: number): void {
    const one = hillOf[block], another = hillOf[other];
    const key = Math.min(one, another) * hills.length + Math.max(one, another);
    const height = Math.min(heights[block], heights[other]);
    const neck = necks.get(key);
    if (neck) neck.height = Math.max(neck.height, height);
    else necks.set(key, { hills: [one, another], height });
  }
  for (let block = 0; block + cols < heights.length; block++) {
    if ((block + 1) % cols === 0) continue;
    if (hillOf[block] !== hillOf[block + 1]) meet(block, block + 1);
    if (hillOf[block] !== hillOf[block + cols]) meet(block, block + cols);
    // Thin lines hang together by their corners.
    if (hillOf[block] !== hillOf[block + cols + 1]) meet(block, block + cols + 1);
    if (hillOf[block + 1] !== hillOf[block + cols]) meet(block + 1, block + cols);
  }
  return { hillOf, hills, necks: [...necks.values()].sort((a, b) => b.height - a.height) };
}

/** Block → the neighbour that is most steeply above it, or itself. Level ground leads one way. */
function stepsUp({ cols, rows, heights }: Relief): Int32Array {
  const above = new Int32Array(heights.length);
  for (let row = 0, block = 0; row < rows; row++) {
    const top = row > 0 ? -1 : 0, bottom = row < rows - 1 ? 1 : 0;
    for (let col = 0; col < cols; col++, block++) {
      const left = col > 0 ? -1 : 0, right = col < cols - 1 ? 1 : 0;
      let best = block, steepest = 0;
      for (let down = top; down <= bottom; down++) {
        for (let across = left; across <= right; across++) {
          const other = block + down * cols + across;
          const slope = (heights[other] - heights[block]) * (down && across ? Math.SQRT1_2 : 1);
          if (slope > steepest || slope === 0 && best === block && other < block) {
            best = other;
            steepest = slope;
          }
        }
      }
      above[block] = best;
    }
  }
  return above;
}
