import { makeSets, union } from "../common/union_find.ts";
import type { ArcList } from "./arc_list.ts";

/** The number of weakly connected components. An arc of no capacity connects nothing. */
export function countComponents({ nodeCount, from, to, capacity }: ArcList): number {
  const sets = makeSets(nodeCount);
  let count = nodeCount;
  for (let arc = 0; arc < from.length; arc++) {
    if (capacity[arc] > 0 && union(sets, from[arc], to[arc])) count--;
  }
  return count;
}
