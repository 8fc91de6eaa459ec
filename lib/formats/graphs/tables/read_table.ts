/**
 * Reads a table with an edge in each row: splits it, finds its header and columns, and judges it.
 */
import { quote } from "../../../common/wording.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { describeDelimiter, wordsOf } from "../../text/fields.ts";
import { type Line, Lines } from "../../text/lines.ts";
import { A_CAPACITY, isNumber } from "../capacity.ts";
import type { Settings } from "../graph_options.ts";
import type { GraphFile, Reading } from "../reading.ts";
import { chooseColumns } from "./choose_columns.ts";
import { nameOfColumn, spellColumns } from "./column_doubts.ts";
import { hasGivenNames, isKnownHeader, ONE_WAY, placesNamed } from "./column_names.ts";
import { LIKE_A_NAME, likelyRowsAmong } from "./commented_rows.ts";
import { beginsWithCounts, isFirstRowSettled, isRowOfNodes } from "./counts.ts";
import { findHeader, layOut, withoutRepeatedHeader } from "./find_header.ts";
import { doubtsAbout } from "./judge.ts";
import { readRows, type Table } from "./read_rows.ts";
import { type Sample, splitRows } from "./split_rows.ts";

export interface TableReading extends Reading {
  readonly table: Table;
}

const LISTED_COLUMNS = 20;

export function readTable(original: GraphFile): TableReading {
  const { file, table } = readWithMarkedRows(original);
  refuseDamagedEdge(table, file);
  return {
    table,
    format: "edges",
    arcs: table.arcs,
    names: table.names,
    notes: describe(table),
    doubts: doubtsAbout(table, file),
    signOfDirection: signOfDirection(table, file.lines),
    settings: settingsOf(table, file),
  };
}

/** Whether a table has a header or only two or three columns, and no row of nodes was left out. */
export function fitsAsEdgeList({ table }: TableReading): boolean {
  const { layout: { header, titles, delimiter }, columns, seen } = table;
  const leftOut = header?.kind === "row" ? [...titles, header.line] : titles;
  if (leftOut.some(({ text }) => isRowOfNodes(wordsOf(text, delimiter), table))) return false;
  if (header) return seen.maxWidth <= Math.max(header.names.length, 3);
  return seen.maxWidth <= (columns.capacity === 2 ? 3 : 2);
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
    ...layout.titles.map(({ text }) => `without the heading ${quote(text.trim())}`),
    ...unread.slice(0, LISTED_COLUMNS).map((name) => `without the column ${quote(name)}`),
  ];
}

/** SNAP's and KONECT's comments, Gephi's `Type` and OpenStreetMap's `oneway` tell of direction. */
function signOfDirection({ layout, arcs }: Table, lines: Lines): string | undefined {
  const { header, rows, titles } = layout;
  const names = header?.names ?? [];
  const [type] = placesNamed(names, "^type$");
  const labels = [...titles, ...lines.comments].map(({ text }) => text)
    .concat(rows.map((row) => row[type] ?? ""));
  if (labels.some((label) => /(?<!(not|non|un)[ -])\b(directed|asym)\b/i.test(label))) {
    return "the file calls itself directed";
  }
  const [oneWay] = placesNamed(names, ONE_WAY);
  const deniesAll = rows.length === arcs.from.length &&
    rows.every((row) => /^(false|f|no|n|0)$/i.test(row[oneWay]));
  if (oneWay === undefined || deniesAll) return undefined;
  return `the file marks one-way edges in ${quote(names[oneWay])}`;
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
    // A given delimiter would keep the marks on the names.
    delimiter: seen.isStripped ? undefined : layout.delimiter,
    skip: lastSkipped ? file.lines.numberOf(lastSkipped) : file.given.skip ?? 0,
    columns: spelled,
  };
}
