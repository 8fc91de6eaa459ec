import { isList, unexpected } from "../common/expect.ts";
import { type ArcList, NONE } from "./arc_list.ts";
import { type Cut, listCuts } from "./cut.ts";
import { type Graph, partsOf } from "./graph.ts";
import { nodeNamed } from "./names.ts";
import { boundaryCapacities, EXACT_LIMIT } from "./solver/exactness.ts";
import { chooseScale, fromUnits, inUnits } from "./solver/scale.ts";
import { safeBound } from "./solver/scaling.ts";

/**
 * Returns the cut around any set of nodes, cheapest or not: the arcs and edges that leave the set,
 * and their total capacity, which may be `Infinity`. It takes O(n + m) time. Short decimals are
 * added exactly, as in {@link minCut}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, cutAround } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b", 0.1], ["b", "c", 0.2]]);
 * assertEquals(cutAround(graph, ["b"]), { value: 0.3, sourceSide: ["b"], arcs: [0, 1] });
 * ```
 *
 * @throws {RangeError} If a node is not in the graph.
 */
export function cutAround<Node>(
  graph: Graph<Node>,
  nodes: ArrayLike<Node> | ReadonlySet<Node>,
): Cut<Node> {
  const { arcs, names } = partsOf(graph);
  if (!isList(nodes) && !(nodes instanceof Set)) throw unexpected(nodes, "a list of nodes");
  const owner = new Int32Array(arcs.nodeCount).fill(NONE);
  for (const name of Array.from(nodes as ArrayLike<Node>)) {
    owner[nodeNamed(names, name, "a node of the cut")] = 0;
  }
  return listCuts(graph, { values: Float64Array.of(valueAround(arcs, owner)), owner })[0];
}

function valueAround(arcs: ArcList, owner: Int32Array): number {
  const side = { owner, count: 1 };
  const [sum] = boundaryCapacities(arcs, side);
  if (sum >= EXACT_LIMIT) return sum;
  const scale = chooseScale(arcs.capacity, { bound: safeBound(sum) });
  if (!scale.exact) return sum;
  const [units] = boundaryCapacities(inUnits(arcs, scale), side);
  return fromUnits(scale, units);
}
