import type { Point } from "../common/loops.ts";
import {
  across,
  type Grid,
  nextSide,
  outsideOf,
  pointAt,
  pointCount,
  type Side,
  sideIndex,
  SIDES,
  startOfSide,
} from "./geometry.ts";

/** A closed loop of grid points, one segment apart. The last point joins the first. */
export type Outline = readonly Point[];

/** Some triangles of a grid. */
export interface Region {
  readonly triangles: readonly number[];
  /** Is asked about the outside too. */
  has(triangle: number): boolean;
}

/** Calls `visit` for each side of the region's triangles that faces something else. */
export function forEachBoundarySide(
  grid: Grid,
  region: Region,
  visit: (triangle: number, side: Side) => void,
): void {
  for (const triangle of region.triangles) {
    for (let side = 0 as Side; side < SIDES.length; side++) {
      if (!region.has(across(grid, triangle, side))) visit(triangle, side);
    }
  }
}

/** What tracing notes about a grid. It is all zero between calls. */
interface Scratch {
  /** Side → 1 once it has been walked. */
  readonly isWalked: Uint8Array;
  /** Point → one more than its place in the walk so far. */
  readonly placeOf: Int32Array;
}

const scratches = new WeakMap<Uint8Array, Scratch>();

/**
 * The region's boundary as simple loops: clockwise as drawn around paper, the other way around
 * holes. Each begins at its first point in reading order.
 */
export function traceOutlines(grid: Grid, region: Region): Outline[] {
  return traceLoops(grid, region).map((loop) => loop.map((point) => pointAt(grid, point)));
}

/** The same, with each point as its number. */
export function traceLoops(grid: Grid, region: Region): number[][] {
  const { isWalked, placeOf } = scratchFor(grid);
  const loops: number[][] = [];
  const walk: number[] = [];

  /** A walk passes a point twice where a hole touches the rim or another hole. */
  function closeLoop(start: number): void {
    let least = start;
    for (let i = start; i < walk.length; i++) {
      placeOf[walk[i]] = 0;
      if (walk[i] < walk[least]) least = i;
    }
    const loop = walk.slice(least);
    for (let i = start; i < least; i++) loop.push(walk[i]);
    loops.push(loop);
    walk.length = start;
  }

  forEachBoundarySide(grid, region, (triangle, side) => {
    while (!isWalked[sideIndex(triangle, side)]) {
      isWalked[sideIndex(triangle, side)] = 1;
      const point = startOfSide(grid, triangle, side);
      if (placeOf[point] > 0) closeLoop(placeOf[point] - 1);
      placeOf[point] = walk.push(point);
      // Turns about the side's end through the region's own triangles, so that parts that only
      // touch there keep their own loops. A segment is the same kind of side to both its triangles.
      side = nextSide(grid, triangle, side);
      for (let next; region.has(next = across(grid, triangle, side));) {
        triangle = next;
        side = nextSide(grid, triangle, side);
      }
    }
    if (walk.length > 0) closeLoop(0);
  });
  for (const triangle of region.triangles) {
    for (let side = 0 as Side; side < SIDES.length; side++) isWalked[sideIndex(triangle, side)] = 0;
  }
  return loops.length > 1 ? loops.sort((a, b) => a[0] - b[0]) : loops;
}

function scratchFor(grid: Grid): Scratch {
  const scratch = scratches.get(grid.slants);
  if (scratch?.placeOf.length === pointCount(grid)) return scratch;
  const isWalked = new Uint8Array(SIDES.length * outsideOf(grid));
  scratches.set(grid.slants, { isWalked, placeOf: new Int32Array(pointCount(grid)) });
  return scratches.get(grid.slants)!;
}
