/** Splits a row into fields, as RFC 4180 has them and as people write them. */

/** What parts the fields. Empty for any run of blanks. */
export type Separator = "" | "\t" | "," | ";";

export interface Field {
  readonly text: string;
  /** Where it begins in its row. */
  readonly at: number;
  /** Is set if it opens a quote that does not close at its end. */
  readonly isBroken?: true;
  /** Is set if it has no quotes, and a comment was cut from its end. */
  readonly hasComment?: true;
}

export interface Splitting {
  readonly separator: Separator;
  /** The columns that a row is known to have. No comment begins before the last of them. */
  readonly width?: number;
}

const LOOK_LENGTH = 20_000;
export const SEPARATOR_NAMES = { "": "blanks", "\t": "tabs", ",": "commas", ";": "semicolons" };
/** Where names may hold blanks, "Room #2" is a name. The match ends where the comment begins. */
const BEFORE_COMMENT = /^[\d.,]+(?=\s*#|\s+%)|(^|\s)(?=[#%](\s|$))/;
/** Joiners shape other scripts and emoji, so they go only where they can mean nothing. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]|(?<![^\0-\x7f])[\u200c\u200d]+/g;

/** Leaves out a comment after `#` or `%`, and empty fields at the end. */
export function splitFields(
  row: string,
  { separator, width = 0 }: Splitting,
): Field[] {
  const fields: Field[] = [];
  for (let at = 0; at < row.length;) {
    while (row[at] !== separator && /\s/.test(row[at] ?? "")) at++;
    const afterQuotes = row[at] === '"' ? endOfQuotes(row, at) : at;
    const end = endOfField(row, { start: afterQuotes, separator });
    const rest = withoutInvisibles(row.slice(afterQuotes, end));
    const isPastColumns = !separator || fields.length >= width;
    if (isPastColumns && afterQuotes === at && /^[#%]/.test(rest)) break;
    const comment = separator && fields.length + 1 >= width ? BEFORE_COMMENT.exec(rest) : null;
    const text = (comment ? rest.slice(0, comment.index + comment[0].length) : rest).trim();
    if (afterQuotes > at && !text) fields.push(unquoted(row.slice(at + 1, afterQuotes - 1), at));
    else if (row[at] === '"' || text[0] === '"') {
      fields.push({ text: row.slice(at, end), at, isBroken: true });
    } else if (comment) fields.push({ text, at, hasComment: true });
    else if (text || separator) fields.push({ text, at });
    if (comment) break;
    at = end + 1;
  }
  while (fields.at(-1)?.text === "") fields.pop();
  return fields;
}

/** As much of a row as a guess needs. */
export function startOf(row: string): string {
  const start = row.slice(0, LOOK_LENGTH);
  const isPadded = row.length > LOOK_LENGTH && start.endsWith("   ");
  return isPadded
    ? `${start.trimEnd()} ${row.slice(LOOK_LENGTH).trimStart().slice(0, LOOK_LENGTH)}`
    : start;
}

/** A look at a row: the text of its first fields. */
export function wordsOf(row: string, separator: Separator): string[] {
  return splitFields(startOf(row), { separator, width: 2 }).map(({ text }) => text);
}

/** The place after the closing quote, or else `start`. Within quotes, two quotes stand for one. */
export function endOfQuotes(row: string, start: number): number {
  let at = row.indexOf('"', start + 1);
  while (at >= 0 && row[at + 1] === '"') at = row.indexOf('"', at + 2);
  return at < 0 ? start : at + 1;
}

const BLANK = /\s/g;

function endOfField(
  row: string,
  { start, separator }: { start: number; separator: Separator },
): number {
  BLANK.lastIndex = start;
  const end = separator ? row.indexOf(separator, start) : BLANK.exec(row)?.index ?? -1;
  return end < 0 ? row.length : end;
}

function unquoted(text: string, at: number): Field {
  return { text: withoutInvisibles(text).split('""').join('"'), at };
}

function withoutInvisibles(text: string): string {
  return /[\u200b-\ufeff]/.test(text) ? text.replace(INVISIBLE, "") : text;
}

/** Writes a name so that {@link splitFields} reads it back between blanks. */
export function asField(name: string): string {
  return /^[#%]|[\s",;:]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}
