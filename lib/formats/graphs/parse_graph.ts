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
import type { Reading } from "./reading.ts";
import { signatureOf } from "./signatures.ts";
import { warningFor } from "./warning.ts";

/** Up to this length, the other readings are tried before a warning offers them. */
const SMALL_INPUT = 64_000;

/** A graph from a file. Its names are strings, as the file has them. */
export interface ParsedGraph extends NamedGraph<string> {
  /** The format that the file was read in. */
  readonly format: GraphFormat;
  /**
   * A description of the reading, with the columns that were used and anything that was left out or
   * merged.
   */
  readonly description: string;
  /**
   * This is empty unless the reading is a guess. The warning then says why, and names the options
   * that give the other readings.
   */
  readonly warnings: readonly string[];
  /** A DIMACS file's own source. */
  readonly source?: string;
  /** A DIMACS file's own sink. */
  readonly sink?: string;
}

/**
 * Reads a graph from text, or from bytes in UTF-8 or UTF-16.
 *
 * If every edge is listed in both directions with the same capacity, each pair counts as one edge.
 * Otherwise the capacities of repeated pairs add up. Check the result's `warnings`, which are empty
 * only if nothing had to be guessed.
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
  function readWith(given: Settings): Reading {
    const lines = Lines.after(new Scanner(input), given.skip ?? 0);
    return settleDirection(readAnyFormat({ lines, given, spell }), given);
  }
  const reading = readWith(given);
  const { format, arcs, names, notes, ends, doubts } = reading;
  const reread = input.length <= SMALL_INPUT ? readWith : undefined;
  const warnings = doubts.length > 0 ? [warningFor(reading, { given, spell, reread })] : [];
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
