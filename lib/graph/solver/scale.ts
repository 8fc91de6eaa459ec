/**
 * The one policy of precision. The engines count in whole units, and a scale turns capacities into
 * those, for cuts up to a bound. A capacity above the bound cannot be cut, so it is lowered. The
 * others are counted in their last decimal place if that is exact, and else are rounded down.
 */
import type { ArcList } from "../arc_list.ts";
import { EXACT_LIMIT, type MeasuredArcs } from "./exactness.ts";

export interface Scale {
  /** Whether no capacity that matters is rounded. */
  readonly exact: boolean;
  /** The units of any capacity that is lowered, which are more than the bound's. */
  readonly ceiling: number;
  /** The least capacity that is lowered. */
  readonly lowered: number;
  /** The units in a capacity of 1. A rounded scale has a unit instead, since that may be tiny. */
  readonly perOne: number;
  readonly unit: number;
}

/** Covers the rounding in a sum of up to 2^27 capacities. */
export const SAFETY = 1 + 2 ** -20;
/** A cut of 2^40 units is off by less than 10^-12 of itself for each arc. */
const PRECISE_BITS = 40;
/** A rounded bound has this many bits, so that a node may have 2^16 lowered arcs. */
export const USUAL_BITS = 45;
/** Past this a product can round to the wrong integer. */
const MAX_DECIMAL_UNITS = 2 ** 50;
/** Greater powers of ten are themselves rounded. */
const MAX_PER_ONE = 1e22;

/** The scale of whole capacities, for any cut that a number can hold. */
export const UNSCALED: Scale = decimalScale(EXACT_LIMIT - 1, 1);

export function toUnits(
  { exact, ceiling, lowered, perOne, unit }: Scale,
  capacity: number,
): number {
  if (capacity >= lowered) return ceiling;
  return exact ? nearest(capacity * perOne) : Math.floor(capacity / unit);
}

export function fromUnits({ perOne, unit }: Scale, units: number): number {
  return units * unit / perOne;
}

/** Whether a scale that is exact would still be so with this capacity. */
export function holds(scale: Scale, capacity: number): boolean {
  return capacity >= scale.lowered || isMultiple(capacity, scale.perOne);
}

export function inUnits(arcs: ArcList, scale: Scale): MeasuredArcs {
  const given = arcs.capacity;
  const capacity = new Float64Array(given.length);
  let largest = 0;
  let total = 0;
  for (let arc = 0; arc < given.length; arc++) {
    const units = toUnits(scale, given[arc]);
    capacity[arc] = units;
    if (units > largest) largest = units;
    total += units;
  }
  return { ...arcs, capacity, measure: { of: capacity, largest, total, cuttable: total } };
}

/**
 * Takes the largest power of ten that is exact, or else a power of two that gives the bound so many
 * bits. Only a capacity that is lowered need not be exact: one just above the bound would be raised.
 */
export function chooseScale(
  capacities: Float64Array,
  { bound, bits = USUAL_BITS }: { bound: number; bits?: number },
): Scale {
  let scale = decimalScale(bound, 1);
  for (let arc = 0; (arc = firstNotHeld(capacities, { from: arc, scale })) < capacities.length;) {
    const perOne = 10 * scale.perOne;
    if (bound * perOne > MAX_DECIMAL_UNITS || perOne > MAX_PER_ONE) return binaryScale(bound, bits);
    scale = decimalScale(bound, perOne);
  }
  return scale;
}

function firstNotHeld(
  capacities: Float64Array,
  { from, scale }: { from: number; scale: Scale },
): number {
  for (let arc = from; arc < capacities.length; arc++) {
    if (!holds(scale, capacities[arc])) return arc;
  }
  return capacities.length;
}

function decimalScale(bound: number, perOne: number): Scale {
  const ceiling = Math.floor(bound * perOne) + 1;
  return { exact: true, ceiling, lowered: ceiling / perOne, perOne, unit: 1 };
}

/** Its unit is at most 1, so it never rounds a whole capacity. */
function binaryScale(bound: number, bits: number): Scale {
  const fitting = 2 ** (Math.floor(Math.log2(bound)) - bits);
  const unit = Math.min(Math.max(fitting, Number.MIN_VALUE), 1);
  const ceiling = Math.floor(bound / unit) + 1;
  return { exact: false, ceiling, lowered: ceiling * unit, perOne: 1, unit };
}

/** The least cut that a scale serves. A smaller one deserves a finer scale, or an exact one. */
export function leastServed(capacities: Float64Array, { exact, unit }: Scale): number {
  if (exact) return 0;
  return Math.max(unit * 2 ** PRECISE_BITS, greatestExactBound(capacities) / SAFETY);
}

/** The greatest bound whose scale still serves a cut as small as `least`. */
export function greatestBound(capacities: Float64Array, least: number): number {
  const exactBound = greatestExactBound(capacities);
  return exactBound > least ? exactBound : least * 2 ** (USUAL_BITS - PRECISE_BITS);
}

/** A sum that is exact for short decimals, so that 0.3 less 0.1 is 0.2. */
export function decimalSum(one: number, other: number): number {
  const bound = SAFETY * (Math.abs(one) + Math.abs(other));
  if (bound >= EXACT_LIMIT || Number.isInteger(one) && Number.isInteger(other)) return one + other;
  const scale = chooseScale(Float64Array.of(Math.abs(one), Math.abs(other)), { bound });
  if (!scale.exact) return one + other;
  return fromUnits(scale, nearest(one * scale.perOne) + nearest(other * scale.perOne));
}

/** A flow that a caller was given → the unit that it was rounded to, or 0. */
const roundings = new WeakMap<object, number>();

/** Turns a flow in units into one for the caller, in place. */
export function flowFromUnits(scale: Scale, flow: Float64Array): Float64Array {
  for (let arc = 0; arc < flow.length; arc++) flow[arc] = fromUnits(scale, flow[arc]);
  roundings.set(flow, scale.exact ? 0 : scale.unit);
  return flow;
}

/**
 * A saturated arc's flow falls short of its capacity by less than this. The amounts alone cannot
 * tell it, so for a flow from elsewhere it is the most that a flow of that value may be off.
 */
export function roundingIn(flow: ArrayLike<number>, value: number): number {
  const isWhole = (): boolean => Array.from(flow).every(Number.isInteger);
  return roundings.get(flow) ?? (isWhole() ? 0 : value / 2 ** PRECISE_BITS);
}

/** A capacity spoils the bounds that reach it, and that are too large for its decimal places. */
function greatestExactBound(capacities: Float64Array): number {
  let spoiled = Infinity;
  for (let arc = 0; arc < capacities.length; arc++) {
    const capacity = capacities[arc];
    if (capacity >= spoiled || Math.floor(capacity) === capacity) continue;
    let perOne = 10;
    while (perOne <= MAX_PER_ONE && !isMultiple(capacity, perOne)) perOne *= 10;
    const limit = perOne <= MAX_PER_ONE ? MAX_DECIMAL_UNITS / perOne : 0;
    spoiled = Math.min(spoiled, Math.max(capacity, limit));
  }
  return spoiled / SAFETY;
}

function isMultiple(capacity: number, perOne: number): boolean {
  return nearest(capacity * perOne) / perOne === capacity;
}

/** Rounds an amount that is whole but for a rounding error. */
function nearest(amount: number): number {
  return Math.floor(amount + 0.25);
}
