import { adjacencyOf } from "./adjacency.ts";
import { type ArcList, NONE, otherEnd } from "./arc_list.ts";
import type { FlowPath } from "./flow_paths.ts";
import type { FlowStep } from "./flow_steps.ts";
import { type Graph, partsOf } from "./graph.ts";
import { flowFromUnits, fromUnits } from "./solver/scale.ts";
import { scaledFlow } from "./solver/scaled_flow.ts";
import {
  type Groups,
  membersOf,
  SINKS,
  sourceAndSink,
  SOURCES,
  type Terminals,
} from "./terminals.ts";

/** A flow, with the path that was last added to it. */
export interface AugmentingStep<Node = number> extends FlowStep {
  /** It may use an arc against its flow, and so take some of that flow back. */
  readonly path: FlowPath<Node>;
}

/**
 * Shows how a maximum flow grows one path at a time, by the method of Edmonds and Karp (1972). Each
 * step fills a shortest path that still has room. The last step is a maximum flow, and if nothing
 * can flow there is no step.
 *
 * It shares the limits and errors of {@link minCut}. It is meant for teaching: each step takes
 * O(n + m) time, and there can be O(nm) of them.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { augmentingPaths, createGraph } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["s", "a", 2], ["a", "t", 3], ["s", "t", 5]]);
 * const steps = [...augmentingPaths(graph, { source: "s", sink: "t" })];
 * assertEquals(steps.map(({ path }) => path.nodes), [["s", "t"], ["s", "a", "t"]]);
 * assertEquals(steps.map(({ value }) => value), [5, 7]);
 * ```
 */
export function augmentingPaths<Node>(
  graph: Graph<Node>,
  terminals: Terminals<Node>,
): Generator<AugmentingStep<Node>, void> {
  const { arcs, names } = partsOf(graph);
  const groups = sourceAndSink(names, terminals);
  // The unit depends on the cut, so the engine goes first.
  const { whole, scale } = scaledFlow(arcs, { groups, withFlow: "preflow" });
  const flow = new Float64Array(graph.arcCount);

  function* steps(): Generator<AugmentingStep<Node>, void> {
    let units = 0;
    for (let route; (route = shortestRoute(whole, { flow, groups }));) {
      const { nodes, arcs } = route;
      const rooms = arcs.map((arc, i) => roomOn(whole, { flow, arc, tail: nodes[i] }));
      const gain = rooms.reduce((least, room) => Math.min(least, room));
      for (const [i, arc] of arcs.entries()) {
        flow[arc] += whole.from[arc] === nodes[i] ? gain : -gain;
      }
      units += gain;
      const named = nodes.map((node) => names.nameOf(node));
      yield {
        value: fromUnits(scale, units),
        flow: flowFromUnits(scale, flow.slice()),
        path: { nodes: named, arcs, amount: fromUnits(scale, gain) },
      };
    }
  }
  return steps();
}

/** How much more an arc can take away from one of its ends. */
function roomOn(
  { from, capacity, undirected }: ArcList,
  { flow, arc, tail }: { flow: Float64Array; arc: number; tail: number },
): number {
  if (from[arc] === tail) return capacity[arc] - flow[arc];
  return (undirected[arc] ? capacity[arc] : 0) + flow[arc];
}

/** A breadth-first search from all sources at once. */
function shortestRoute(
  arcs: ArcList,
  { flow, groups }: { flow: Float64Array; groups: Groups },
): { nodes: number[]; arcs: number[] } | undefined {
  const { offsets, heads, arcs: arcOf } = adjacencyOf(arcs);
  const arrivesBy = new Int32Array(arcs.nodeCount).fill(NONE);
  const queue = [...membersOf(groups, SOURCES)];
  for (const tail of queue) {
    if (groups.groupOf[tail] === SINKS) return routeTo(tail, { arcs, arrivesBy });
    for (let half = offsets[tail]; half < offsets[tail + 1]; half++) {
      const head = heads[half];
      const isReached = arrivesBy[head] !== NONE || groups.groupOf[head] === SOURCES;
      if (isReached || roomOn(arcs, { flow, arc: arcOf[half], tail }) <= 0) continue;
      arrivesBy[head] = arcOf[half];
      queue.push(head);
    }
  }
}

function routeTo(
  sink: number,
  { arcs, arrivesBy }: { arcs: ArcList; arrivesBy: Int32Array },
): { nodes: number[]; arcs: number[] } {
  const nodes = [sink];
  const route: number[] = [];
  for (let node = sink; arrivesBy[node] !== NONE; nodes.push(node)) {
    route.push(arrivesBy[node]);
    node = otherEnd(arcs, arrivesBy[node], node);
  }
  return { nodes: nodes.reverse(), arcs: route.reverse() };
}
