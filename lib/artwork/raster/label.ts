/** Connected components, by Smith's scan-line flood fill ("Tint fill", 1979). */
import { type Binary, gridOf, type Labels, NONE, where } from "./grid.ts";

export interface Components extends Labels {
  readonly count: number;
}

/** With `diagonals` the components are 8-connected, and else 4-connected. */
export interface Connectivity {
  readonly diagonals?: boolean;
}

/**
 * Numbers the foreground's components in the order of their first pixels. The rest is {@link NONE}.
 */
export function label(image: Binary, connectivity: Connectivity = {}): Components {
  const labels = new Int32Array(image.values.length).fill(NONE);
  const count = countComponents(image, {
    ...connectivity,
    visit: (component, start, end) => labels.fill(component, start, end),
  });
  return { ...gridOf(image, labels), count };
}

/** Tells of each run of a row, with the number of its component. */
export function countComponents(
  image: Binary,
  { diagonals, visit }: Connectivity & {
    visit?(component: number, start: number, end: number): void;
  } = {},
): number {
  const unvisited = gridOf(image, image.values.slice());
  let count = 0;
  let seed = unvisited.values.indexOf(1);
  while (seed >= 0) {
    eraseComponent(unvisited, { seed, diagonals }, (start, end) => visit?.(count, start, end));
    count++;
    seed = unvisited.values.indexOf(1, seed);
  }
  return count;
}

/** Erases the component that has a seed, and tells of each run of a row in it. */
export function eraseComponent(
  { width, values }: Binary,
  { seed, diagonals }: Connectivity & { seed: number },
  visit: (start: number, end: number) => void,
): void {
  const overhang = diagonals ? 1 : 0;
  const pending = [seed];
  function addRunsWithin(start: number, end: number): void {
    for (let pixel = start; pixel < end; pixel++) {
      if (values[pixel] && (pixel === start || !values[pixel - 1])) pending.push(pixel);
    }
  }
  while (pending.length > 0) {
    let start = pending.pop()!;
    if (!values[start]) continue;
    const rowStart = start - start % width;
    const rowEnd = rowStart + width;
    let end = start;
    while (start > rowStart && values[start - 1]) start--;
    while (end < rowEnd && values[end]) end++;
    values.fill(0, start, end);
    visit(start, end);
    const left = Math.max(start - overhang, rowStart);
    const right = Math.min(end + overhang, rowEnd);
    if (rowStart > 0) addRunsWithin(left - width, right - width);
    if (rowEnd < values.length) addRunsWithin(left + width, right + width);
  }
}

/** Label → its number of pixels. */
export function areasOf({ values, count }: Components): Int32Array {
  const areas = new Int32Array(count);
  for (let pixel = 0; pixel < values.length; pixel++) {
    if (values[pixel] !== NONE) areas[values[pixel]]++;
  }
  return areas;
}

/** An area opening: keeps the components that have at least so many pixels. */
export function removeSmallComponents(image: Binary, minArea: number): Binary {
  const components = label(image);
  const areas = areasOf(components);
  return where(image, (pixel) => image.values[pixel] && areas[components.values[pixel]] >= minArea);
}
