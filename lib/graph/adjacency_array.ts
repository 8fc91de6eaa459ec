import { type AdjacencyArray, adjacencyOf } from "./adjacency.ts";
import { type Graph, partsOf } from "./graph.ts";

/**
 * Returns a graph's adjacency array, for writing a search of your own. The arrays are copies, so
 * you may change them. It takes O(n + m) time for n nodes and m arcs.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { adjacencyArray, GraphBuilder } from "@kisscut/kisscut";
 *
 * const graph = new GraphBuilder(3).addArc(0, 1, 5).addEdge(2, 0, 7).build();
 * const { offsets, heads } = adjacencyArray(graph);
 * assertEquals([...heads.subarray(offsets[0], offsets[1])], [1, 2]);
 * ```
 */
export function adjacencyArray<Node>(graph: Graph<Node>): AdjacencyArray {
  const { offsets, heads, arcs } = adjacencyOf(partsOf(graph).arcs);
  return { offsets: offsets.slice(), heads: heads.slice(), arcs: arcs.slice() };
}
