import { type Cut, listCuts } from "./cut.ts";
import { type Graph, networkOf } from "./graph.ts";
import { NONE } from "./solver/network.ts";
import { returnExcess } from "./solver/return_excess.ts";
import { solveScaled } from "./solver/scaling.ts";
import { sourceSinkCut } from "./solver/source_sink_cut.ts";
import { sourceAndSink, type Terminals } from "./terminals.ts";

/** A maximum flow, with the minimum cut that it saturates. */
export interface Flow extends Cut {
  /** The flow on each arc, in the order added. Negative on an edge used from `to` to `from`. */
  readonly flow: Float64Array;
}

/**
 * Finds a maximum flow from the sources to the sinks, and the same cut as {@link minCut}, whose
 * limits and errors it shares. Integer capacities give integer flows, and loops carry none.
 *
 * Recovering the flow adds O(n·m) time at worst, and usually one pass over the arcs.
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
export function maxFlow(graph: Graph, terminals: Terminals): Flow {
  const given = networkOf(graph), groups = sourceAndSink(graph.nodeCount, terminals);
  const result = solveScaled(
    given,
    { groups, count: 1 },
    (whole) => sourceSinkCut(whole, groups, { keepPreflow: true }),
  );
  const { slotOf, twin, arcs } = result.network, carried = result.preflow!;
  returnExcess(result, carried);

  const flow = new Float64Array(graph.arcCount);
  const along = (arc: number): number => slotOf[arc] === NONE ? 0 : carried[slotOf[arc]];
  let secondHalf = graph.arcCount;
  for (let arc = 0; arc < flow.length; arc++) {
    let units = along(arc);
    if (given.arcs.undirected[arc] === 1) {
      if (arcs.undirected[arc] === 0) units -= along(secondHalf++);
      else if (slotOf[arc] !== NONE) units -= carried[twin[slotOf[arc]]];
    }
    flow[arc] = result.scale.fromUnits(units);
  }
  return { ...listCuts(given.arcs, result)[0], flow };
}
