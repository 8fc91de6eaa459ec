/** What `kisscut mincut` prints. It comes in chunks, since it can be longer than a string. */
import { escapeName, plural } from "../../../common/wording.ts";
import type { Bottlenecks } from "../../../graph/bottlenecks.ts";
import type { Cut } from "../../../graph/cut.ts";
import { type Graph, partsOf } from "../../../graph/graph.ts";
import type { NodeCut } from "../../../graph/min_node_cut.ts";
import { countComponents } from "../../../graph/components.ts";
import { asField } from "../../../formats/text/fields.ts";
import type { ParsedGraph } from "../../../formats/graphs/parse_graph.ts";

export type AnyCut = Cut<string> | NodeCut<string>;

const LISTED = 8;
const LONGEST_NAME = 200;
/** In a smaller graph, a cut around one node is no disappointment. */
const LARGE_GRAPH = 10;

/** The value, the sides, the first few of what is cut, any details, and how the file was read. */
export function* describeCut(
  graph: ParsedGraph,
  cut: AnyCut,
  { isGlobal, details = [] }: { isGlobal: boolean; details?: Iterable<string> },
): Generator<string> {
  const removed = "nodes" in cut ? cut.nodes.length : 0;
  const otherCount = graph.nodeCount - cut.sourceSide.length - removed;
  const summary = [
    `Minimum cut: ${cut.value}`,
    `Sides: ${cut.sourceSide.length} and ${plural(otherCount, "node")}`,
    `One side: ${listNames(cut.sourceSide)}`,
    `The other: ${listNames(sinkSideOf(graph, cut), otherCount)}`,
    "nodes" in cut ? `Cut nodes: ${listNames(cut.nodes)}` : listArcs(graph, cut),
    ...isGlobal ? nextSteps(graph, cut) : [],
  ];
  for (const lines of [summary, details, [describeReading(graph)]]) {
    for (const line of lines) yield `${line}\n`;
  }
}

export function describeBottlenecks(
  graph: ParsedGraph,
  { cuts, largestSide }: Bottlenecks<string>,
): string[] {
  const lines = cuts.flatMap((cut, i) => [
    `Bottleneck ${i + 1}: a cut of ${cut.value} separates ${
      plural(cut.sourceSide.length, "node")
    } from the rest`,
    `  Nodes: ${listNames(cut.sourceSide)}`,
    `  ${listArcs(graph, cut)}`,
  ]);
  if (cuts.length === 0) lines.push("No bottleneck: every cut between two nodes is 0 or infinite");
  if (cuts.length > 0 && cuts.every(({ sourceSide }) => sourceSide.length === 1)) {
    lines.push(
      largestSide === 1
        ? "No cut of the tree separates more than one node; a balanced cut may still exist"
        : "Each of these separates one node; a larger --count lists cuts that separate more",
    );
  }
  return [...lines, describeReading(graph)].map((line) => `${line}\n`);
}

/** Why a global cut tells little, if it does, and what would tell more. */
function nextSteps(graph: ParsedGraph, { value, sourceSide }: AnyCut): string[] {
  const { arcs } = partsOf(graph);
  const components = value === 0 ? countComponents(arcs) : 1;
  const isLeaf = sourceSide.length === 1 && graph.nodeCount >= LARGE_GRAPH;
  const flags = isDirected(graph) ? "--undirected --bottlenecks" : "--bottlenecks";
  return [
    components > 1 && `The graph has ${components} connected components`,
    value === 0 && components === 1 && "No arc leads from the one side to the other",
    (value === 0 || isLeaf) && `For cheap cuts that separate more nodes, try ${flags}`,
  ].filter((line) => line !== false);
}

function describeReading(graph: ParsedGraph): string {
  const arcs = plural(graph.arcCount, isDirected(graph) ? "directed arc" : "undirected edge");
  return `Read ${plural(graph.nodeCount, "node")} and ${arcs} from ${graph.description}`;
}

export function isDirected(graph: Graph<string>): boolean {
  return partsOf(graph).arcs.undirected.includes(0);
}

