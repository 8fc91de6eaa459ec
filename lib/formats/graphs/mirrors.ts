/** Edges that a file lists from both of their ends. Loops and one-way arcs take no part. */
import { countingSort } from "../../common/counting_sort.ts";
import type { ArcList } from "../../graph/arc_list.ts";
import { PairFilter } from "./pair_filter.ts";

/** Each list has one arc for each pair of nodes of its kind. */
export interface Pairs {
  /** Listed both ways, with totals that are equal but for rounding. */
  readonly even: number[];
  /** Listed both ways, with clearly different capacities. */
  readonly uneven: number[];
  /** Listed one way, or more often one way than the other. */
  readonly lone: number[];
  /** An arc of any pair that is listed both ways. */
  mirrored?: number;
  /** Arc → 1 if it is of its pair's lighter way. Of two equal ways, that from the later node is. */
  readonly isMirror: Uint8Array;
}

/** Far more than pass the filter by chance, and few enough for a Set. */
const MAX_SUSPECTS = 100_000;
/** Two capacities that differ by less than this fraction differ only by rounding. */
const ROUNDING = 1e-3;

/** Spares sorting a list in which no arc's reverse is listed too. */
export function mayHaveMirrors({ nodeCount, from, to }: ArcList): boolean {
  // A Bloom filter leaves only a few arcs to compare exactly.
  const rising = new PairFilter(from.length);
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] < to[arc]) rising.add(from[arc], to[arc]);
  }
  const falling = new PairFilter(from.length);
  const suspects = new Set<number>();
  for (let arc = 0; arc < from.length; arc++) {
    if (from[arc] <= to[arc] || !rising.mayHave(to[arc], from[arc])) continue;
    falling.add(to[arc], from[arc]);
    if (suspects.add(to[arc] * nodeCount + from[arc]).size > MAX_SUSPECTS) return true;
  }
  for (let arc = 0; arc < from.length && suspects.size > 0; arc++) {
    const isSuspect = from[arc] < to[arc] && falling.mayHave(from[arc], to[arc]);
    if (isSuspect && suspects.has(from[arc] * nodeCount + to[arc])) return true;
  }
  return false;
}

/** With no `rounding`, only equal capacities are even. */
export function comparePairs(arcs: ArcList, rounding = ROUNDING): Pairs {
  const { nodeCount: keyCount, from, to, capacity, undirected } = arcs;
  const earlier = new Int32Array(from.length);
  const later = new Int32Array(from.length);
  const edges = new Int32Array(from.length);
  let count = 0;
  for (let arc = 0; arc < from.length; arc++) {
    earlier[arc] = Math.min(from[arc], to[arc]);
    later[arc] = Math.max(from[arc], to[arc]);
    if (from[arc] !== to[arc] && undirected[arc] === 1) edges[count++] = arc;
  }
  const byLater = countingSort(edges.subarray(0, count), { keyOf: later, keyCount });
  const sorted = countingSort(byLater, { keyOf: earlier, keyCount });

  const pairs: Pairs = { even: [], uneven: [], lone: [], isMirror: new Uint8Array(from.length) };
  const areNear = (ways: Float64Array): boolean =>
    Math.min(ways[0], ways[1]) >= (1 - rounding) * Math.max(ways[0], ways[1]);
  const totals = new Float64Array(2);
  const greatest = new Float64Array(2);
  const wayOf = (arc: number): number => Number(from[arc] > to[arc]);
  for (let start = 0, end = 0; start < count; start = end) {
    const first = sorted[start];
    totals[0] = totals[1] = 0;
    greatest[0] = greatest[1] = -1;
    for (; end < count; end++) {
      const arc = sorted[end];
      if (earlier[arc] !== earlier[first] || later[arc] !== later[first]) break;
      totals[wayOf(arc)] += capacity[arc];
      greatest[wayOf(arc)] = Math.max(greatest[wayOf(arc)], capacity[arc]);
    }
    if (greatest[0] < 0 || greatest[1] < 0) {
      pairs.lone.push(first);
      continue;
    }
    pairs.mirrored ??= first;
    (areNear(totals) ? pairs.even : areNear(greatest) ? pairs.lone : pairs.uneven).push(first);
    const lighterWay = Number(totals[1] <= totals[0]);
    for (let i = start; i < end; i++) {
      pairs.isMirror[sorted[i]] = Number(wayOf(sorted[i]) === lighterWay);
    }
  }
  return pairs;
}

/** An arc that has no reverse of exactly its capacity, or nothing if all pair up. */
export function findUnmirrored(arcs: ArcList): number | undefined {
  const { uneven, lone } = comparePairs({ ...arcs, undirected: arcs.undirected.map(() => 1) }, 0);
  return lone[0] ?? uneven[0];
}

/** Reuses the list's arrays. */
export function withoutMirrors(arcs: ArcList, { isMirror }: Pairs): ArcList {
  const { nodeCount, from, to, capacity, undirected } = arcs;
  let count = 0;
  for (let arc = 0; arc < from.length; arc++) {
    if (isMirror[arc]) continue;
    from[count] = from[arc];
    to[count] = to[arc];
    capacity[count] = capacity[arc];
    undirected[count++] = undirected[arc];
  }
  return {
    nodeCount,
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    capacity: capacity.subarray(0, count),
    undirected: undirected.subarray(0, count),
  };
}
