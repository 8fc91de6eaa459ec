import type { Point } from "../../common/loops.ts";
import { distanceBetween, minus } from "./points.ts";

/** A cubic Bézier piece. */
export type Cubic = readonly [start: Point, firstHandle: Point, secondHandle: Point, end: Point];

/** Where a piece is at `t`, from 0 to 1. */
export function pointOn(piece: Cubic, t: number): Point {
  const rest = 1 - t;
  const along = (axis: number): number =>
    rest * rest * (rest * piece[0][axis] + 3 * t * piece[1][axis]) +
    t * t * (3 * rest * piece[2][axis] + t * piece[3][axis]);
  return [along(0), along(1)];
}

export function velocityOn(piece: Cubic, t: number): Point {
  const rest = 1 - t;
  const along = (axis: number): number =>
    3 * rest * rest * (piece[1][axis] - piece[0][axis]) +
    6 * rest * t * (piece[2][axis] - piece[1][axis]) +
    3 * t * t * (piece[3][axis] - piece[2][axis]);
  return [along(0), along(1)];
}

/** Points along a closed curve, about `spacing` apart or nearer. */
export function flatten(curve: readonly Cubic[], spacing: number): Point[] {
  return curve.flatMap((piece) => {
    const reach = [1, 2, 3].reduce((sum, i) => sum + distanceBetween(piece[i - 1], piece[i]), 0);
    const length = Math.max(4, Math.ceil(reach / spacing));
    return Array.from({ length }, (_, i) => pointOn(piece, i / length));
  });
}

/** To a thousandth of a millimetre. */
export function toMicrons(value: number): number {
  return Math.round(1000 * value) / 1000 + 0;
}

/** Points along a closed curve, whose chords stay within `error` of it. */
export function chordsOf(curve: readonly Cubic[], error: number): Point[] {
  return curve.flatMap((piece) => {
    // A chord strays by at most an eighth of the second derivative, times its step squared.
    const bends = [0, 1].map((i) =>
      distanceBetween(minus(piece[i + 2], piece[i + 1]), minus(piece[i + 1], piece[i]))
    );
    const length = Math.max(2, Math.ceil(Math.sqrt(6 * Math.max(...bends) / 8 / error)));
    return Array.from({ length }, (_, i) => pointOn(piece, i / length));
  });
}
