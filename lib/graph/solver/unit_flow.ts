/**
 * Dinic's algorithm for the networks of bipartite matching and disjoint paths, on which it takes
 * O(m·√n) time. The pseudoflow's trees grow wide on these and it is about three times slower.
 */
import { type Network, NONE } from "./network.ts";
import { type Groups, membersOf, SINKS, SOURCES } from "../terminals.ts";

/** A slot's state: its link's one unit can go out through it, or come in. */
const OUT = 1, IN = 2;
const UNREACHED = 0, SOURCE_LEVEL = 1, SINK_LEVEL = -1;

/** Whether no link holds more than one unit, and no inner node can pass on more than one. */
export function isUnitNetwork(
  { nodeCount, first, twin, capacity }: Network,
  { groupOf }: Groups,
): boolean {
  for (let node = 0; node < nodeCount; node++) {
    let outward = 0, inward = 0;
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      if (capacity[slot] + capacity[twin[slot]] > 1) return false;
      outward += capacity[slot];
      inward += capacity[twin[slot]];
    }
    if (outward > 1 && inward > 1 && groupOf[node] === NONE) return false;
  }
  return true;
}

/** Finds a maximum flow on a unit network, and the smallest source side. */
export function unitFlow(
  { nodeCount, first, head, twin, capacity }: Network,
  groups: Groups,
): { value: number; owner: Int32Array; flowOn(slot: number): number } {
  const sources = membersOf(groups, SOURCES), sinks = membersOf(groups, SINKS);
  const state = new Uint8Array(head.length);
  const level = new Int32Array(nodeCount),
    cursor = new Int32Array(nodeCount),
    queue = new Int32Array(nodeCount);

  function open(slot: number): void {
    state[slot] = OUT;
    state[twin[slot]] = IN;
  }

  /** Levels all that the sources reach short of the sinks, so longer paths get used early too. */
  function search(): void {
    level.fill(UNREACHED);
    for (const sink of sinks) level[sink] = SINK_LEVEL;
    for (const source of sources) level[source] = SOURCE_LEVEL;
    queue.set(sources);
    for (let i = 0, size = sources.length; i < size; i++) size = expand(queue[i], size);
    cursor.set(first.subarray(0, nodeCount));
  }

  function expand(node: number, size: number): number {
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      if (state[slot] !== OUT || level[head[slot]] !== UNREACHED) continue;
      level[queue[size++] = head[slot]] = level[node] + 1;
    }
    return size;
  }

  /** Walks down the levels from a sink's slot, and moves a unit if that leads to a source. */
  function pull(sinkSlot: number): number {
    const path = queue;
    path[0] = sinkSlot;
    for (let depth = 0; depth >= 0;) {
      const node = head[path[depth]], below = level[node] - 1, end = first[node + 1];
      if (level[node] === SOURCE_LEVEL) {
        for (let i = 0; i <= depth; i++) open(path[i]);
        return 1;
      }
      let slot = cursor[node];
      while (slot < end && (state[slot] !== IN || level[head[slot]] !== below)) slot++;
      cursor[node] = slot;
      if (slot < end) path[++depth] = slot;
      else if (--depth >= 0) cursor[head[path[depth]]]++;
    }
    return 0;
  }

  function pullAll(sink: number): number {
    let moved = 0;
    for (let slot = first[sink]; slot < first[sink + 1]; slot++) {
      if (state[slot] === IN && level[head[slot]] >= SOURCE_LEVEL) moved += pull(slot);
    }
    return moved;
  }

  for (let slot = 0; slot < head.length; slot++) if (capacity[slot] === 1) open(slot);
  let value = 0;
  for (let before = -1; value > before;) {
    before = value;
    search();
    for (const sink of sinks) value += pullAll(sink);
  }
  return {
    value,
    owner: groups.groupOf.map((group, node) => level[node] >= SOURCE_LEVEL ? SOURCES : group),
    flowOn: (slot) => state[slot] === IN ? capacity[slot] : 0,
  };
}
