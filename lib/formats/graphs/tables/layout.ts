/** Works out from a table's first rows what parts its fields, and where its edges begin. */
import {
  type Separator,
  SEPARATOR_NAMES,
  splitFields,
  startOf,
  wordsOf,
} from "../../text/fields.ts";
import { areSpacedNumbers, type Line, type Lines, SAMPLE_LINES } from "../../text/lines.ts";
import { capacityOf, isNumber } from "../capacity.ts";
import { namesColumns, type Wanted } from "./columns.ts";

export interface Layout {
  readonly separator: Separator;
  /** The lines before the first edge: titles, and last any header row. */
  readonly heading: Line[];
  /** The columns' names, if a row or a comment has them. */
  readonly header?: string[];
  /** The first few rows after the heading. */
  readonly rows: string[][];
  readonly wanted?: Wanted;
}

const MAX_HEADING_LINES = 9;
const SEPARATORS: Separator[] = ["\t", ";", ",", ""];

/** Whether some words would do as an edge, were any decimal mark allowed. */
export function isEdge([from, to, capacity = "1", extra]: string[]): boolean {
  return Boolean(from && to) && extra === undefined && capacityOf(capacity.replace(",", ".")) >= 0;
}

export function findLayout(lines: Lines, wanted?: Wanted): Layout {
  const separator = chooseSeparator(lines);
  const sample = lines.peek(SAMPLE_LINES, separator);
  const all = sample.map(({ text }) => wordsOf(text, separator));
  const isNew = (name: string, i: number): boolean =>
    !all.slice(i + 1).some((row) => name && row.slice(0, 2).includes(name));
  const named = all.slice(0, -1).slice(0, MAX_HEADING_LINES)
    .findIndex((row, i) => namesColumns(row, wanted) && row.every((name) => isNew(name, i)));

  // Otherwise a title, or a header in words of its own, is unlike the rows beneath it.
  const body = all.slice(Math.min(MAX_HEADING_LINES, all.length >> 1));
  const isOverNumbers = all.length > 3 && body.flat().every(isNumber);
  const isUnlike = (row: string[], i: number): boolean =>
    isEdge(row)
      ? isOverNumbers && row.slice(0, 2).every((name) => /^\D/.test(name) && isNew(name, i))
      : body.some(isEdge) || !row[0] || !row[1] ||
        !row.some(isNumber) && body.every((other) => other.some(isNumber));
  const titles = all.findIndex((row, i) => row.every(isNumber) || !isUnlike(row, i));
  const count = named + 1 || (titles > 0 && titles <= MAX_HEADING_LINES ? titles : 0);

  const [last, rows] = [all[count - 1], all.slice(count)];
  const remark = lines.remarks.findLast(({ start }) => start < sample[count].start)?.text ?? "";
  const commented = wordsOf(remark.replace(/^[\s#%]+/, ""), separator);
  const header = named >= 0 || last?.length === rows[0].length && !(last[0] && last.some(isNumber))
    ? last
    : [commented].find((row) => row.length === rows[0].length && namesColumns(row, wanted));
  return { separator, heading: sample.slice(0, count), header, rows, wanted };
}

/** The separator that shows a header, or else gives the most rows two fields, and the most edges. */
function chooseSeparator(lines: Lines): Separator {
  const sample = lines.peek(SAMPLE_LINES);
  if (areSpacedNumbers(sample)) return "";
  const scores = SEPARATORS.map((separator) => {
    const rows = sample.filter(({ text }) => splitsCleanly(text, separator)).map(({ text }) =>
      wordsOf(text, separator)
    );
    const hasHeader = rows.some((row) => namesColumns(row)) ||
      sample[0].text[0] === "," && separator === ",";
    return 1000 * Number(hasHeader) + rows.length + rows.filter(isEdge).length;
  });
  const best = SEPARATORS[scores.indexOf(Math.max(...scores, 1))] ?? "";
  const line = scores.at(-1) === Math.max(...scores) &&
    sample.find(({ text }) => wordsOf(text, best).join("\n") !== wordsOf(text, "").join("\n"));
  if (!line) return best;
  if (!isEdge(wordsOf(line.text, best))) return isEdge(wordsOf(line.text, "")) ? "" : best;
  const found = `a row that reads in two ways, parted by blanks or by ${SEPARATOR_NAMES[best]}`;
  lines.fail("names in quotes, and decimals with a point", { line, found });
}

function splitsCleanly(text: string, separator: Separator): boolean {
  const fields = splitFields(startOf(text), { separator, width: 2 });
  if (fields.length < 2 || fields[0].isBroken) return false;
  // Splitting "New York,Boston" or "a, b" at blanks leaves a separator in one name alone.
  const [from, to] = fields.map((field) => startOf(text)[field.at] === '"' ? "" : field.text);
  const marks = (name: string): string => name.replace(/[^,;]+/g, "");
  return separator !== "" || marks(from) === marks(to) && !/[,;]$/.test(from);
}
