import type { Point } from "../../common/loops.ts";
import type { Field } from "../raster/grid.ts";
import { type Plan, positionOf } from "../regions/plan.ts";
import { minus, stepped } from "./points.ts";

/**
 * The loops on which a field is zero, by marching squares. They never cross, and run clockwise as
 * drawn around positive parts. Each begins at its top. The sheet's edge must not be positive.
 */
export function traceContours({ width, values: field }: Field, plan: Plan): Point[][] {
  const isDone = new Uint8Array(field.length);
  const loops: Point[][] = [];

  /** Follows the pairs of neighbouring points that have the loop between them. */
  function follow(firstInner: number, firstOuter: number): Point[] {
    const loop: Point[] = [];
    let inner = firstInner;
    let outer = firstOuter;
    do {
      if (Math.abs(inner - outer) === width) isDone[Math.max(inner, outer)] = 1;
      const start = positionOf(plan, inner);
      const fraction = field[inner] / (field[inner] - field[outer]);
      loop.push(stepped(start, minus(positionOf(plan, outer), start), fraction));
      // With the inner point on the right hand, this is the step ahead.
      const outward = outer - inner;
      const ahead = Math.abs(outward) === 1 ? outward * width : -outward / width;
      if (field[inner + ahead] <= 0) {
        outer = inner + ahead;
      } else if (field[outer + ahead] > 0) {
        inner = outer + ahead;
      } else {
        inner += ahead;
        outer += ahead;
      }
    } while (inner !== firstInner || outer !== firstOuter);
    return loop;
  }

  for (let point = width; point < field.length; point++) {
    const above = point - width;
    if (isDone[point] || (field[point] > 0) === (field[above] > 0)) continue;
    loops.push(field[point] > 0 ? follow(point, above) : follow(above, point));
  }
  return loops;
}
