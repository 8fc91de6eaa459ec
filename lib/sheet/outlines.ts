import type { Point } from "../common/loops.ts";
import {
  across,
  type Grid,
  nextSide,
  pointAt,
  type Side,
  sideIndex,
  SIDES,
  startOfSide,
} from "./geometry.ts";

/** A closed loop of grid points, one segment apart. The last point joins the first. */
export type Outline = readonly Point[];

/** Some triangles of a grid. */
export interface Region {
  readonly triangles: Iterable<number>;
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
    for (const side of SIDES) if (!region.has(across(grid, triangle, side))) visit(triangle, side);
  }
}

/**
 * The region's boundary as simple loops: clockwise as drawn around paper, the other way around
 * holes. Each begins at its first point in reading order.
 */
export function traceOutlines(grid: Grid, region: Region): Outline[] {
  const done = new Set<number>();
  const loops: number[][] = [];
  forEachBoundarySide(grid, region, (triangle, side) => {
    const walk: number[] = [];
    while (!done.has(sideIndex(triangle, side))) {
      done.add(sideIndex(triangle, side));
      walk.push(startOfSide(grid, triangle, side));
      // Turns about the side's end through the region's own triangles, so that parts that only
      // touch there keep their own loops. A segment is the same kind of side to both its triangles.
      side = nextSide(grid, triangle, side);
      while (region.has(across(grid, triangle, side))) {
        triangle = across(grid, triangle, side);
        side = nextSide(grid, triangle, side);
      }
    }
    if (walk.length > 0) splitAtRepeats(walk, loops);
  });
  return loops.map(startAtLeast).sort((a, b) => a[0] - b[0])
    .map((loop) => loop.map((point) => pointAt(grid, point)));
}

/** A walk passes a point twice where a hole touches the rim or another hole. */
function splitAtRepeats(walk: number[], loops: number[][]): void {
  const open: number[] = [];
  const positions = new Map<number, number>();
  for (const point of walk) {
    const position = positions.get(point);
    if (position !== undefined) {
      const loop = open.splice(position);
      for (const passed of loop) positions.delete(passed);
      loops.push(loop);
    }
    positions.set(point, open.push(point) - 1);
  }
  loops.push(open);
}

function startAtLeast(loop: number[]): number[] {
  const start = loop.indexOf(loop.reduce((a, b) => Math.min(a, b)));
  return loop.slice(start).concat(loop.slice(0, start));
}
