/**
 * Fits cubic pieces to a loop of points. Each is as long as the tolerance allows, and leaves in the
 * direction in which the last one arrived. One piece is found by Schneider's method: least squares
 * for the handles' lengths, in turn with a better guess at where each point lies along it.
 */
import type { Point } from "../../common/loops.ts";
import { type Cubic, pointOn, velocityOn } from "./cubic.ts";
import { distanceBetween, dot, minus, stepped } from "./points.ts";

const REFINEMENTS = 6;
/** A longer piece is fitted to this many of its points, and only checked against them all. */
const SAMPLE_SIZE = 24;

/** The points must be evenly spaced. */
export function fitCurve(loop: readonly Point[], tolerance: number): Cubic[] {
  const closed = [...loop, loop[0]];
  const curve: Cubic[] = [];
  for (let start = 0; start < loop.length;) {
    const fitUpTo = (end: number): Cubic | undefined =>
      fitPiece(closed.slice(start, end + 1), {
        leaving: tangentAt(loop, start),
        arriving: tangentAt(loop, end),
        tolerance,
      });
    // The end is sought by doubling the step while pieces fit, and halving it once one has not.
    const limit = Math.min(loop.length, start + Math.ceil(loop.length / 2));
    let end = start + 1;
    let best = fitUpTo(end)!;
    for (
      let step = 4, hasMissed = false;
      step > 0 && end < limit;
      step = hasMissed ? step >> 1 : 2 * step
    ) {
      const tried = Math.min(end + step, limit);
      const piece = fitUpTo(tried);
      if (piece) [best, end] = [piece, tried];
      else hasMissed = true;
    }
    curve.push(best);
    start = end;
  }
  return curve;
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

/** Returns nothing if the best piece strays too far. Two points always get one. */
function fitPiece(
  points: Point[],
  { tolerance, ...ends }: Ends & { tolerance: number },
): Cubic | undefined {
  const last = points.length - 1;
  const count = Math.min(last, SAMPLE_SIZE);
  const indices = Array.from({ length: count + 1 }, (_, i) => Math.round(i * last / count));
  const sample = indices.map((index) => points[index]);
  let times = indices.map((index) => index / last);
  let piece = placeHandles(sample, { times, ...ends });
  for (let round = 0; round < REFINEMENTS; round++) {
    times = times.map((t, i) => nearerTime(piece, { point: sample[i], t }));
    piece = placeHandles(sample, { times, ...ends });
  }
  // Each point starts from where its sampled neighbours lie, so a piece cannot hide a detour.
  for (let i = 1; i <= count; i++) {
    const [from, to] = [indices[i - 1], indices[i]];
    if (times[i] <= times[i - 1]) return undefined;
    for (let index = from; index < to; index++) {
      const guess = times[i - 1] + (times[i] - times[i - 1]) * (index - from) / (to - from);
      const t = nearerTime(piece, { point: points[index], t: guess });
      if (distanceBetween(pointOn(piece, t), points[index]) > tolerance) return undefined;
    }
  }
  return piece;
}

function nearerTime(piece: Cubic, { point, t }: { point: Point; t: number }): number {
  const velocity = velocityOn(piece, t);
  const shift = dot(minus(point, pointOn(piece, t)), velocity) / (dot(velocity, velocity) || 1);
  return Math.min(Math.max(t + shift, 0), 1);
}

function placeHandles(
  points: Point[],
  { times, leaving, arriving }: Ends & { times: number[] },
): Cubic {
  const start = points[0];
  const end = points.at(-1)!;
  const bare: Cubic = [start, start, end, end];
  // The normal equations for the handles' lengths: [aa ab; ab bb] × lengths = [ar; br].
  let [aa, ab, bb, ar, br] = [0, 0, 0, 0, 0];
  for (let i = 0; i < times.length; i++) {
    const t = times[i];
    const first = 3 * (1 - t) * (1 - t) * t;
    const second = 3 * (1 - t) * t * t;
    const residual = minus(points[i], pointOn(bare, t));
    aa += first * first;
    ab -= first * second * dot(leaving, arriving);
    bb += second * second;
    ar += first * dot(leaving, residual);
    br -= second * dot(arriving, residual);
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
