/**
 * The second step in reading a table: finds where its edges begin, and what its columns are called.
 */
import { sampleFields, wordsOf } from "../../text/fields.ts";
import type { Line } from "../../text/lines.ts";
import { isAmount, isEdge, isNumber } from "../capacity.ts";
import type { GraphFile } from "../reading.ts";
import { hasGivenNames, isKnownHeader } from "./column_names.ts";
import { areDistinct, areEndsShifted, type Rows, usualWidth } from "./column_values.ts";
import type { Delimiters, Sample } from "./split_rows.ts";

export interface Header {
  readonly line: Line;
  /** A name for each column. */
  readonly names: readonly string[];
  readonly kind: "row" | "comment" | "row without the first name";
}

export interface Layout extends Delimiters {
  /** The lines above the header and the edges. */
  readonly titles: readonly Line[];
  readonly header?: Header;
  readonly firstEdge: Line;
  /** The first few rows of edges. */
  readonly rows: Rows;
}

const MAX_HEADING_LINES = 9;

export function findHeader(file: GraphFile, sample: Sample): Layout {
  const namedAt = findNamedHeader(file, sample.rows);
  if (namedAt >= 0) return layOut(file, sample, { headingCount: namedAt + 1, endsInHeader: true });
  const headingCount = countHeading(file, sample.rows);
  const endsInHeader = headingCount > 0 && fitsAsHeader(sample.rows.slice(headingCount - 1));
  return layOut(file, sample, { headingCount, endsInHeader });
}

/** Files that were joined have their header again further down, which would hide the first. */
export function withoutRepeatedHeader(sample: Sample): Sample {
  const texts = sample.rows.map((row) => JSON.stringify(row));
  const isKept = (_: unknown, i: number): boolean =>
    texts.indexOf(texts[i]) === i || sample.rows[i].some(isNumber);
  return { ...sample, lines: sample.lines.filter(isKept), rows: sample.rows.filter(isKept) };
}

/** The row that has the given names, or known ones such as `from,to` that no node has. */
function findNamedHeader({ given }: GraphFile, rows: Rows): number {
  const candidates = rows.slice(0, -1).slice(0, MAX_HEADING_LINES);
  const withGivenNames = candidates.findIndex((row) => hasGivenNames(row, given.columns));
  if (withGivenNames >= 0) return withGivenNames;
  return candidates.findIndex((row, i) => isKnownHeader(row) && areNew(row, rows.slice(i + 1)));
}

/** Whether none of some words is an end in the later rows. */
function areNew(words: readonly string[], laterRows: Rows): boolean {
  const ends = new Set(laterRows.flatMap((row) => row.slice(0, 2)));
  return !words.some((word) => word && ends.has(word));
}

/** How many rows at the top are unlike those beneath: titles, and a header in words of its own. */
function countHeading({ given: { skip, columns } }: GraphFile, rows: Rows): number {
  const body = rows.slice(Math.min(MAX_HEADING_LINES, rows.length >> 1));
  if (skip !== undefined && columns) {
    // Only a word in place of the capacity shows that the caller has left a header in.
    const capacityOf = (row: Rows[number]): string | undefined => row[Number(columns[2]) - 1];
    const isWord = Boolean(capacityOf(rows[0])) && !isAmount(capacityOf(rows[0]));
    return Number(isWord && rows.length > 1 && !rows[0].some(isNumber));
  }
  const count = rows.findIndex((row, i) =>
    isBelowHeader(row, rows[i - 1]) || !isUnlike(row, { body, laterRows: rows.slice(i + 1) })
  );
  return count > MAX_HEADING_LINES ? 0 : Math.max(count, 0);
}

/** ",a,b,7" is an edge below "note,u,v,w", however odd its empty cell is. */
function isBelowHeader(row: Rows[number], above: Rows[number] = []): boolean {
  return !row[0] && row.length > 2 && fitsAsHeader([above, row]);
}

