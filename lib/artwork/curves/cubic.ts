import type { Point } from "../../sheet/geometry.ts";
import { distanceBetween } from "./points.ts";

/** A cubic Bézier piece. */
export type Cubic = readonly [start: Point, firstHandle: Point, secondHandle: Point, end: Point];

/** The weight of each of a piece's four points, at `t` from 0 to 1. */
export function weightsAt(t: number): number[] {
  const rest = 1 - t;
  return [rest * rest * rest, 3 * rest * rest * t, 3 * rest * t * t, t * t * t];
}

export function pointOn([a, b, c, d]: Cubic, t: number): Point {
  const [wa, wb, wc, wd] = weightsAt(t);
  return [
    wa * a[0] + wb * b[0] + wc * c[0] + wd * d[0],
    wa * a[1] + wb * b[1] + wc * c[1] + wd * d[1],
  ];
}

export function velocityOn([a, b, c, d]: Cubic, t: number): Point {
  const along = (axis: number): number =>
    3 * (1 - t) * (1 - t) * (b[axis] - a[axis]) + 6 * (1 - t) * t * (c[axis] - b[axis]) +
    3 * t * t * (d[axis] - c[axis]);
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

/** A closed curve as SVG path data. */
export function pathOf(curve: readonly Cubic[]): string {
  const written = (points: readonly Point[]): string => points.flat().map(toMicrons).join(" ");
  return `M${written([curve[0][0]])}${
    curve.map((piece) => `C${written(piece.slice(1))}`).join("")
  }Z`;
}
