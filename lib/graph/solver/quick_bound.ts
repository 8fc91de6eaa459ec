import { type ArcList, NONE } from "../arc_list.ts";
import { type Groups, SINKS, SOURCES } from "../terminals.ts";

/**
 * No node passes on more than it gets from the sources, or than can leave it. That is a close bound
 * even where the sources' arcs are infinite.
 */
export function quickBound(arcs: ArcList, { groupOf }: Groups): number {
  const { nodeCount, from, to, capacity, undirected } = arcs;
  const fed = new Float64Array(nodeCount);
  const drained = new Float64Array(nodeCount);
  let demand = 0;
  for (let arc = 0; arc < from.length; arc++) {
    const tail = from[arc];
    const head = to[arc];
    const amount = capacity[arc];
    drained[tail] += amount;
    if (undirected[arc] === 1) drained[head] += amount;
    if (groupOf[tail] === groupOf[head]) continue;
    if (groupOf[tail] === SOURCES) fed[head] += amount;
    if (groupOf[head] === SINKS) demand += amount;
    if (undirected[arc] === 0) continue;
    if (groupOf[head] === SOURCES) fed[tail] += amount;
    if (groupOf[tail] === SINKS) demand += amount;
  }
  let supply = 0;
  for (let node = 0; node < nodeCount; node++) {
    supply += groupOf[node] === NONE ? Math.min(fed[node], drained[node]) : fed[node];
  }
  return Math.min(supply, demand);
}
