/** The first step in reading a table: finds its delimiter, and splits its first rows. */
import { BLANKS, DELIMITERS, type Field, sampleFields, wordsOf } from "../../text/fields.ts";
import { areSpacedNumbers, type Line } from "../../text/lines.ts";
import { isEdge } from "../capacity.ts";
import type { GraphFile } from "../reading.ts";
import { hasGivenNames, isKnownHeader } from "./column_names.ts";

export interface Delimiters {
  readonly delimiter: string;
  /** Another delimiter that splits the rows as well, but otherwise. */
  readonly rival?: string;
  /** Those that split the rows worse, but evenly. They are offered if the table is in doubt. */
  readonly outsiders?: readonly string[];
}

export interface Sample extends Delimiters {
  readonly lines: readonly Line[];
  /** Each line's fields. */
  readonly rows: readonly (readonly string[])[];
}

/** One way to split the sample. */
interface Trial {
  readonly delimiter: string;
  /** Each line's fields, or none where it does not split cleanly. */
  readonly rows: readonly (readonly string[])[];
  readonly hasHeader: boolean;
  readonly score: number;
}

const OPEN_QUOTE = /\s"([^"]|"")*$/;

/** In no more lines than this, half of them could split in a second way by chance. */
const SHORT_SAMPLE = 4;

export function splitRows(file: GraphFile): Sample {
  const delimiters = chooseDelimiter(file);
  const { delimiter } = delimiters;
  const lines = file.lines.sample(delimiter);
  const width = widthUpToEnds(file.given.columns);
  const rows = lines.map(({ text }) => wordsOf(text, delimiter, width));
  return { ...delimiters, lines, rows };
}

/** In the columns up to the ends, `#cats` is a name and no comment. */
function widthUpToEnds(columns: readonly string[] = []): number {
  const places = columns.slice(0, 2).map(Number).filter(Number.isInteger);
  return Math.max(2, ...places);
}

function chooseDelimiter({ lines, given }: GraphFile): Delimiters {
  if (given.delimiter) return { delimiter: given.delimiter };
  const sample = lines.sample();
  if (areSpacedNumbers(sample)) return { delimiter: BLANKS };

  const trials = DELIMITERS.map((delimiter) => tryDelimiter(sample, delimiter, given.columns));
  const [best, ...others] = trials.sort(bestFirst);
  if (best.score === 0) return { delimiter: BLANKS };
  if (best.hasHeader) return { delimiter: best.delimiter };
  const splitsEvenly = (lines: Line[], delimiter: string): boolean => {
    // A name such as #cats may stand in any column.
    return [2, Infinity].some((width) => {
      const rows = lines.map(({ text }) => wordsOf(text, delimiter, width));
      return rows[0].length > 2 && isEven(rows);
    });
  };
  const outsiders = others.map(({ delimiter }) => delimiter)
    .filter((delimiter) => splitsEvenly(bodyOf(sample), delimiter));
  // What is a title under the best delimiter may be a header under another.
  const lastTitle = best.rows.findIndex(({ length }) => length > 0) - 1;
  const rival = others.find((other) => isRival(other, best))?.delimiter ??
    outsiders.find((delimiter) =>
      lastTitle >= 0 && splitsEvenly(sample.slice(lastTitle), delimiter)
    );
  return { delimiter: best.delimiter, rival, outsiders };
}

/** A row scores one for splitting, and one more as an edge or as part of an even, wide table. */
function tryDelimiter(sample: Line[], delimiter: string, columns?: readonly string[]): Trial {
  const rows = sample.map(({ text }) => splitCleanly(text, delimiter));
  const split = rows.filter((row) => row.length > 0);
  const body = bodyOf(rows);
  const isWideTable = delimiter !== BLANKS && isEven(body) && body[0].length > 3;
  const score = split.length + (isWideTable ? split.length : split.filter(isEdge).length);
  const hasUnnamedIndex = delimiter === "," && sample[0].text.startsWith(",");
  const hasHeader = hasUnnamedIndex ||
    split.some((row) => isKnownHeader(row) || hasGivenNames(row, columns));
  return { delimiter, rows, hasHeader, score };
}

function splitCleanly(text: string, delimiter: string): string[] {
  const fields = sampleFields(text, delimiter);
  if (fields.length < 2 || fields[0].isBroken) return [];
  const words = fields.map((field) => field.text);
  if (delimiter !== BLANKS) return splitsQuotedName(text, fields) ? [] : words;
  // Splitting "New York,Boston" or "a, b" at blanks leaves a delimiter in one name alone.
  const [from, to] = fields.slice(0, 2).map((field) => field.isQuoted ? "" : field.text);
  const marksIn = (name: string): string => name.replace(/[^,;]+/g, "");
  return marksIn(from) === marksIn(to) && !/[,;]$/.test(from) ? words : [];
}

/** Whether a row such as `Alice "Smith, John" 3` was split within the quotes of an edge. */
function splitsQuotedName(text: string, fields: Field[]): boolean {
  const opensQuote = ({ text, isQuoted }: Field): boolean => !isQuoted && OPEN_QUOTE.test(text);
  if (!fields.some(opensQuote)) return false;
  const betweenBlanks = sampleFields(text, BLANKS);
  return betweenBlanks.some(({ isQuoted }) => isQuoted) &&
    isEdge(betweenBlanks.map((field) => field.text));
}

function bestFirst(one: Trial, other: Trial): number {
  const byHeader = Number(other.hasHeader) - Number(one.hasHeader);
  return byHeader || other.score - one.score;
}

function isEven(rows: Trial["rows"]): boolean {
  return rows.every((row) => row.length > 0 && row.length === rows[0].length);
}

/** The later half of a sample, since titles split in any way. */
function bodyOf<Row>(rows: readonly Row[]): Row[] {
  return rows.slice(rows.length > SHORT_SAMPLE ? rows.length >> 1 : 0);
}

function isRival(trial: Trial, best: Trial): boolean {
  const rows = bodyOf(trial.rows);
  const bestRows = bodyOf(best.rows);
  const isTable = rows.every(isEdge) || trial.delimiter !== BLANKS && isEven(rows);
  const hasOtherEnds = rows.some((row, i) =>
    row[0] !== bestRows[i][0] || row[1] !== bestRows[i][1]
  );
  const isWorse = isLopsided(rows, best.delimiter) && !isLopsided(bestRows, trial.delimiter);
  return isTable && hasOtherEnds && !isWorse;
}

/** "a;b;2,5" splits at its comma too, but leaves the semicolons in one name alone. */
function isLopsided(rows: Trial["rows"], mark: string): boolean {
  const countIn = (name = ""): number => name.split(mark).length;
  return mark !== BLANKS && rows.some(([from, to]) => countIn(from) !== countIn(to));
}
