import { isList, unexpected } from "../common/expect.ts";
import { checkKeys } from "../common/options.ts";
import { escapeName } from "../common/wording.ts";
import type { Cut } from "../graph/cut.ts";
import { type Graph, partsOf } from "../graph/graph.ts";
import type { NodeCut } from "../graph/min_node_cut.ts";
import { nodeNamed } from "../graph/names.ts";
import { flowOf } from "./given_flow.ts";

/** Options for {@link renderDot}. */
export interface DotOptions<Node = number> {
  /** A cut to show: its side is tinted, and the arcs or nodes that it removes are dashed in red. */
  cut?: Cut<Node> | NodeCut<Node>;
  /**
   * A result with a `flow`, such as a step of {@link flowSteps}. Each arc is then labelled
   * "flow/capacity". By default this is the cut, if that came from {@link maxFlow}.
   */
  flow?: { readonly flow: ArrayLike<number> };
}

const ON_SIDE = 'fillcolor="#bfe1f7"';
const CUT_ARC = 'color="#d55e00", fontcolor="#d55e00", style=dashed, penwidth=2';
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
  const { arcs: { from, to, capacity, undirected }, names } = partsOf(graph);
  const { sourceSide, arcs = [], nodes = [] }: Partial<Cut<Node> & NodeCut<Node>> = options.cut ??
    { sourceSide: [] };
  if (![sourceSide, arcs, nodes].every(isList)) throw unexpected(options.cut, "a cut of the graph");
  const [side, cutNodes] = [sourceSide!, nodes].map((list) =>
    new Set(Array.from(list, (name) => nodeNamed(names, name, "a node of the cut")))
  );
  const cutArcs = new Set(Array.from(arcs));
  const flow = flowIn(options, from.length);
  const isDirected = undirected.includes(0);
  const hasCapacities = capacity.some((amount) => amount !== 1);

  yield `${isDirected ? "digraph" : "graph"} {\n`;
  yield '  node [style=filled, fillcolor=white, fontname="Helvetica"]\n  edge [fontname="Helvetica"]\n';
  for (let node = 0; node < names.count; node++) {
    const label = `label=${quoted(String(names.nameOf(node)))}`;
    yield statement(`${node}`, [label, side.has(node) && ON_SIDE, cutNodes.has(node) && CUT_NODE]);
  }
  for (let arc = 0; arc < from.length; arc++) {
    yield statement(`${from[arc]} ${isDirected ? "->" : "--"} ${to[arc]}`, [
      flow
        ? `label="${Math.abs(flow[arc])}/${capacity[arc]}"`
        : hasCapacities && `label="${capacity[arc]}"`,
      undirected[arc] === 1 && arrowOfEdge(flow?.[arc] ?? 0, { isDirected }),
      flow?.[arc] === 0 && !cutArcs.has(arc) && IDLE_ARC,
      cutArcs.has(arc) && CUT_ARC,
    ]);
  }
  yield "}\n";
}

function flowIn<Node>(options: DotOptions<Node>, arcCount: number): ArrayLike<number> | undefined {
  if (options.flow !== undefined) return flowOf(options.flow, arcCount);
  // A flow that was stored as JSON is no list any more, and its cut can still be drawn.
  const hasFlow = options.cut && "flow" in options.cut && isList(options.cut.flow);
  return hasFlow ? flowOf(options.cut, arcCount) : undefined;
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
