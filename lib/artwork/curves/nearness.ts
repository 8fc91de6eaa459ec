/** Finds loops that cross themselves or come near each other, with a spatial hash. */
import { append } from "../../common/append.ts";
import type { Point } from "../../common/loops.ts";
import { cross, distanceBetween, minus } from "./points.ts";

const KEYS_PER_ROW = 16_381;

/** Items by place. */
export class SpatialHash<Item> {
  readonly #cellSize: number;
  readonly #items = new Map<number, Item[]>();

  constructor(cellSize: number) {
    this.#cellSize = cellSize;
  }

  add(point: Point, item: Item): void {
    append(this.#items, this.#keyOf(point), item);
  }

  /** Whether a test holds for any item within a cell's size of the point, or a little further. */
  someNear(point: Point, test: (item: Item) => boolean): boolean {
    const key = this.#keyOf(point);
    for (let down = -1; down <= 1; down++) {
      for (let right = -1; right <= 1; right++) {
        if (this.#items.get(key + down * KEYS_PER_ROW + right | 0)?.some(test)) return true;
      }
    }
    return false;
  }

  /** Cells that share a key only cost time. */
  #keyOf(point: Point): number {
    const col = Math.floor(point[0] / this.#cellSize);
    const row = Math.floor(point[1] / this.#cellSize);
    return row * KEYS_PER_ROW + col | 0;
  }
}

export function crossesItself(loop: readonly Point[]): boolean {
  const segments = loop.map((point, i) => [point, loop[(i + 1) % loop.length]]);
  const longest = segments.reduce(
    (most, [start, end]) => Math.max(most, distanceBetween(start, end)),
    0,
  );
  const earlier = new SpatialHash<Point[]>(2 * longest);
  return segments.some((segment) => {
    const crosses = earlier.someNear(
      segment[0],
      (other) => straddles(segment, other) && straddles(other, segment),
    );
    earlier.add(segment[0], segment);
    return crosses;
  });
}

/** Whether one segment's ends lie strictly on different sides of another's line. */
function straddles([one, other]: Point[], [start, end]: Point[]): boolean {
  const step = minus(end, start);
  return cross(step, minus(one, start)) * cross(step, minus(other, start)) < 0;
}

/** The least distance between points of two groups, or the limit if that is less. */
export function leastDistance(groups: readonly (readonly Point[])[], limit: number): number {
  const earlier = new SpatialHash<Point>(limit);
  let least = limit;
  for (const points of groups) {
    for (const point of points) {
      earlier.someNear(point, (other) => {
        least = Math.min(least, distanceBetween(point, other));
        return least === 0;
      });
    }
    for (const point of points) earlier.add(point, point);
  }
  return least;
}
