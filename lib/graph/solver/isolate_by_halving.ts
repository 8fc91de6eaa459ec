/**
 * Isolating cuts by halving (Li and Panigrahi's lemma): a minimum cut between two halves of the
 * terminals has each terminal's smallest side wholly on that terminal's own side. Each level of
 * halving costs about one flow on the whole network, however far the flows reach.
 */
import type { Sides } from "../cut.ts";
import {
  type ArcList,
  buildNetwork,
  edgesOf,
  emptyArcList,
  firstArcs,
  type Network,
  NONE,
} from "./network.ts";
import { sourceSinkCut } from "./source_sink_cut.ts";
import { sourceAndSink, SOURCES } from "../terminals.ts";

/** A region in which node {@link REST} is everything else, and the next nodes are its terminals. */
interface Region {
  edges: ArcList;
  /** Node − 1 → its group, for the terminals. */
  groups: readonly number[];
  /** Node → the network's node, for the others. */
  original: readonly number[];
}

const REST = 0;

/** Adds the cuts of `groups` to `sides`. All other owned nodes count as sinks. */
export function isolateByHalving(network: Network, groups: readonly number[], sides: Sides): void {
  const terminalOf = new Map(groups.map((group, i) => [group, i + 1]));
  const original: number[] = new Array(groups.length + 1).fill(NONE);
  const into = sides.owner.map((group, node) =>
    group === NONE ? original.push(node) - 1 : terminalOf.get(group) ?? REST
  );
  solveRegion(
    { edges: contract(edgesOf(network), into, original.length), groups, original },
    sides,
  );
}

function solveRegion(region: Region, sides: Sides): void {
  const { edges, groups, original } = region, half = Math.ceil(groups.length / 2);
  const terminals = groups.map((_, i) => i + 1);
  const { values, owner } = sourceSinkCut(
    buildNetwork(edges),
    sourceAndSink(edges.nodeCount, {
      source: terminals.slice(0, half),
      sink: [REST, ...terminals.slice(half)],
    }),
  );
  if (groups.length > 1) {
    solveRegion(subregion(region, groups.slice(0, half), (node) => owner[node] === SOURCES), sides);
    solveRegion(subregion(region, groups.slice(half), (node) => owner[node] !== SOURCES), sides);
    return;
  }
  sides.values[groups[0]] = values[0];
  for (let node = groups.length + 1; node < edges.nodeCount; node++) {
    if (owner[node] === SOURCES) sides.owner[original[node]] = groups[0];
  }
}

function subregion(region: Region, groups: number[], holds: (node: number) => boolean): Region {
  const into = new Int32Array(region.edges.nodeCount), original = [NONE];
  for (let node = REST + 1; node < into.length; node++) {
    if (holds(node)) into[node] = original.push(region.original[node]) - 1;
  }
  return { edges: contract(region.edges, into, original.length), groups, original };
}

function contract(edges: ArcList, into: Int32Array, nodeCount: number): ArcList {
  const kept = emptyArcList(nodeCount, edges.from.length);
  let count = 0;
  for (let edge = 0; edge < edges.from.length; edge++) {
    const from = into[edges.from[edge]], to = into[edges.to[edge]];
    if (from === to) continue;
    kept.from[count] = from;
    kept.to[count] = to;
    kept.undirected[count] = 1;
    kept.capacity[count++] = edges.capacity[edge];
  }
  return firstArcs(kept, count);
}
