import { type Cut, listCuts, type Sides } from "./cut.ts";
import { type Graph, networkOf } from "./graph.ts";
import { isolateByHalving } from "./solver/isolate_by_halving.ts";
import { isolateLocally } from "./solver/isolate_locally.ts";
import type { ArcNetwork } from "./solver/network.ts";
import { solveScaled, suppliesFit } from "./solver/scaling.ts";
import { type Groups, toGroups } from "./terminals.ts";

/**
 * For each terminal, a node or a list of nodes, finds the minimum cut between it and all the other
 * terminals. Of tied cuts it returns the smallest sides, which are unique and never overlap.
 *
 * The graph must have edges only. Capacities behave as in {@link minCut}, with the sum of all the
 * cuts in place of the one value: integers are exact while that sum is below 2^53.
 *
 * The work for each terminal usually stays near it. At worst, k terminals cost O(log k) flows on
 * the whole graph.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { GraphBuilder, isolatingCuts } from "@kisscut/kisscut";
 *
 * const star = new GraphBuilder(4).addEdge(0, 1, 9).addEdge(2, 1, 3).addEdge(3, 1, 4).build();
 * const cuts = isolatingCuts(star, [[0], [2], [3]]);
 * assertEquals(cuts.map((cut) => cut.value), [7, 3, 4]);
 * assertEquals(cuts[0].sourceSide, [0, 1]);
 * ```
 *
 * @throws {TypeError} If the graph has a one-way arc.
 * @throws {RangeError} If a terminal is unknown, empty or overlaps another, if a terminal has no
 * finite cut, or if the cuts are too large to be exact.
 */
export function isolatingCuts(
  graph: Graph,
  terminals: readonly (number | ArrayLike<number>)[],
): Cut[] {
  const network = undirectedNetworkOf(graph), groups = toGroups(graph.nodeCount, terminals);
  const count = terminals.length;
  return listCuts(
    network.arcs,
    solveScaled(network, { groups, count }, (whole) => isolateAll(whole, groups)),
  );
}

/** The graph's network. Throws if it has a one-way arc. */
export function undirectedNetworkOf(graph: Graph): ArcNetwork {
  const network = networkOf(graph), oneWay = network.arcs.undirected.indexOf(0);
  if (oneWay < 0) return network;
  const { from, to } = graph.arc(oneWay);
  throw new TypeError(
    `arc ${oneWay} (${from} to ${to}) is one-way, expected only edges from addEdge`,
  );
}

/** Isolates every group of a network with whole capacities, none above 2^53. */
function isolateAll(network: ArcNetwork, groups: Groups): Sides {
  const count = groups.start.length - 1;
  if (count === 0 || network.wholeResiduals && suppliesFit(network, groups, count)) {
    return isolateLocally(network, groups, { count });
  }
  // Local runs could overflow here. The flows of the halving guard against that.
  const sides = { values: new Float64Array(count), owner: groups.groupOf.slice() };
  isolateByHalving(network, [...sides.values.keys()], sides);
  return sides;
}
