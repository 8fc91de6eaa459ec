/**
 * The isolating-cuts lemma of Li and Panigrahi, "Deterministic min-cut in poly-logarithmic
 * max-flows" (2020), applied recursively: a minimum cut between two halves of the terminals has
 * each terminal's smallest side wholly on that terminal's own side. Each level of halving costs
 * about one flow on the whole graph, however far the flows reach.
 */
import { numbering } from "../names.ts";
import { type ArcList, contract, NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import { sourceAndSink, SOURCES } from "../terminals.ts";
import { EXACT_LIMIT, tooLarge } from "./exactness.ts";
import { sourceSinkCut } from "./source_sink_cut.ts";

/** A region in which node {@link REST} is everything else, and the next nodes are its terminals. */
interface Region {
  edges: ArcList;
  /** Node − 1 → its group, for the terminals. */
  groups: readonly number[];
  /** Node → the whole graph's node, for the others. */
  original: readonly number[];
}

const REST = 0;

/** Adds the cuts of `groups` to `sides`. All other owned nodes count as sinks. */
export function isolateByHalving(edges: ArcList, groups: readonly number[], sides: Sides): void {
  if (groups.length === 0) return;
  const terminalOf = new Map(groups.map((group, i) => [group, i + 1]));
  const original: number[] = new Array(groups.length + 1).fill(NONE);
  const into = sides.owner.map((group, node) => {
    if (group !== NONE) return terminalOf.get(group) ?? REST;
    original.push(node);
    return original.length - 1;
  });
  solveRegion(
    { edges: contract(edges, into, original.length), groups, original },
    sides,
  );
}

function solveRegion(region: Region, sides: Sides): void {
  const { edges, groups, original } = region;
  const half = Math.ceil(groups.length / 2);
  const terminals = groups.map((_, i) => i + 1);
  const ends = { source: terminals.slice(0, half), sink: [REST, ...terminals.slice(half)] };
  const { values, owner } = sourceSinkCut(edges, {
    groups: sourceAndSink(numbering(edges.nodeCount), ends),
  });
  if (values[0] >= EXACT_LIMIT) throw tooLarge();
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
  const into = new Int32Array(region.edges.nodeCount);
  const original = [NONE];
  for (let node = REST + 1; node < into.length; node++) {
    if (!holds(node)) continue;
    into[node] = original.length;
    original.push(region.original[node]);
  }
  return { edges: contract(region.edges, into, original.length), groups, original };
}
