/** Reads a table, and then goes down the list of what else it may have meant. */
import { NONE } from "../../../graph/arc_list.ts";
import { countPieces } from "../../../graph/pieces.ts";
import { wordsOf } from "../../text/fields.ts";
import type { Lines } from "../../text/lines.ts";
import { isNumber } from "../capacity.ts";
import type { Reading } from "../graph_draft.ts";
import { DOUBTS } from "../wording.ts";
import type { Layout } from "./layout.ts";
import { readTable } from "./read_table.ts";

/** If the format `isNamed`, the first row is not doubted. */
export function readDoubtingly(lines: Lines, layout: Layout, { isNamed = false } = {}): Reading {
  const { separator, heading, header, rows: [first, ...rows] } = layout;
  const upToFirst = lines.peek(heading.length + 1, separator);
  const reading = readTable(lines, layout);
  const { arcs, names, warnings } = reading;
  const isNode = (name = ""): boolean => names.find(name) !== NONE;

  // The first row may be no edge. Counts of nodes and edges are left out, unless they pass for one.
  if (!isNamed && !header) {
    const { text } = upToFirst.at(-1)!;
    const edgesAt = placeOfEdgeCount(first, reading);
    const isUnlikeRest = rows[0]?.length > 2 || !isNumber(rows[0]?.[0]);
    if (first.length === 2 && (edgesAt === 1 || edgesAt === 0 && isUnlikeRest)) {
      lines.scanner.at = 0;
      const rest = readDoubtingly(lines, { ...layout, heading: upToFirst, rows }, {
        isNamed: true,
      });
      return { ...rest, warnings: [...rest.warnings, DOUBTS.counts(text)] };
    }
    const recurs = [arcs.from, arcs.to].some((ends) => ends.includes(0, 1) || ends.includes(1, 1));
    const hasDiagonal = rows.length === 2 && layout.rows.every((row, i) => row[i] === "0");
    if (edgesAt >= 0) warnings.push(DOUBTS.mayCount(text));
    else if (hasDiagonal) warnings.push(DOUBTS.mayBeMatrix(text));
    else if (rows.length > 1 && !recurs && countPieces(arcs) === 2) {
      warnings.push(DOUBTS.mayBeHeader(text));
    }
  }

  // A title that has a node's name is a damaged edge, and a comment may be a whole one.
  const line = heading.find(({ text }) => {
    const words = wordsOf(text, separator);
    const nodes = words.slice(0, 2).filter(isNode);
    return words[0] && (!nodes.every(isNumber) || nodes.length === 2 && words.length === 3);
  });
  if (line) lines.fail("two names and perhaps a capacity, or # before a title", { line });
  const lost = lines.remarks.find(({ text }) => {
    const words = wordsOf(text.replace(/(?<![^\s,;])[#%](?=\p{L})/gu, "_"), separator);
    return words.length === first.length && !isNode(words[0].slice(1)) &&
      (isNode(words[1]) || words[1]?.[0] === "_");
  });
  if (lost) warnings.push(lines.about(lost, DOUBTS.comment(lost.text)));

  // SNAP's and KONECT's comments, and Gephi's Type column, say what kind of graph it is.
  const type = header?.findIndex((name) => /^type$/i.test(name)) ?? -1;
  const labels = [...lines.remarks.map(({ text }) => text), ...layout.rows.map((row) => row[type])]
    .join("\n");
  if (/^% ?bip\b/m.test(labels)) warnings.push(DOUBTS.bipartite());
  return { ...reading, isCalledDirected: /(?<!(not|non|un)[ -])\b(directed|asym)\b/i.test(labels) };
}

/** Where a row has the number of edges beneath it, if another number has room for the nodes. */
function placeOfEdgeCount(row: string[], { arcs, names }: Reading): number {
  const place = row.lastIndexOf(String(arcs.from.length - 1));
  const nodeCount = Number(row[place === 0 ? 1 : 0]);
  const fits = (node: number, edge: number): boolean => !edge || !(+names.nameOf(node) > nodeCount);
  const areCounts = +row[place] >= 3 && row.every(isNumber) && names.count <= nodeCount + 2;
  return areCounts && arcs.from.every(fits) && arcs.to.every(fits) ? place : -1;
}
