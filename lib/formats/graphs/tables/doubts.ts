/** Reads a table, and says what else it may have meant. Each doubt names its way out. */
import { quote } from "../../../common/wording.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { countPieces } from "../../../graph/pieces.ts";
import { wordsOf } from "../../text/fields.ts";
import type { Lines } from "../../text/lines.ts";
import { isNumber } from "../capacity.ts";
import type { Reading } from "../graph_draft.ts";
import type { Layout } from "./layout.ts";
import { readTable } from "./read_table.ts";

/** If the format `isNamed`, the first row is not doubted. */
export function readDoubtingly(lines: Lines, layout: Layout, { isNamed = false } = {}): Reading {
  const { separator, heading, header, rows: [first, ...rows] } = layout;
  const upToFirst = lines.peek(heading.length + 1, separator);
  const reading = readTable(lines, layout);
  const { arcs, names, warnings } = reading;
  const isNode = (name = ""): boolean => names.find(name) !== NONE;
  const firstRow = `the first row, ${quote(upToFirst.at(-1)!.text)},`;

  // Contests begin with a row of counts. It is an edge only if it is like the rest, and unusual as counts.
  const counts = !isNamed && !header && countsIn(first, reading);
  if (
    counts && first.length === 2 &&
    (counts === "nodes first" || rows[0].length > 2 || !isNumber(rows[0][0]))
  ) {
    lines.scanner.at = 0;
    const rest = readDoubtingly(lines, { ...layout, heading: upToFirst, rows }, { isNamed: true });
    rest.warnings.push(
      `${firstRow} is taken to count the nodes and edges: if it is an edge, give --format edges`,
    );
    return rest;
  }
  const isApart = arcs.from.length > 2 &&
    [arcs.from, arcs.to].every((ends) => !ends.includes(0, 1) && !ends.includes(1, 1));
  const isMatrix = rows.length === 2 && [first, ...rows].every((row, i) => row[i] === "0");
  if (!isNamed && !header && (counts || isMatrix || isApart && countPieces(arcs) === 2)) {
    const other = counts
      ? "count the nodes and edges"
      : isMatrix
      ? "begin a matrix"
      : "be a header or title";
    const wayOut = isMatrix ? "list its edges" : "put # before it";
    warnings.push(
      `${firstRow} is taken for an edge, but may ${other}: if so, ${wayOut}; if not, give --format edges`,
    );
  }
  for (const line of heading) {
    const words = wordsOf(line.text, separator);
    if (
      words[0] && words.slice(0, 2).some((word) => !isNumber(word) && isNode(word)) ||
      words.length === 3 && words.slice(0, 2).every(isNode)
    ) {
      lines.fail("two names and perhaps a capacity, or # before a line that is no edge", { line });
    }
  }
  const lost = lines.remarks.find(({ text }) => {
    const words = wordsOf(text.replace(/(?<![^\s,;])[#%](?=\p{L})/gu, "_"), separator);
    return words.length === first.length && !isNode(words[0].slice(1)) &&
      (isNode(words[1]) || words[1]?.[0] === "_");
  });
  if (lost) {
    warnings.push(
      lines.about(
        lost,
        `${quote(lost.text)} is taken for a comment: if it is an edge, put its names in quotes`,
      ),
    );
  }

  // What SNAP's and KONECT's comments and Gephi's Type column say.
  const type = header?.findIndex((name) => /^type$/i.test(name)) ?? -1;
  const labels = [...lines.remarks.map(({ text }) => text), ...layout.rows.map((row) => row[type])]
    .join("\n");
  if (/^% ?bip\b/m.test(labels)) warnings.push(BIPARTITE);
  return { ...reading, isCalledDirected: /(?<!(not|non|un)[ -])\b(directed|asym)\b/i.test(labels) };
}

const BIPARTITE =
  "the file calls itself bipartite, but a number on both sides is taken for one node: " +
  `awk '!/^%/ { print "a" $1, "b" $2, $3 }' FILE keeps them apart`;

function countsIn(
  first: string[],
  { arcs, names }: Reading,
): "nodes first" | "edges first" | false {
  const edges = first.lastIndexOf(String(arcs.from.length - 1));
  if (edges < 0 || +first[edges] < 3 || !first.every(isNumber)) return false;
  const nodeCount = +first[edges === 0 ? 1 : 0];
  const fits = (node: number, edge: number): boolean =>
    edge === 0 || !(+names.nameOf(node) > nodeCount);
  return names.count <= nodeCount + 2 && arcs.from.every(fits) && arcs.to.every(fits) &&
    (edges === 0 ? "edges first" : "nodes first");
}
