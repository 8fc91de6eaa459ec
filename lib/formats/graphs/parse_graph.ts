import { expectOptions } from "../../common/expect.ts";
import { type NamedGraph, partsOf, wrapNamedArcs } from "../../graph/graph.ts";
import { Lines } from "../text/lines.ts";
import { Scanner } from "../text/scanner.ts";
import { namesFromOne, type Reading } from "./graph_draft.ts";
import { readUnmarked } from "./guess_format.ts";
import { isMirrored, withoutMirrors } from "./mirrors.ts";
import { readDimacs } from "./parse_dimacs.ts";
import { readEdges } from "./read_edges.ts";
import { readLists } from "./read_lists.ts";
import { BANNER, readMatrix } from "./read_matrix.ts";
import { readMetis } from "./read_metis.ts";

/** An edge list, adjacency lists, a METIS graph, a DIMACS network or a Matrix Market matrix. */
export type GraphFormat = "edges" | "lists" | "metis" | "dimacs" | "mtx";

export const GRAPH_FORMATS: readonly GraphFormat[] = ["edges", "lists", "metis", "dimacs", "mtx"];

/** Options for {@link parseGraph}. */
export interface ParseGraphOptions {
  /** By default the contents decide. */
  format?: GraphFormat;
  /** Whether each pair is a one-way arc. DIMACS always has arcs, and a symmetric matrix never. */
  directed?: boolean;
}

/** A graph from a file. Its names are strings, as the file has them. */
export interface ParsedGraph extends NamedGraph<string> {
  /** What the file was read as. */
  readonly format: GraphFormat;
  /** The same for people, with anything that was left out or merged. */
  readonly description: string;
  /** The first few signs of a slip in the file: names that look alike. */
  readonly warnings: readonly string[];
  /** A DIMACS file's own source. */
  readonly source?: string;
  /** A DIMACS file's own sink. */
  readonly sink?: string;
}

type FullReading = Reading & Pick<ParsedGraph, "format" | "source" | "sink"> & {
  isSymmetric?: boolean;
};

const PROBLEM_LINE = /^\s*p\s+[a-z]+\s+\d+\s+\d+\s*$/m;

/**
 * Reads a graph from text, or from bytes in UTF-8 or UTF-16.
 *
 * If every edge is listed from both of its ends alike, each pair is one edge. Otherwise repeats add
 * up. A file that reads in two ways is refused, unless its `format` is given.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { globalMinCut, parseGraph } from "@kisscut/kisscut";
 *
 * const graph = parseGraph("from;to;weight\nOld Mill;Dam;2,5\nDam;Town;4\n");
 * assertEquals(globalMinCut(graph), { value: 2.5, sourceSide: ["Old Mill"], arcs: [0] });
 * ```
 *
 * @throws {ParseError} For a malformed file, with the place and the cause.
 */
export function parseGraph(
  input: string | Uint8Array,
  options: ParseGraphOptions = {},
): ParsedGraph {
  expectOptions(options);
  if (options.format !== undefined && !GRAPH_FORMATS.includes(options.format)) {
    const found = `the format is ${JSON.stringify(options.format)}`;
    throw new RangeError(`${found}, expected one of ${GRAPH_FORMATS.join(", ")}`);
  }
  const { arcs, names, notes, isSymmetric, ...facts } = read(new Scanner(input), options.format);
  const isDirected = facts.format === "dimacs" || Boolean(options.directed) && !isSymmetric;
  const hasPairs = !isDirected && !isSymmetric && (facts.format === "metis" || isMirrored(arcs));
  const kept = hasPairs ? withoutMirrors(arcs) : arcs;
  if (!isDirected) kept.undirected.fill(1);
  if (hasPairs) notes.push("with each edge listed from both ends, and counted once");
  return wrapNamedArcs(kept, names, { ...facts, description: notes.join(", ") });
}

function read(scanner: Scanner, given: GraphFormat | undefined): FullReading {
  const lines = new Lines(scanner);
  if (scanner.bytes.subarray(0, 1024).includes(0)) scanner.fail("text");
  const format = given ?? markedFormat(scanner);
  if (format === "dimacs") {
    const { graph, source, sink } = readDimacs(scanner.bytes);
    const names = namesFromOne(graph.nodeCount);
    const ends = { source: names.nameOf(source), sink: names.nameOf(sink) };
    return {
      arcs: partsOf(graph).arcs,
      names,
      notes: ["a DIMACS network"],
      warnings: [],
      format,
      ...ends,
    };
  }
  if (lines.peek(1).length === 0) scanner.fail("a graph", { found: "an empty file" });
  if (format === "mtx") return { ...readMatrix(scanner), format };
  if (format === undefined) return readUnmarked(lines);
  const reader = { edges: readEdges, lists: readLists, metis: readMetis }[format];
  return { ...reader(lines, { isNamed: true }), format };
}

function markedFormat(scanner: Scanner): GraphFormat | undefined {
  if (scanner.opensWith(BANNER)) return "mtx";
  return scanner.opensWith(PROBLEM_LINE) ? "dimacs" : undefined;
}
