/** Finds nodes that a search for the cheapest cut may take as one, on edges of whole capacities. */
import { find, makeSets } from "../../common/union_find.ts";
import { type ArcList, NONE } from "../arc_list.ts";
import { EXACT_LIMIT } from "./exactness.ts";
import { firstHalfEdges } from "./network.ts";

/** Joins are counted in at most this many steps. Rounding capacities down proves nothing false. */
const MAX_STEPS = 1024;
const TAKEN = -1;

/**
 * Padberg and Rinaldi's test. A node with half of its capacity in one edge may as well follow that
 * edge's other end: no cut gets more expensive by that, and only the node's own cut is lost.
 */
export function joinFollowers(
  { from, to, capacity }: ArcList,
  { degrees, sets }: { degrees: Float64Array; sets: Int32Array },
): void {
  // A node with two such edges cannot follow both.
  const follows = new Uint8Array(degrees.length);
  function offer(node: number, other: number, amount: number): void {
    if (2 * amount < degrees[node] || degrees[node] >= EXACT_LIMIT || follows[node]) return;
    follows[node] = 1;
    sets[find(sets, node)] = find(sets, other);
  }
  for (let edge = 0; edge < from.length; edge++) {
    offer(from[edge], to[edge], capacity[edge]);
    offer(to[edge], from[edge], capacity[edge]);
  }
}

/**
 * A union–find forest of nodes that no cut below a positive limit can separate. Nagamochi and
 * Ibaraki's scan always takes next the node that is most strongly joined to those before it. An
 * edge that brings a node's join up to the limit has ends that are at least so well connected.
 */
export function joinInseparable(edges: ArcList, limit: number): Int32Array {
  const unit = 2 ** Math.max(0, Math.ceil(Math.log2(limit / MAX_STEPS)));
  const enough = Math.ceil(limit / unit);
  const { first, halfEdges } = adjacencyOf(edges, { unit, enough });
  const sets = makeSets(edges.nodeCount);
  /** Node → how strongly it is joined to those taken, up to enough, or else TAKEN. */
  const joins = new Int16Array(edges.nodeCount);
  /** Join → the nodes that have had it. */
  const waiting = Array.from({ length: enough + 1 }, (): number[] => []);

  let strongest = 0;
  function take(node: number): void {
    joins[node] = TAKEN;
    for (let halfEdge = first[node]; halfEdge < first[node + 1]; halfEdge++) {
      const other = halfEdges[2 * halfEdge];
      const before = joins[other];
      if (before === TAKEN) continue;
      const join = joins[other] = Math.min(before + halfEdges[2 * halfEdge + 1], enough);
      if (join === enough) sets[find(sets, other)] = find(sets, node);
      if (join > before) waiting[join].push(other);
      strongest = Math.max(strongest, join);
    }
  }
  for (let start = 0; start < edges.nodeCount; start++) {
    if (joins[start] !== TAKEN) take(start);
    while (strongest > 0) {
      const node = waiting[strongest].pop() ?? NONE;
      if (node === NONE) strongest--;
      else if (joins[node] !== TAKEN) take(node);
    }
  }
  return sets;
}

/** Each half-edge is two numbers: the node that it leads to, and its capacity in steps. */
function adjacencyOf(
  edges: ArcList,
  { unit, enough }: { unit: number; enough: number },
): { first: Int32Array; halfEdges: Int32Array } {
  const { from, to, capacity } = edges;
  const first = firstHalfEdges(edges);
  const nextFree = first.slice();
  const halfEdges = new Int32Array(2 * first[edges.nodeCount]);
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] === to[edge]) continue;
    const forward = 2 * nextFree[from[edge]]++;
    const backward = 2 * nextFree[to[edge]]++;
    halfEdges[forward] = to[edge];
    halfEdges[backward] = from[edge];
    halfEdges[forward + 1] = halfEdges[backward + 1] = Math.min(capacity[edge] / unit, enough);
  }
  return { first, halfEdges };
}
