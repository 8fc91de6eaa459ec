/**
 * Fits cubic segments to a loop of points. Each is as long as the tolerance allows, and leaves in
 * the direction in which the last one arrived. One segment is found as in Schneider, "An algorithm
 * for automatically fitting digitized curves" (1990): least squares for the handles' lengths, in
 * turn with a better guess at where each point lies along it.
 */
import type { Point } from "../../common/loops.ts";
import { clamp } from "../../common/numbers.ts";
import { coordinateOn, type Cubic, pointOn, velocityOn } from "./cubic.ts";
import { distanceBetween, dot, minus, stepped } from "./points.ts";

const REFINEMENTS = 6;
/** A longer segment is fitted to this many of its points, and only checked against them all. */
const SAMPLE_SIZE = 24;

/** The points must be evenly spaced. */
export function fitCurve(loop: readonly Point[], tolerance: number): Cubic[] {
  const closed = [...loop, loop[0]];
  const curve: Cubic[] = [];
  let start = 0;
  while (start < loop.length) {
    const fitUpTo = (end: number): Cubic | undefined =>
      fitSegment(closed.slice(start, end + 1), {
        leaving: tangentAt(loop, start),
        arriving: tangentAt(loop, end),
        tolerance,
      });
    const limit = Math.min(loop.length, start + Math.ceil(loop.length / 2));
    const { segment, end } = longestFit(fitUpTo, { start, limit });
    curve.push(segment);
    start = end;
  }
  return curve;
}

/** An exponential search: doubles the step while segments fit, and halves it once one has not. */
function longestFit(
  fitUpTo: (end: number) => Cubic | undefined,
  { start, limit }: { start: number; limit: number },
): { segment: Cubic; end: number } {
  let best = { segment: fitUpTo(start + 1)!, end: start + 1 };
  let step = 4;
  let hasMissed = false;
  while (step > 0 && best.end < limit) {
    const end = Math.min(best.end + step, limit);
    const segment = fitUpTo(end);
    if (segment) best = { segment, end };
    else hasMissed = true;
    step = hasMissed ? step >> 1 : 2 * step;
  }
  return best;
}

function tangentAt(loop: readonly Point[], index: number): Point {
  const before = loop.at(index % loop.length - 2)!;
  const after = loop[(index + 2) % loop.length];
  return stepped([0, 0], minus(after, before), 1 / (distanceBetween(before, after) || 1));
}

interface Ends {
  leaving: Point;
  arriving: Point;
}

/** Returns nothing if the best segment strays too far. Two points always get one. */
function fitSegment(
  points: Point[],
  { tolerance, ...ends }: Ends & { tolerance: number },
): Cubic | undefined {
  const last = points.length - 1;
  const count = Math.min(last, SAMPLE_SIZE);
  const indices: number[] = [];
  for (let i = 0; i <= count; i++) indices.push(Math.round(i * last / count));
  const sample = indices.map((index) => points[index]);
  const times = indices.map((index) => index / last);
  let segment = placeHandles(sample, { times, ...ends });
  for (let round = 0; round < REFINEMENTS; round++) {
    for (let i = 0; i <= count; i++) times[i] = nearerTime(segment, sample[i], times[i]);
    segment = placeHandles(sample, { times, ...ends });
  }
  // Each point starts from where its sampled neighbours lie, so a segment cannot hide a detour.
  for (let i = 1; i <= count; i++) {
    const from = indices[i - 1];
    const to = indices[i];
    if (times[i] <= times[i - 1]) return undefined;
    for (let index = from; index < to; index++) {
      const guess = times[i - 1] + (times[i] - times[i - 1]) * (index - from) / (to - from);
      const t = nearerTime(segment, points[index], guess);
      if (distanceBetween(pointOn(segment, t), points[index]) > tolerance) return undefined;
    }
  }
  return segment;
}

/** One step of Gauss and Newton's method towards the nearest point on a segment. */
function nearerTime(segment: Cubic, point: Point, t: number): number {
  const offX = point[0] - coordinateOn(segment, 0, t);
  const offY = point[1] - coordinateOn(segment, 1, t);
  const speedX = velocityOn(segment, 0, t);
  const speedY = velocityOn(segment, 1, t);
  const shift = (offX * speedX + offY * speedY) / (speedX * speedX + speedY * speedY || 1);
  return clamp(t + shift, 0, 1);
}

function placeHandles(
  points: Point[],
  { times, leaving, arriving }: Ends & { times: number[] },
): Cubic {
  const start = points[0];
  const end = points.at(-1)!;
  const bare: Cubic = [start, start, end, end];
  const alignment = dot(leaving, arriving);
  // The normal equations for the handles' lengths: [aa ab; ab bb] × lengths = [ar; br].
  let [aa, ab, bb, ar, br] = [0, 0, 0, 0, 0];
  for (let i = 0; i < times.length; i++) {
    const t = times[i];
    const first = 3 * (1 - t) * (1 - t) * t;
    const second = 3 * (1 - t) * t * t;
    const residualX = points[i][0] - coordinateOn(bare, 0, t);
    const residualY = points[i][1] - coordinateOn(bare, 1, t);
    aa += first * first;
    ab -= first * second * alignment;
    bb += second * second;
    ar += first * (leaving[0] * residualX + leaving[1] * residualY);
    br -= second * (arriving[0] * residualX + arriving[1] * residualY);
  }
  const determinant = aa * bb - ab * ab;
  const lengths = [(ar * bb - br * ab) / determinant, (aa * br - ab * ar) / determinant];
  // A very short handle is a corner in disguise, and a very long one makes a loop.
  const chord = distanceBetween(start, end);
  const isSound = points.length > 3 &&
    lengths.every((length) => length > chord / 20 && length < 1.5 * chord);
  const [ahead, behind] = isSound ? lengths : [chord / 3, chord / 3];
  return [start, stepped(start, leaving, ahead), stepped(end, arriving, -behind), end];
}
