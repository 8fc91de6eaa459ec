import { ArcWriter } from "./arc_list.ts";
import { flowOf } from "./given_results.ts";
import { type Graph, partsOf, withArcs } from "./graph.ts";
import { valueOfFlow } from "./flow_walker.ts";
import { decimalSum, roundingIn } from "./solver/scale.ts";

/**
 * Returns the residual graph of a flow: the same nodes, and a one-way arc wherever more could be
 * sent, with that room as its capacity. An arc that carries flow has room backwards too. The new
 * arcs are in the order of the old ones, forwards first. Room that is only the solver's rounding
 * counts as none.
 *
 * A flow is maximum exactly if no path in its residual graph leads from the source to the sink.
 * What the source reaches there is then the smallest side of a minimum cut.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, maxFlow, residualGraph } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["s", "a", 5], ["a", "t", 2]], { directed: true });
 * const residual = residualGraph(graph, maxFlow(graph, { source: "s", sink: "t" }));
 * assertEquals([...residual.arcs()].map(({ capacity }) => capacity), [3, 2, 2]);
 * assertEquals(residual.neighbors("a"), ["s"]);
 * ```
 *
 * @throws {RangeError} If the flow does not fit the graph's arcs.
 */
export function residualGraph<Node>(
  graph: Graph<Node>,
  result: { readonly flow: ArrayLike<number> },
): Graph<Node> {
  const { arcs } = partsOf(graph);
  const { from, to, capacity, undirected } = arcs;
  const flow = flowOf(result, arcs);
  const rounding = roundingIn(result.flow, valueOfFlow(arcs, flow));
  const residual = new ArcWriter(arcs.nodeCount, 2 * flow.length);
  for (let arc = 0; arc < flow.length; arc++) {
    const forwards = decimalSum(capacity[arc], -flow[arc]);
    const backwards = decimalSum(undirected[arc] ? capacity[arc] : 0, flow[arc]);
    if (forwards > 0 && forwards >= rounding) residual.add(from[arc], to[arc], forwards);
    if (backwards > 0 && backwards >= rounding) residual.add(to[arc], from[arc], backwards);
  }
  return withArcs(graph, residual.asArcs());
}
