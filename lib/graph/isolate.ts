import type { Sides } from "./cut.ts";
import { halve } from "./halve.ts";
import { type Network, NONE } from "./network.ts";
import { loadEngine } from "./pseudoflow.ts";
import { type Groups, membersOf, supplyOf } from "./terminals.ts";

/** Which cuts {@link isolate} finds, and how long it stays local. */
export interface IsolateOptions {
  /** Only this many of the groups need a cut; the later ones are just sinks. */
  count: number;
  /** How many slots the local runs may touch before the other groups are halved instead. */
  budget?: number;
  /** Allows the result's `owner` to be incomplete, which can save a pass over the network. */
  valuesOnly?: boolean;
}

/** A group that offers this many times the supply of all others is cut from their side. */
const DOMINANCE = 2;

/**
 * Finds smallest isolating cuts on an undirected network within the engine's limits.
 *
 * Each group gets one local run, and its side then becomes a sink for later runs, since smallest
 * sides never overlap. The default budget is O(log k) times the whole network for k groups.
 */
export function isolate(network: Network, groups: Groups, options: IsolateOptions): Sides {
  const { count } = options, { start, nodes } = groups;
  const size = network.nodeCount + network.first[network.nodeCount];
  let budget = options.budget ?? 4 * size * Math.log2(count + 1);
  const sides = { values: new Float64Array(count), owner: groups.groupOf.slice() };

  const dominant = dominantGroup(network, groups, count);
  if (dominant !== NONE) cutFromOutside(network, { groups, group: dominant, ...options }, sides);
  if (count === (dominant === NONE ? 0 : 1)) return sides;

  const engine = loadEngine(
    network,
    dominant === NONE || options.valuesOnly ? nodes : ownedNodes(sides.owner),
  );
  const postponed: number[] = [];
  for (let group = 0; group < count; group++) {
    if (group === dominant) continue;
    if (budget <= 0) {
      postponed.push(group);
      continue;
    }
    sides.values[group] = engine.run(nodes, start[group], start[group + 1]);
    budget -= engine.finish(sides.owner, group);
  }
  if (postponed.length > 0) halve(network, postponed, sides);
  return sides;
}

/** Only the group with the most nodes is tried, so that a crowd of small ones costs no pass. */
function dominantGroup(network: Network, groups: Groups, count: number): number {
  const { start } = groups;
  let largest = 0;
  for (let group = 1; group < count; group++) {
    if (start[group + 1] - start[group] > start[largest + 1] - start[largest]) largest = group;
  }
  let lead = count > 0 ? supplyOf(network, groups, largest) : 0;
  for (let group = start.length - 2; group >= 0 && lead > 0; group--) {
    if (group !== largest) lead -= DOMINANCE * supplyOf(network, groups, group);
  }
  return lead > 0 ? largest : NONE;
}

/**
 * Runs the flow backwards, from all other groups into this one. Nearly all of a dominant group's
 * own excess would be stranded, and proving that in its pockets and channels is the slow part.
 */
function cutFromOutside(
  network: Network,
  { groups, group, valuesOnly }: { groups: Groups; group: number; valuesOnly?: boolean },
  { values, owner }: Sides,
): void {
  const { start, nodes } = groups, sinks = membersOf(groups, group);
  const others = nodes.slice().copyWithin(start[group], start[group + 1]);
  const engine = loadEngine(network, sinks);
  values[group] = engine.run(others, 0, nodes.length - sinks.length);
  if (!valuesOnly) engine.claimSinkSide(sinks, owner, group);
}

function ownedNodes(owner: Int32Array): Int32Array {
  const nodes = new Int32Array(owner.length);
  let count = 0;
  for (let node = 0; node < owner.length; node++) if (owner[node] !== NONE) nodes[count++] = node;
  return nodes.subarray(0, count);
}
