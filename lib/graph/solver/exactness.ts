/** Whether a graph's capacities can go to the engines as they are, with no sum ever rounded. */
import { type ArcList, NONE } from "../arc_list.ts";
import type { Groups } from "../terminals.ts";

/** Doubles hold every integer up to this one. */
export const EXACT_LIMIT = 2 ** 53;
/** The kernel adds up excess in 64 bits. */
export const KERNEL_LIMIT = 2 ** 61;

/** A summary of a graph's capacities. */
export interface Measure {
  /** The capacities that it is about. A list that is copied with others does not inherit it. */
  readonly of: Float64Array;
  /** The greatest capacity, or Infinity if one is not whole. */
  readonly largest: number;
  readonly total: number;
  /** The total of the capacities below 2^53. A cut with any other is too large. */
  readonly cuttable: number;
}

/** Arcs with the measure of their capacities, which several steps of one solve need. */
export interface MeasuredArcs extends ArcList {
  readonly measure: Measure;
}

/** Takes one pass over the arcs, unless they come with their measure. */
export function measured(arcs: ArcList | MeasuredArcs): MeasuredArcs {
  if ("measure" in arcs && arcs.measure.of === arcs.capacity) return arcs;
  return { ...arcs, measure: measureOf(arcs.capacity) };
}

function measureOf(capacities: Float64Array): Measure {
  let largest = 0;
  let total = 0;
  let cuttable = 0;
  for (let arc = 0; arc < capacities.length; arc++) {
    const capacity = capacities[arc];
    if (Math.floor(capacity) !== capacity) largest = Infinity;
    if (capacity > largest) largest = capacity;
    total += capacity;
    if (capacity < EXACT_LIMIT) cuttable += capacity;
  }
  return { of: capacities, largest, total, cuttable };
}

/** Whether flows from each of the first `count` groups stay whole, and below 2^53 throughout. */
export function isExact(
  arcs: MeasuredArcs,
  { groups, count }: { groups: Groups; count: number },
): boolean {
  const { largest, total } = arcs.measure;
  if (2 * largest > EXACT_LIMIT || total >= KERNEL_LIMIT) return false;
  return total < EXACT_LIMIT ||
    boundaryCapacities(arcs, { owner: groups.groupOf, count }).every((sum) => sum < EXACT_LIMIT);
}

/** For each of the first `count` groups, the capacity of the arcs that leave the nodes it owns. */
export function boundaryCapacities(
  arcs: ArcList,
  { owner, count }: { owner: Int32Array; count: number },
): Float64Array {
  // A source may have an arc to every node, so this spares the call for each that listCuts makes.
  const { from, to, capacity, undirected } = arcs;
  const sums = new Float64Array(count);
  for (let arc = 0; arc < from.length; arc++) {
    const tailGroup = owner[from[arc]];
    const headGroup = owner[to[arc]];
    if (tailGroup === headGroup) continue;
    if (tailGroup !== NONE && tailGroup < count) sums[tailGroup] += capacity[arc];
    if (headGroup !== NONE && headGroup < count && undirected[arc] === 1) {
      sums[headGroup] += capacity[arc];
    }
  }
  return sums;
}

/** The error for a cut that a number cannot hold. */
export function tooLarge(): RangeError {
  return new RangeError(
    "the minimum cut is 2^53 or more, expected less: it would have to be rounded",
  );
}
