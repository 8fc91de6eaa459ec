import { describeName, nodeNamed } from "../../graph/names.ts";
import { unexpected } from "../../common/expect.ts";
import { partsOf } from "../../graph/graph.ts";
import type { FlowProblem } from "./parse_dimacs.ts";

/** Until they are joined, lines take ten times the memory of their text. */
const LINES_PER_CHUNK = 1000;

/**
 * Writes a maximum-flow problem in the DIMACS format. It is the inverse of {@link parseDimacs}. The
 * format has no undirected edges, so each becomes two arcs, one after the other. Named nodes get
 * numbers, in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatDimacs, GraphBuilder } from "@kisscut/kisscut";
 *
 * const graph = new GraphBuilder(2).addArc(0, 1, 5).build();
 * assertEquals(formatDimacs({ graph, source: 0, sink: 1 }), "p max 2 1\nn 1 s\nn 2 t\na 1 2 5\n");
 * ```
 */
export function formatDimacs<Node = number>(problem: FlowProblem<Node>): string {
  if (!problem?.graph) throw unexpected(problem, "{ graph, source, sink }");
  const { arcs: { nodeCount, from, to, capacity, undirected }, names } = partsOf(problem.graph);
  const source = nodeNamed(names, problem.source, "the source");
  const sink = nodeNamed(names, problem.sink, "the sink");
  if (source === sink) {
    const name = describeName(problem.source);
    throw new RangeError(`node ${name} is both source and sink, expected two nodes`);
  }
  const lineCount = undirected.reduce((count, isEdge) => count + isEdge, from.length);
  const chunks = [`p max ${nodeCount} ${lineCount}\nn ${source + 1} s\nn ${sink + 1} t\n`];
  const lines: string[] = [];
  for (let arc = 0; arc < from.length; arc++) {
    const amount = capacity[arc] === Infinity ? "inf" : capacity[arc];
    lines.push(`a ${from[arc] + 1} ${to[arc] + 1} ${amount}\n`);
    if (undirected[arc] === 1) lines.push(`a ${to[arc] + 1} ${from[arc] + 1} ${amount}\n`);
    if (lines.length >= LINES_PER_CHUNK) chunks.push(lines.splice(0).join(""));
  }
  return [...chunks, ...lines].join("");
}
