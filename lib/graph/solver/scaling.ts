/**
 * The engines count in whole numbers up to 2^53. Any other graph is put in those terms here:
 * capacities too large to be cut are lowered, and fractions are counted in a small unit.
 */
import type { ArcList } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import type { Groups } from "../terminals.ts";
import {
  boundaryCapacities,
  EXACT_LIMIT,
  isExact,
  measureOf,
  tooLarge,
  withMeasure,
} from "./exactness.ts";
import { checkBounded } from "./unbounded.ts";

/** How the whole numbers that an engine saw relate to the caller's capacities. */
export interface Scale {
  /** Whether no capacity that matters was rounded. */
  readonly exact: boolean;
  toUnits(capacity: number): number;
  /** The fewest units that are more than an amount. */
  unitsAbove(amount: number): number;
  fromUnits(units: number): number;
}

export const UNSCALED: Scale = {
  exact: true,
  toUnits: (capacity) => capacity,
  unitsAbove: (amount) => Math.floor(amount) + 1,
  fromUnits: (units) => units,
};

/** A bound further than this above the cuts wastes digits, and is worth a second run. */
export const MAX_SLACK = 32;
/** Covers the rounding in a sum of up to 2^27 capacities. */
const SAFETY = 1 + 2 ** -20;

/**
 * Runs `solve` on arcs with whole capacities that have the same minimum cuts, and returns its
 * result with the values in the caller's terms. No cut that is wanted may be above the bound.
 */
export function solveScaled<Result extends Sides>(
  arcs: ArcList,
  { findBound, tooLarge }: { findBound(): number; tooLarge(): Error },
  solve: (whole: ArcList) => Result,
): Result & { scale: Scale } {
  const { largest, total, cuttable } = measureOf(arcs);
  if (2 * largest <= EXACT_LIMIT && total < EXACT_LIMIT) return { ...solve(arcs), scale: UNSCALED };
  let bound = Math.min(findBound(), cuttable);
  while (true) {
    bound = Math.min(bound * SAFETY, EXACT_LIMIT - 1);
    const scale = chooseScale(arcs.capacity, bound);
    const result = solve(inUnits(arcs, { scale, bound }));
    const values = result.values.map(scale.fromUnits);
    const isNoneLowered = result.values.every((units) => units < scale.unitsAbove(bound));
    if (scale.exact && isNoneLowered) return { ...result, values, scale };
    const sums = boundaryCapacities(arcs, { owner: result.owner, count: result.values.length });
    const largestCut = sums.reduce((a, b) => Math.max(a, b), 0);
    if (largestCut >= EXACT_LIMIT) throw tooLarge();
    if (scale.exact) return { ...result, values, scale };
    if (largestCut * MAX_SLACK >= bound) return { ...result, values: sums, scale };
    bound = largestCut;
  }
}

/** The same for the cuts around the first `count` groups. Most graphs go to `solve` as they are. */
export function solveForGroups<Result extends Sides>(
  arcs: ArcList,
  { groups, count }: { groups: Groups; count: number },
  solve: (whole: ArcList) => Result,
): Result & { scale: Scale } {
  if (isExact(arcs, { groups, count })) return { ...solve(arcs), scale: UNSCALED };
  const bound = boundaryCapacities(arcs, { owner: groups.groupOf, count })
    .reduce((a, b) => Math.max(a, b), 0);
  if (bound === Infinity) checkBounded(arcs, { groups, count });
  return solveScaled(arcs, { findBound: () => bound, tooLarge }, solve);
}

export function inUnits(arcs: ArcList, { scale, bound }: { scale: Scale; bound: number }): ArcList {
  const { toUnits } = scale;
  const ceiling = scale.unitsAbove(bound);
  const lowered = scale.fromUnits(ceiling);
  const given = arcs.capacity;
  const capacity = new Float64Array(given.length);
  let largest = 0;
  let total = 0;
  for (let arc = 0; arc < given.length; arc++) {
    const units = given[arc] >= lowered ? ceiling : toUnits(given[arc]);
    capacity[arc] = units;
    if (units > largest) largest = units;
    total += units;
  }
  return withMeasure({ ...arcs, capacity }, { largest, total, cuttable: total });
}

/**
 * Counts in the largest power of ten that is exact, or else rounds down to a power of two. Only a
 * capacity that is lowered need not be exact: one just above the bound would be raised instead.
 */
export function chooseScale(capacities: Float64Array, bound: number): Scale {
  let perOne = 1;
  const unitsAbove = (amount: number): number => Math.floor(amount * perOne) + 1;
  let arc = firstInexact(capacities, { from: 0, perOne });
  while (arc < capacities.length) {
    const isLowered = capacities[arc] >= unitsAbove(bound) / perOne;
    if (isLowered) {
      arc++;
    } else {
      perOne *= 10;
      // Past 2^50 a product can round to the wrong integer; past 1e22 the power itself is rounded.
      if (bound * perOne > 2 ** 50 || perOne > 1e22) return binaryScale(bound);
    }
    arc = firstInexact(capacities, { from: arc, perOne });
  }
  return {
    exact: true,
    toUnits: (capacity) => nearest(capacity * perOne),
    unitsAbove,
    fromUnits: (units) => units / perOne,
  };
}

function firstInexact(
  capacities: Float64Array,
  { from, perOne }: { from: number; perOne: number },
): number {
  for (let arc = from; arc < capacities.length; arc++) {
    if (nearest(capacities[arc] * perOne) / perOne !== capacities[arc]) return arc;
  }
  return capacities.length;
}

/** Rounds an amount that is whole but for a rounding error. */
export function nearest(amount: number): number {
  return Math.floor(amount + 0.25);
}

function binaryScale(bound: number): Scale {
  const unit = Math.max(2 ** (Math.floor(Math.log2(bound)) - 45), Number.MIN_VALUE);
  return {
    exact: false,
    toUnits: (capacity) => Math.floor(capacity / unit),
    unitsAbove: (amount) => Math.floor(amount / unit) + 1,
    fromUnits: (units) => units * unit,
  };
}
