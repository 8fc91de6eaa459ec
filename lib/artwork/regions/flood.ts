/** Searches over places that are numbered row by row. */
import { NONE } from "../../graph/arc_list.ts";

export interface Raster {
  readonly width: number;
  readonly size: number;
  /** Whether places that meet at a corner are neighbours too. */
  readonly diagonals?: boolean;
}

/**
 * Goes breadth first from the first `count` places in `queue`, which has room for all. `enter` is
 * asked about each neighbour, and must agree at most once for each place.
 */
export function flood(
  { width, size, diagonals }: Raster,
  { queue, count }: { queue: Int32Array; count: number },
  enter: (place: number, from: number) => boolean,
): void {
  function offer(place: number, from: number): void {
    if (place >= 0 && place < size && enter(place, from)) queue[count++] = place;
  }
  function offerColumn(place: number, from: number): void {
    offer(place, from);
    if (!diagonals) return;
    offer(place - width, from);
    offer(place + width, from);
  }
  for (let i = 0; i < count; i++) {
    const from = queue[i];
    offer(from - width, from);
    offer(from + width, from);
    if (from % width > 0) offerColumn(from - 1, from);
    if (from % width < width - 1) offerColumn(from + 1, from);
  }
}

/** Numbers the connected parts of a set of places. All other places get {@link NONE}. */
export function labelParts(
  raster: Raster,
  has: (place: number) => boolean,
): { labels: Int32Array; count: number } {
  const labels = new Int32Array(raster.size).fill(NONE);
  const queue = new Int32Array(raster.size);
  let count = 0;
  function enter(place: number): boolean {
    if (labels[place] !== NONE || !has(place)) return false;
    labels[place] = count;
    return true;
  }
  for (let start = 0; start < raster.size; start++) {
    if (!enter(start)) continue;
    queue[0] = start;
    flood(raster, { queue, count: 1 }, enter);
    count++;
  }
  return { labels, count };
}

/** Gives each {@link NONE} that `admits` allows the value of the nearest other place, in place. */
export function spreadValues(
  raster: Raster,
  { values, admits }: { values: Int32Array; admits(place: number): boolean },
): void {
  const queue = new Int32Array(raster.size);
  let count = 0;
  for (let place = 0; place < raster.size; place++) {
    if (values[place] !== NONE) queue[count++] = place;
  }
  flood(raster, { queue, count }, (place, from) => {
    if (values[place] !== NONE || !admits(place)) return false;
    values[place] = values[from];
    return true;
  });
}
