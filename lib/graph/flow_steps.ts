import { type Graph, partsOf } from "./graph.ts";
import { Dinic } from "./solver/dinic.ts";
import { buildNetwork } from "./solver/network.ts";
import { flowFromUnits, fromUnits } from "./solver/scale.ts";
import { scaledFlow } from "./solver/scaled_flow.ts";
import { sourceAndSink, SOURCES, type Terminals } from "./terminals.ts";

/** A flow on its way to the maximum. */
export interface FlowStep {
  /** How much reaches the sinks so far. */
  readonly value: number;
  /** The flow on each arc, in the order added. It is negative on an edge that is used backwards. */
  readonly flow: Float64Array;
}

/**
 * Shows how a maximum flow grows, by giving the flow after each phase of Dinic's algorithm (1970).
 * A phase fills all the shortest paths that still have room, so each uses longer paths than the
 * last. The last step is a maximum flow, and if nothing can flow there is no step.
 *
 * It shares the limits and errors of {@link minCut}. It is meant for teaching and exploring, and is
 * much slower than {@link maxFlow} on a large graph.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, flowSteps } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["s", "a", 2], ["a", "t", 3], ["s", "t", 5]]);
 * const steps = [...flowSteps(graph, { source: "s", sink: "t" })];
 * assertEquals(steps.map(({ value }) => value), [5, 7]);
 * ```
 */
export function flowSteps<Node>(
  graph: Graph<Node>,
  terminals: Terminals<Node>,
): Generator<FlowStep, void> {
  const { arcs, names } = partsOf(graph);
  const groups = sourceAndSink(names, terminals);
  // The unit depends on the cut, so the engine goes first.
  const { whole, scale } = scaledFlow(arcs, { groups, withFlow: "preflow" });

  function* steps(): Generator<FlowStep, void> {
    const dinic = new Dinic(buildNetwork(whole), groups, { usesShortestOnly: true });
    let units = 0;
    for (let gain = dinic.phase(SOURCES); gain > 0; gain = dinic.phase(SOURCES)) {
      units += gain;
      const flow = new Float64Array(graph.arcCount);
      for (const [arc, amount] of dinic.flows()) flow[arc] = amount;
      yield { value: fromUnits(scale, units), flow: flowFromUnits(scale, flow) };
    }
  }
  return steps();
}
