/** Works out from an edge list's first lines how its rows are laid out. */
import { type Separator, splitFields } from "../text/fields.ts";
import type { Line, Lines } from "../text/lines.ts";
import { capacityOf } from "./capacity.ts";

/** Where a row has what, as places among its fields. */
export interface Columns {
  readonly from: number;
  readonly to: number;
  readonly capacity?: number;
  /** The most fields that a row may have. */
  readonly count: number;
}

export interface Layout {
  readonly separator: Separator;
  readonly columns: Columns;
  /** The lines before the first edge: titles, and last any header row. */
  readonly heading: Line[];
  readonly hasHeader: boolean;
  /** Whether a header row names the capacity, so that no row may leave it out. */
  readonly needsCapacity: boolean;
  /** The header's names for the columns that are not read. */
  readonly unread: string[];
}

export const SAMPLE_LINES = 60;
const PLAIN_COLUMNS: Columns = { from: 0, to: 1, capacity: 2, count: 3 };
const MAX_HEADING_LINES = 9;
const SEPARATORS: Separator[] = ["\t", ";", ",", ""];

const END = "(node|vertex|id|name)*";
const FROM = new RegExp(`^${END}(from|source|src|start|tail|origin|parent)${END}$`);
const TO = new RegExp(`^${END}(to|target|tgt|dst|dest|destination|end|head|sink|child)${END}$`);
const NUMBERED_END = /^(node|vertex|id|name)_?[12ab]$/;
const CAPACITY = /^(capacity|weight|cost|value)|^(cap|w)$/;

export function findLayout(lines: Lines): Layout {
  const sample = lines.peek(SAMPLE_LINES);
  const separator = chooseSeparator(lines, sample);
  const rows = sample.map((line) => wordsOf(line, separator));

  const header = rows.slice(0, MAX_HEADING_LINES).findIndex((row, i) =>
    isHeader(row, rows.slice(i + 1))
  );
  if (header >= 0) {
    const columns = columnsOf(rows[header]);
    const read = [columns.from, columns.to, columns.capacity];
    return {
      separator,
      columns,
      hasHeader: true,
      heading: sample.slice(0, header + 1),
      needsCapacity: columns.capacity !== undefined && rows[header].length > 2,
      unread: rows[header].filter((name, i) => name && !read.includes(i)),
    };
  }
  // Words above rows of numbers are no edge either.
  const hasNumbersOnly = (row: string[]): boolean =>
    row.every((word) => /^-?[\d.,e+-]+$/i.test(word));
  const isNumeric = rows.length > 3 &&
    rows.slice(Math.min(MAX_HEADING_LINES, rows.length >> 1)).every(hasNumbersOnly);
  const isTitle = (row: string[]): boolean =>
    !hasNumbersOnly(row) &&
    (!isEdge(row) || isNumeric && !row.slice(0, 2).some((word) => /^\d/.test(word)));
  const titles = rows.findIndex((row) => !isTitle(row));
  const heading = sample.slice(0, titles <= MAX_HEADING_LINES ? Math.max(titles, 0) : 0);
  const hasWordsAgain = heading.some((_, i) =>
    recurs(rows[i].slice(0, 2), rows.slice(heading.length)) && isEdge(rows[i])
  );
  return {
    separator,
    columns: PLAIN_COLUMNS,
    heading: hasWordsAgain ? [] : heading,
    hasHeader: false,
    needsCapacity: false,
    unread: [],
  };
}

export function wordsOf(line: Line, separator: Separator): string[] {
  return splitFields(line.text, separator).map(({ text }) => text);
}

/** Whether some words would do as an edge, were any decimal mark allowed. */
export function isEdge([from, to, capacity = "1", extra]: string[]): boolean {
  return Boolean(from && to) && extra === undefined && capacityOf(capacity.replace(",", ".")) >= 0;
}

/** The separator that gives the most rows two fields or more, and of those the most edges. */
function chooseSeparator(lines: Lines, sample: Line[]): Separator {
  const scores = SEPARATORS.map((separator) => {
    const rows = sample.filter((line) => splitsCleanly(line, separator))
      .map((line) => wordsOf(line, separator));
    return rows.length + rows.filter(isEdge).length;
  });
  const best = SEPARATORS[scores.indexOf(Math.max(...scores))];
  if (scores.at(-1)! < Math.max(...scores)) return best;
  const differing = sample.find((line) =>
    wordsOf(line, best).join("\n") !== wordsOf(line, "").join("\n")
  );
  if (!differing) return scores.at(-1)! > 0 ? best : "";
  if (!isEdge(wordsOf(differing, best))) return "";
  // Blanks read it as well. That is harmless only where tabs and blanks are mixed between numbers.
  if (best === "\t" && sample.every(({ text }) => /^[\s\d.]*$/.test(text))) return "";
  lines.fail(`one kind of separator: put names in quotes, and write decimals with a point`, {
    line: differing,
    found: `a row that reads in two ways, parted by blanks or by ${describeSeparator(best)}`,
  });
}

function splitsCleanly({ text }: Line, separator: Separator): boolean {
  const fields = splitFields(text, separator);
  if (fields.length < 2 || fields.some(({ isBroken }) => isBroken)) return false;
  // Splitting "New York,Boston" or "a, b" at blanks leaves a separator in one name alone.
  const [from, to] = fields.map((field) => text[field.at] === '"' ? "" : field.text);
  const marks = (name: string): string => name.replace(/[^,;]/g, "");
  return separator !== "" || marks(from) === marks(to) && !/[,;]$/.test(from);
}

export function describeSeparator(separator: Separator): string {
  return { "": "blanks", "\t": "tabs", ",": "commas", ";": "semicolons" }[separator];
}

/** A header names both ends in the usual words, and those are no nodes. */
function isHeader(row: string[], later: string[][]): boolean {
  return endsOf(row) !== undefined && later.length > 0 && !recurs(row, later) &&
    !row.some((word) => /^[\d.,]+$/.test(word));
}

function recurs(row: string[], later: string[][]): boolean {
  return later.some((other) => other.slice(0, 2).some((name) => name && row.includes(name)));
}

/** Whether a word is one that a header would have. */
export function isColumnName(word: string): boolean {
  return [FROM, TO, CAPACITY].some((pattern) => pattern.test(keyOf(word)));
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

function endsOf(header: string[]): [from: number, to: number] | undefined {
  const keys = header.map(keyOf);
  const [from, to] = [FROM, TO].map((pattern) => keys.findIndex((key) => pattern.test(key)));
  if (from >= 0 && to >= 0) return [from, to];
  const [one, other] = [...keys.keys()].filter((i) => NUMBERED_END.test(keys[i]));
  return other === undefined ? undefined : [one, other];
}

function columnsOf(header: string[]): Columns {
  const [from, to] = endsOf(header)!;
  if (header.length === 2) return { ...PLAIN_COLUMNS, from, to };
  const named = header.findIndex((name) => CAPACITY.test(keyOf(name)));
  const isOnlyOther = header.length === Math.max(from, to) + 2;
  const capacity = named >= 0 ? named : isOnlyOther ? header.length - 1 : undefined;
  return { from, to, capacity, count: header.length };
}
