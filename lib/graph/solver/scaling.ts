/** Runs an engine on any capacities, at a scale that is right for the cut that it finds. */
import type { ArcList } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import { boundaryCapacities, EXACT_LIMIT, measured, type MeasuredArcs } from "./exactness.ts";
import {
  chooseScale,
  fromUnits,
  inUnits,
  leastServed,
  SAFETY,
  type Scale,
  UNSCALED,
} from "./scale.ts";

interface Problem {
  /** No cut that is wanted is above it. */
  findBound(): number;
  /** Throws the error for a cut that is infinite, or too large for a number. */
  refuse(): never;
  /** For a bound that has to be rounded. */
  readonly bits?: number;
}

export interface Scaled {
  readonly scale: Scale;
  /** The scale is right for the dearest cut, and for any other from this value up. */
  readonly leastServed: number;
}

/**
 * Runs `solve` on arcs with whole capacities that have the same minimum cuts, and returns its
 * result with the values in the caller's terms.
 */
export function solveScaled<Result extends Sides>(
  given: ArcList,
  { findBound, refuse, bits }: Problem,
  solve: (whole: MeasuredArcs) => Result,
): Result & Scaled {
  const arcs = measured(given);
  const { largest, total, cuttable } = arcs.measure;
  if (2 * largest <= EXACT_LIMIT && total < EXACT_LIMIT) {
    return { ...solve(arcs), scale: UNSCALED, leastServed: 0 };
  }
  let bound = safeBound(Math.min(findBound(), cuttable));
  while (true) {
    const scale = chooseScale(arcs.capacity, { bound, bits });
    const result = solve(inUnits(arcs, scale));
    if (dearestOf(result.values) >= scale.ceiling) refuse();
    let sides = inCallersTerms(arcs, { sides: result, scale });
    // So near the limit, a fraction that was rounded away can tip the sum over it.
    if (dearestOf(sides.values) >= EXACT_LIMIT) {
      const roundedUp = inUnits({ ...arcs, capacity: arcs.capacity.map(Math.ceil) }, UNSCALED);
      const retried = solve(roundedUp);
      if (dearestOf(retried.values) >= EXACT_LIMIT) refuse();
      sides = inCallersTerms(arcs, { sides: retried, scale });
    }
    const dearest = dearestOf(sides.values);
    const least = leastServed(arcs.capacity, scale);
    const isServed = dearest >= least || safeBound(dearest) >= bound;
    if (isServed) return { ...result, ...sides, scale, leastServed: Math.min(least, dearest) };
    bound = safeBound(dearest);
  }
}

export function safeBound(value: number): number {
  return Math.min(value * SAFETY, EXACT_LIMIT - 1);
}

/** A rounded cut's value is the sum of its arcs. */
export function inCallersTerms(
  arcs: ArcList,
  { sides: { values, owner }, scale }: { sides: Sides; scale: Scale },
): Sides {
  if (scale.exact) return { owner, values: values.map((units) => fromUnits(scale, units)) };
  return { owner, values: boundaryCapacities(arcs, { owner, count: values.length }) };
}

export function dearestOf(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}
