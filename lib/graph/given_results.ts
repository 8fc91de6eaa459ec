/** Checks the results that a caller hands back: each must belong to the graph that it comes with. */
import { isList, unexpected } from "../common/expect.ts";
import type { ArcList } from "./arc_list.ts";
import type { Cut } from "./cut.ts";
import { cutAround } from "./cut_around.ts";
import type { FlowPath } from "./flow_paths.ts";
import { type Graph, partsOf } from "./graph.ts";
import { nodeNamed } from "./names.ts";

/** Far more than any result's rounding. */
const TOLERANCE = 1e-9;
const OF_THIS_GRAPH = "it belongs to another graph, or to this one before a change";

/** A copy of a result's flow. */
export function flowOf(result: unknown, { capacity, undirected }: ArcList): Float64Array {
  const given = (result as { flow?: unknown } | null)?.flow;
  if (!isList(given)) {
    throw unexpected(result, "a result with a flow, as from maxFlow or flowSteps");
  }
  if (given.length !== capacity.length) {
    const expected = `expected the graph's ${capacity.length}`;
    throw new RangeError(`the flow has ${given.length} arcs, ${expected}: ${OF_THIS_GRAPH}`);
  }
  return Float64Array.from(given as ArrayLike<number>, (amount, arc) => {
    if (!Number.isFinite(amount)) throw unexpected(amount, `a finite flow on arc ${arc}`);
    const least = undirected[arc] ? -capacity[arc] : 0;
    const slack = TOLERANCE * capacity[arc];
    if (amount >= least - slack && amount <= capacity[arc] + slack) return amount;
    const expected = `expected ${least} to ${capacity[arc]}`;
    throw new RangeError(`the flow on arc ${arc} is ${amount}, ${expected}: ${OF_THIS_GRAPH}`);
  });
}

/** The cut around a result's side. Its `arcs` and its `value` must agree, if it has them. */
export function cutOf<Node>(result: unknown, graph: Graph<Node>): Cut<Node> {
  const { sourceSide, arcs, value } = { ...result as Partial<Cut<Node>> };
  if (!isList(sourceSide) || arcs !== undefined && !isList(arcs)) {
    throw unexpected(result, "a cut, as from minCut or cutAround");
  }
  const cut = cutAround(graph, sourceSide);
  const hasSameArcs = !arcs || String(Array.from(arcs)) === String(cut.arcs);
  if (!hasSameArcs) {
    throw new RangeError(`found a cut with other arcs, expected its side's: ${OF_THIS_GRAPH}`);
  }
  if (value !== undefined && !isNear(value, cut.value)) {
    throw new RangeError(`found a cut of ${value}, expected ${cut.value}: ${OF_THIS_GRAPH}`);
  }
  return cut;
}

function isNear(one: number, other: number): boolean {
  return one === other || Math.abs(one - other) <= TOLERANCE * Math.min(one, other);
}

/** One path or several, with their nodes as numbers. */
export function pathsOf(given: unknown, graph: Graph<unknown>): FlowPath[] {
  const { arcs: { from, to }, names } = partsOf(graph);
  return oneOrSeveral(given).map((path) => {
    const { nodes: named, arcs, amount } = { ...path as FlowPath<unknown> };
    const hasParts = isList(named) && isList(arcs) && named.length === arcs.length + 1;
    if (!hasParts || !(amount >= 0)) {
      throw unexpected(path, "a path, as from flowPaths or augmentingPaths");
    }
    const nodes = Array.from(named, (name) => nodeNamed(names, name, "a node of the path"));
    const astray = Array.from(arcs).findIndex((arc, i) =>
      !(from[arc] === nodes[i] && to[arc] === nodes[i + 1]) &&
      !(to[arc] === nodes[i] && from[arc] === nodes[i + 1])
    );
    if (astray < 0) return { nodes, arcs: Array.from(arcs), amount };
    const found = `arc ${arcs[astray]} does not join the path's nodes`;
    throw new RangeError(`${found}, expected one that does: ${OF_THIS_GRAPH}`);
  });
}

/** A list may be anything that can be iterated, such as what `allMinCuts` returns. */
export function oneOrSeveral(given: unknown, most = Infinity): unknown[] {
  if (typeof given !== "object" || given === null || !(Symbol.iterator in given)) return [given];
  const items: unknown[] = [];
  for (const item of given as Iterable<unknown>) {
    if (items.push(item) <= most) continue;
    throw new RangeError(`found more than ${most} in a list, expected at most ${most} a picture`);
  }
  return items;
}
