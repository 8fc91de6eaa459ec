/** Arcs in the order they were added, as parallel arrays indexed by arc. */
export interface ArcList {
  readonly nodeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly capacity: Float64Array;
  /** 1 for an undirected edge, 0 for a one-way arc. */
  readonly undirected: Uint8Array;
}

/** No node, no half-edge, no group. */
export const NONE = -1;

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
  return sliceOfArcs(arcs, 0, count);
}

/** A view of the arcs from `start` up to `end`. */
export function sliceOfArcs(arcs: ArcList, start: number, end: number): ArcList {
  return {
    nodeCount: arcs.nodeCount,
    from: arcs.from.subarray(start, end),
    to: arcs.to.subarray(start, end),
    capacity: arcs.capacity.subarray(start, end),
    undirected: arcs.undirected.subarray(start, end),
  };
}

export function copyArcs(arcs: ArcList, { target, at }: { target: ArcList; at: number }): void {
  target.from.set(arcs.from, at);
  target.to.set(arcs.to, at);
  target.capacity.set(arcs.capacity, at);
  target.undirected.set(arcs.undirected, at);
}

/** Where a reader puts its arcs. */
export interface ArcStore {
  /** Space for the next arcs, up to `maxCount` of them and at least one. */
  space(maxCount: number): ArcList;
  /** Says how many were written at the start of that space. */
  commit(count: number): void;
}

/** Stores arcs in one list, which has space for them all. */
export class ListStore implements ArcStore {
  readonly arcs: ArcList;
  #count = 0;

  constructor(nodeCount: number, maxCount: number) {
    this.arcs = emptyArcList(nodeCount, maxCount);
  }

  space(maxCount: number): ArcList {
    return sliceOfArcs(this.arcs, this.#count, this.#count + maxCount);
  }

  commit(count: number): void {
    this.#count += count;
  }
}

/** Writes a list of arcs that need no checks, and that are all one-way or all undirected. */
export class ArcWriter {
  readonly #arcs: ArcList;
  #count = 0;

  constructor(nodeCount: number, maxCount: number) {
    this.#arcs = emptyArcList(nodeCount, maxCount);
  }

  add(from: number, to: number, capacity: number): void {
    this.#arcs.from[this.#count] = from;
    this.#arcs.to[this.#count] = to;
    this.#arcs.capacity[this.#count] = capacity;
    this.#count++;
  }

  get count(): number {
    return this.#count;
  }

  /** Moves the start of an arc, or given `~arc`, its far end. */
  moveEnd(arc: number, node: number): void {
    if (arc >= 0) this.#arcs.from[arc] = node;
    else this.#arcs.to[~arc] = node;
  }

  asArcs(): ArcList {
    return firstArcs(this.#arcs, this.#count);
  }

  asEdges(): ArcList {
    const edges = this.asArcs();
    edges.undirected.fill(1);
    return edges;
  }
}

/** The end of an arc that is not `node`. */
export function otherEnd({ from, to }: ArcList, arc: number, node: number): number {
  return from[arc] === node ? to[arc] : from[arc];
}

/** A copy with space for `count` arcs. */
export function resized(arcs: ArcList, count: number): ArcList {
  const larger = emptyArcList(arcs.nodeCount, count);
  copyArcs(arcs, { target: larger, at: 0 });
  return larger;
}

/** The arcs whose capacity passes a test. */
export function arcsWhere(arcs: ArcList, isKept: (capacity: number) => boolean): ArcList {
  const kept = emptyArcList(arcs.nodeCount, arcs.from.length);
  let count = 0;
  for (let arc = 0; arc < arcs.from.length; arc++) {
    if (!isKept(arcs.capacity[arc])) continue;
    kept.from[count] = arcs.from[arc];
    kept.to[count] = arcs.to[arc];
    kept.capacity[count] = arcs.capacity[arc];
    kept.undirected[count] = arcs.undirected[arc];
    count++;
  }
  return firstArcs(kept, count);
}

/** The edges that are left once each node has become the one that `into` names. */
export function contract(edges: ArcList, into: Int32Array, nodeCount: number): ArcList {
  const kept = new ArcWriter(nodeCount, edges.from.length);
  for (let edge = 0; edge < edges.from.length; edge++) {
    const from = into[edges.from[edge]];
    const to = into[edges.to[edge]];
    if (from !== to) kept.add(from, to, edges.capacity[edge]);
  }
  return kept.asEdges();
}

/** Node → the capacity of the arcs and edges that leave it. */
export function degreesOf({ nodeCount, from, to, capacity, undirected }: ArcList): Float64Array {
  const degrees = new Float64Array(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] === to[arc]) continue;
    degrees[from[arc]] += capacity[arc];
    if (undirected[arc] === 1) degrees[to[arc]] += capacity[arc];
  }
  return degrees;
}
