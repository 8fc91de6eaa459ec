import type { ArcList } from "../arc_list.ts";

/**
 * An adjacency array. Every arc but a loop has one half-edge at each end:
 *
 * ```text
 * first   0     2  3  4        node 0 owns half-edges 0 and 1
 * head  [ 1  2 | 0 | 0 ]       1 --- 0 --- 2
 * twin  [ 2  3 | 0 | 1 ]
 * ```
 */
export interface Network {
  readonly nodeCount: number;
  /** Node → its first half-edge. One more entry ends the last node's half-edges. */
  readonly first: Int32Array;
  /** Half-edge → the node it leads to. */
  readonly head: Int32Array;
  /** Half-edge → the half-edge that leads back. */
  readonly twin: Int32Array;
  /** Half-edge → how much may flow through it. */
  readonly capacity: Float64Array;
  /** Half-edge → its arc, or `~arc` at the arc's far end. */
  readonly arcOf: Int32Array;
}

/**
 * Sorts arcs into an adjacency array, in O(nodes + arcs). Each node's half-edges keep the arcs'
 * order.
 */
export function buildNetwork(arcs: ArcList): Network {
  const { nodeCount, from, to, undirected } = arcs;
  const first = firstHalfEdges(arcs);
  const head = new Int32Array(first[nodeCount]);
  const twin = new Int32Array(head.length);
  const capacity = new Float64Array(head.length);
  const arcOf = new Int32Array(head.length);
  const nextFree = first.slice();
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] === to[arc]) continue;
    const forward = nextFree[from[arc]]++;
    const backward = nextFree[to[arc]]++;
    head[forward] = to[arc];
    head[backward] = from[arc];
    twin[forward] = backward;
    twin[backward] = forward;
    capacity[forward] = arcs.capacity[arc];
    capacity[backward] = undirected[arc] ? arcs.capacity[arc] : 0;
    arcOf[forward] = arc;
    arcOf[backward] = ~arc;
  }
  return { nodeCount, first, head, twin, capacity, arcOf };
}

/** Node → its first half-edge, and one more entry that ends the last node's. */
export function firstHalfEdges({ nodeCount, from, to }: ArcList): Int32Array {
  const first = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] === to[arc]) continue;
    first[from[arc] + 1]++;
    first[to[arc] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  return first;
}

/**
 * Turns an amount through a half-edge into one on its arc: negative against the arc's direction.
 */
export function onArc(
  { arcOf }: Pick<Network, "arcOf">,
  halfEdge: number,
  amount: number,
): [arc: number, flow: number] {
  return arcOf[halfEdge] >= 0 ? [arcOf[halfEdge], amount] : [~arcOf[halfEdge], -amount];
}
