/** Reads a DIMACS network as a graph with names. */
import { partsOf } from "../../graph/graph.ts";
import type { Line } from "../text/lines.ts";
import { ParseError } from "../text/parse_error.ts";
import { namesFromOne } from "./edge_collector.ts";
import type { Settings } from "./graph_options.ts";
import { scanDimacs } from "./parse_dimacs.ts";
import type { GraphFile, Reading } from "./reading.ts";

/** Where DIMACS's other problems have their ends and capacities. */
const OTHER_PROBLEMS = new Map<string, Settings>([
  ["edge", { columns: ["2", "3"] }],
  ["col", { columns: ["2", "3"] }],
  ["sp", { columns: ["2", "3", "4"], directed: true }],
  ["min", { columns: ["2", "3", "5"], directed: true }],
]);

export function readNetwork(file: GraphFile): Reading {
  const problem = file.lines.attempt(() => scanDimacs(file.lines.scanner));
  if (problem instanceof ParseError) {
    refuseOtherProblem(file);
    throw problem;
  }
  const { graph, source, sink } = problem;
  const names = namesFromOne(graph.nodeCount);
  return {
    format: "dimacs",
    arcs: partsOf(graph).arcs,
    names,
    direction: "marked",
    notes: ["a DIMACS network"],
    doubts: [],
    settings: { format: "dimacs" },
    ends: { source: names.nameOf(source), sink: names.nameOf(sink) },
  };
}

/** The edges of another problem can be read as a table, below its other lines. */
function refuseOtherProblem({ lines, spell }: GraphFile): void {
  let problemLine: Line | undefined;
  for (const line of lines.filled()) {
    if (/^\s*p\s/.test(line.text)) problemLine ??= line;
    if (!/^\s*[ae]\s/.test(line.text)) continue;
    const type = problemLine?.text.trim().split(/\s+/)[1] ?? "";
    const settings = OTHER_PROBLEMS.get(type);
    if (!settings) return;
    const asTable = spell({ format: "edges", skip: lines.numberOf(line) - 1, ...settings });
    const advice = `to read its edges, give ${asTable}, and remove any comments among them`;
    lines.fail(`the problem type "max"; ${advice}`, { line: problemLine!, found: `"${type}"` });
  }
}
