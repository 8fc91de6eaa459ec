/**
 * Reads a table with an edge in each row: splits it, finds its header and columns, and judges it.
 */
import { quote } from "../../../common/wording.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { countComponents } from "../../../graph/components.ts";
import { BLANKS, describeDelimiter, wordsOf } from "../../text/fields.ts";
import { type Line, Lines } from "../../text/lines.ts";
import { A_CAPACITY, isNumber } from "../capacity.ts";
import type { Settings } from "../graph_options.ts";
import type { GraphFile, Reading } from "../reading.ts";
import { chooseColumns } from "./choose_columns.ts";
import { nameOfColumn, spellColumns } from "./column_doubts.ts";
import { hasGivenNames, isKnownHeader } from "./column_names.ts";
import { areTimes } from "./column_values.ts";
import { LIKE_A_NAME, likelyRowsAmong } from "./commented_rows.ts";
import { beginsWithCounts, isFirstRowSettled, isRowOfNodes } from "./counts.ts";
import { findHeader, layOut, withoutRepeatedHeader } from "./find_header.ts";
import { doubtsAbout, warnOfOtherNodes } from "./judge.ts";
import { readRows, type Table } from "./read_rows.ts";
import { type Sample, splitRows } from "./split_rows.ts";

export interface TableReading extends Reading {
  readonly table: Table;
}

const LISTED_COLUMNS = 20;

export function readTable(original: GraphFile): TableReading {
  const { file, table: read } = readWithMarkedRows(original);
  refuseDamagedEdge(read, file);
  const table = file.given.columns ? read : withoutTimes(read, file);
  const doubts = doubtsAbout(table, file);
  const { layout: { header, firstEdge }, seen } = table;
  return {
    table,
    format: "edges",
    arcs: table.arcs,
    names: table.names,
    direction: seen.oneWay === undefined ? undefined : "marked",
    heading: file.lines.textAbove(header?.kind === "row" ? header.line : firstEdge),
    notes: describe(table),
    doubts: doubts.length > 0 && isWrittenTree(table, file) ? [] : doubts,
    warnings: [!file.given.delimiter && seen.lookAlikes, warnOfOtherNodes(table, file)],
    settings: settingsOf(table, file),
  };
}

/** Whether it is a tree as `mincut --tree` writes one, which must open whatever it looks like. */
function isWrittenTree({ layout, arcs, seen }: Table, { lines }: GraphFile): boolean {
  const isBare = layout.firstEdge.start === 0 && layout.delimiter === BLANKS &&
    seen.firstWidth === 3 && !seen.otherWidth && seen.withCapacity && !seen.thousands;
  if (!isBare || lines.comments.length > 0 || arcs.from.length !== arcs.nodeCount - 1) return false;
  return countComponents({ ...arcs, capacity: arcs.capacity.map(() => 1) }) === 1;
}

/** A third column of dates or times is no capacity, unless a header calls it one. */
function withoutTimes(table: Table, file: GraphFile): Table {
  const { layout: { header, rows }, columns: { ends, capacity }, arcs, seen } = table;
  if (header?.names[capacity!] !== undefined || !areTimes(rows, capacity!)) return table;
  if (isWrittenTree(table, file)) return table;
  arcs.capacity.fill(1);
  return { ...table, columns: { ends }, seen: { ...seen, withCapacity: undefined } };
}

/** Whether a table has a header or only two or three columns, and no row of nodes was left out. */
export function fitsAsEdgeList({ table }: TableReading): boolean {
  const { layout: { header, titles, delimiter, rows }, columns, seen } = table;
  const leftOut = header?.kind === "row" ? [...titles, header.line] : titles;
  if (leftOut.some(({ text }) => isRowOfNodes(wordsOf(text, delimiter), table))) return false;
  if (header) return seen.maxWidth <= Math.max(header.names.length, 3);
  return seen.maxWidth <= (columns.capacity === 2 || areTimes(rows, 2) ? 3 : 2);
}

/**
 * Where the delimiter is given, a line that begins like a comment is a row if it looks like one.
 */
