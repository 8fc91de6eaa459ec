import { expectOptions } from "../../common/expect.ts";
import { quote } from "../../common/wording.ts";
import type { ArcList } from "../../graph/arc_list.ts";
import { type NamedGraph, partsOf, wrapNamedArcs } from "../../graph/graph.ts";
import { Lines } from "../text/lines.ts";
import { Scanner } from "../text/scanner.ts";
import { type GraphFormat, namesFromOne, type Reading } from "./graph_draft.ts";
import { readUnmarked } from "./guess_format.ts";
import { readNetworkx } from "./links/read_networkx.ts";
import { readNodeLink } from "./links/read_node_link.ts";
import { findUnmirrored, hasMirrors, isMirrored, withoutMirrors } from "./mirrors.ts";
import { readDimacs } from "./parse_dimacs.ts";
import { readLists } from "./read_lists.ts";
import { readMatrix } from "./read_matrix.ts";
import { readMetis } from "./read_metis.ts";
import { refuse, signatureOf } from "./signatures.ts";
import type { Wanted } from "./tables/columns.ts";
import { readDoubtingly } from "./tables/doubts.ts";
import { findLayout } from "./tables/layout.ts";

export type { GraphFormat };

export const GRAPH_FORMATS: readonly GraphFormat[] = ["edges", "lists", "metis", "dimacs", "mtx"];

/** Options for {@link parseGraph}. */
export interface ParseGraphOptions {
  /** By default the contents decide. */
  format?: GraphFormat;
  /**
   * Whether each pair is a one-way arc. By default only in JSON that says so. DIMACS always has
   * arcs, and a symmetric matrix never.
   */
  directed?: boolean;
  /**
   * An edge list's columns for the two ends, and perhaps the capacity: a header's names, numbers
   * from 1, or the keys of JSON's links. With two, every capacity is 1. By default they are guessed.
   */
  columns?: readonly (string | number)[];
}

/** A graph from a file. Its names are strings, as the file has them. */
export interface ParsedGraph extends NamedGraph<string> {
  /** What the file was read as. */
  readonly format: GraphFormat;
  /** The same for people, with the columns used, and anything that was left out or merged. */
  readonly description: string;
  /** Each guess that could change a cut, and each sign of a slip, with its way out. */
  readonly warnings: readonly string[];
  /** A DIMACS file's own source. */
  readonly source?: string;
  /** A DIMACS file's own sink. */
  readonly sink?: string;
}

type Ends = Pick<ParsedGraph, "source" | "sink">;

/**
 * Reads a graph from text, or from bytes in UTF-8 or UTF-16.
 *
 * If every edge is listed from both of its ends alike, each pair is one edge. Otherwise repeats add
 * up. Look at the `warnings`: they have whatever was doubted.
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
  const wanted = checkColumns(options);
  const reading = read(new Lines(new Scanner(input)), { format: options.format, wanted });
  const { format, names, notes, warnings, source, sink } = reading;
  const arcs = format === "dimacs" && options.directed !== false
    ? reading.arcs
    : settleDirection(reading, options.directed);
  const ends = format === "dimacs" && { source, sink };
  return wrapNamedArcs(arcs, names, { warnings, format, ...ends, description: notes.join(", ") });
}

/** Throws unless the option `columns` could fit some file. */
export function checkColumns({ columns, format = "edges" }: ParseGraphOptions): Wanted | undefined {
  if (columns === undefined) return undefined;
  const isColumn = (column: unknown): boolean =>
    typeof column === "string"
      ? !/^0*$/.test(column)
      : Number.isInteger(column) && Number(column) > 0;
  const names = Array.isArray(columns) && columns.every(isColumn) ? columns.map(String) : [];
  if (names.length < 2 || names.length > 3 || new Set(names).size < names.length) {
    throw new RangeError(
      `the columns are ${
        quote(String(columns))
      }, expected a list of two or three different names, or numbers from 1`,
    );
  }
  if (format === "edges") return names;
  throw new RangeError(
    `found columns with the format ${format}, expected them only for an edge list`,
  );
}

function read(
  lines: Lines,
  { format, wanted }: { format?: GraphFormat; wanted?: Wanted },
): Reading & Ends {
  const { scanner } = lines;
  if (scanner.bytes.subarray(0, 1024).includes(0)) scanner.fail("text");
  if (format === "dimacs") return readNetwork(scanner);
  const [line] = lines.peek(1);
  if (!line) scanner.fail("a graph", { found: "an empty file" });
  if (format === "mtx") return readMatrix(scanner);
  if (format === "lists") return readLists(lines);
  if (format === "metis") return readMetis(lines);

  const signature = signatureOf(lines);
  if (signature === "json") return readNodeLink(lines, wanted);
  if (signature === "networkx") return readNetworkx(lines, wanted);
  if (format === "edges") {
    return readDoubtingly(lines, findLayout(lines, wanted), { isNamed: true });
  }
  if (typeof signature === "object") refuse(lines, signature);
  if (signature && wanted) lines.fail("no --columns", { line, found: `the format ${signature}` });
  if (signature) return signature === "mtx" ? readMatrix(scanner) : readNetwork(scanner);
  return wanted ? readDoubtingly(lines, findLayout(lines, wanted)) : readUnmarked(lines);
}

function readNetwork(scanner: Scanner): Reading & Ends {
  const { graph, source, sink } = readDimacs(scanner.bytes);
  const names = namesFromOne(graph.nodeCount);
  const ends = { source: names.nameOf(source), sink: names.nameOf(sink) };
  const { arcs } = partsOf(graph);
  return { format: "dimacs", arcs, names, notes: ["a DIMACS network"], warnings: [], ...ends };
}

/** Makes the arcs one-way or not, and adds to the notes and the warnings what that took. */
function settleDirection(reading: Reading, directed: boolean | undefined): ArcList {
  const { format, arcs, names, direction, notes, warnings } = reading;
  if (direction === "stated" && directed === undefined) {
    notes.push("directed as it says");
    return arcs;
  }
  const isDirected = Boolean(directed) && direction !== "none";
  arcs.undirected.fill(Number(!isDirected));
  if (isDirected || direction === "none") return arcs;
  if (reading.isCalledDirected && directed === undefined) {
    warnings.push(
      "the file calls itself directed, but is read as undirected: give --directed, or else --undirected",
    );
  }
  if (format === "metis" || isMirrored(arcs)) {
    notes.push("with each edge listed from both ends, and counted once");
    return withoutMirrors(arcs);
  }
  if (format === "lists" && directed === undefined && hasMirrors(arcs)) {
    const odd = findUnmirrored(arcs)!;
    const [from, to] = [arcs.from[odd], arcs.to[odd]].map((node) => quote(names.nameOf(node)));
    warnings.push(
      `edges that are listed from both ends count twice, since ${from} lists ${to} more often than the reverse: mend that, or give --directed`,
    );
  }
  return arcs;
}
