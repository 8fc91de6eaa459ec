import { unexpected } from "../common/expect.ts";
import { checkKeys, refuseNearMisses } from "../common/options.ts";
import { NONE } from "./arc_list.ts";
import { type Arc, type NamedGraph, partsOf, wrapNamedArcs } from "./graph.ts";
import { badCapacity, GraphBuilder, isCapacity } from "./graph_builder.ts";
import { describeName, MAX_NAMES } from "./names.ts";

/** Options for {@link createGraph}. */
export interface GraphOptions<Node> {
  /** Whether each pair is a one-way arc. By default it is an edge. */
  directed?: boolean;
  /** Nodes that come first, in this order, even if they have no edge. */
  nodes?: Iterable<Node>;
}

/**
 * Builds a graph from pairs of names, each with a capacity if that is not 1. Names are strings or
 * numbers, so `1` and `"1"` are two nodes. Every function takes and returns them as given.
 *
 * In place of a pair it takes an {@link Arc}, which keeps its own direction. So you can edit a
 * graph by filtering or mapping its `arcs()`. An object with no `capacity` may have a `weight`.
 *
 * Repeated pairs add up. There are at most 16 million names.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, minCut } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b"], ["b", "c", 2.5]]);
 * assertEquals(minCut(graph, { source: "c", sink: "a" }).sourceSide, ["b", "c"]);
 * ```
 */
export function createGraph<Node = string>(
  edges: Iterable<
    | readonly [from: Node, to: Node, capacity?: number]
    | Pick<Arc<Node>, "from" | "to"> & Partial<Arc<Node>> & { readonly weight?: number }
  >,
  options?: GraphOptions<Node>,
): NamedGraph<Node>;
/** Does the same for rows whose type does not state their length. */
export function createGraph<Node>(
  edges: Iterable<readonly Node[]>,
  options?: GraphOptions<Node>,
): NamedGraph<Node>;
export function createGraph(
  edges: Iterable<unknown>,
  options: GraphOptions<unknown> = {},
): NamedGraph<unknown> {
  checkKeys(options, "createGraph");
  const nodeOf = new Map<unknown, number>();
  function add(name: unknown): number {
    const known = nodeOf.get(name);
    if (known !== undefined) return known;
    if (typeof name !== "string" && typeof name !== "number" || Number.isNaN(name)) {
      throw unexpected(name, "a string or a number other than NaN as a node's name");
    }
    if (nodeOf.size === MAX_NAMES) throw new RangeError(`found more names, expected ${MAX_NAMES}`);
    return nodeOf.set(name, nodeOf.size).size - 1;
  }
  for (const name of iterable(options.nodes ?? [], "a list of nodes")) add(name);

  const builder = new GraphBuilder(MAX_NAMES);
  const checkedKeys = new Set<string>();
  let index = 0;
  for (const row of iterable(edges, 'a list of edges, such as [["a", "b"], ["b", "c", 2]]')) {
    const arc = asArc(row, { index, checkedKeys });
    const { from, to, weight = 1, capacity = weight, undirected = !options.directed } = arc;
    if (!isCapacity(capacity)) {
      const ends = `${describeName(from)} to ${describeName(to)}`;
      throw badCapacity(capacity, `the capacity of edge ${index} (${ends})`);
    }
    if (undirected) builder.addEdge(add(from), add(to), capacity);
    else builder.addArc(add(from), add(to), capacity);
    index++;
  }
  const list = [...nodeOf.keys()];
  return wrapNamedArcs({ ...partsOf(builder.build()).arcs, nodeCount: list.length }, {
    count: list.length,
    nameOf: (node) => list[node],
    find: (name) => nodeOf.get(name) ?? NONE,
  });
}

function asArc(
  row: unknown,
  { index, checkedKeys }: { index: number; checkedKeys: Set<string> },
): Partial<Arc<unknown>> & { weight?: number } {
  if (Array.isArray(row) && row.length >= 2 && row.length <= 3) {
    const [from, to, capacity] = row;
    return { from, to, capacity };
  }
  if (typeof row !== "object" || row === null || !("from" in row && "to" in row)) {
    throw unexpected(row, `[from, to], [from, to, capacity] or { from, to } as edge ${index}`);
  }
  for (const key in row) {
    if (key === "from" || key === "to" || key === "capacity" || checkedKeys.has(key)) continue;
    const amounts = ["capacity", "weight"];
    const given = amounts.filter((name) => name in row);
    refuseNearMisses(row, ["from", "to", "undirected", ...given.length > 0 ? given : amounts]);
    checkedKeys.add(key);
  }
  const { undirected } = row as Partial<Arc>;
  if (undirected === undefined || typeof undirected === "boolean") return row;
  throw unexpected(undirected, `true or false for "undirected" in edge ${index}`);
}

function iterable<Item>(items: Iterable<Item>, expected: string): Iterable<Item> {
  if (typeof items === "object" && items?.[Symbol.iterator]) return items;
  throw unexpected(items, expected);
}
