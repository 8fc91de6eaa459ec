/** Searches over places that are numbered row by row. */
import { NONE } from "../../graph/arc_list.ts";

export interface Raster {
  readonly width: number;
  /** 1 for each place that a search may enter. */
  readonly open: Uint8Array;
}

/**
 * Numbers the connected parts of the open places, and closes them. All other places get
 * {@link NONE}. With `diagonals`, places that meet at a corner are connected too.
 */
export function labelParts(
  raster: Raster,
  { diagonals = false } = {},
): { labels: Int32Array; count: number } {
  const labels = new Int32Array(raster.open.length).fill(NONE);
  let count = 0;
  for (let seed = raster.open.indexOf(1); seed >= 0; seed = raster.open.indexOf(1, seed)) {
    takePart(raster, { seed, diagonals }, (start, end) => labels.fill(count, start, end));
    count++;
  }
  return { labels, count };
}

/** Closes the part that has a seed, and tells of each stretch of a row in it. */
export function takePart(
  { width, open }: Raster,
  { seed, diagonals = false }: { seed: number; diagonals?: boolean },
  visit: (start: number, end: number) => void,
): void {
  const overhang = diagonals ? 1 : 0;
  const pending = [seed];
  function noteStretches(start: number, end: number): void {
    for (let place = start; place < end; place++) {
      if (open[place] && (place === start || !open[place - 1])) pending.push(place);
    }
  }
  while (pending.length > 0) {
    let start = pending.pop()!;
    if (!open[start]) continue;
    const rowStart = start - start % width;
    let end = start;
    while (start > rowStart && open[start - 1]) start--;
    while (end < rowStart + width && open[end]) end++;
    open.fill(0, start, end);
    visit(start, end);
    const left = Math.max(start - overhang, rowStart);
    const right = Math.min(end + overhang, rowStart + width);
    if (rowStart > 0) noteStretches(left - width, right - width);
    if (rowStart + width < open.length) noteStretches(left + width, right + width);
  }
}

/**
 * Gives each open place whose value is {@link NONE} that of the nearest other place, breadth first.
 * No place on the raster's edge may be open or have a value.
 */
export function spreadValues({ width, open }: Raster, values: Int32Array): void {
  const queue = new Int32Array(values.length);
  let count = 0;
  function spread(from: number, place: number): void {
    if (!open[place] || values[place] !== NONE) return;
    values[place] = values[from];
    queue[count++] = place;
  }
  for (let place = 0; place < values.length; place++) {
    if (values[place] === NONE) continue;
    const isAtFront = values[place - 1] === NONE || values[place + 1] === NONE ||
      values[place - width] === NONE || values[place + width] === NONE;
    if (isAtFront) queue[count++] = place;
  }
  for (let i = 0; i < count; i++) {
    const from = queue[i];
    spread(from, from - 1);
    spread(from, from + 1);
    spread(from, from - width);
    spread(from, from + width);
  }
}
