import { type ArcList, NONE } from "../arc_list.ts";
import { boundaryCapacities, measureOf } from "../solver/exactness.ts";
import { firstHalfEdges } from "../solver/network.ts";
import {
  chooseScale,
  inUnits,
  MAX_SLACK,
  nearest,
  type Scale,
  UNSCALED,
} from "../solver/scaling.ts";
import type { Groups } from "../terminals.ts";

/** Decimals are promised exact while the value, in their finest place, is below this. */
const EXACT_DECIMALS = 1e13;
/** Greater powers of ten are themselves rounded. */
const MAX_PLACES = 22;
/** With fractions, the value may grow or shrink about this many times before the units change. */
const HEADROOM = 6;
/** The kernel adds up the arcs at a node in 64 bits, and takes each as a double. */
const LIMITS = { node: 2 ** 61, arc: 2 ** 52 };

/**
 * The whole units in which a solver counts, for values up to a bound. It says when a change or a
 * value calls for other units, so that the solver stays as exact as a fresh cut.
 */
export class Units {
  /** What any capacity above the bound is lowered to. */
  readonly ceiling: number;
  readonly #scale: Scale;
  readonly #bound: number;
  readonly #lowered: number;
  /** For rounded units: the finest decimal units that a value within their range could need. */
  readonly #decimalsPerOne: number;
  /** For rounded units: the capacities that those would not hold. Without any, they would serve. */
  #longCount = 0;

  constructor(arcs: ArcList, bound: number) {
    const isWhole = measureOf(arcs).largest < Infinity;
    this.#scale = isWhole ? UNSCALED : chooseScale(arcs.capacity, bound);
    this.#bound = bound;
    this.ceiling = this.#scale.unitsAbove(bound);
    this.#lowered = this.#scale.fromUnits(this.ceiling);
    const places = Math.floor(Math.log10(EXACT_DECIMALS * MAX_SLACK / bound));
    this.#decimalsPerOne = Number(`1e${Math.min(Math.max(places, 0), MAX_PLACES)}`);
    if (this.#scale.exact) return;
    for (const capacity of arcs.capacity) this.#longCount += Number(this.#isLong(capacity));
  }

  get isExact(): boolean {
    return this.#scale.exact;
  }

  convert(arcs: ArcList): ArcList {
    if (measureOf(arcs).largest < this.#lowered && this.#scale === UNSCALED) return arcs;
    return inUnits(arcs, { scale: this.#scale, bound: this.#bound });
  }

  /** The units that a change adds to an arc, or nothing if it calls for other units. */
  change(before: number, after: number): number | undefined {
    const units = this.#toUnits(after);
    if (this.#scale.exact) {
      const isHeld = Number.isInteger(units) && this.#scale.fromUnits(units) === after;
      if (!isHeld && after < this.#lowered) return undefined;
    } else if (this.#isLong(before) !== this.#isLong(after)) {
      this.#longCount += this.#isLong(after) ? 1 : -1;
      if (this.#longCount === 0) return undefined;
    }
    return units - this.#toUnits(before);
  }

  /** A cut's value, or nothing if a lowered arc is cut or the rounding is too coarse for it. */
  toValue(units: number): number | undefined {
    const value = this.#scale.fromUnits(units);
    const isPrecise = this.#scale.exact || value * MAX_SLACK >= this.#bound;
    return units < this.ceiling && isPrecise ? value : undefined;
  }

  #toUnits(capacity: number): number {
    return capacity >= this.#lowered ? this.ceiling : this.#scale.toUnits(capacity);
  }

  #isLong(capacity: number): boolean {
    const perOne = this.#decimalsPerOne;
    return capacity < this.#lowered && nearest(capacity * perOne) / perOne !== capacity;
  }
}

/** The most units that an arc may have. */
export function maxUnitsOf(arcs: ArcList, { groupOf }: Groups): number {
  const first = firstHalfEdges(arcs);
  let maxDegree = 1;
  for (let node = 0; node < arcs.nodeCount; node++) {
    if (groupOf[node] === NONE) maxDegree = Math.max(maxDegree, first[node + 1] - first[node]);
  }
  return Math.min(LIMITS.arc, Math.floor(LIMITS.node / maxDegree));
}

/** The greatest value to be ready for, given the last one. Whole capacities get all the room. */
export function chooseBound(
  arcs: ArcList,
  { groups, value, maxUnits }: { groups: Groups; value?: number; maxUnits: number },
): number {
  const { largest, cuttable } = measureOf(arcs);
  const isWhole = largest < Infinity ||
    arcs.capacity.every((amount) => Math.floor(amount) === amount);
  if (isWhole) return maxUnits - 1;
  const estimate = value ??
    Math.min(boundaryCapacities(arcs, { owner: groups.groupOf, count: 1 })[0], cuttable);
  return Math.min(HEADROOM * estimate, maxUnits - 1);
}
