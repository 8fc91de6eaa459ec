import { type NamedGraph, wrapNamedArcs } from "../../graph/graph.ts";
import { Lines } from "../text/lines.ts";
import { Scanner } from "../text/scanner.ts";
import { refuseAmbiguity } from "./ambiguity.ts";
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
  /** The format that the file was read in. */
  readonly format: GraphFormat;
  /**
   * A description of the reading, with the columns that were used and anything that was left out or
   * merged.
   */
  readonly description: string;
  /** What is odd about the data, such as two names that look alike. */
  readonly warnings: readonly string[];
  /** A DIMACS file's own source. */
  readonly source?: string;
  /** A DIMACS file's own sink. */
  readonly sink?: string;
}

/**
 * Reads a graph from text, or from bytes in UTF-8 or UTF-16.
 *
 * What a file says of its direction and its columns is obeyed. If every edge is listed in both
 * directions with the same capacity, each pair counts as one edge.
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
 * @throws {ParseError} For a malformed file, with the place and the cause, and for an ambiguous one,
 * with the options for each reading.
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
  function open(given: Settings): GraphFile {
    return { lines: Lines.after(new Scanner(input), given.skip ?? 0), given, spell };
  }
  const read = (file: GraphFile): Reading => settleDirection(readAnyFormat(file), file.given);
  const file = open(given);
  const reading = read(file);
  if (reading.doubts.length > 0) {
    refuseAmbiguity(reading, { file, reread: (settings) => read(open(settings)) });
  }
  const { format, arcs, names, notes, ends } = reading;
  const warnings = (reading.warnings ?? []).filter((warning) => typeof warning === "string");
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
