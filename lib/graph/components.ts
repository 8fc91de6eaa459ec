import { leaderOf, singleSets } from "../common/union_find.ts";
import type { ArcList } from "./arc_list.ts";

/** How many parts a graph has that no arc of any capacity joins, in either direction. */
export function countComponents({ nodeCount, from, to, capacity }: ArcList): number {
  const leaders = singleSets(nodeCount);
  let count = nodeCount;
  for (let arc = 0; arc < from.length; arc++) {
    const one = leaderOf(leaders, from[arc]), other = leaderOf(leaders, to[arc]);
    if (one === other || capacity[arc] === 0) continue;
    leaders[one] = other;
    count--;
  }
  return count;
}