function readWithMarkedRows(original: GraphFile): { file: GraphFile; table: Table } {
  const { lines, given: { delimiter, columns } } = original;
  function readTaking(isRow: (line: Line) => boolean): { file: GraphFile; table: Table } {
    lines.rewind();
    const file = { ...original, lines: new Lines(lines.scanner, isRow) };
    return { file, table: readEdges(file) };
  }
  if (delimiter === undefined) return { file: original, table: readEdges(original) };
  const hasNoEdge = lines.sample().map(({ text }) => wordsOf(text, delimiter))
    .every((row) => isKnownHeader(row) || hasGivenNames(row, columns));
  if (hasNoEdge) return readTaking(({ text }) => LIKE_A_NAME.test(text));

  const table = readEdges(original);
  const starts = new Set(likelyRowsAmong(lines.comments, table).map(({ start }) => start));
  if (starts.size === 0) return { file: original, table };
  return readTaking(({ start }) => starts.has(start));
}

function readEdges(file: GraphFile): Table {
  if (!file.lines.peek()) file.lines.scanner.fail("a graph", { found: "an empty file" });
  const sample = withoutRepeatedHeader(splitRows(file));
  refuseLoneHeader(file, sample);
  const layout = findHeader(file, sample);
  const table = readRows(file, layout, chooseColumns(file, layout));
  if (isFirstRowSettled(file) || !beginsWithCounts(table)) return table;
  const headingCount = layout.titles.length + 1;
  const belowCounts = layOut(file, sample, { headingCount, endsInHeader: false });
  return readRows(file, belowCounts, chooseColumns(file, belowCounts));
}

/** An export of no edges. Two words alone may still be one edge. */
function refuseLoneHeader({ lines, given }: GraphFile, sample: Sample): void {
  const { rows, lines: [line] } = sample;
  const isLone = rows.length === 1 && rows[0].length > 2 && isKnownHeader(rows[0]);
  if (isLone && !given.columns) lines.fail("edges", { line, found: "only a header" });
}

/** A first row of two nodes and a word, as in "a b x", is an edge with a mistake in it. */
function refuseDamagedEdge(
  { layout: { header }, names }: Table,
  { lines, given, spell }: GraphFile,
): void {
  if (header?.kind !== "row" || header.names.length !== 3 || given.columns) return;
  const areNodes = header.names.slice(0, 2).every((name) =>
    !isNumber(name) && names.find(name) !== NONE
  );
  if (!areNodes) return;
  const { line } = header;
  const advice = `if this is a header, give ${spell({ skip: lines.numberOf(line) })}`;
  lines.fail(`two names and ${A_CAPACITY}; ${advice}`, { line });
}

function describe({ layout, columns: { ends, capacity }, seen }: Table): string[] {
  const names = layout.header?.names ?? [];
  const [from, to] = ends.map((place) => nameOfColumn(names, place));
  const capacities = seen.withCapacity ? `in ${nameOfColumn(names, capacity!)}` : "of 1";
  const unread = names.filter((name, place) => name && ![...ends, capacity].includes(place));
  return [
    `an edge list separated by ${describeDelimiter(layout.delimiter)}`,
    `${from} to ${to} with capacities ${capacities}`,
    ...seen.isStripped ? ["with the ends as plain numbers"] : [],
    ...layout.titles.map(({ text }) => `without the heading ${quote(text.trim())}`),
    ...unread.slice(0, LISTED_COLUMNS).map((name) => `without the column ${quote(name)}`),
  ];
}

/** The settings that give this very reading. */
function settingsOf({ layout, columns, seen }: Table, file: GraphFile): Settings {
  const { header, titles } = layout;
  const places = seen.withCapacity ? [...columns.ends, columns.capacity!] : columns.ends;
  const spelled = spellColumns(layout, places);
  const isHeaderUnused = header && header.kind !== "comment" && isNumber(spelled[0]);
  const lastSkipped = isHeaderUnused ? header.line : titles.at(-1);
  return {
    format: "edges",
    delimiter: layout.delimiter,
    skip: lastSkipped ? file.lines.numberOf(lastSkipped) : file.given.skip ?? 0,
    columns: spelled,
  };
}
