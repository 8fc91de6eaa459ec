/**
 * The last step in reading a table: decides whether it is plain, and may be read with no warning.
 */
import { plural, quote } from "../../../common/wording.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { describeDelimiter, splitFields } from "../../text/fields.ts";
import { MISSING_VALUES } from "../capacity.ts";
import { type Doubt, doubt, doubtsAmong, type GraphFile } from "../reading.ts";
import { doubtAboutDirection, doubtsAboutColumns, spellColumns } from "./column_doubts.ts";
import { possibleRowsAmong } from "./commented_rows.ts";
import { doubtAboutFirstRow, statedNodeCount } from "./counts.ts";
import type { Table } from "./read_rows.ts";

/**
 * Says how a table breaks one rule, unless it does not, or the given settings decide the matter.
 */
type Rule = (table: Table, file: GraphFile) => Doubt[] | Doubt | string | undefined;

/**
 * The definition of a plain table. Returns each way in which this one is not. The last rule, that
 * edges are listed from one end or all from both, holds for every format: see direction.ts.
 */
export function doubtsAbout(table: Table, file: GraphFile): Doubt[] {
  const rules: Rule[] = [
    // One delimiter gives every row the same number of fields.
    oneDelimiter,
    equalWidths,
    // Nothing is left out but one header row, and comments that could not be rows or names.
    noTitles,
    oneHeader,
    noRowsInComments,
    noNamesInComments,
    // Every row is an edge.
    doubtAboutFirstRow,
    noMissingEnds,
    noEndMarker,
    // The columns are beyond doubt, and so are their numbers.
    doubtsAboutColumns,
    doubtAboutDirection,
    noThousands,
    // No two names look alike.
    distinctNames,
    // Nothing in the file states other nodes.
    noOtherNodes,
  ];
  return doubtsAmong(rules.flatMap((rule) => rule(table, file)));
}

function oneDelimiter({ layout: { delimiter, rival } }: Table): Doubt | undefined {
  if (rival === undefined) return undefined;
  const [taken, other] = [delimiter, rival].map(describeDelimiter);
  return doubt(`the rows split at ${other} as well as at ${taken}`, { delimiter: rival });
}

function equalWidths(
  { layout, columns, seen }: Table,
  { lines, given }: GraphFile,
): Doubt | undefined {
  const { header, firstEdge, titles } = layout;
  const { firstWidth, maxWidth, otherWidth, withCapacity, withoutCapacity } = seen;
  if (given.columns && (given.format || !header)) return undefined;
  if (given.format && maxWidth <= (header?.names.length ?? 3)) return undefined;
  const unweighted = { columns: spellColumns(layout, columns.ends) };
  if (otherWidth) {
    const other = `line ${lines.numberOf(otherWidth.line)} has ${otherWidth.width}`;
    const first = `line ${lines.numberOf(firstEdge)} has ${plural(firstWidth, "field")}`;
    const reason = `the rows differ in width: ${first}, and ${other}`;
    if (header) return doubt(reason, unweighted);
    const skip = titles.length > 0 ? lines.numberOf(titles.at(-1)!) : undefined;
    const isFirstOdd = layout.rows.slice(1).every((row) => row.length !== firstWidth);
    const withoutFirst = isFirstOdd ? [{ skip: lines.numberOf(firstEdge) }] : [];
    return doubt(reason, ...withoutFirst, { format: "lists", skip });
  }
  if (withCapacity && withoutCapacity) {
    return doubt(`${lines.mention(withoutCapacity)} has no capacity, and gets 1`, unweighted);
  }
  if (!header || given.columns) return undefined;
  const fitsHeader = header.kind !== "row without the first name" &&
    maxWidth <= header.names.length && header.names.length <= firstWidth;
  if (fitsHeader) return undefined;
  return doubt("the header is not as wide as the rows", unweighted, {
    skip: lines.numberOf(header.line),
  });
}

