/** Formats that a file's first lines give away. */
import { type Lines, SAMPLE_LINES } from "../text/lines.ts";
import { isNumber } from "./capacity.ts";
import type { Layout } from "./tables/layout.ts";

export type Marked = "mtx" | "dimacs" | "json" | "networkx";

/** A format that is read, or else what another is called and how to get an edge list from it. */
type Verdict = Marked | { found: string; advice: string };

const byNetworkx = (found: string, reader: string): Verdict => ({
  found,
  advice:
    `python3 -c "import networkx as nx; nx.write_edgelist(nx.${reader}, 'edges.txt', delimiter='\\t')" writes one`,
});

export const BANNER = /^[^\S\r\n]*%%?MatrixMarket/im;
const PROBLEM_LINE = /^[^\S\r\n]*p\s+[a-z]+\s+\d+\s+\d+\s*$/m;
/** Each node is named in what looks like a comment, after it was some other node's neighbour. */
const LGL_START =
  /^# (\S+)\r?\n(?!\1\s)(?:.*\r?\n){0,99}?([^\s#]+)(?: \S+)?\r?\n(?:.*\r?\n){0,99}?# \2\r?\n/;
const LGL = {
  found: "the LGL format",
  advice: `awk '/^#/ { node = $2; next } { print node, $0 }' FILE writes one`,
};
/** A pattern is tried on this much of the first line that is no comment, and of the next few. */
const LOOKED_AT = { lines: 12, characters: 500 };

const SIGNATURES: [RegExp, Verdict][] = [
  [/^(\{\s*["}]|\[\s*[{[])/, "json"],
  [/^[^{=\n]+[ \t,;]\{(\}(\n|$)|'[^']*': )/, "networkx"],
  [
    /^[^{\n]+ \d+\n[^{\n]+ \{(\}(\n|$)|'[^']*': )/,
    byNetworkx("a multiline adjacency list", "read_multiline_adjlist('FILE')"),
  ],
  [/^<[^]*<graphml\b/, byNetworkx("GraphML", "read_graphml('FILE')")],
  [/^<[^]*<gexf\b/, byNetworkx("GEXF", "read_gexf('FILE')")],
  [/^<(\?xml|!doctype|html)\b/i, { found: "XML or HTML", advice: "export the edges as CSV" }],
  [/^(strict\s+)?(di)?graph\b[^=,\n]*\s*\{/im, {
    found: "Graphviz's DOT",
    advice: `gvpr 'E { printf("%s\\t%s\\t%s\\n", tail.name, head.name, weight) }' FILE writes one`,
  }],
  [/^graph\s*\[/m, byNetworkx("GML", "read_gml('FILE', label='id')")],
  [/^\*(vertices\s+\d|network\b)/im, {
    found: "Pajek's format",
    advice:
      `awk '/^\\*/ { on = /^.([Aa]rcs|[Ee]dges)/; next } on { print $1, $2, $3 }' FILE writes one`,
  }],
  [/^<NUMBER OF (ZONES|NODES|LINKS)>/m, {
    found: "a TNTP network",
    advice: `awk '$1 ~ /^[0-9]/ { print $1, $2, $3 }' FILE writes one, for --directed`,
  }],
  [/^([\w. ]+=\s*[{[(]|\{\s*['\w]+\s*:|\[\s*\()/, {
    found: "a literal of a program",
    advice: "have the program print two names a line",
  }],
];

export function signatureOf(lines: Lines): Verdict | undefined {
  if (lines.scanner.opensWith(BANNER)) return "mtx";
  if (lines.scanner.opensWith(PROBLEM_LINE)) return "dimacs";
  if (lines.scanner.opensWith(LGL_START)) return LGL;
  const start = lines.peek(LOOKED_AT.lines)
    .map(({ text }) => text.trim().slice(0, LOOKED_AT.characters)).join("\n");
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}

const FROM_MATRIX = {
  plain:
    `tr ',;' '  ' < FILE | awk 'NF > 1 { n++; for (i = 1; i <= NF; i++) if ($i) print n, i, $i }'`,
  labelled:
    `python3 -c "import pandas; pandas.read_csv('FILE', index_col=0).stack().to_csv('edges.csv', header=False)"`,
};

/** Its signature is as many rows as columns, as far as they were seen, and one value down the diagonal. */
export function refuseMatrix(lines: Lines, { header, rows }: Layout): void {
  const width = rows.at(-1)!.length;
  const square = [header ?? [], ...rows].filter((row) => row.length === width);
  const isSquare = square.length === width ||
    width > square.length && square.length > SAMPLE_LINES - 3;
  const hasDiagonal = square.slice(1).every((row, i) =>
    row[i + 1] === square[1][1] && row.slice(1).every(isNumber)
  );
  if (width <= 3 || !isSquare || !hasDiagonal) return;
  const command = FROM_MATRIX[square[0].every(isNumber) ? "plain" : "labelled"];
  refuse(lines, { found: "a square matrix", advice: `${command} writes one` });
}

/** Throws the error for a format that is not read. */
export function refuse(lines: Lines, { found, advice }: { found: string; advice: string }): never {
  lines.fail(`an edge list: ${advice}`, { line: lines.peek(1)[0], found });
}
