/**
 * The engines count in whole numbers up to 2^53. Any other graph is put in those terms here:
 * capacities too large to be cut are lowered, and fractions are counted in a small unit.
 */
import { type ArcList, NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import type { Groups } from "../terminals.ts";
import { boundaryCapacities, EXACT_LIMIT, isExact, tooLarge } from "./exactness.ts";
import { buildNetwork, type Network } from "./network.ts";

/** How the whole numbers that an engine saw relate to the caller's capacities. */
export interface Scale {
  /** Whether no capacity that matters was rounded. */
  readonly exact: boolean;
  toUnits(capacity: number): number;
  /** The fewest units that are more than an amount. */
  unitsAbove(amount: number): number;
  fromUnits(units: number): number;
}

const UNSCALED: Scale = {
  exact: true,
  toUnits: (capacity) => capacity,
  unitsAbove: (amount) => Math.floor(amount) + 1,
  fromUnits: (units) => units,
};

/** A bound further than this above the cuts wastes digits, and is worth a second run. */
const MAX_SLACK = 32;
/** Covers the rounding in a sum of up to 2^27 capacities. */
const SAFETY = 1 + 2 ** -20;

/**
 * Runs `solve` on arcs with whole capacities that have the same minimum cuts around the first
 * `count` groups, and returns its result with the values in the caller's terms.
 */
export function solveScaled<Result extends Sides>(
  arcs: ArcList,
  { groups, count }: { groups: Groups; count: number },
  solve: (whole: ArcList) => Result,
): Result & { scale: Scale } {
  if (isExact(arcs, { groups, count })) return { ...solve(arcs), scale: UNSCALED };
  for (let bound = upperBound(arcs, { groups, count });;) {
    bound = Math.min(bound * SAFETY, EXACT_LIMIT - 1);
    const scale = chooseScale(arcs.capacity, bound);
    const ceiling = scale.unitsAbove(bound);
    const lowered = scale.fromUnits(ceiling);
    const capacity = arcs.capacity.map((amount) =>
      amount >= lowered ? ceiling : scale.toUnits(amount)
    );
    const result = solve({ ...arcs, capacity });
    const sums = boundaryCapacities(arcs, { owner: result.owner, count });
    if (sums.some((sum) => sum >= EXACT_LIMIT)) throw tooLarge();
    const total = sums.reduce((a, b) => a + b, 0);
    if (scale.exact) return { ...result, values: result.values.map(scale.fromUnits), scale };
    if (total * MAX_SLACK >= bound) return { ...result, values: sums, scale };
    bound = total;
  }
}

/**
 * Counts in the largest power of ten that is exact, or else rounds down to a power of two. Only a
 * capacity that is lowered need not be exact: one just above the bound would be raised instead.
 */
function chooseScale(capacities: Float64Array, bound: number): Scale {
  let perOne = 1;
  const unitsAbove = (amount: number): number => Math.floor(amount * perOne) + 1;
  const isExactAt = (capacity: number): boolean =>
    capacity >= unitsAbove(bound) / perOne || Math.round(capacity * perOne) / perOne === capacity;
  for (const capacity of capacities) {
    while (!isExactAt(capacity)) {
      perOne *= 10;
      // Past 2^50 a product can round to the wrong integer; past 1e22 the power itself is rounded.
      if (bound * perOne > 2 ** 50 || perOne > 1e22) return binaryScale(bound);
    }
  }
  return {
    exact: true,
    toUnits: (capacity) => Math.round(capacity * perOne),
    unitsAbove,
    fromUnits: (units) => units / perOne,
  };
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

/**
 * Bounds the sum of the cuts from above, within a factor of about the number of arcs, by finding
 * the lowest power of two such that the slots above it alone join no two groups.
 */
function upperBound(arcs: ArcList, { groups, count }: { groups: Groups; count: number }): number {
  const network = buildNetwork(arcs);
  let apart = growGroups(network, { groups, count }, Number.MAX_VALUE);
  if (!apart) {
    throw new RangeError(
      "the flow is unbounded: arcs of infinite capacity join two terminals, expected a finite cut",
    );
  }
  let least = EXACT_LIMIT;
  let most = 0;
  for (const capacity of arcs.capacity) {
    if (capacity > 0) least = Math.min(least, capacity);
    if (capacity < Infinity) most = Math.max(most, capacity);
  }
  let low = Math.floor(Math.log2(least)) - 2;
  let high = Math.ceil(Math.log2(Math.min(Math.max(most, least), EXACT_LIMIT))) + 1;
  while (low + 1 < high) {
    const middle = (low + high) >> 1;
    const owner = growGroups(network, { groups, count }, 2 ** middle);
    if (owner) high = middle;
    else low = middle;
    apart = owner ?? apart;
  }
  return boundaryCapacities(arcs, { owner: apart, count }).reduce((a, b) => a + b, 0);
}

/** Grows the first `count` groups along slots above `threshold`. Returns nothing if two meet. */
function growGroups(
  { nodeCount, first, head, capacity }: Network,
  { groups, count }: { groups: Groups; count: number },
  threshold: number,
): Int32Array | undefined {
  const owner = groups.groupOf.slice();
  const stack = new Int32Array(nodeCount);
  stack.set(groups.nodes);
  for (let size = groups.start[count]; size > 0;) {
    const node = stack[--size];
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      const other = head[slot];
      if (capacity[slot] <= threshold || owner[other] === owner[node]) continue;
      if (owner[other] !== NONE) return undefined;
      owner[other] = owner[node];
      stack[size++] = other;
    }
  }
  return owner;
}
