import { isList, unexpected } from "../common/expect.ts";
import { checkKeys } from "../common/options.ts";
import { escapeName } from "../common/wording.ts";
import type { ArcList } from "../graph/arc_list.ts";
import type { Cut } from "../graph/cut.ts";
import type { FlowPath } from "../graph/flow_paths.ts";
import { cutOf, flowOf, pathsOf } from "../graph/given_results.ts";
import { describeArc, type Graph, partsOf } from "../graph/graph.ts";
import type { NodeCut } from "../graph/min_node_cut.ts";
import { nodeNamed } from "../graph/names.ts";

/** Options for {@link renderDot}. */
export interface DotOptions<Node = number> {
  /** A cut to show: its side is tinted, and the arcs or nodes that it removes are dashed in red. */
  cut?: Cut<Node> | NodeCut<Node>;
  /**
   * A result with a `flow`, such as a step of {@link flowSteps}. Each arc is then labelled
   * "flow/capacity". By default this is the cut, if that came from {@link maxFlow}.
   */
  flow?: { readonly flow: ArrayLike<number> };
  /** A path to draw in bold, or several. A caption gives their amounts. */
  path?: FlowPath<Node> | Iterable<FlowPath<Node>>;
}

const ON_SIDE = 'fillcolor="#bfe1f7"';
const CUT_ARC = 'color="#d55e00", fontcolor="#d55e00", style=dashed, penwidth=2';
const PATH_ARC = 'color="#7b2fbe", fontcolor="#7b2fbe", penwidth=3';
const LISTED_PATHS = 8;
const IDLE_ARC = 'color="#9aa3ad", fontcolor="#6b747e"';
const CUT_NODE = 'color="#d55e00", fillcolor="#fbe3d0", style="filled,dashed", penwidth=2';
/** Graphviz refuses a string of more than 16 kB, but joins several. */
const CHUNK = /[^]{1,1000}/gu;

/**
 * Writes a graph in Graphviz's DOT language. Names stay text, and capacities are shown unless all
 * are 1. With a flow, each arc shows its flow and its capacity.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { createGraph, globalMinCut, renderDot } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b"], ["b", "c", 2.5]]);
 * assertStringIncludes(renderDot(graph, { cut: globalMinCut(graph) }), '1 -- 2 [label="2.5"]');
 * ```
 */
export function renderDot<Node = number>(
  graph: Graph<Node>,
  options: DotOptions<Node> = {},
): string {
  checkKeys(options, "renderDot");
  return [...dotLines(graph, options)].join("");
}

/** The same, line by line. */
export function* dotLines<Node>(graph: Graph<Node>, options: DotOptions<Node>): Generator<string> {
  const { arcs, arcs: { from, to, capacity, undirected }, names } = partsOf(graph);
  const { side, cutNodes, cutArcs } = marksOf(graph, options.cut ?? { sourceSide: [] });
  const flow = flowIn(options, arcs);
  const paths = options.path ? pathsOf(options.path, graph) : [];
  /** Arc → 1 if a path runs along it, and -1 if against it. */
  const wayOf = new Map(
    paths.flatMap(({ nodes, arcs }) =>
      arcs.map((arc, i) => [arc, from[arc] === nodes[i] ? 1 : -1])
    ),
  );
  const isDirected = undirected.includes(0);
  const hasCapacities = capacity.some((amount) => amount !== 1);

  yield `${isDirected ? "digraph" : "graph"} {\n`;
  yield '  node [style=filled, fillcolor=white, fontname="Helvetica"]\n  edge [fontname="Helvetica"]\n';
  if (paths.length > 0) yield `  graph [label=${quoted(captionOf(paths))}, fontname="Helvetica"]\n`;
  for (let node = 0; node < names.count; node++) {
    const label = `label=${quoted(String(names.nameOf(node)))}`;
    yield statement(`${node}`, [label, side.has(node) && ON_SIDE, cutNodes.has(node) && CUT_NODE]);
  }
  for (let arc = 0; arc < from.length; arc++) {
    yield statement(`${from[arc]} ${isDirected ? "->" : "--"} ${to[arc]}`, [
      flow
        ? `label="${Math.abs(flow[arc])}/${capacity[arc]}"`
        : hasCapacities && `label="${capacity[arc]}"`,
      undirected[arc] === 1 && arrowOfEdge(flow?.[arc] || wayOf.get(arc) || 0, { isDirected }),
      flow?.[arc] === 0 && !cutArcs.has(arc) && IDLE_ARC,
      cutArcs.has(arc) && CUT_ARC,
      wayOf.has(arc) && PATH_ARC,
    ]);
  }
  yield "}\n";
}

/** What a cut marks, by number. */
function marksOf<Node>(
  graph: Graph<Node>,
  given: Partial<Cut<Node> & NodeCut<Node>>,
): Record<"side" | "cutNodes" | "cutArcs", Set<number>> {
  const { arcs, names } = partsOf(graph);
  const { sourceSide, nodes } = given;
  if (nodes !== undefined && !isList(nodes)) throw unexpected(given, "a cut of the graph");
  const cut = cutOf(nodes ? { sourceSide } : given, graph);
  const [side, cutNodes] = [cut.sourceSide, nodes ?? []].map((list) =>
    new Set(Array.from(list, (name) => nodeNamed(names, name, "a node of the cut")))
  );
  if (!nodes) return { side, cutNodes, cutArcs: new Set(cut.arcs) };
  const leak = cut.arcs.find((arc) =>
    arcs.capacity[arc] > 0 && !cutNodes.has(arcs.from[arc]) && !cutNodes.has(arcs.to[arc])
  );
  if (leak === undefined) return { side, cutNodes, cutArcs: new Set() };
  throw new RangeError(
    `${describeArc(graph, leak)} passes the nodes, expected a cut of this graph`,
  );
}

function captionOf(paths: readonly FlowPath[]): string {
  const amounts = paths.slice(0, LISTED_PATHS).map(({ amount }) => amount).join(", ");
  const rest = paths.length > LISTED_PATHS ? ", …" : "";
  return `${paths.length === 1 ? "a path" : `${paths.length} paths`} of ${amounts}${rest}`;
}

function flowIn<Node>(options: DotOptions<Node>, arcs: ArcList): ArrayLike<number> | undefined {
  if (options.flow !== undefined) return flowOf(options.flow, arcs);
  // A flow that was stored as JSON is no list any more, and its cut can still be drawn.
  const hasFlow = options.cut && "flow" in options.cut && isList(options.cut.flow);
  return hasFlow ? flowOf(options.cut, arcs) : undefined;
}

/** An edge gets an arrow only to show the way that its flow goes. */
function arrowOfEdge(amount: number, { isDirected }: { isDirected: boolean }): string | false {
  if (amount === 0) return isDirected && "dir=none";
  return amount > 0 ? "dir=forward" : "dir=back";
}

function statement(subject: string, attributes: (string | false)[]): string {
  const list = attributes.filter(Boolean).join(", ");
  return list ? `  ${subject} [${list}]\n` : `  ${subject}\n`;
}

/** In a label Graphviz obeys backslashes and entities. */
function quoted(text: string): string {
  return (escapeName(text).match(CHUNK) ?? [""])
    .map((chunk) => `"${chunk.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`).join(" + ");
}
