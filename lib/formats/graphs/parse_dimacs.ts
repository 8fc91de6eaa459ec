import { A_CAPACITY, capacityOf } from "./capacity.ts";
import { plural } from "../../common/wording.ts";
import { type Graph, MAX_ARCS, MAX_NODES, wrapArcs } from "../../graph/graph.ts";
import { type ArcList, type ArcStore, ListStore } from "../../graph/arc_list.ts";
import { readCleanArcs } from "../text/clean_lines.ts";
import type { Text } from "../text/chunks.ts";
import { Scanner } from "../text/scanner.ts";

/** A graph with one source and one sink. Its nodes count from 0, where the file's count from 1. */
export interface FlowProblem<Node = number> {
  /** The graph, with its arcs in the file's order. */
  readonly graph: Graph<Node>;
  /** The node where flow starts. */
  readonly source: Node;
  /** The node where flow ends. */
  readonly sink: Node;
}

export const COMMENT_LINE = 0x63;
const PROBLEM_LINE = 0x70;
const SHORTEST_ARC_LINE = "a 1 2 3".length;

/**
 * Reads a maximum-flow problem in the DIMACS format.
 *
 * It takes text, or bytes in UTF-8 or UTF-16. Comments and blank lines may stand anywhere, and a
 * capacity may be a decimal or `inf`. There are at most 20 million nodes and 100 million arcs.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { minCut, parseDimacs } from "@kisscut/kisscut";
 *
 * const { graph, source, sink } = parseDimacs("p max 3 2\nn 1 s\nn 3 t\na 1 2 inf\na 2 3 2.5\n");
 * assertEquals(minCut(graph, { source, sink }).value, 2.5);
 * ```
 *
 * @throws {ParseError} For a malformed file, with the place and the cause.
 */
export function parseDimacs(input: string | Uint8Array): FlowProblem {
  return readDimacs(input);
}

/** The same, for a text that may come in chunks. */
export function readDimacs(input: Text): FlowProblem {
  return scanDimacs(new Scanner(input));
}

/** The same, from where a scanner stands. */
export function scanDimacs(scanner: Scanner): FlowProblem {
  const header = readHeader(scanner);
  const store = new ListStore(header.nodeCount, header.maxCount);
  const ends = readBody(scanner, { header, store });
  return { graph: wrapArcs(store.arcs), ...ends };
}

export interface Header {
  readonly nodeCount: number;
  readonly arcCount: number;
  /** What a file claims costs nothing: it cannot hold more arcs than this. */
  readonly maxCount: number;
}

/** Reads all that follows the problem line. `ends` gets the terminals as soon as they are named. */
export function readBody(
  scanner: Scanner,
  { header: { arcCount }, store, ends = {} }: { header: Header; store: ArcStore; ends?: Ends },
): Required<Ends> {
  let count = 0;
  while (scanner.skipComments(COMMENT_LINE)) {
    const space = store.space(arcCount - count);
    const filled = fillSpace(scanner, { space, ends });
    store.commit(filled);
    count += filled;
    if (space.from.length === 0 && scanner.skipComments(COMMENT_LINE)) {
      const found = "more arcs";
      scanner.fail(`the ${arcCount} that the problem line announces`, { found });
    }
  }
  if (count < arcCount) {
    scanner.fail(`the ${arcCount} that the problem line announces`, {
      found: plural(count, "arc"),
    });
  }
  const { source, sink } = ends;
  if (source === undefined) scanner.fail('a line "n NODE s"', { found: "no source" });
  if (sink === undefined) scanner.fail('a line "n NODE t"', { found: "no sink" });
  return { source, sink };
}

/** Reads lines until there is an arc for which there is no space. Returns how many arcs it read. */
function fillSpace(scanner: Scanner, { space, ends }: { space: ArcList; ends: Ends }): number {
  let count = 0;
  while (scanner.skipComments(COMMENT_LINE)) {
    const before = count;
    count = readCleanArcs(scanner, { arcs: space, done: count });
    if (count > before) continue;
    const at = scanner.at;
    const kind = scanner.readWord();
    if (kind === "n") {
      readEnd(scanner, space.nodeCount, ends);
    } else if (kind === "a" && count < space.from.length) {
      readArc(scanner, space, count);
      count++;
    } else {
      scanner.at = at;
      if (kind === "a" || scanner.skipFence() && !scanner.skipToContent()) break;
      const found = kind === "p" ? "a second problem line" : undefined;
      scanner.fail('a line that begins with "a", "n" or "c"', { found, at });
    }
  }
  return count;
}

interface Ends {
  source?: number;
  sink?: number;
}

/** Reads up to the end of the problem line. */
export function readHeader(scanner: Scanner): Header {
  scanner.skipTitles();
  scanner.skipComments(COMMENT_LINE);
  if (scanner.bytes[scanner.at] !== PROBLEM_LINE) {
    scanner.skipTitlesBefore({ title: /^(?![an]\s+\d)/, firstLine: /^(p\s|c(\s|$))/ });
    scanner.skipComments(COMMENT_LINE);
  }
  const at = scanner.at;
  if (scanner.readWord() !== "p") {
    const hint = scanner.opensWith(/^[^\S\r\n]*[/\\]+\s*$/m, 0)
      ? "; sheets are read by kisscut solve and parseSheets"
      : "; for other graph files, use kisscut mincut --flows or parseGraph";
    scanner.fail(`the problem line "p max NODES ARCS"${hint}`, { at });
  }
  scanner.skipBlanks();
  const kindAt = scanner.at;
  if (scanner.readWord() !== "max") scanner.fail('the problem type "max"', { at: kindAt });
  const nodeCount = scanner.readInteger("the number of nodes", 2, MAX_NODES);
  const arcCount = scanner.readInteger("the number of arcs", 0, MAX_ARCS);
  scanner.endLine("the number of arcs");
  const maxCount = Math.min(arcCount, Math.ceil(scanner.size / SHORTEST_ARC_LINE));
  return { nodeCount, arcCount, maxCount };
}

function readEnd(scanner: Scanner, nodeCount: number, ends: Ends): void {
  const node = scanner.readInteger("a node", 1, nodeCount) - 1;
  scanner.skipBlanks();
  const at = scanner.at;
  const letter = scanner.readWord();
  if (letter !== "s" && letter !== "t") {
    scanner.fail('"s" for the source or "t" for the sink', { at });
  }
  const role = letter === "s" ? "source" : "sink";
  if (ends[role] !== undefined) scanner.fail("only one", { found: `a second ${role}`, at });
  ends[role] = node;
  if (ends.source === ends.sink) {
    scanner.fail("two different nodes", { found: `node ${node + 1} as both source and sink`, at });
  }
  scanner.endLine(`the ${role}`);
}

function readArc(scanner: Scanner, arcs: ArcList, arc: number): void {
  arcs.from[arc] = scanner.readInteger("a node", 1, arcs.nodeCount) - 1;
  arcs.to[arc] = scanner.readInteger("a node", 1, arcs.nodeCount) - 1;
  scanner.skipBlanks();
  const at = scanner.at;
  arcs.capacity[arc] = capacityOf(scanner.readWord());
  if (Number.isNaN(arcs.capacity[arc])) scanner.fail(A_CAPACITY, { at });
  scanner.endLine("the capacity");
}