function listNames(names: Iterable<string>, count = (names as string[]).length): string {
  return firstFew(names, { count, describe: clipped });
}

function listArcs(graph: Graph<string>, { arcs }: Cut<string>): string {
  const list = firstFew(arcs, { count: arcs.length, describe: (arc) => describeEdge(graph, arc) });
  return `Cut ${isDirected(graph) ? "arcs" : "edges"}: ${list}`;
}

export function describeEdge(graph: Graph<string>, arc: number): string {
  const { from, to, capacity, undirected } = graph.arc(arc);
  return `${clipped(from)} ${undirected ? "--" : "->"} ${clipped(to)} (${capacity})`;
}

export function clipped(name: string): string {
  const start = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}...` : name;
  return asField(escapeName(start));
}

function firstFew<Item>(
  items: Iterable<Item>,
  { count, describe }: { count: number; describe(item: Item): string },
): string {
  const listed: string[] = [];
  for (const item of items) {
    if (listed.length === LISTED) break;
    listed.push(describe(item));
  }
  return count > LISTED
    ? `${listed.join(", ")} and ${count - LISTED} more`
    : listed.join(", ") || "none";
}

/** Both of a cut's lists are in the graph's order, so one walk passes them. */
function* sinkSideOf(graph: Graph<string>, cut: AnyCut): Generator<string> {
  const { names } = partsOf(graph);
  for (let node = 0, kept = 0, removed = 0; node < names.count; node++) {
    const name = names.nameOf(node);
    if (name === cut.sourceSide[kept]) kept++;
    else if ("nodes" in cut && name === cut.nodes[removed]) removed++;
    else yield name;
  }
}

export function* cutAsJson(
  graph: ParsedGraph,
  cut: AnyCut,
  details: Iterable<string> = [],
): Generator<string> {
  yield `{"value":${cut.value},"sourceSide":`;
  yield* jsonList(cut.sourceSide, jsonName);
  yield ',"sinkSide":';
  yield* jsonList(sinkSideOf(graph, cut), jsonName);
  yield "nodes" in cut ? ',"nodes":' : ',"edges":';
  yield* "nodes" in cut
    ? jsonList(cut.nodes, jsonName)
    : jsonList(cut.arcs, (arc) => jsonEdge(graph, arc));
  yield* details;
  yield jsonEnd(graph);
}

export function* bottlenecksAsJson(graph: ParsedGraph, cuts: Cut<string>[]): Generator<string> {
  yield '{"cuts":[';
  for (const [i, { value, sourceSide, arcs }] of cuts.entries()) {
    yield `${i > 0 ? "," : ""}{"value":${value},"sourceSide":`;
    yield* jsonList(sourceSide, jsonName);
    yield ',"edges":';
    yield* jsonList(arcs, (arc) => jsonEdge(graph, arc));
    yield "}";
  }
  yield `]${jsonEnd(graph)}`;
}

export function* treeAsJson(graph: ParsedGraph, tree: Graph<string>): Generator<string> {
  yield '{"edges":';
  yield* jsonList(partsOf(tree).arcs.from.keys(), (edge) => jsonEdge(tree, edge));
  yield jsonEnd(graph);
}

function jsonEnd({ description }: ParsedGraph): string {
  return `,"read":${jsonName(description)}}\n`;
}

export function* jsonList<Item>(
  items: Iterable<Item>,
  write: (item: Item) => string,
): Generator<string> {
  let mark = "[";
  for (const item of items) {
    yield mark + write(item);
    mark = ",";
  }
  yield mark === "[" ? "[]" : "]";
}

/** JSON has no word for infinity, but its readers take a number too large for that. */
export function jsonEdge(graph: Graph<string>, arc: number): string {
  const { from, to, capacity } = graph.arc(arc);
  return `[${jsonName(from)},${jsonName(to)},${capacity === Infinity ? "1e999" : capacity}]`;
}

/** JSON itself lets through some characters that a terminal obeys. */
export function jsonName(name: string): string {
  return JSON.stringify(name).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
