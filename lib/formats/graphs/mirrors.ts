/** Edges that a file lists from both of their ends. */
import { countingSort } from "../../common/counting_sort.ts";
import type { ArcList } from "../../graph/arc_list.ts";
import { PairFilter } from "./pair_filter.ts";

/** Far more than pass the filter by chance, and few enough for a Set. */
const MAX_SUSPECTS = 8_000_000;
/** Two entries that differ by less than this fraction differ only by rounding. */
const ROUNDING = 1e-3;
/** In a nearly symmetric matrix, at most one pair in this many differs by more than rounding. */
const PAIRS_PER_TYPO = 5;

/** An arc that has no reverse of the same capacity, or nothing if all pair up. Loops need none. */
export function findUnmirrored(arcs: ArcList): number | undefined {
  const { from, to, capacity } = arcs;
  const rising = sortedArcs(arcs);
  const falling = sortedArcs({ ...arcs, from: to, to: from });
  for (let i = 0; i < Math.min(rising.length, falling.length); i++) {
    const [up, down] = [rising[i], falling[i]];
    const order = from[up] - to[down] || to[up] - from[down] || capacity[up] - capacity[down];
    if (order) return order < 0 ? up : down;
  }
  return rising[falling.length] ?? falling[rising.length];
}

/** Whether there are edges, and each is listed from both ends alike. */
export function isMirrored(arcs: ArcList): boolean {
  const { from, to } = arcs;
  // Nearly every other list fails this at the price of one pass.
  let balance = 0;
  for (let arc = 0; arc < from.length; arc++) {
    balance = (balance + Math.imul(from[arc] - to[arc], from[arc] ^ to[arc])) | 0;
  }
  return balance === 0 && from.some((tail, arc) => tail !== to[arc]) &&
    findUnmirrored(arcs) === undefined;
}

/** An arc whose reverse is listed too, of any capacity, if there is one. */
export function findMirrored({ nodeCount, from, to }: ArcList): number | undefined {
  // Two Bloom filters leave only a few arcs to compare exactly.
  const rising = new PairFilter(from.length);
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] < to[arc]) rising.add(from[arc], to[arc]);
  }
  const falling = new PairFilter(from.length);
  const suspects: number[] = [];
  for (let arc = 0; arc < from.length && suspects.length < MAX_SUSPECTS; arc++) {
    if (from[arc] <= to[arc] || !rising.mayHave(to[arc], from[arc])) continue;
    falling.add(to[arc], from[arc]);
    suspects.push(arc);
  }
  if (suspects.length === 0) return undefined;

  const keys = new Set(suspects.map((arc) => to[arc] * nodeCount + from[arc]));
  for (let arc = 0; arc < from.length; arc++) {
    const isSuspect = from[arc] < to[arc] && falling.mayHave(from[arc], to[arc]);
    if (isSuspect && keys.has(from[arc] * nodeCount + to[arc])) return arc;
  }
}

/** Of each pair, the arc that leaves the earlier node. */
export function withoutMirrors(arcs: ArcList): ArcList {
  return keepArcs(arcs, (_, arc) => arcs.from[arc] <= arcs.to[arc]);
}

/**
 * If nearly every arc has a reverse of the same capacity, keeps one arc of each pair, with the
 * greater capacity. `uneven` has an arc, in the old list, of each pair that differs.
 */
export function evenOut(arcs: ArcList): { arcs: ArcList; uneven: number[] } | undefined {
  const { from, to } = arcs;
  const rising = sortedArcs(arcs);
  const falling = sortedArcs({ ...arcs, from: to, to: from });
  const capacity = arcs.capacity.slice();
  const isDropped = new Uint8Array(from.length);
  const uneven: number[] = [];
  let pairCount = 0;
  let typoCount = 0;
  for (let i = 0, j = 0; i < rising.length || j < falling.length; pairCount++) {
    const [up, down] = [rising[i], falling[j]];
    const order = up === undefined
      ? 1
      : down === undefined
      ? -1
      : from[up] - to[down] || to[up] - from[down];
    const upward = order <= 0 ? capacity[rising[i++]] : 0;
    const downward = order >= 0 ? capacity[falling[j++]] : 0;
    const greater = Math.max(upward, downward);
    if (upward !== downward) uneven.push(order <= 0 ? up : down);
    if (Math.min(upward, downward) < (1 - ROUNDING) * greater) typoCount++;
    if (order !== 0) continue;
    capacity[up] = greater;
    isDropped[down] = 1;
  }
  if (typoCount * PAIRS_PER_TYPO > pairCount || uneven.length === 0) return undefined;
  return { arcs: keepArcs({ ...arcs, capacity }, (_, arc) => !isDropped[arc]), uneven };
}

function keepArcs(arcs: ArcList, isKept: (value: number, arc: number) => boolean): ArcList {
  return {
    nodeCount: arcs.nodeCount,
    from: arcs.from.filter(isKept),
    to: arcs.to.filter(isKept),
    capacity: arcs.capacity.filter(isKept),
    undirected: arcs.undirected.filter(isKept),
  };
}

/** The arcs that lead to a later node, in the order of their ends and then of their capacities. */
function sortedArcs({ nodeCount: keyCount, from, to, capacity }: ArcList): Int32Array {
  const rising = new Int32Array(from.length);
  let count = 0;
  for (let arc = 0; arc < from.length; arc++) if (from[arc] < to[arc]) rising[count++] = arc;
  const byHead = countingSort(rising.subarray(0, count), { keyOf: to, keyCount });
  const sorted = countingSort(byHead, { keyOf: from, keyCount });
  for (let start = 0, end = 1; start < count; start = end++) {
    const first = sorted[start];
    while (end < count && from[sorted[end]] === from[first] && to[sorted[end]] === to[first]) end++;
    if (end > start + 1) sorted.subarray(start, end).sort((a, b) => capacity[a] - capacity[b] || 0);
  }
  return sorted;
}
