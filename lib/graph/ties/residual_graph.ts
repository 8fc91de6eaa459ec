/** What a maximum preflow leaves open beyond the smallest source side. */
import { NONE } from "../arc_list.ts";
import type { ScaledFlow } from "../solver/scaled_flow.ts";
import { type Groups, membersOf, SINKS, SOURCES } from "../terminals.ts";
import type { Digraph } from "./strong_components.ts";

const FORWARD = 1;
const BACKWARD = 2;

/** The residual graph with its arcs reversed: it leads from a node to those that can send to it. */
export function reversedResidualGraph({ whole, flow, owner }: ScaledFlow): Digraph {
  const { nodeCount, from, to, capacity, undirected } = whole;
  const openWays = new Uint8Array(flow.length);
  const offsets = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < flow.length; arc++) {
    if (owner[from[arc]] === SOURCES || owner[to[arc]] === SOURCES) continue;
    if (flow[arc] < capacity[arc]) {
      openWays[arc] |= FORWARD;
      offsets[to[arc] + 1]++;
    }
    if (flow[arc] > -undirected[arc] * capacity[arc]) {
      openWays[arc] |= BACKWARD;
      offsets[from[arc] + 1]++;
    }
  }
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const heads = new Int32Array(offsets[nodeCount]);
  const nextFree = offsets.slice();
  for (let arc = 0; arc < flow.length; arc++) {
    if (openWays[arc] & FORWARD) heads[nextFree[to[arc]]++] = from[arc];
    if (openWays[arc] & BACKWARD) heads[nextFree[from[arc]]++] = to[arc];
  }
  return { offsets, heads };
}

/**
 * Node → SOURCES or SINKS if every minimum cut has it on that side, and otherwise NONE. `owner` has
 * the smallest source side.
 */
export function fixedSides(
  { offsets, heads }: Digraph,
  { owner, groups }: { owner: Int32Array; groups: Groups },
): Int32Array {
  const sides = owner.map((group) => group === SOURCES ? SOURCES : NONE);
  const sinks = membersOf(groups, SINKS);
  const queue = new Int32Array(sides.length);
  queue.set(sinks);
  for (const sink of sinks) sides[sink] = SINKS;
  for (let done = 0, count = sinks.length; done < count; done++) {
    const node = queue[done];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (sides[heads[arc]] !== NONE) continue;
      sides[heads[arc]] = SINKS;
      queue[count++] = heads[arc];
    }
  }
  return sides;
}
