/** The first step in reading a matrix: splits the file into rows of cells. */
import { BLANKS, DELIMITERS, SAMPLE_FIELDS, splitFields } from "../../text/fields.ts";
import type { Line } from "../../text/lines.ts";
import { isAmount, MISSING_VALUES } from "../capacity.ts";
import type { GraphFile } from "../reading.ts";
import { KNOWN_CAPACITY, knownEndsIn, likelyEndsIn, placesNamed } from "../tables/column_names.ts";
import { type Rows, usualWidth } from "../tables/column_values.ts";

export type Row = Rows[number];

export interface Block {
  readonly delimiter: string;
  /** Every line, unless there are far too many for a matrix. */
  readonly lines: readonly Line[];
  /** The cells of the first lines, with the empty ones at their ends. */
  readonly rows: Rows;
}

/** Titles and the row of labels take at most this many lines. */
export const MAX_HEADING_LINES = 9;
/** With fewer rows or columns, a table of numbers is more likely an edge list. */
export const LEAST_WIDTH = 4;
const SPLIT_LINES = 60;
const LINES_FOR_DELIMITER = 3;

export function isMissing(cell: string): boolean {
  return cell === "" || cell === "-" || MISSING_VALUES.has(cell);
}

/** Whether a cell could be meant as an entry. Truth values are, though they are refused. */
export function isEntry(cell: string): boolean {
  const isAddress = /\..*\./.test(cell);
  return isMissing(cell) || isAmount(cell) && !isAddress || /^(true|false)$/i.test(cell);
}

export function withoutEmptyEnd(row: Row): Row {
  return row.slice(0, row.findLastIndex(Boolean) + 1);
}

/** A row of only delimiters is kept, since it may be a node with no edge. */
export function readBlock({ lines: text, given }: GraphFile): Block {
  const sample = text.sample();
  const delimiter = given.delimiter ?? chooseDelimiter(sample.slice(-LINES_FOR_DELIMITER));
  const width = Math.max(...sample.map((line) => cellsOf(line, delimiter).length));
  const limit = given.format ? Infinity : longestSideBeside(width) + MAX_HEADING_LINES + 1;
  const empty = delimiter === "\t" ? /^[^\S\t]*$/ : /^[\s\u200b\ufeff]*$/;
  const lines: Line[] = [];
  while (lines.length < limit) {
    const line = text.nextFilled(delimiter, empty);
    if (!line) break;
    lines.push(line);
  }
  text.rewind();
  const rows = lines.slice(0, SPLIT_LINES).map((line) => cellsOf(line, delimiter));
  return { delimiter, lines, rows };
}

export function withoutEmptyRows({ delimiter, lines, rows }: Block): Block {
  return {
    delimiter,
    lines: lines.filter(({ text }, i) => rows[i]?.some(Boolean) ?? /[^\s,;|]/.test(text)),
    rows: rows.filter((row) => row.some(Boolean)),
  };
}

function cellsOf({ text }: Line, delimiter: string): Row {
  // "#N/A" is a cell, but "# note" is a comment.
  const width = /[#%]\s/.test(text) ? 2 : Infinity;
  return splitFields(text, { delimiter, width, maxFields: SAMPLE_FIELDS }).map(({ text }) => text);
}

/**
 * The first delimiter that splits lines into a label and entries, or else gives the most entries.
 */
function chooseDelimiter(lines: Line[]): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = lines.map((line) => cellsOf(line, delimiter)).filter((row) => row.length > 1);
    const cells = rows.flat();
    const isClean = rows.some((row) => row.length > 2) &&
      rows.every((row) => row.slice(1).every(isEntry));
    const score = cells.length > 0 ? 2 * cells.filter(isEntry).length - cells.length : -Infinity;
    return { delimiter, isClean, score };
  });
  const best = trials.find(({ isClean }) => isClean) ??
    trials.reduce((best, trial) => trial.score > best.score ? trial : best);
  return best.score > -Infinity ? best.delimiter : BLANKS;
}

/** The allowance is tight for narrow tables, which are often short edge lists. */
function longestSideBeside(shortSide: number): number {
  return shortSide + Math.max(1, 2 * (shortSide - LEAST_WIDTH));
}

export function isAboutSquare(height: number, width: number): boolean {
  const isLargeEnough = Math.min(height, width) >= LEAST_WIDTH;
  return isLargeEnough && Math.max(height, width) <= longestSideBeside(Math.min(height, width));
}

/** Where a block's numbers lie. A first column of labels counts towards the width. */
export interface Extent {
  readonly start: number;
  readonly height: number;
  readonly width: number;
}

export function extentOf({ lines, rows }: Block): Extent {
  const later = rows.slice(rows.length >> 1);
  const isStaircase = later.length > 1 &&
    later.slice(1).every((row, i) => Math.abs(row.length - later[i].length) === 1);
  const leastWidth = isStaircase ? 1 : usualWidth(later);
  const isData = (row: Row): boolean =>
    row.length >= leastWidth && row.slice(1).every(isEntry) &&
    (isStaircase || row.slice(1).some(Boolean));
  const start = Math.max(0, rows.findIndex(isData));
  const widths = rows.slice(start).map((row) => row.length);
  const width = isStaircase ? Math.max(...widths) : leastWidth;
  return { start, height: lines.length - start, width };
}

/**
 * Whether the file is numbers but for its labels, has about as many rows as columns, and shows an
 * empty corner or one value down its diagonal. If it is no square, it has a mistake.
 */
export function isDamagedMatrix(whole: Block): boolean {
  const block = withoutEmptyRows(whole);
  if (block.rows.length === 0) return false;
  const { start, height, width } = extentOf(block);
  const heading = block.rows.slice(0, start);
  const body = block.rows.slice(start);
  const filledWidth = Math.max(...block.rows.map((row) => withoutEmptyEnd(row).length));
  const heightWithHeader = height + Number(heading.at(-1)?.length === width);
  const isSquarish = isAboutSquare(height, width) || isAboutSquare(heightWithHeader, width);
  if (!isSquarish || filledWidth < LEAST_WIDTH) return false;
  const isNumeric = (place: number): boolean =>
    2 * body.filter((row) => isEntry(row[place] ?? "")).length > body.length;
  const laterPlaces = [...Array(width).keys()].slice(1);
  const hasDiagonal = [0, 1].some((labelCount) =>
    isOneValue(body.flatMap((row, i) => row[i + labelCount] ?? []).filter(isEntry))
  );
  const hasEvidence = hasDiagonal || heading.at(-1)?.[0] === "";
  return hasEvidence && laterPlaces.every(isNumeric) && !heading.some(namesColumns);
}

/** A missing entry counts as 0. */
export function isOneValue(cells: Row): boolean {
  return new Set(cells.map((cell) => isMissing(cell) || Number(cell) === 0 ? "0" : cell)).size ===
    1;
}

/** Whether a row names the ends or the capacity of an edge list. */
export function namesColumns(header: Row): boolean {
  const pairs = isSeries(header) ? [] : [...knownEndsIn(header), ...likelyEndsIn(header)];
  return pairs.length + placesNamed(header, KNOWN_CAPACITY).length > 0;
}

/** Whether labels are one word with numbers, as R's `V1`, `V2`, `V3` are. */
export function isSeries(labels: Row): boolean {
  const stems = labels.slice(-3).map((label) => /^(\D{0,40})\d+$/.exec(label)?.[1]);
  return stems.every((stem) => stem !== undefined && stem === stems[0]);
}
