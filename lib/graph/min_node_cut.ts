import { unexpected } from "../common/expect.ts";
import { ArcWriter, NONE } from "./arc_list.ts";
import { describeArc, type Graph, partsOf } from "./graph.ts";
import { badCapacity, isCapacity } from "./graph_builder.ts";
import { describeName, type Names } from "./names.ts";
import { scaledCut } from "./solver/scaled_flow.ts";
import { describePath, UnboundedError } from "./solver/unbounded.ts";
import {
  type Groups,
  listGroups,
  SINKS,
  sourceAndSink,
  SOURCES,
  type Terminals,
} from "./terminals.ts";

/** The ends of a node cut, and what removing a node costs. */
export interface NodeCutOptions<Node = number> extends Terminals<Node> {
  /**
   * Returns the cost of removing a node, which is 1 by default. Return `Infinity` for a node that
   * must stay. It is not called for the ends.
   */
  cost?: (node: Node) => number;
}

/** A minimum cut of nodes. Both lists are in the graph's order. */
export interface NodeCut<Node = number> {
  /** The total cost of the nodes that are removed. */
  readonly value: number;
  /** The nodes that are removed. */
  readonly nodes: readonly Node[];
  /** The nodes that the sources still reach, themselves included. */
  readonly sourceSide: readonly Node[];
}

/**
 * Finds the cheapest nodes, other than the ends, whose removal leaves no path from a source to a
 * sink. Arcs cannot be cut, whatever their capacity. If several cuts tie, it returns the one
 * nearest the sources. Costs behave as capacities do in {@link minCut}.
 *
 * It takes one minimum cut, with each node split into an arc, after Ford and Fulkerson's "Flows in
 * Networks".
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, minNodeCut } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b"], ["b", "c"]]);
 * const cut = minNodeCut(graph, { source: "a", sink: "c" });
 * assertEquals(cut, { value: 1, nodes: ["b"], sourceSide: ["a"] });
 * ```
 *
 * @throws {RangeError} If the ends are joined by an arc, or by a path of nodes that cannot be
 * removed.
 */
export function minNodeCut<Node = number>(
  graph: Graph<Node>,
  options: NodeCutOptions<Node>,
): NodeCut<Node> {
  const { names } = partsOf(graph);
  const { groupOf } = sourceAndSink(names, options, "minNodeCut");
  const { cost = () => 1 } = options;
  if (typeof cost !== "function") throw unexpected(cost, "a function from a node to its cost");

  const halves = joinHalves(graph, groupOf);
  for (let node = 0; node < names.count; node++) {
    if (groupOf[node] !== NONE) continue;
    const amount = cost(names.nameOf(node));
    if (!isCapacity(amount)) {
      throw badCapacity(amount, `the cost of node ${describeName(names.nameOf(node))}`);
    }
    halves.add(entrance(node), exit(node), amount + 0);
  }
  const groupOfHalf = new Int32Array(2 * names.count).map((_, half) => groupOf[half >> 1]);
  const { value, owner } = cutHalves(halves, { groups: listGroups(groupOfHalf, 2), names });

  const cut = { value, nodes: [] as Node[], sourceSide: [] as Node[] };
  for (let node = 0; node < names.count; node++) {
    if (owner[entrance(node)] !== SOURCES) continue;
    (owner[exit(node)] === SOURCES ? cut.sourceSide : cut.nodes).push(names.nameOf(node));
  }
  return cut;
}

const entrance = (node: number): number => 2 * node;
const exit = (node: number): number => 2 * node + 1;

/** An arc that cannot be cut from each node's exit to its neighbours' entrances. */
function joinHalves(graph: Graph<unknown>, groupOf: Int32Array): ArcWriter {
  const { nodeCount, from, to, undirected } = partsOf(graph).arcs;
  const halves = new ArcWriter(2 * nodeCount, nodeCount + 2 * from.length);
  function join(tail: number, head: number, arc: number): void {
    if (groupOf[tail] === SOURCES && groupOf[head] === SINKS) {
      throw new RangeError(
        `${describeArc(graph, arc)} joins the source to the sink, expected a node between them`,
      );
    }
    halves.add(exit(tail), entrance(head), Infinity);
  }
  for (let arc = 0; arc < from.length; arc++) {
    join(from[arc], to[arc], arc);
    if (undirected[arc] === 1) join(to[arc], from[arc], arc);
  }
  return halves;
}

function cutHalves(
  halves: ArcWriter,
  { groups, names }: { groups: Groups; names: Names },
): { value: number; owner: Int32Array } {
  try {
    const { values, owner } = scaledCut(halves.asArcs(), { groups });
    return { value: values[0], owner };
  } catch (error) {
    if (!(error instanceof UnboundedError)) throw error;
    const route = describePath([...new Set(error.path.map((half) => names.nameOf(half >> 1)))]);
    throw new RangeError(
      `nodes of infinite cost join the source to the sink along ${route}, expected a finite cut`,
    );
  }
}
