/** The last step in reading a table: finds each way in which it is ambiguous. */
import { quote } from "../../../common/wording.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { describeDelimiter, wordsOf } from "../../text/fields.ts";
import { MISSING_VALUES } from "../capacity.ts";
import { type Doubt, doubt, doubtForEdit, doubtsAmong, type GraphFile } from "../reading.ts";
import { doubtsAboutColumns, spellColumns } from "./column_doubts.ts";
import { likelyRowsAmong } from "./commented_rows.ts";
import { doubtAboutFirstRow, isRowOfNodes, statedNodeCount } from "./counts.ts";
import type { Table } from "./read_rows.ts";

/** The doubts that the given settings leave open. Those about direction are in direction.ts. */
export function doubtsAbout(table: Table, file: GraphFile): Doubt[] {
  const rules = [
    unequalWidths,
    titleOfNodes,
    rowsInComments,
    namesInComments,
    doubtAboutFirstRow,
    missingEnds,
    endMarker,
    doubtsAboutColumns,
    twoKindsOfNode,
  ];
  const doubts = doubtsAmong([...rules.flatMap((rule) => rule(table, file)), table.seen.thousands]);
  const { delimiter, rival, outsiders = [] } = table.layout;
  const others = new Set([...rival ? [rival] : [], ...doubts.length > 0 ? outsiders : []]);
  const otherSplits = [...others].map((other) => {
    const [taken, named] = [delimiter, other].map(describeDelimiter);
    return doubt(`the rows split at ${named} as well as at ${taken}`, { delimiter: other });
  });
  return [...otherSplits, ...doubts];
}

/** A row with no capacity gets 1, unless an empty cell, or the place of the short rows, says more. */
function unequalWidths(table: Table, { lines, given }: GraphFile): Doubt | undefined {
  const { layout, columns, seen, names } = table;
  const { header, rows, firstEdge } = layout;
  const { maxWidth, otherWidth, withCapacity, withoutCapacity } = seen;
  if (given.columns || given.format && maxWidth <= (header?.names.length ?? 3)) return undefined;
  const unweighted = { columns: spellColumns(layout, columns.ends) };
  if (!otherWidth || header) {
    if (!withCapacity || !withoutCapacity) return undefined;
    return doubt(`${lines.mention(withoutCapacity)} has no capacity`, unweighted);
  }
  const above = lines.numberOf(otherWidth.line) - 1;
  const oddCount = rows.findIndex((row) => row.length !== rows[0].length);
  const isTopOdd = oddCount > 0 && oddCount <= 2 && /^[\d\s,;]+$/.test(firstEdge.text) &&
    rows.slice(oddCount).every((row) => row.length === otherWidth.width);
  const mayBeLists = maxWidth > 3 || rows.some((row) => names.find(row[2]) !== NONE);
  if (!isTopOdd && !mayBeLists) return undefined;
  const asLists = { format: "lists", skip: lines.numberOf(firstEdge) - 1 } as const;
  return {
    reason: `the rows change their width at line ${above + 1}`,
    alternatives: [...isTopOdd ? [{ skip: above }] : [], ...mayBeLists ? [asLists] : []],
    edit: "remove the rows that are no edges",
  };
}

/** A title is left out, unless it begins as an edge or as a row of adjacency lists would. */
function titleOfNodes(table: Table, { lines, given }: GraphFile): Doubt | undefined {
  const { titles, delimiter, rows } = table.layout;
  const title = titles.find(({ text }) => {
    const words = wordsOf(text, delimiter);
    return isRowOfNodes(words.length === rows[0].length ? words : words.slice(0, 1), table) &&
      words.length > 1;
  });
  if (!title || given.format) return undefined;
  const reason = `${lines.mention(title)} may be a title or a row`;
  return { reason, alternatives: [{ format: "lists" }], edit: "mend that row" };
}

function rowsInComments(table: Table, { lines, given }: GraphFile): Doubt | undefined {
  const [row] = given.delimiter ? [] : likelyRowsAmong(lines.comments, table);
  if (!row) return undefined;
  const reason = `${lines.mention(row)} may be a comment or a row`;
  return { reason, alternatives: [], edit: "put a blank after the mark of each comment" };
}

function namesInComments({ seen }: Table, { lines, given }: GraphFile): Doubt | undefined {
  const line = seen.clipped ?? seen.hashtag;
  if (!line || given.delimiter) return undefined;
  const reason = `the end of ${lines.mention(line)} may be a comment or part of a name`;
  return { reason, alternatives: [], edit: "quote the name, whichever it is" };
}

function missingEnds({ names }: Table, { given }: GraphFile): Doubt | undefined {
  const missing = [...MISSING_VALUES].find((word) => names.find(word) !== NONE);
  if (missing === undefined) return undefined;
  const reason = `${quote(missing)} may be a node or a missing value`;
  return doubtForEdit(given, { reason, edit: "remove the rows that have it" });
}

/** A contest's input often ends in `0 0 0`. */
function endMarker({ arcs, names, seen }: Table, { given }: GraphFile): Doubt | undefined {
  const last = arcs.from.length - 1;
  const isZero = (node: number): boolean => names.nameOf(node) === "0";
  const hasZeroEnds = last > 0 && isZero(arcs.from[last]) && isZero(arcs.to[last]);
  if (!hasZeroEnds || arcs.capacity[last] > 0 && !seen.withoutCapacity) return undefined;
  const reason = "the closing zeros may be an edge or mark the end";
  return doubtForEdit(given, { reason, edit: "remove the last row" });
}

/** KONECT numbers each side of a bipartite graph from 1. */
function twoKindsOfNode({ layout }: Table, { lines, given }: GraphFile): Doubt | undefined {
  if (!/^% ?bip\b/m.test(lines.textAbove(layout.firstEdge))) return undefined;
  const reason = "it calls itself bipartite, so a number on both sides may be two nodes";
  return doubtForEdit(given, { reason, edit: "put a letter before the numbers of one side" });
}

/** Nodes with no edge are not in the graph, and the file may say that there are some. */
export function warnOfOtherNodes(table: Table, { lines }: GraphFile): string | undefined {
  const { layout: { titles, firstEdge }, names, arcs } = table;
  const comments = lines.comments.filter(({ start }) => start < firstEdge.start);
  for (const line of [...titles, ...comments]) {
    const count = statedNodeCount(line.text, arcs.from.length);
    if (count === undefined || count <= names.count) continue;
    const without = `${count - names.count} of them with no edge, which would make the cut 0`;
    return `line ${lines.numberOf(line)} counts ${count} nodes, ${without}`;
  }
}
