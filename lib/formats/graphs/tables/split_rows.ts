/** The first step in reading a table: finds its delimiter, and splits its first rows. */
import { BLANKS, DELIMITERS, type Field, sampleFields, wordsOf } from "../../text/fields.ts";
import { areSpacedNumbers, type Line } from "../../text/lines.ts";
import { isEdge } from "../capacity.ts";
import type { GraphFile } from "../reading.ts";
import { hasGivenNames, isKnownHeader } from "./column_names.ts";

export interface Sample {
  readonly delimiter: string;
  /** Another delimiter that splits the rows as well, but otherwise. */
  readonly rival?: string;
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
  const { delimiter, rival } = chooseDelimiter(file);
  const lines = file.lines.sample(delimiter);
  const width = widthUpToEnds(file.given.columns);
  const rows = lines.map(({ text }) => wordsOf(text, delimiter, width));
  return { delimiter, rival, lines, rows };
}

/** In the columns up to the ends, `#cats` is a name and no comment. */
function widthUpToEnds(columns: readonly string[] = []): number {
  const places = columns.slice(0, 2).map(Number).filter(Number.isInteger);
  return Math.max(2, ...places);
}

function chooseDelimiter({ lines, given }: GraphFile): Pick<Sample, "delimiter" | "rival"> {
  if (given.delimiter) return { delimiter: given.delimiter };
  const sample = lines.sample();
  if (areSpacedNumbers(sample)) return { delimiter: BLANKS };

  const trials = DELIMITERS.map((delimiter) => tryDelimiter(sample, delimiter, given.columns));
  const [best, ...others] = trials.sort(bestFirst);
  if (best.score === 0) return { delimiter: BLANKS };
  if (best.hasHeader) return { delimiter: best.delimiter };
  const rival = others.find((other) => isRival(other, best));
  return { delimiter: best.delimiter, rival: rival?.delimiter };
}

/** A row scores one for splitting, and one more as an edge or as part of an even, wide table. */
function tryDelimiter(sample: Line[], delimiter: string, columns?: readonly string[]): Trial {
  const rows = sample.map(({ text }) => splitCleanly(text, delimiter));
  const split = rows.filter((row) => row.length > 0);
  const isWideTable = delimiter !== BLANKS && isEven(rows) && rows[0].length > 3;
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

/** Only the later half of the sample counts, since titles split in any way. */
function isRival(trial: Trial, best: Trial): boolean {
  const half = trial.rows.length > SHORT_SAMPLE ? trial.rows.length >> 1 : 0;
  const rows = trial.rows.slice(half);
  const bestRows = best.rows.slice(half);
  const isTable = rows.every(isEdge) || trial.delimiter !== BLANKS && isEven(rows);
  const hasOtherEnds = rows.some((row, i) =>
    row[0] !== bestRows[i][0] || row[1] !== bestRows[i][1]
  );
  // "a;b;2,5" splits at its comma too, but leaves the semicolons in one name alone.
  const countIn = (name: string): number => name.split(best.delimiter).length;
  const isLopsided = best.delimiter !== BLANKS &&
    rows.some(([from, to]) => countIn(from ?? "") !== countIn(to ?? ""));
  const outranksBest = DELIMITERS.indexOf(trial.delimiter) < DELIMITERS.indexOf(best.delimiter);
  return isTable && hasOtherEnds && (outranksBest || !isLopsided);
}
