import { type Labels, NONE } from "./grid.ts";

/** A bounding box that grows to hold pixels. `right` and `bottom` lie just beyond it. */
export class Bounds {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  add(x: number, y: number): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x + 1);
    this.bottom = Math.max(this.bottom, y + 1);
  }

  /** It has no pixels if the two are apart. */
  overlapWith(other: Bounds): Bounds {
    return Object.assign(new Bounds(), {
      left: Math.max(this.left, other.left),
      top: Math.max(this.top, other.top),
      right: Math.min(this.right, other.right),
      bottom: Math.min(this.bottom, other.bottom),
    });
  }
}

/** Label → the box around its pixels. */
export function boundsOfLabels(
  { width, height, values, count }: Labels & { count: number },
): Bounds[] {
  const bounds = Array.from({ length: count }, () => new Bounds());
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const label = values[y * width + x];
      if (label !== NONE) bounds[label].add(x, y);
    }
  }
  return bounds;
}

/** Label → how many of its pixels lie within the bounds. */
export function areasWithin({ width, values }: Labels, bounds: Bounds): Map<number, number> {
  const areas = new Map<number, number>();
  for (let y = bounds.top; y < bounds.bottom; y++) {
    const rowEnd = y * width + bounds.right;
    for (let start = y * width + bounds.left, end = start; start < rowEnd; start = end) {
      const label = values[start];
      while (end < rowEnd && values[end] === label) end++;
      if (label !== NONE) areas.set(label, (areas.get(label) ?? 0) + end - start);
    }
  }
  return areas;
}
