import { buildCompass, type Compass } from "./compass.ts";
import type { Sides } from "../cut.ts";
import { isolateByHalving } from "./isolate_by_halving.ts";
import { type Network, NONE } from "./network.ts";
import { loadEngine } from "./engine.ts";
import { type Groups, membersOf, supplyOf } from "../terminals.ts";

/** Which cuts {@link isolateLocally} finds, and how long it stays local. */
export interface IsolateOptions {
  /** Only this many of the groups need a cut; the later ones are just sinks. */
  count: number;
  /** How many slots the local runs may touch before the other groups are halved instead. */
  budget?: number;
  /** Saves passes over the network, but spoils the result's `owner` and the groups' `groupOf`. */
  valuesOnly?: boolean;
}

/** A group that offers this many times the supply of all others is cut from their side. */
const DOMINANCE = 2;
/** Once runs have touched the network this many times over, a compass is worth building. */
const WANDERING = 2.5;

/**
 * Finds smallest isolating cuts on an undirected network within the engine's limits.
 *
 * Each group gets one local run, and its side then becomes a sink for later runs, since smallest
 * sides never overlap. The default budget is O(log k) times the whole network for k groups.
 */
export function isolateLocally(network: Network, groups: Groups, options: IsolateOptions): Sides {
  const { count, valuesOnly } = options, { start, nodes, groupOf } = groups;
  const size = network.nodeCount + network.first[network.nodeCount];
  const budget = options.budget ?? 4 * size * Math.log2(count + 1);
  const sides = { values: new Float64Array(count), owner: valuesOnly ? groupOf : groupOf.slice() };

  const dominant = dominantGroup(network, groups, count);
  if (dominant !== NONE) cutFromOutside(network, { groups, group: dominant, valuesOnly }, sides);
  if (count === (dominant === NONE ? 0 : 1)) return sides;

  const engine = loadEngine(
    network,
    dominant === NONE || valuesOnly ? nodes : ownedNodes(sides.owner),
  );
  const postponed: number[] = [];
  let volume = 0, compass: Compass | undefined;
  for (let group = 0; group < count; group++) {
    if (group === dominant) continue;
    if (volume >= budget) {
      postponed.push(group);
      continue;
    }
    if (volume > WANDERING * size) compass ??= buildCompass(network, groups);
    sides.values[group] = engine.run(
      nodes,
      start[group],
      start[group + 1],
      compass && ((node) => compass!(node, group)),
    );
    if (valuesOnly && group === count - 1) break;
    volume += engine.finish(sides.owner, group);
  }
  if (postponed.length > 0) isolateByHalving(network, postponed, sides);
  return sides;
}

/** Only a group with most of the terminals' nodes is tried, so that a crowd costs no pass. */
function dominantGroup(network: Network, groups: Groups, count: number): number {
  const { start, nodes } = groups;
  const largest = groups.groupOf[nodes[nodes.length >> 1]];
  if (!(largest < count && 2 * (start[largest + 1] - start[largest]) >= nodes.length)) return NONE;
  let others = 0;
  for (let group = 0; group < start.length - 1; group++) {
    if (group !== largest) others += supplyOf(network, groups, group);
  }
  const enough = DOMINANCE * others + 1;
  return supplyOf(network, groups, largest, enough) >= enough ? largest : NONE;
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
