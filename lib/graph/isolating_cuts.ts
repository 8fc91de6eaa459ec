import { type Cut, listCuts } from "./cut.ts";
import { edgesOf, type Graph, partsOf } from "./graph.ts";
import { isolateScaled } from "./solver/isolate_groups.ts";
import { toGroups } from "./terminals.ts";

/**
 * Finds the minimum cut between each terminal and all the other terminals. A terminal is a node or
 * a list of nodes. If cuts tie, it returns the smallest sides, which are unique and never overlap.
 *
 * The graph must be undirected. Each cut is as exact as one of {@link minCut}.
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
export function isolatingCuts<Node>(
  graph: Graph<Node>,
  terminals: readonly (Node | ArrayLike<Node>)[],
): Cut<Node>[] {
  const edges = edgesOf(graph);
  const wanted = { groups: toGroups(partsOf(graph).names, terminals), count: terminals.length };
  return listCuts(graph, isolateScaled(edges, wanted));
}
