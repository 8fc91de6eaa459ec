/** Tells graph files apart. Where two readings are likely, it refuses to choose. */
import { plural } from "../../common/wording.ts";
import type { Line, Lines } from "../text/lines.ts";
import { ParseError } from "../text/parse_error.ts";
import { findLayout, isEdge, SAMPLE_LINES, wordsOf } from "./edge_layout.ts";
import type { Reading } from "./graph_draft.ts";
import { readEdges } from "./read_edges.ts";
import { haveColons, readLists } from "./read_lists.ts";
import { metisHeaderOf, readMetis } from "./read_metis.ts";

/** Reads a file that has no banner and no problem line, as whichever format it is. */
export function readUnmarked(lines: Lines): Reading & { format: "edges" | "lists" | "metis" } {
  const sample = lines.peek(SAMPLE_LINES);
  const unnamed = { isNamed: false };
  if (haveColons(sample)) return { ...readLists(lines, unnamed), format: "lists" };

  const [top] = sample;
  const header = top && metisHeaderOf(top);
  const asMetis = header && attempt(lines, readMetis);
  const asEdges = attempt(lines, () => readEdges(lines, unnamed));
  if (asMetis && !(asMetis instanceof ParseError) && asMetis.arcs.from.length > 0) {
    if (asEdges instanceof ParseError) return { ...asMetis, format: "metis" };
    lines.fail("--format metis or --format edges", {
      line: top,
      found: "a file that reads in two ways",
    });
  }
  if (!(asEdges instanceof ParseError)) {
    if (header) refuseCounts(lines, { top, reading: asEdges });
    return { ...asEdges, format: "edges" };
  }
  if (!looksLikeLists(lines, sample)) throw asEdges;
  if (asMetis instanceof ParseError && attempt(lines, countRows) === header!.nodeCount + 1) {
    const expected = `${asMetis.expected}; if this is no METIS graph, give --format`;
    throw new ParseError({ ...asMetis, expected });
  }
  return { ...readLists(lines, unnamed), format: "lists" };
}

/** Reads from the start, and goes back there. */
function attempt<Result>(lines: Lines, read: (lines: Lines) => Result): Result | ParseError {
  try {
    return read(lines);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  } finally {
    lines.scanner.at = 0;
  }
}

function countRows(lines: Lines): number {
  let count = 0;
  while (lines.nextFilled()) count++;
  return count;
}

/** Contests begin an edge list with its numbers of nodes and edges, which would read as an edge. */
function refuseCounts(lines: Lines, { top, reading }: { top: Line; reading: Reading }): void {
  const [nodes, edges, more] = wordsOf(top, "").map(Number);
  const { arcs: { from, to, nodeCount }, names } = reading;
  if (more !== undefined || edges !== from.length - 1 || edges < 3 || nodeCount > nodes + 2) return;
  const fits = (node: number, edge: number): boolean => edge === 0 || +names.nameOf(node) <= nodes;
  if (!from.every(fits) || !to.every(fits)) return;
  const edgeCount = plural(edges, "edge");
  lines.fail("# before it, or else --format edges", {
    line: top,
    found: `a first row that is an edge, or else counts ${plural(nodes, "node")} and ${edgeCount}`,
  });
}

/** Rows of differing lengths above three, unless they end in what can only be capacities. */
function looksLikeLists(lines: Lines, sample: Line[]): boolean {
  const { separator, hasHeader } = findLayout(lines);
  const rows = sample.map((line) => wordsOf(line, separator));
  const endsInCapacity = (row: string[]): boolean =>
    row.length > 2 && isEdge(["a", "b", row.at(-1)!]) &&
    !(/^\d+$/.test(row[0]) && /^\d+$/.test(row.at(-1)!));
  const lengths = rows.map((row) => row.length);
  return Math.max(...lengths) > 3 && Math.min(...lengths) < Math.max(...lengths) && !hasHeader &&
    !rows.some(endsInCapacity);
}
