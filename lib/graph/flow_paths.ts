import { NONE, otherEnd } from "./arc_list.ts";
import { FlowWalker } from "./flow_walker.ts";
import { type Graph, partsOf } from "./graph.ts";
import { fromUnits } from "./solver/scale.ts";
import { scaledFlow } from "./solver/scaled_flow.ts";
import { membersOf, sourceAndSink, SOURCES, type Terminals } from "./terminals.ts";

/** A part of a flow that takes one route. */
export interface FlowPath<Node = number> {
  /** The nodes from a source to a sink. None comes twice, and none in between is an end. */
  readonly nodes: readonly Node[];
  /** The numbers of the arcs and edges between those nodes, in the same order. */
  readonly arcs: readonly number[];
  /** How much flows along the path. */
  readonly amount: number;
}

/**
 * Splits a maximum flow into simple paths, whose amounts add up to its value. It shares the limits
 * and errors of {@link minCut}. If every capacity is 1, the paths are as many edge-disjoint routes
 * as the graph has.
 *
 * This is Ford and Fulkerson's flow decomposition, after flow round cycles has been cancelled.
 * There are at most as many paths as arcs, and each is worked out when you ask for it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, flowPaths } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["s", "a", 2], ["a", "t", 3], ["s", "t", 5]]);
 * assertEquals([...flowPaths(graph, { source: "s", sink: "t" })], [
 *   { nodes: ["s", "a", "t"], arcs: [0, 1], amount: 2 },
 *   { nodes: ["s", "t"], arcs: [2], amount: 5 },
 * ]);
 * ```
 */
export function flowPaths<Node>(
  graph: Graph<Node>,
  terminals: Terminals<Node>,
): Generator<FlowPath<Node>, void> {
  const { arcs, names } = partsOf(graph);
  const groups = sourceAndSink(names, terminals);
  const { flow, scale } = scaledFlow(arcs, { groups, withFlow: "flow" });
  const walker = new FlowWalker(arcs, flow);
  walker.cancelCycles();

  function walkToTerminal(source: number): { nodes: number[]; route: number[] } {
    const nodes = [source];
    const route: number[] = [];
    let node = source;
    do {
      const arc = walker.arcLeaving(node);
      node = otherEnd(arcs, arc, node);
      route.push(arc);
      nodes.push(node);
    } while (groups.groupOf[node] === NONE);
    return { nodes, route };
  }

  // Only this part is lazy, so that bad arguments are refused at once.
  function* paths(): Generator<FlowPath<Node>, void> {
    for (const source of membersOf(groups, SOURCES)) {
      while (walker.arcLeaving(source) !== NONE) {
        const { nodes, route } = walkToTerminal(source);
        const amount = fromUnits(scale, walker.takeOff(route));
        yield { nodes: nodes.map((node) => names.nameOf(node)), arcs: route, amount };
      }
    }
  }
  return paths();
}
