import type { ArcList } from "./arc_list.ts";

/**
 * A graph's half-edges, sorted by their nodes. Every arc and edge has one at either end, so a loop
 * has two at its node. Nodes are numbered from 0, in the order of a named graph's `nodes`.
 *
 * ```text
 * offsets   0     2   3   4       node 0 has the half-edges 0 and 1
 * heads   [ 1  2 | 0 | 0 ]        1 --- 0 --- 2
 * arcs    [ 0  1 | 0 | 1 ]
 * ```
 */
export interface AdjacencyArray {
  /** Node `i` has the half-edges from `offsets[i]` up to, but not including, `offsets[i + 1]`. */
  readonly offsets: Int32Array;
  /** For each half-edge, the node at its other end. */
  readonly heads: Int32Array;
  /** For each half-edge, the number of its arc or edge. They ascend within each node. */
  readonly arcs: Int32Array;
}

const adjacencies = new WeakMap<ArcList, AdjacencyArray>();

/** Is built on first use and kept, so nobody may change it. */
export function adjacencyOf(arcs: ArcList): AdjacencyArray {
  if (!adjacencies.has(arcs)) adjacencies.set(arcs, buildAdjacency(arcs));
  return adjacencies.get(arcs)!;
}

function buildAdjacency({ nodeCount, from, to }: ArcList): AdjacencyArray {
  const offsets = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < from.length; arc++) {
    offsets[from[arc] + 1]++;
    offsets[to[arc] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const heads = new Int32Array(2 * from.length);
  const arcs = new Int32Array(2 * from.length);
  const nextFree = offsets.slice();
  for (let arc = 0; arc < from.length; arc++) {
    const forward = nextFree[from[arc]]++;
    const backward = nextFree[to[arc]]++;
    heads[forward] = to[arc];
    heads[backward] = from[arc];
    arcs[forward] = arc;
    arcs[backward] = arc;
  }
  return { offsets, heads, arcs };
}

/** The arcs and edges that touch a node, ascending, each once. */
export function arcsAt(arcs: ArcList, node: number): number[] {
  const adjacency = adjacencyOf(arcs);
  const touching = adjacency.arcs.subarray(adjacency.offsets[node], adjacency.offsets[node + 1]);
  return [...touching].filter((arc, i) => arc !== touching[i - 1]);
}
