/** Formats that a file's first lines give away. */
import type { Lines } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import { COMMENT_LINE } from "./parse_dimacs.ts";

export interface Signature {
  readonly name: string;
  /** Is set for the formats that are read. */
  readonly reader?: "matrix market" | "dimacs" | "json" | "networkx";
  /** For the others: how to get a file that is, with the same direction, weights and nodes. */
  readonly advice?: string;
}

export const BANNER = /^[^\S\r\n]*%%?MatrixMarket/im;
/** "p q 4 2" can be a row of a table, but then no line of nodes, arcs or edges follows it. */
const PROBLEM_LINE =
  /^[^\S\r\n]*p\s+(max\s+\d+\s+\d+\s*$|[a-z]+\s+\d+\s+\d+\s*[\r\n]\s*([aen]\s+\d|c\s))/m;
/** Each node is named in what looks like a comment, after it was some other node's neighbour. */
const LGL_START =
  /^# (\S+)\r?\n(?!\1\s)(?:.*\r?\n){0,99}?([^\s#]+)(?: \S+)?\r?\n(?:.*\r?\n){0,99}?# \2\r?\n/;
/** A pattern is tried on this much of the first line that is no comment, and of the next few. */
const LOOKED_AT = { lines: 12, characters: 500 };

function byNetworkx(name: string, reader: string): Signature {
  const script = `import json, networkx as nx; print(json.dumps(nx.node_link_data(nx.${reader})))`;
  return { name, advice: `python3 -c "${script}" > graph.json converts it` };
}

const SIGNATURES: [RegExp, Signature][] = [
  [/^(\{\s*["}]|\[\s*[{[])/, { name: "JSON", reader: "json" }],
  [/^[^{=\n]+[ \t,;]\{ *(\}(\n|$)|'[^']*' *:|"[^"]*" *:)/, {
    name: "networkx's edge list",
    reader: "networkx",
  }],
  [/^[^{\n]+ \d+\n[^{\n]+ \{(\}(\n|$)|'[^']*': )/, { name: "a multiline adjacency list" }],
  [/^<[^]*<graphml\b/, byNetworkx("GraphML", "read_graphml('FILE')")],
  [/^<[^]*<gexf\b/, byNetworkx("GEXF", "read_gexf('FILE')")],
  [/^<(\?xml|!doctype|html|graphml|gexf)\b/i, { name: "XML or HTML" }],
  [/^(strict\s+)?(di)?graph\b[^=,\n]*\s*\{/im, { name: "Graphviz's DOT" }],
  [/^graph\s*\[/m, byNetworkx("GML", "read_gml('FILE', label='id')")],
  [/^\*(vertices\s+\d|network\b)/im, { name: "Pajek's format" }],
  [/^<NUMBER OF (ZONES|NODES|LINKS)>/m, { name: "a TNTP network" }],
  [/^([\w. ]+=\s*[{[(]|\{\s*['\w]+\s*:|\[\s*\()/, {
    name: "a literal of a program",
    advice: "have the program print two names a line",
  }],
];

/** The problem line may lie behind any length of comments. */
function beginsLikeDimacs(scanner: Scanner): boolean {
  if (scanner.opensWith(PROBLEM_LINE)) return true;
  const { at } = scanner;
  scanner.skipTitles();
  scanner.skipComments(COMMENT_LINE);
  const isFound = scanner.peek().startsWith("p") && scanner.opensWith(PROBLEM_LINE);
  scanner.at = at;
  return isFound;
}

export function signatureOf(lines: Lines): Signature | undefined {
  const { scanner } = lines;
  if (scanner.opensWith(BANNER)) return { name: "Matrix Market", reader: "matrix market" };
  if (beginsLikeDimacs(scanner)) return { name: "DIMACS", reader: "dimacs" };
  if (scanner.opensWith(LGL_START)) return { name: "the LGL format" };
  const start = lines.sample().slice(0, LOOKED_AT.lines)
    .map(({ text }) => text.trim().slice(0, LOOKED_AT.characters)).join("\n");
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}
