/** Finds nodes that a search for the cheapest cut may take as one, on edges of whole capacities. */
import { leaderOf, singleSets } from "../../common/union_find.ts";
import { type ArcList, NONE } from "../arc_list.ts";
import { EXACT_LIMIT } from "./exactness.ts";
import { firstSlots } from "./network.ts";

/** Joins are counted in at most this many steps. Rounding capacities down proves nothing false. */
const MAX_STEPS = 1024;
const TAKEN = -1;

/**
 * Padberg and Rinaldi's test. A node with half of its capacity in one edge may as well follow that
 * edge's other end: no cut gets dearer by that, and only the node's own cut is lost.
 */
export function joinFollowers(
  { from, to, capacity }: ArcList,
  { degrees, leaders }: { degrees: Float64Array; leaders: Int32Array },
): void {
  // A node with two such edges cannot follow both.
  const follows = new Uint8Array(degrees.length);
  function offer(node: number, other: number, amount: number): void {
    if (2 * amount < degrees[node] || degrees[node] >= EXACT_LIMIT || follows[node]) return;
    follows[node] = 1;
    leaders[leaderOf(leaders, node)] = leaderOf(leaders, other);
  }
  for (let edge = 0; edge < from.length; edge++) {
    offer(from[edge], to[edge], capacity[edge]);
    offer(to[edge], from[edge], capacity[edge]);
  }
}

/**
 * A union–find forest of nodes that no cut below a positive limit can part. Nagamochi and Ibaraki's
 * scan always takes next the node that is most strongly joined to those before it. An edge that
 * brings a node's join up to the limit has ends that are at least so well connected.
 */
export function joinInseparable(edges: ArcList, limit: number): Int32Array {
  const unit = 2 ** Math.max(0, Math.ceil(Math.log2(limit / MAX_STEPS)));
  const enough = Math.ceil(limit / unit);
  const { first, slots } = adjacencyOf(edges, { unit, enough });
  const leaders = singleSets(edges.nodeCount);
  /** Node → how strongly it is joined to those taken, up to enough, or else TAKEN. */
  const joins = new Int16Array(edges.nodeCount);
  /** Join → the nodes that have had it. */
  const waiting = Array.from({ length: enough + 1 }, (): number[] => []);

  let strongest = 0;
  function take(node: number): void {
    joins[node] = TAKEN;
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      const other = slots[2 * slot];
      const before = joins[other];
      if (before === TAKEN) continue;
      const join = joins[other] = Math.min(before + slots[2 * slot + 1], enough);
      if (join === enough) leaders[leaderOf(leaders, other)] = leaderOf(leaders, node);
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
  return leaders;
}

/** Each slot is two numbers: the node that it leads to, and its capacity in steps. */
function adjacencyOf(
  edges: ArcList,
  { unit, enough }: { unit: number; enough: number },
): { first: Int32Array; slots: Int32Array } {
  const { from, to, capacity } = edges;
  const first = firstSlots(edges);
  const nextFree = first.slice();
  const slots = new Int32Array(2 * first[edges.nodeCount]);
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] === to[edge]) continue;
    const forward = 2 * nextFree[from[edge]]++;
    const backward = 2 * nextFree[to[edge]]++;
    slots[forward] = to[edge];
    slots[backward] = from[edge];
    slots[forward + 1] = slots[backward + 1] = Math.min(capacity[edge] / unit, enough);
  }
  return { first, slots };
}
