/** Tells comments from rows whose first name begins with `#` or `%`, as a hashtag does. */
import { append } from "../../../common/append.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { BLANKS, splitFields } from "../../text/fields.ts";
import type { Line } from "../../text/lines.ts";
import { isAmount } from "../capacity.ts";
import { isKnownHeader } from "./column_names.ts";
import type { Table } from "./read_rows.ts";

/** A name goes on straight after its mark. */
export const LIKE_A_NAME = /^\s*[#%][^\s#%!]/;

/** The comments that have the fields of a row. */
function possibleRowsAmong(comments: readonly Line[], table: Table): Line[] {
  const { columns: { ends, capacity }, seen } = table;
  return comments.filter((line) => {
    if (!LIKE_A_NAME.test(line.text)) return false;
    const words = wordsIn(line, table);
    const hasWidth = words.length === seen.firstWidth || words.length === seen.otherWidth?.width;
    const amount = capacity === undefined ? undefined : words[capacity];
    const hasEnds = ends.every((place) => words[place]);
    return hasWidth && hasEnds && (!amount || isAmount(amount)) && !isKnownHeader(words);
  });
}

/** Those of them that are neither prose nor an edge that has been commented out. */
export function likelyRowsAmong(comments: readonly Line[], table: Table): Line[] {
  const { layout: { delimiter, firstEdge }, columns: { ends }, names, seen } = table;
  const isNode = (name: string): boolean => names.find(name) !== NONE;
  const rows = possibleRowsAmong(comments, table).filter((line) => {
    const [first] = wordsIn(line, table);
    return isNode(first) || !isNode(first.slice(1));
  });
  if (seen.withCapacity) return rows;

  // With no capacity to go by, "#north side" could be either.
  const endsOf = (line: Line): string[] => ends.map((place) => wordsIn(line, table)[place]);
  const isCertain = (line: Line): boolean =>
    endsOf(line).some(isNode) || LIKE_A_NAME.test(endsOf(line)[1]) ||
    delimiter !== BLANKS && line.start > firstEdge.start;
  return connectedRows(rows.filter(isCertain), { among: rows, endsOf });
}

/** The rows that a chain of shared names leads to from some first ones. */
function connectedRows(
  first: Line[],
  { among, endsOf }: { among: Line[]; endsOf(line: Line): string[] },
): Line[] {
  const rowsWith = new Map<string, Line[]>();
  for (const line of among) for (const name of endsOf(line)) append(rowsWith, name, line);
  // Iterating a set also visits what is added on the way.
  const names = new Set(first.flatMap(endsOf));
  for (const name of names) {
    for (const other of rowsWith.get(name)!.flatMap(endsOf)) names.add(other);
  }
  return among.filter((line) => names.has(endsOf(line)[0]));
}

function wordsIn(line: Line, { splitting }: Table): string[] {
  return splitFields(line.text, splitting).map(({ text }) => text);
}
