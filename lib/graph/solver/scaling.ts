/**
 * The engine counts in whole numbers up to 2^53. Any other graph is put in those terms here:
 * capacities too large to be cut are lowered, and fractions are counted in a small unit.
 */
import { forEachCrossing, type Sides } from "../cut.ts";
import { type ArcNetwork, buildNetwork, EXACT_LIMIT, NONE } from "./network.ts";
import { type Groups, supplyOf } from "../terminals.ts";

/** How the whole numbers that the engine saw relate to the caller's capacities. */
export interface Scale {
  /** Whether no capacity that matters was rounded. */
  readonly exact: boolean;
  toUnits(capacity: number): number;
  fromUnits(units: number): number;
}

const UNSCALED: Scale = {
  exact: true,
  toUnits: (capacity) => capacity,
  fromUnits: (units) => units,
};

/** A bound further than this above the cuts wastes digits, and is worth a second run. */
const MAX_SLACK = 32;
/** Covers the rounding in a sum of up to 2^27 capacities. */
const SAFETY = 1 + 2 ** -20;

/**
 * Runs `solve` on a network with whole capacities that has the same minimum cuts around the first
 * `count` groups, and returns its result with the values in the caller's terms.
 */
export function solveScaled<Result extends Sides>(
  network: ArcNetwork,
  { groups, count }: { groups: Groups; count: number },
  solve: (whole: ArcNetwork) => Result,
): Result & { scale: Scale } {
  if (network.wholeResiduals && suppliesFit(network, groups, count)) {
    return { ...solve(network), scale: UNSCALED };
  }
  for (let bound = upperBound(network, groups, count);;) {
    bound = Math.min(bound * SAFETY, EXACT_LIMIT - 1);
    const scale = chooseScale(network.arcs.capacity, bound);
    const ceiling = Math.min(scale.toUnits(bound) + 1, EXACT_LIMIT);
    const capacity = network.arcs.capacity.map((amount) =>
      amount > bound ? ceiling : scale.toUnits(amount)
    );
    const result = solve(buildNetwork({ ...network.arcs, capacity }));
    const sums = boundaryCapacities(network, result.owner, count);
    if (sums.some((sum) => sum >= EXACT_LIMIT)) throw tooLarge();
    const total = sums.reduce((a, b) => a + b, 0);
    if (scale.exact) return { ...result, values: result.values.map(scale.fromUnits), scale };
    if (total * MAX_SLACK >= bound) return { ...result, values: sums, scale };
    bound = total;
  }
}

/** Whether the engine can saturate the slots out of each of the first `count` groups. */
export function suppliesFit(network: ArcNetwork, groups: Groups, count: number): boolean {
  for (let group = 0; group < count; group++) {
    if (supplyOf(network, groups, group) >= EXACT_LIMIT) return false;
  }
  return true;
}

/** The error for a cut that a number cannot hold. */
export function tooLarge(): RangeError {
  return new RangeError(
    "the minimum cut is 2^53 or more, expected less: it would have to be rounded",
  );
}

/** Counts in the largest power of ten that is exact, or else rounds down to a power of two. */
function chooseScale(capacities: Float64Array, bound: number): Scale {
  let perOne = 1;
  for (const capacity of capacities) {
    while (capacity <= bound && Math.round(capacity * perOne) / perOne !== capacity) {
      perOne *= 10;
      // Past 2^50 a product can round to the wrong integer; past 1e22 the power itself is rounded.
      if (bound * perOne > 2 ** 50 || perOne > 1e22) return binaryScale(bound);
    }
  }
  return {
    exact: true,
    toUnits: (capacity) => Math.round(capacity * perOne),
    fromUnits: (units) => units / perOne,
  };
}

function binaryScale(bound: number): Scale {
  const unit = Math.max(2 ** (Math.floor(Math.log2(bound)) - 45), Number.MIN_VALUE);
  return {
    exact: false,
    toUnits: (capacity) => Math.floor(capacity / unit),
    fromUnits: (units) => units * unit,
  };
}

/**
 * Bounds the sum of the cuts from above, within a factor of about the number of arcs, by finding
 * the lowest power of two such that the slots above it alone join no two groups.
 */
function upperBound(network: ArcNetwork, groups: Groups, count: number): number {
  let apart = growGroups(network, { groups, count }, Number.MAX_VALUE);
  if (!apart) {
    throw new RangeError(
      "the flow is unbounded: arcs of infinite capacity join two terminals, expected a finite cut",
    );
  }
  let least = EXACT_LIMIT, most = 0;
  for (const capacity of network.arcs.capacity) {
    if (capacity > 0) least = Math.min(least, capacity);
    if (capacity < Infinity) most = Math.max(most, capacity);
  }
  let low = Math.floor(Math.log2(least)) - 2;
  let high = Math.ceil(Math.log2(Math.min(Math.max(most, least), EXACT_LIMIT))) + 1;
  while (low + 1 < high) {
    const middle = (low + high) >> 1, owner = growGroups(network, { groups, count }, 2 ** middle);
    if (owner) apart = owner, high = middle;
    else low = middle;
  }
  return boundaryCapacities(network, apart, count).reduce((a, b) => a + b, 0);
}

/** Grows the first `count` groups along slots above `threshold`. Returns nothing if two meet. */
function growGroups(
  { nodeCount, first, head, capacity }: ArcNetwork,
  { groups, count }: { groups: Groups; count: number },
  threshold: number,
): Int32Array | undefined {
  const owner = groups.groupOf.slice(), stack = new Int32Array(nodeCount);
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

function boundaryCapacities({ arcs }: ArcNetwork, owner: Int32Array, count: number): Float64Array {
  const sums = new Float64Array(count);
  forEachCrossing(arcs, owner, (arc, group) => {
    if (group < count) sums[group] += arcs.capacity[arc];
  });
  return sums;
}
