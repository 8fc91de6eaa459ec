import { type Cut, listCuts } from "./cut.ts";
import { FlowWalker } from "./flow_walker.ts";
import { type Graph, partsOf } from "./graph.ts";
import { flowFromUnits } from "./solver/scale.ts";
import { scaledFlow } from "./solver/scaled_flow.ts";
import { sourceAndSink, type Terminals } from "./terminals.ts";

/** A maximum flow, with the minimum cut that it saturates. */
export interface Flow<Node = number> extends Cut<Node> {
  /**
   * The flow on each arc, in the order added. It is negative on an edge that is used from `to` to
   * `from`.
   */
  readonly flow: Float64Array;
}

/**
 * Finds a maximum flow from the sources to the sinks, and the same cut as {@link minCut}, whose
 * limits and errors it shares. Integer capacities give integer flows, and loops carry none.
 *
 * The flow may also go round a cycle, which adds nothing to its value. {@link flowPaths} gives a
 * maximum flow that never does.
 *
 * Recovering the flow takes a second, smaller flow on the source side.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { GraphBuilder, maxFlow } from "@kisscut/kisscut";
 *
 * const graph = new GraphBuilder(3).addArc(0, 1, 5).addEdge(2, 1, 2).build();
 * assertEquals([...maxFlow(graph, { source: 0, sink: 2 }).flow], [2, -2]);
 * ```
 */
export function maxFlow<Node>(graph: Graph<Node>, terminals: Terminals<Node>): Flow<Node> {
  return findFlow(graph, { terminals, cancelsCycles: false });
}

/** The same. Without its cycles, the flow is the one that {@link flowPaths} splits. */
export function findFlow<Node>(
  graph: Graph<Node>,
  { terminals, cancelsCycles }: { terminals: Terminals<Node>; cancelsCycles: boolean },
): Flow<Node> {
  const { arcs, names } = partsOf(graph);
  const groups = sourceAndSink(names, terminals);
  const result = scaledFlow(arcs, { groups, withFlow: "flow" });
  if (cancelsCycles) new FlowWalker(arcs, result.flow).cancelCycles();
  return { ...listCuts(graph, result)[0], flow: flowFromUnits(result.scale, result.flow) };
}
