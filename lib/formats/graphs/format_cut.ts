/** What `kisscut mincut` prints. It comes in pieces, since it can be longer than a string. */
import { escapeName, plural } from "../../common/wording.ts";
import type { Cut } from "../../graph/cut.ts";
import { type Graph, partsOf } from "../../graph/graph.ts";
import type { NodeCut } from "../../graph/min_node_cut.ts";
import { asField } from "../text/fields.ts";
import type { ParsedGraph } from "./parse_graph.ts";

type AnyCut = Cut<string> | NodeCut<string>;

const LISTED = 8;

/** The value, the sides, the first few of what is cut, and how the file was read. */
export function describeCut(graph: ParsedGraph, cut: AnyCut): string[] {
  const removed = "nodes" in cut ? cut.nodes.length : 0;
  const otherCount = graph.nodeCount - cut.sourceSide.length - removed;
  const noun = partsOf(graph).arcs.undirected.includes(0) ? "arc" : "edge";
  function describeArc(arc: number): string {
    const { from, to, capacity, undirected } = graph.arc(arc);
    return `${shown(from)} ${undirected ? "--" : "->"} ${shown(to)} (${capacity})`;
  }
  const arcCount = plural(graph.arcCount, noun);
  const lines = [
    `Minimum cut: ${cut.value}`,
    `Sides: ${cut.sourceSide.length} and ${plural(otherCount, "node")}`,
    `One side: ${firstFew(cut.sourceSide, { count: cut.sourceSide.length, describe: shown })}`,
    `The other: ${firstFew(sinkSideOf(graph, cut), { count: otherCount, describe: shown })}`,
    "nodes" in cut
      ? `Cut nodes: ${firstFew(cut.nodes, { count: removed, describe: shown })}`
      : `Cut ${noun}s: ${firstFew(cut.arcs, { count: cut.arcs.length, describe: describeArc })}`,
    `Read ${plural(graph.nodeCount, "node")} and ${arcCount} from ${graph.description}`,
  ];
  return lines.map((line) => `${line}\n`);
}

function shown(name: string): string {
  return asField(escapeName(name));
}

function firstFew<Item>(
  items: Iterable<Item>,
  { count, describe }: { count: number; describe(item: Item): string },
): string {
  const listed: string[] = [];
  for (const item of items) if (listed.push(describe(item)) === LISTED) break;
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

export function* cutAsJson(graph: Graph<string>, cut: AnyCut): Generator<string> {
  yield `{"value":${cut.value},"sourceSide":`;
  yield* jsonList(cut.sourceSide, jsonName);
  yield ',"sinkSide":';
  yield* jsonList(sinkSideOf(graph, cut), jsonName);
  yield "nodes" in cut ? ',"nodes":' : ',"edges":';
  yield* "nodes" in cut
    ? jsonList(cut.nodes, jsonName)
    : jsonList(cut.arcs, (arc) => jsonEdge(graph, arc));
  yield "}\n";
}

export function* treeAsJson(tree: Graph<string>): Generator<string> {
  yield '{"edges":';
  yield* jsonList(partsOf(tree).arcs.from.keys(), (edge) => jsonEdge(tree, edge));
  yield "}\n";
}

export function* treeAsEdges(tree: Graph<string>): Generator<string> {
  for (let edge = 0; edge < tree.arcCount; edge++) {
    const { from, to, capacity } = tree.arc(edge);
    yield `${shown(from)} ${shown(to)} ${capacity === Infinity ? "inf" : capacity}\n`;
  }
}

function* jsonList<Item>(items: Iterable<Item>, write: (item: Item) => string): Generator<string> {
  let mark = "[";
  for (const item of items) {
    yield mark + write(item);
    mark = ",";
  }
  yield mark === "[" ? "[]" : "]";
}

/** JSON has no word for infinity, but its readers take a number too large for that. */
function jsonEdge(graph: Graph<string>, arc: number): string {
  const { from, to, capacity } = graph.arc(arc);
  return `[${jsonName(from)},${jsonName(to)},${capacity === Infinity ? "1e999" : capacity}]`;
}

/** JSON itself lets through some characters that a terminal obeys. */
function jsonName(name: string): string {
  return JSON.stringify(name).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
