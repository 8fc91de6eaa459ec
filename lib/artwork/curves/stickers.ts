/** From the loops of the shape to the stickers' final curves. */
import { type Nest, nestLoops, type Point } from "../../common/loops.ts";
import type { Plan } from "../regions/plan.ts";
import { type Cubic, flatten } from "./cubic.ts";
import { fitCurve } from "./fit.ts";
import { crossesItself, SpatialHash } from "./nearness.ts";
import { distanceBetween, resampled, smoothed } from "./points.ts";

/** A closed cut, and points along it. */
export interface FittedCut {
  readonly curve: Cubic[];
  readonly points: Point[];
  /** The loop that it was fitted to. */
  readonly loop: readonly Point[];
}

/** A hole of less area than a 2 mm circle cannot be weeded. In square millimetres. */
const MIN_HOLE_AREA = Math.PI;
const MAX_TRIES = 8;

/**
 * Returns each sticker's cuts, its outside last. A sticker in a hole comes before the one around
 * it. If each outside `isSticker` for certain, a hole that has one is always cut.
 */
export function shapeStickers(
  loops: Point[][],
  { plan, holes, isSticker = false }: { plan: Plan; holes: boolean; isSticker?: boolean },
): FittedCut[][] {
  const stickers: FittedCut[][] = [];
  const outsides = nestLoops(loops).filter(({ parent }) => !parent);
  const keptHoles = holes ? chooseHoles(outsides, plan) : new Set<Nest>();
  function add(outside: Nest): void {
    const kept = outside.children.filter((hole) =>
      keptHoles.has(hole) || isSticker && hole.children.length > 0
    );
    for (const hole of kept) hole.children.forEach(add);
    stickers.push([...kept, outside].map(({ loop }) => fitCut(loop, plan)));
  }
  outsides.forEach(add);
  return stickers;
}

/**
 * Largest first, keeps the holes that are worth cutting and leave the gap to the cuts beside them.
 */
function chooseHoles(outsides: Nest[], plan: Plan): Set<Nest> {
  const kept = new Set<Nest>();
  const gap = 2 * plan.halfGap;
  const pending = [...outsides];
  while (pending.length > 0) {
    const outside = pending.pop()!;
    const taken = new SpatialHash<Point>(gap);
    for (const point of outside.loop) taken.add(point, point);
    for (const hole of outside.children.toSorted((a, b) => b.area - a.area)) {
      const isCrowded = (point: Point): boolean =>
        taken.someNear(point, (other) => distanceBetween(point, other) < gap);
      if (hole.area < MIN_HOLE_AREA || hole.loop.some(isCrowded)) continue;
      kept.add(hole);
      for (const point of hole.loop) taken.add(point, point);
      pending.push(...hole.children);
    }
  }
  return kept;
}

/** Where a loop nearly touches itself a curve could cross, and is fitted again more closely. */
function fitCut(loop: readonly Point[], { cell, tolerance }: Plan): FittedCut {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const fineness = 0.6 ** tries;
    const curve = fitCurve(
      smoothed(smoothed(resampled(loop, fineness * cell))),
      fineness * tolerance,
    );
    const points = flatten(curve, fineness * cell / 2);
    if (!crossesItself(points)) return { curve, points, loop };
  }
  const [x, y] = loop[0].map((value) => value.toFixed(1));
  throw new RangeError(
    `the cut that begins at ${x}, ${y} mm touches itself: try another margin or round`,
  );
}
