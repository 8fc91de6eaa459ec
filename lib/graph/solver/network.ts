/** Arcs in the order they were added, as parallel arrays indexed by arc. */
export interface ArcList {
  readonly nodeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly capacity: Float64Array;
  /** 1 for an undirected edge, 0 for a one-way arc. */
  readonly undirected: Uint8Array;
}

/**
 * An adjacency array. Every link between two nodes has one slot at each end:
 *
 * ```text
 * first   0     2  3  4        node 0 owns slots 0 and 1
 * head  [ 1  2 | 0 | 0 ]       1 --- 0 --- 2
 * twin  [ 2  3 | 0 | 1 ]
 * ```
 */
export interface Network {
  readonly nodeCount: number;
  /** Node → its first slot. One more entry ends the last node's slots. */
  readonly first: Int32Array;
  /** Slot → the node it leads to. */
  readonly head: Int32Array;
  /** Slot → the slot that leads back. */
  readonly twin: Int32Array;
  /** Slot → how much may flow through it. In 32 bits if a slot and its twin together fit them. */
  readonly capacity: Amounts;
}

/** Capacities or residuals. */
export type Amounts = Int32Array | Float64Array;

/** A network that remembers the arcs it was built from. */
export interface ArcNetwork extends Network {
  readonly arcs: ArcList;
  /** Arc → its forward slot, or {@link NONE} for a loop. */
  readonly slotOf: Int32Array;
  /** Whether all capacities are whole, and too small for a residual to pass 2^53. */
  readonly wholeResiduals: boolean;
}

/** No node, no slot, no group. */
export const NONE = -1;

/** Doubles hold every integer up to this one. */
export const EXACT_LIMIT = 2 ** 53;

/** Allocates a list of `count` arcs, all zero. */
export function emptyArcList(nodeCount: number, count: number): ArcList {
  return {
    nodeCount,
    from: new Int32Array(count),
    to: new Int32Array(count),
    capacity: new Float64Array(count),
    undirected: new Uint8Array(count),
  };
}

/** A view of the first `count` arcs. */
export function firstArcs(arcs: ArcList, count: number): ArcList {
  return {
    nodeCount: arcs.nodeCount,
    from: arcs.from.subarray(0, count),
    to: arcs.to.subarray(0, count),
    capacity: arcs.capacity.subarray(0, count),
    undirected: arcs.undirected.subarray(0, count),
  };
}

const SHARES_PREVIOUS = -2;

/** Sorts arcs into an adjacency array, in O(nodes + arcs). */
export function buildNetwork(arcs: ArcList): ArcNetwork {
  const { nodeCount } = arcs;
  const first = new Int32Array(nodeCount + 1);
  const slotOf = new Int32Array(arcs.from.length);
  const largest = countSlots(arcs, first, slotOf);
  accumulate(first);
  const slotCount = first[nodeCount];
  const network = {
    nodeCount,
    first,
    head: new Int32Array(slotCount),
    twin: new Int32Array(slotCount),
    capacity: largest < 2 ** 31 ? new Int32Array(slotCount) : new Float64Array(slotCount),
    arcs,
    slotOf,
    wholeResiduals: largest <= EXACT_LIMIT,
  };
  fillSlots(network);
  return network;
}

/** Turns counts into running totals, in place. */
function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

/**
 * Counts each node's slots into `degree[node + 1]`, and marks the arcs that need none.
 * Returns the most that a residual can become, or Infinity if a capacity is not whole.
 */
function countSlots(arcs: ArcList, degree: Int32Array, slotOf: Int32Array): number {
  const { from, to, capacity, undirected } = arcs;
  let largest = 0;
  for (let arc = 0; arc < from.length; arc++) {
    const tail = from[arc], tip = to[arc], amount = capacity[arc];
    let residual = Math.floor(amount) === amount ? amount * (1 + undirected[arc]) : Infinity;
    if (tail === tip) {
      slotOf[arc] = NONE;
    } else if (
      // Files list the two directions of a link one after the other: sharing halves their slots.
      arc > 0 && from[arc - 1] === tip && to[arc - 1] === tail && slotOf[arc - 1] === 0 &&
      undirected[arc] + undirected[arc - 1] === 0 && amount + capacity[arc - 1] < EXACT_LIMIT
    ) {
      slotOf[arc] = SHARES_PREVIOUS;
      residual += capacity[arc - 1];
    } else {
      degree[tail + 1]++;
      degree[tip + 1]++;
    }
    if (residual > largest) largest = residual;
  }
  return largest;
}

function fillSlots({ arcs, first, head, twin, capacity, slotOf }: ArcNetwork): void {
  const { from, to, undirected, capacity: amounts } = arcs;
  const nextFree = first.slice();
  for (let arc = 0; arc < from.length; arc++) {
    if (slotOf[arc] === NONE) continue;
    if (slotOf[arc] === SHARES_PREVIOUS) {
      slotOf[arc] = twin[slotOf[arc - 1]];
    } else {
      const forward = slotOf[arc] = nextFree[from[arc]]++, backward = nextFree[to[arc]]++;
      head[forward] = to[arc];
      head[backward] = from[arc];
      twin[forward] = backward;
      twin[backward] = forward;
      if (undirected[arc] === 1) capacity[backward] = amounts[arc];
    }
    capacity[slotOf[arc]] = amounts[arc];
  }
}

/** Lists each link of an undirected network once. */
export function edgesOf({ nodeCount, first, head, twin, capacity }: Network): ArcList {
  const edges = emptyArcList(nodeCount, first[nodeCount] / 2);
  edges.undirected.fill(1);
  for (let slot = 0, edge = 0; slot < first[nodeCount]; slot++) {
    if (slot > twin[slot]) continue;
    edges.from[edge] = head[twin[slot]];
    edges.to[edge] = head[slot];
    edges.capacity[edge++] = capacity[slot];
  }
  return edges;
}
