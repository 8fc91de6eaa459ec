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
/** A pattern is tried on this much of the first line that is no comment, and of the next few. */
const LOOKED_AT = { lines: 12, characters: 500 };

const SIGNATURES: [RegExp, Verdict][] = [
  [/^(\{\s*["}]|\[\s*[{[])/, "json"],
  [/^[^{=\n]+[ \t,;]\{(\}(\n|$)|'[^']*': )/, "networkx"],
  [/^<[^]*<graphml\b/, byNetworkx("GraphML", "read_graphml('FILE')")],
  [/^<[^]*<gexf\b/, byNetworkx("GEXF", "read_gexf('FILE')")],
  [/^<(\?xml|!doctype|html)\b/i, { found: "XML or HTML", advice: "export the edges as CSV" }],
  [/^graph\s*\[/m, byNetworkx("GML", "read_gml('FILE', label='id')")],
  [/^(strict\s+)?(di)?graph\b[^=,\n]*\s*\{/im, {
    found: "Graphviz's DOT",
    advice: `gvpr 'E { printf("%s\\t%s\\t%s\\n", tail.name, head.name, weight) }' FILE writes one`,
  }],
  [/^\*(vertices\s+\d|network\b)/im, byNetworkx("Pajek's format", "read_pajek('FILE')")],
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
  const start = lines.peek(LOOKED_AT.lines)
    .map(({ text }) => text.trim().slice(0, LOOKED_AT.characters)).join("\n");
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}

const MATRIX = {
  found: "a square matrix",
  advice:
    `tr ',;' '  ' < FILE | awk '{ for (i = NR + 1; i <= NF; i++) if ($i) print NR, i, $i }' writes one, if it is symmetric and has no labels`,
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
  if (width > 3 && isSquare && hasDiagonal) refuse(lines, MATRIX);
}

/** Throws the error for a format that is not read. */
export function refuse(lines: Lines, { found, advice }: { found: string; advice: string }): never {
  lines.fail(`an edge list: ${advice}`, { line: lines.peek(1)[0], found });
}