function isUnlike(
  row: Rows[number],
  { body, laterRows }: { body: Rows; laterRows: Rows },
): boolean {
  const hasNumber = (words: Rows[number]): boolean => words.some(isNumber);
  const isOverNumbers = (words: Rows[number]): boolean =>
    !hasNumber(words) && body.every(hasNumber);
  // "Person Friend" above rows of numbers, or "Sample 1" above a header.
  if (isEdge(row)) {
    const ends = row.slice(0, 2);
    const [next] = laterRows;
    if (laterRows.length < 3 || !areNew(ends, laterRows)) return false;
    if (next.length === 1 || next.length > row.length && isOverNumbers(next)) return true;
    return body.flat().every(isNumber) && ends.every((name) => /^\D/.test(name));
  }
  // "34", or "4 5 1 4", above "1 2 7".
  if (row.every(isNumber)) return body.every(isEdge) || row.length < 2;
  // ",a,b" is a row like another, if the first cell is empty further down too.
  const hasEnds = ([from, to]: Rows[number]): boolean => Boolean(from && to);
  if (!hasEnds(row)) return !row[2] || laterRows.every(hasEnds);
  // "Roads of the north" above "a b 7".
  if (body.some(isEdge)) return true;
  // "left,right,km,kind" above "a,b,7,road".
  if (isOverNumbers(row)) return true;
  // "Survey of May 2020 (final)" above "a,b,7,road".
  return body.every(({ length }) => length === body[0].length) && row.length !== body[0].length &&
    areNew(row.slice(0, 2), laterRows);
}

/** Whether the first row is as wide as the second, and has words. pandas writes `,0,1` too. */
function fitsAsHeader([row, ...rows]: Rows): boolean {
  const width = Math.max(...rows.map(({ length }) => length));
  const fits = row.length === rows[0].length || row.length === width && width > 3;
  return fits && (!row[0] || !row.some(isNumber));
}

/** The layout in which some of the sample's first rows are no edges. */
export function layOut(
  file: GraphFile,
  { lines, rows: allRows, ...delimiters }: Sample,
  { headingCount, endsInHeader }: { headingCount: number; endsInHeader: boolean },
): Layout {
  const titleCount = endsInHeader ? headingCount - 1 : headingCount;
  const body = { ...delimiters, firstEdge: lines[headingCount], rows: allRows.slice(headingCount) };
  const header = endsInHeader
    ? headerInRow({ line: lines[titleCount], names: allRows[titleCount] }, body)
    : headerInComment(file, body);
  return { ...body, header, titles: lines.slice(0, titleCount) };
}

type Body = Pick<Layout, "delimiter" | "firstEdge" | "rows">;

/** R writes a name for each row, in quotes, and no name for that column. */
function headerInRow({ line, names }: Omit<Header, "kind">, body: Body): Header {
  const { rows, firstEdge, delimiter } = body;
  const isOneShort = rows.every((row) => row.length === names.length + 1);
  const [first, second] = sampleFields(firstEdge.text, delimiter);
  const hasQuotedNames = first?.isQuoted && !second?.isQuoted && areDistinct(rows, 0);
  if (isOneShort && (hasQuotedNames || areEndsShifted(rows))) {
    return { line, names: ["", ...names], kind: "row without the first name" };
  }
  return { line, names, kind: "row" };
}

/** SNAP has `# FromNodeId ToNodeId` just above the edges. */
function headerInComment({ lines, given }: GraphFile, body: Body): Header | undefined {
  const line = lines.comments.findLast(({ start }) => start < body.firstEdge.start);
  if (!line) return undefined;
  const names = wordsOf(line.text.replace(/^[\s#%]+/, ""), body.delimiter);
  if (names.length !== usualWidth(body.rows)) return undefined;
  const areWords = names.every((name) => /\p{L}/u.test(name));
  const isHeader = hasGivenNames(names, given.columns) || areWords && isKnownHeader(names);
  return isHeader ? { line, names, kind: "comment" } : undefined;
}
