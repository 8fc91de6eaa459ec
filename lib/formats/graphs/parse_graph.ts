import { quote } from "../../common/wording.ts";
import { type NamedGraph, wrapNamedArcs } from "../../graph/graph.ts";
import { Lines } from "../text/lines.ts";
import { Scanner } from "../text/scanner.ts";
import { settleDirection } from "./direction.ts";
import {
  checkOptions,
  type GraphFormat,
  type ParseGraphOptions,
  type Settings,
  spellAsOptions,
  type Spelling,
} from "./graph_options.ts";
import { readAnyFormat } from "./read_any_format.ts";
import type { GraphFile, Reading } from "./reading.ts";
import { signatureOf } from "./signatures.ts";

/** A graph from a file. Its names are strings, as the file has them. */
export interface ParsedGraph extends NamedGraph<string> {
  /** What the file was read as. */
  readonly format: GraphFormat;
  /** The same for people, with the columns used, and anything that was left out or merged. */
  readonly description: string;
  /** Empty unless the reading is a guess. Then it says why, and which options settle it. */
  readonly warnings: readonly string[];
  /** A DIMACS file's own source. */
  readonly source?: string;
  /** A DIMACS file's own sink. */
  readonly sink?: string;
}

/**
 * Reads a graph from text, or from bytes in UTF-8 or UTF-16.
 *
 * If every edge is listed from both of its ends alike, each pair is one edge. Otherwise repeats add
 * up. Look at the `warnings`: only a plain table is read without one.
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
  return readGraph(input, { given: checkOptions(options), spell: spellAsOptions });
}

/** The same, with messages that spell the options in the caller's way. */
export function readGraph(
  input: string | Uint8Array,
  { given, spell }: { given: Settings; spell: Spelling },
): ParsedGraph {
  const file = { lines: Lines.after(new Scanner(input), given.skip ?? 0), given, spell };
  const reading = settleDirection(readAnyFormat(file), given);
  const { format, arcs, names, notes, ends } = reading;
  const warnings = reading.irregularities.length > 0 ? [warningFor(reading, file)] : [];
  return wrapNamedArcs(arcs, names, { warnings, format, ...ends, description: notes.join(", ") });
}

/**
 * Reads the start of a file, to find a mistake early. Only a format that names itself can be judged
 * by its start, since a guess may change with what follows.
 */
export function readGraphStart(start: Uint8Array, how: { given: Settings; spell: Spelling }): void {
  const { format, skip } = how.given;
  const lines = new Lines(new Scanner(start));
  const reader = !skip && lines.peek() && signatureOf(lines)?.reader;
  const isNamed = reader === "dimacs" && !format ||
    reader === "matrix market" && (!format || format === "mtx");
  if (isNamed || format === "dimacs") readGraph(start, how);
}

/** What was irregular, the first edge as it was read, and the settings that leave no guess. */
function warningFor(reading: Reading, { given, spell }: GraphFile): string {
  const settings = {
    ...reading.settings,
    delimiter: reading.settings.delimiter ?? given.delimiter,
    skip: reading.settings.skip ?? given.skip,
    directed: given.directed ?? reading.settings.directed,
  };
  const reasons = reading.irregularities.join("; ");
  return `${reasons}. ${describeFirstEdge(reading)}. To confirm or correct this, give ${
    spell(settings)
  }`;
}

function describeFirstEdge({ arcs, names }: Reading): string {
  if (arcs.from.length === 0) return "There is no edge";
  const [from, to] = [arcs.from[0], arcs.to[0]].map((node) => quote(names.nameOf(node)));
  const link = arcs.undirected[0] ? "--" : "->";
  return `The first edge is read as ${from} ${link} ${to} (${arcs.capacity[0]})`;
}
