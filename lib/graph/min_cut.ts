import { type Cut, listCuts, type Sides } from "./cut.ts";
import { type Graph, partsOf } from "./graph.ts";
import { scaledCut } from "./solver/scaled_flow.ts";
import { sourceAndSink, type Terminals } from "./terminals.ts";

/**
 * Finds the cheapest set of arcs whose removal leaves no path from a source to a sink. If several
 * cuts tie, it returns the one with the smallest source side, which is unique.
 *
 * Only the capacities up to the cut's value matter. The result is exact if those are integers, or
 * decimals with so few places that the value has at most 13 digits. Otherwise the cut is within a
 * factor of 1 + arcs × 10⁻¹² of the minimum, and its value is the sum of its arcs.
 *
 * For n nodes and m arcs, it takes O(n²·m) time in the worst case, and O(n + m) memory.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { GraphBuilder, minCut } from "@kisscut/kisscut";
 *
 * const graph = new GraphBuilder(4).addArc(0, 1, 5).addEdge(1, 3, 2).build();
 * assertEquals(minCut(graph, { source: 0, sink: 3 }), { value: 2, sourceSide: [0, 1], arcs: [1] });
 * ```
 *
 * @throws {RangeError} If a terminal is unknown, empty or overlaps the other, if no cut is finite,
 * or if the minimum is 2^53 or more.
 */
export function minCut<Node>(graph: Graph<Node>, terminals: Terminals<Node>): Cut<Node> {
  return listCuts(graph, minCutSides(graph, terminals))[0];
}

/** The same cut in flat form, which saves listing its nodes and arcs. */
export function minCutSides<Node>(graph: Graph<Node>, terminals: Terminals<Node>): Sides {
  const { arcs, names } = partsOf(graph);
  const groups = sourceAndSink(names, terminals);
  return scaledCut(arcs, { groups });
}
