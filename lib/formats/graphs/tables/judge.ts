/**
 * The last step in reading a table: decides whether it is plain, and may be read with no warning.
 */
import { plural, quote } from "../../../common/wording.ts";
import { describeDelimiter } from "../../text/fields.ts";
import type { GraphFile } from "../reading.ts";
import { warningAboutColumns, warningAboutDirection } from "./column_warnings.ts";
import { possibleRowsAmong } from "./commented_rows.ts";
import { statedNodeCount, warningAboutFirstRow } from "./counts.ts";
import type { Table } from "./read_rows.ts";

/**
 * Says how a table breaks one rule, unless it does not, or the given settings decide the matter.
 */
type Rule = (table: Table, file: GraphFile) => string | undefined;

/**
 * The definition of a plain table. Returns each way in which this one is not. The last rule, that
 * edges are listed from one end or all from both, holds for every format: see direction.ts.
 */
export function irregularitiesOf(table: Table, file: GraphFile): string[] {
  const rules: Rule[] = [
    // One delimiter gives every row the same number of fields.
    oneDelimiter,
    equalWidths,
    // Nothing is left out but one header row, and comments that could not be rows.
    noTitles,
    warningAboutFirstRow,
    noRowsInComments,
    // The columns are beyond doubt, and so are their numbers.
    warningAboutColumns,
    warningAboutDirection,
    noThousands,
    // No two names look alike.
    distinctNames,
    // Nothing in the file states other nodes.
    noOtherNodes,
  ];
  return rules.map((rule) => rule(table, file)).filter((reason) => reason !== undefined);
}

function oneDelimiter({ layout: { delimiter, rival } }: Table): string | undefined {
  if (rival === undefined) return undefined;
  return `the rows split at ${describeDelimiter(rival)} as well as at ${
    describeDelimiter(delimiter)
  }`;
}

function equalWidths({ layout, seen }: Table, { lines, given }: GraphFile): string | undefined {
  const { header, firstEdge } = layout;
  const { firstWidth, maxWidth, otherWidth, withCapacity, withoutCapacity } = seen;
  if (given.columns && (given.format || !header)) return undefined;
  if (given.format && maxWidth <= (header?.names.length ?? 3)) return undefined;
  if (otherWidth) {
    const other = `line ${lines.numberOf(otherWidth.line)} has ${otherWidth.width}`;
    const first = `line ${lines.numberOf(firstEdge)} has ${plural(firstWidth, "field")}`;
    return `the rows differ in width: ${first}, and ${other}`;
  }
  if (withCapacity && withoutCapacity) {
    return `${lines.mention(withoutCapacity)} has no capacity, and gets 1`;
  }
  if (!header || given.columns) return undefined;
  const fitsHeader = header.kind !== "row without the first name" &&
    maxWidth <= header.names.length && header.names.length <= firstWidth;
  return fitsHeader ? undefined : "the header is not as wide as the rows";
}

function noTitles({ layout: { titles } }: Table, { lines }: GraphFile): string | undefined {
  if (titles.length === 0) return undefined;
  const more = titles.length > 1 ? `, with ${titles.length - 1} more` : "";
  return `${lines.mention(titles[0])} is left out${more}`;
}

function noRowsInComments(table: Table, file: GraphFile): string | undefined {
  const { lines, given } = file;
  if (given.delimiter) return undefined;
  const [row] = possibleRowsAmong(lines.comments, table);
  if (row) {
    return `${lines.mention(row)} could be a row, but is a comment until the delimiter is given`;
  }
  const { clipped } = table.seen;
  return clipped && `the end of ${lines.mention(clipped)} is taken for a comment`;
}

function noThousands({ seen: { thousands } }: Table, { given }: GraphFile): string | undefined {
  if (thousands === undefined || given.delimiter) return undefined;
  return `${quote(thousands)} is taken for a decimal: if the mark is for thousands, remove it`;
}

function distinctNames({ seen, layout }: Table, { given }: GraphFile): string | undefined {
  if (given.delimiter) return undefined;
  if (!seen.isStripped) return seen.lookAlikes;
  if (given.columns) return undefined;
  return `the names in ${
    quote(layout.firstEdge.text.trim())
  } and below are taken for plain numbers`;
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
