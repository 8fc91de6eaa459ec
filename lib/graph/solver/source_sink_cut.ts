import type { Sides } from "../cut.ts";
import {
  type ArcList,
  type ArcNetwork,
  buildNetwork,
  emptyArcList,
  EXACT_LIMIT,
  firstArcs,
} from "./network.ts";
import { loadEngine } from "./engine.ts";
import { suppliesFit, tooLarge } from "./scaling.ts";
import { type Groups, membersOf, SINKS, sourceAndSink, SOURCES } from "../terminals.ts";
import { isUnitNetwork, unitFlow } from "./unit_flow.ts";

/** The minimum cut between sources and sinks. */
export interface SourceSinkCut extends Sides {
  /** The network that the engine ran on. It begins with the given nodes and arcs. */
  readonly network: ArcNetwork;
  /** Its terminals. */
  readonly groups: Groups;
  /** Slot → its share of a maximum preflow, if that was asked for. */
  readonly preflow?: Float64Array;
}

/** Cuts a network of whole capacities, none above 2^53. Throws if the cut is 2^53 or more. */
export function sourceSinkCut(
  network: ArcNetwork,
  groups: Groups,
  { keepPreflow = false } = {},
): SourceSinkCut {
  if (!network.wholeResiduals || !suppliesFit(network, groups, 1)) {
    const source = network.nodeCount;
    network = buildNetwork(throttled(network.arcs, membersOf(groups, SOURCES)));
    groups = sourceAndSink(network.nodeCount, { source, sink: membersOf(groups, SINKS) });
  }
  const preflow = keepPreflow ? new Float64Array(network.head.length) : undefined;
  if (isUnitNetwork(network, groups)) {
    const { value, owner, flowOn } = unitFlow(network, groups);
    return {
      values: Float64Array.of(value),
      owner,
      network,
      groups,
      preflow: preflow?.map((_, slot) => flowOn(slot)),
    };
  }
  const engine = loadEngine(network, membersOf(groups, SINKS));
  const value = engine.run(groups.nodes, 0, groups.start[SINKS]);
  if (value >= EXACT_LIMIT) throw tooLarge();
  if (preflow) engine.forEachFlow((slot, amount) => preflow[slot] = amount);
  const owner = groups.groupOf.slice();
  engine.finish(owner, SOURCES);
  return { values: Float64Array.of(value), owner, network, groups, preflow };
}

/**
 * Feeds the sources from a new node through one arc of 2^53, and splits each edge into two arcs,
 * so that no excess and no residual can pass 2^53. The edges' second halves follow the given arcs.
 */
function throttled(arcs: ArcList, sources: Int32Array): ArcList {
  const given = arcs.from.length, origin = arcs.nodeCount, hub = origin + 1;
  const result = emptyArcList(hub + 1, 2 * given + sources.length + 1);
  let count = 0;
  const add = (from: number, to: number, capacity: number): void => {
    result.from[count] = from;
    result.to[count] = to;
    result.capacity[count++] = capacity;
  };
  for (let arc = 0; arc < given; arc++) add(arcs.from[arc], arcs.to[arc], arcs.capacity[arc]);
  for (let arc = 0; arc < given; arc++) {
    if (arcs.undirected[arc] === 1) add(arcs.to[arc], arcs.from[arc], arcs.capacity[arc]);
  }
  add(origin, hub, EXACT_LIMIT);
  for (const source of sources) add(hub, source, EXACT_LIMIT);
  return firstArcs(result, count);
}
