/**
 * A watershed by steepest ascent, as in Meyer, "Topographic distance and watershed lines" (1994),
 * upside down: a basin is all that climbs to one local maximum.
 */
import { type Field, gridOf, type Labels, NONE } from "./grid.ts";

/** The highest place at which two basins meet. */
export interface Saddle {
  readonly basins: readonly [number, number];
  height: number;
}

export interface Watershed {
  readonly basins: Labels;
  /** Basin → the height of its maximum. */
  readonly peaks: number[];
  /** The highest first. */
  readonly saddles: Saddle[];
}

export function watershed(heights: Field): Watershed {
  const uphill = steepestAscent(heights);
  const basinOf = new Int32Array(uphill.length).fill(NONE);
  const peaks: number[] = [];
  for (let pixel = 0; pixel < uphill.length; pixel++) {
    let top = pixel;
    while (basinOf[top] === NONE && uphill[top] !== top) top = uphill[top];
    if (basinOf[top] === NONE) {
      basinOf[top] = peaks.length;
      peaks.push(heights.values[top]);
    }
    for (let step = pixel; step !== top; step = uphill[step]) basinOf[step] = basinOf[top];
  }
  const basins = gridOf(heights, basinOf);
  return { basins, peaks, saddles: findSaddles(basins, { heights, count: peaks.length }) };
}

/** Pixel → the neighbour that is most steeply above it, or itself. A plateau leads one way. */
function steepestAscent(heights: Field): Int32Array {
  const uphill = new Int32Array(heights.values.length);
  for (let y = 0; y < heights.height; y++) climbRow(heights, { y, uphill });
  return uphill;
}

function climbRow(
  { width, height, values }: Field,
  { y, uphill }: { y: number; uphill: Int32Array },
): void {
  const up = y > 0 ? -width : 0;
  const down = y < height - 1 ? width : 0;
  for (let x = 0; x < width; x++) {
    const pixel = y * width + x;
    const own = values[pixel];
    const left = x > 0 ? -1 : 0;
    const right = x < width - 1 ? 1 : 0;
    let best = pixel;
    let steepest = 0;
    for (let vertical = up; vertical <= down; vertical += width) {
      for (let horizontal = left; horizontal <= right; horizontal++) {
        const other = pixel + vertical + horizontal;
        const rise = values[other] - own;
        if (rise < steepest) continue;
        const slope = vertical !== 0 && horizontal !== 0 ? rise * Math.SQRT1_2 : rise;
        if (slope > steepest || slope === 0 && best === pixel && other < pixel) {
          best = other;
          steepest = slope;
        }
      }
    }
    uphill[pixel] = best;
  }
}

/** Labelled regions meet 8-connected, since thin lines hang together by their corners. */
function findSaddles(
  { width, values: basinOf }: Labels,
  { heights: { values: heights }, count }: { heights: Field; count: number },
): Saddle[] {
  const saddles = new Map<number, Saddle>();
  function meet(pixel: number, other: number): void {
    const one = basinOf[pixel];
    const another = basinOf[other];
    const key = Math.min(one, another) * count + Math.max(one, another);
    const height = Math.min(heights[pixel], heights[other]);
    const saddle = saddles.get(key);
    if (saddle) saddle.height = Math.max(saddle.height, height);
    else saddles.set(key, { basins: [one, another], height });
  }
  for (let pixel = 0; pixel + width < heights.length; pixel++) {
    if ((pixel + 1) % width === 0) continue;
    const below = pixel + width;
    if (basinOf[pixel] !== basinOf[pixel + 1]) meet(pixel, pixel + 1);
    if (basinOf[pixel] !== basinOf[below]) meet(pixel, below);
    if (basinOf[pixel] !== basinOf[below + 1]) meet(pixel, below + 1);
    if (basinOf[pixel + 1] !== basinOf[below]) meet(pixel + 1, below);
  }
  return [...saddles.values()].sort((a, b) => b.height - a.height);
}
