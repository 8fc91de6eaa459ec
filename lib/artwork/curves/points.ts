/** Arithmetic on points, and on closed loops of them. */
import type { Point } from "../../common/loops.ts";

export function minus(one: Point, other: Point): Point {
  return [one[0] - other[0], one[1] - other[1]];
}

/** The point that lies `amount` times a step away from another. */
export function stepped(start: Point, step: Point, amount: number): Point {
  return [start[0] + amount * step[0], start[1] + amount * step[1]];
}

export function dot(one: Point, other: Point): number {
  return one[0] * other[0] + one[1] * other[1];
}

export function cross(one: Point, other: Point): number {
  return one[0] * other[1] - one[1] * other[0];
}

export function distanceBetween(one: Point, other: Point): number {
  const across = one[0] - other[0];
  const down = one[1] - other[1];
  return Math.sqrt(across * across + down * down);
}

export function distanceToSegment(point: Point, [start, end]: readonly Point[]): number {
  const step = minus(end, start);
  const fraction = dot(minus(point, start), step) / (dot(step, step) || 1);
  return distanceBetween(point, stepped(start, step, Math.min(Math.max(fraction, 0), 1)));
}

export function lengthOf(loop: readonly Point[]): number {
  return loop.reduce((sum, point, i) => sum + distanceBetween(point, loop.at(i - 1)!), 0);
}

/** Points at equal steps of at most `spacing` along a loop. */
export function resampled(loop: readonly Point[], spacing: number): Point[] {
  const length = lengthOf(loop);
  const count = Math.max(8, Math.ceil(length / spacing));
  const points: Point[] = [];
  let passed = 0;
  for (const [i, start] of loop.entries()) {
    const end = loop[(i + 1) % loop.length];
    const span = distanceBetween(start, end);
    while (points.length < count && points.length * length / count < passed + span) {
      points.push(
        stepped(start, minus(end, start), (points.length * length / count - passed) / span),
      );
    }
    passed += span;
  }
  return points;
}

/** Moves each point half way to the middle of its neighbours. */
export function smoothed(loop: readonly Point[]): Point[] {
  return loop.map(([x, y], i) => {
    const before = loop.at(i - 1)!;
    const after = loop[(i + 1) % loop.length];
    return [(before[0] + 2 * x + after[0]) / 4, (before[1] + 2 * y + after[1]) / 4];
  });
}
