import { sumOf } from "../common/numbers.ts";
import { checkKeys } from "../common/options.ts";
import { type ArcList, NONE } from "./arc_list.ts";
import { type Cut, listCuts, type Report } from "./cut.ts";
import { cutTreeWithProgress } from "./cut_tree.ts";
import { type Graph, partsOf } from "./graph.ts";
import { buildNetwork } from "./solver/network.ts";

/** Options for {@link bottlenecks}. */
export interface BottleneckOptions {
  /** The greatest number of cuts to return. The default is 5. */
  count?: number;
}

/** Places in an order of the nodes, from `start` up to but not including `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** The smaller side of one of the tree's edges. */
interface Candidate {
  readonly value: number;
  readonly component: Span;
  readonly spans: Span[];
  readonly size: number;
}

/** Two sides are nearly the same if they share this much of all the nodes that either has. */
const NEARLY = 3 / 4;

/**
 * Finds cheap cuts that separate many nodes of an undirected graph. The cuts that separate the most
 * nodes for each unit of capacity come first. Each cut's side is the smaller part of its connected
 * component, and a cut is skipped if its side is nearly the same as an earlier one's.
 *
 * The candidates are the edges of {@link cutTree}, which takes nearly all of the time. So each is a
 * minimum cut between some pair of nodes, but a better balanced cut may exist.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { bottlenecks, createGraph } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b", 9], ["b", "c", 3], ["c", "d", 9], ["d", "e", 2]]);
 * assertEquals(bottlenecks(graph, { count: 1 }), [{ value: 3, sourceSide: ["a", "b"], arcs: [1] }]);
 * ```
 *
 * @throws {TypeError} If the graph has a one-way arc.
 * @throws {RangeError} If a finite minimum cut is 2^53 or more.
 */
export function bottlenecks<Node = number>(
  graph: Graph<Node>,
  options: BottleneckOptions = {},
): Cut<Node>[] {
  checkKeys(options, "bottlenecks");
  return bottlenecksWithProgress(graph, { count: options.count, report() {} }).cuts;
}

export interface Bottlenecks<Node> {
  readonly cuts: Cut<Node>[];
  /** The most nodes that any candidate separates, chosen or not. */
  readonly largestSide: number;
}

/** The same, saying how far it has come. */
export function bottlenecksWithProgress<Node>(
  graph: Graph<Node>,
  { count = 5, report }: BottleneckOptions & { report: Report },
): Bottlenecks<Node> {
  if (!Number.isInteger(count) || count < 1) {
    throw new RangeError(`count is ${count}, expected a whole number of 1 or more`);
  }
  const { order, candidates } = candidatesIn(partsOf(cutTreeWithProgress(graph, report)).arcs);
  candidates.sort((a, b) => b.size / b.value - a.size / a.value || b.size - a.size);
  const chosen: Candidate[] = [];
  for (const candidate of candidates) {
    if (chosen.length === count) break;
    if (!chosen.some((other) => areAlike(candidate, other))) chosen.push(candidate);
  }
  const cuts = chosen.map(({ value, spans }) => {
    const owner = new Int32Array(graph.nodeCount).fill(NONE);
    for (const { start, end } of spans) {
      for (const node of order.subarray(start, end)) owner[node] = 0;
    }
    return listCuts(graph, { values: Float64Array.of(value), owner })[0];
  });
  return { cuts, largestSide: candidates.reduce((most, { size }) => Math.max(most, size), 0) };
}

/** Orders each component of the tree depth first, so that what lies beyond an edge is one span. */
function candidatesIn(tree: ArcList): { order: Int32Array; candidates: Candidate[] } {
  const { nodeCount, first, head, capacity } = buildNetwork(tree);
  const order = new Int32Array(nodeCount);
  /** Node → the node before it on the way from its component's first, and the edge's capacity. */
  const parents = new Int32Array(nodeCount).fill(NONE);
  const values = new Float64Array(nodeCount);
  const sizes = new Int32Array(nodeCount).fill(1);
  const candidates: Candidate[] = [];
  let placed = 0;
  for (let root = 0; root < nodeCount; root++) {
    if (parents[root] !== NONE) continue;
    const start = placed;
    parents[root] = root;
    const pending = [root];
    while (pending.length > 0) {
      const node = pending.pop()!;
      order[placed++] = node;
      for (let halfEdge = first[node]; halfEdge < first[node + 1]; halfEdge++) {
        if (capacity[halfEdge] === 0 || parents[head[halfEdge]] !== NONE) continue;
        parents[head[halfEdge]] = node;
        values[head[halfEdge]] = capacity[halfEdge];
        pending.push(head[halfEdge]);
      }
    }
    const component = { start, end: placed };
    for (let place = placed - 1; place > start; place--) {
      const node = order[place];
      sizes[parents[node]] += sizes[node];
      if (values[node] === Infinity) continue;
      const beyond = { start: place, end: place + sizes[node] };
      candidates.push({ value: values[node], component, ...smallerSide(beyond, component) });
    }
  }
  return { order, candidates };
}

function smallerSide(span: Span, component: Span): { spans: Span[]; size: number } {
  const size = span.end - span.start;
  const rest = component.end - component.start - size;
  if (size <= rest) return { spans: [span], size };
  return {
    spans: [{ ...component, end: span.start }, { ...component, start: span.end }],
    size: rest,
  };
}

/**
 * Near the middle of a component, nearly the same cut can have its smaller side on the other hand.
 */
function areAlike(one: Candidate, other: Candidate): boolean {
  if (one.component !== other.component) return false;
  const overlap = (a: Span, b: Span): number =>
    Math.max(Math.min(a.end, b.end) - Math.max(a.start, b.start), 0);
  const shared = sumOf(one.spans.flatMap((a) => other.spans.map((b) => overlap(a, b))));
  const isNearly = (both: number, size: number): boolean =>
    both >= NEARLY * (one.size + size - both);
  return isNearly(shared, other.size) ||
    isNearly(one.size - shared, one.component.end - one.component.start - other.size);
}