function noTitles({ layout: { titles }, seen }: Table, { lines }: GraphFile): Doubt | undefined {
  if (titles.length === 0) return undefined;
  const more = titles.length > 1 ? `, with ${titles.length - 1} more` : "";
  const columns = seen.withCapacity ? ["1", "2", "3"] : ["1", "2"];
  const asEdges = { format: "edges", skip: lines.numberOf(titles[0]) - 1, columns } as const;
  return doubt(`${lines.mention(titles[0])} is left out${more}`, asEdges);
}

function oneHeader({ seen }: Table, { lines, given }: GraphFile): string | undefined {
  if (!seen.repeatedHeader || given.columns) return undefined;
  return `${lines.mention(seen.repeatedHeader)} repeats the header, and is left out`;
}

function noRowsInComments(table: Table, { lines, given }: GraphFile): Doubt | undefined {
  const [row] = given.delimiter ? [] : possibleRowsAmong(lines.comments, table);
  if (!row) return undefined;
  const reason = `${
    lines.mention(row)
  } could be a row, but is a comment until the delimiter is given`;
  return doubt(reason, { delimiter: table.layout.delimiter });
}

function noNamesInComments(
  { layout, seen }: Table,
  { lines, given }: GraphFile,
): Doubt | undefined {
  const line = seen.clipped ?? seen.hashtag;
  if (!line || given.delimiter) return undefined;
  const reason = `the end of ${lines.mention(line)} is taken for a comment`;
  if (seen.clipped) return doubt(reason, { delimiter: layout.delimiter });
  return doubt(`${reason}: quote it if it is part of a name`);
}

function noMissingEnds(table: Table, { lines, given }: GraphFile): string | undefined {
  const { layout: { firstEdge, delimiter }, columns: { ends }, names, splitting } = table;
  const missing = [...MISSING_VALUES].find((word) => names.find(word) !== NONE);
  if (missing === undefined || given.delimiter) return undefined;
  lines.scanner.at = firstEdge.start;
  for (const line of lines.filled(delimiter)) {
    const fields = splitFields(line.text, splitting);
    if (!ends.some((place) => fields[place]?.text === missing)) continue;
    const taken = `${quote(missing)} in ${lines.mention(line)} is taken for a node`;
    return `${taken}: if it is a missing value, remove the lines that have it`;
  }
}

/** A contest's input often ends in `0 0 0`. */
function noEndMarker({ arcs, names, seen }: Table, { given }: GraphFile): string | undefined {
  const last = arcs.from.length - 1;
  if (last < 1 || given.delimiter) return undefined;
  const isZero = (node: number): boolean => names.nameOf(node) === "0";
  const hasZeroEnds = isZero(arcs.from[last]) && isZero(arcs.to[last]);
  if (!hasZeroEnds || arcs.capacity[last] > 0 && !seen.withoutCapacity) return undefined;
  return "the closing zeros are taken for an edge: if they mark the end, remove the last row";
}

function noThousands({ seen: { thousands } }: Table, { given }: GraphFile): string | undefined {
  if (thousands === undefined || given.delimiter) return undefined;
  return `${quote(thousands)} is taken for a decimal: if the mark is for thousands, remove it`;
}

function distinctNames({ seen, layout }: Table, { given }: GraphFile): Doubt | string | undefined {
  if (given.delimiter) return undefined;
  if (!seen.isStripped) return seen.lookAlikes;
  if (given.columns) return undefined;
  const first = quote(layout.firstEdge.text.trim());
  return doubt(`the names in ${first} and below are taken for plain numbers`, {
    delimiter: layout.delimiter,
  });
}

function noOtherNodes(table: Table, { lines, given }: GraphFile): string | undefined {
  const { layout: { titles, firstEdge }, names, arcs } = table;
  if (given.skip !== undefined) return undefined;
  const comments = lines.comments.filter(({ start }) => start < firstEdge.start);
  if (comments.some(({ text }) => /^% ?bip\b/.test(text))) {
    return "the file calls itself bipartite, but a number on both sides is taken for one node";
  }
  for (const line of [...titles, ...comments]) {
    const count = statedNodeCount(line.text, arcs.from.length);
    if (count === undefined || count <= names.count) continue;
    const without = `${count - names.count} of them with no edge, which would make the cut 0`;
    return `line ${lines.numberOf(line)} counts ${count} nodes, ${without}`;
  }
}
