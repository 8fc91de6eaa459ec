import { type Network, NONE } from "./network.ts";
import type { Groups } from "../terminals.ts";

/** Returns how many links lie between a node and the nearest group other than the given one. */
export type Compass = (node: number, group: number) => number;

/** Builds a compass with one breadth-first search, in which each node admits two groups. */
export function buildCompass({ nodeCount, first, head }: Network, groups: Groups): Compass {
  // Entry 2 * node is for the node's nearest group, and the next entry for its second nearest.
  const groupAt = new Int32Array(2 * nodeCount).fill(NONE),
    distance = new Int32Array(2 * nodeCount);
  const queue = new Int32Array(2 * nodeCount);
  let size = 0;
  for (const node of groups.nodes) {
    // A terminal takes up both its entries, so that no other group's search passes through it.
    groupAt[2 * node] = groupAt[2 * node + 1] = groups.groupOf[node];
    queue[size++] = 2 * node;
  }
  for (let i = 0; i < size; i++) {
    const node = queue[i] >> 1, group = groupAt[queue[i]];
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      const nearest = 2 * head[slot], entry = groupAt[nearest] === NONE ? nearest : nearest + 1;
      if (groupAt[nearest] === group || groupAt[entry] !== NONE) continue;
      groupAt[entry] = group;
      distance[entry] = distance[queue[i]] + 1;
      queue[size++] = entry;
    }
  }
  return (node, group) => distance[2 * node + +(groupAt[2 * node] === group)];
}
