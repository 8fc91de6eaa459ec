import type { Point } from "../../common/loops.ts";
import { distanceBetween, minus } from "./points.ts";

/** A cubic Bézier segment. */
export type Cubic = readonly [start: Point, firstHandle: Point, secondHandle: Point, end: Point];

/** Where a segment is at `t`, from 0 to 1. */
export function pointOn(segment: Cubic, t: number): Point {
  return [coordinateOn(segment, 0, t), coordinateOn(segment, 1, t)];
}

export function coordinateOn(segment: Cubic, axis: number, t: number): number {
  const rest = 1 - t;
  return rest * rest * (rest * segment[0][axis] + 3 * t * segment[1][axis]) +
    t * t * (3 * rest * segment[2][axis] + t * segment[3][axis]);
}

/** The derivative of {@link coordinateOn}. */
export function velocityOn(segment: Cubic, axis: number, t: number): number {
  const rest = 1 - t;
  return 3 * rest * rest * (segment[1][axis] - segment[0][axis]) +
    6 * rest * t * (segment[2][axis] - segment[1][axis]) +
    3 * t * t * (segment[3][axis] - segment[2][axis]);
}

/** Points along a closed curve, about `spacing` apart or nearer. */
export function flatten(curve: readonly Cubic[], spacing: number): Point[] {
  return curve.flatMap((segment) => {
    const reach = [1, 2, 3].reduce(
      (sum, i) => sum + distanceBetween(segment[i - 1], segment[i]),
      0,
    );
    const length = Math.max(4, Math.ceil(reach / spacing));
    return Array.from({ length }, (_, i) => pointOn(segment, i / length));
  });
}

/** To a thousandth of a millimetre. */
export function toMicrons(value: number): number {
  return Math.round(1000 * value) / 1000 + 0;
}

/** Points along a closed curve, whose chords stay within `error` of it. */
export function chordsOf(curve: readonly Cubic[], error: number): Point[] {
  return curve.flatMap((segment) => {
    // A chord strays by at most an eighth of the second derivative, times its step squared.
    const bends = [0, 1].map((i) =>
      distanceBetween(minus(segment[i + 2], segment[i + 1]), minus(segment[i + 1], segment[i]))
    );
    const length = Math.max(2, Math.ceil(Math.sqrt(6 * Math.max(...bends) / 8 / error)));
    return Array.from({ length }, (_, i) => pointOn(segment, i / length));
  });
}
