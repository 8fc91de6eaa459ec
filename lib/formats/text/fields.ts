/** Splits a line into fields, as spreadsheets and people write them. */

/** What parts the fields. Empty for any run of blanks. */
export type Separator = "" | "\t" | "," | ";";

export interface Field {
  readonly text: string;
  /** Where it begins in its line. */
  readonly at: number;
  /** Is set if it opens a quote that does not close at its end. */
  readonly isBroken?: true;
}

/** A word, or text in quotes, in which two quotes stand for one. */
const WORD = /"((?:[^"]|"")*)"(?=\s|$)|\S+/g;
const QUOTED = /"((?:[^"]|"")*)"/y;
/** Where names may hold blanks, "Room #2" is a name. */
const COMMENT = /^[#%]|\s[#%](\s|$)|(?<=^[\d.,]+)\s*#|(?<=^[\d.,]+)\s+%(?=\S)/;
/** Joiners shape other scripts and emoji, so they go only where they can mean nothing. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]|(?<![^\0-\x7f])[\u200c\u200d]+/g;

/** Leaves out a comment after `#` or `%`, and empty fields at the end. */
export function splitFields(line: string, separator: Separator): Field[] {
  const fields = separator ? splitAt(line, separator) : splitAtBlanks(line);
  while (fields.at(-1)?.text === "") fields.pop();
  return fields;
}

function splitAtBlanks(line: string): Field[] {
  const fields: Field[] = [];
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(line));) {
    const [word, quoted] = match;
    const field = quoted === undefined ? bare(word, match.index) : unquoted(quoted, match.index);
    if (quoted === undefined && (field.text[0] === "#" || field.text[0] === "%")) break;
    if (quoted !== undefined || field.text) fields.push(field);
  }
  return fields;
}

function splitAt(line: string, separator: Separator): Field[] {
  const fields: Field[] = [];
  for (let at = 0; at < line.length;) {
    while (line[at] !== separator && /\s/.test(line[at] ?? "")) at++;
    QUOTED.lastIndex = at;
    const quoted = QUOTED.exec(line);
    const start = quoted ? QUOTED.lastIndex : at;
    const found = line.indexOf(separator, start);
    const end = found < 0 ? line.length : found;
    const comment = line.slice(start, end).search(COMMENT);
    const rest = line.slice(start, comment < 0 ? end : start + comment).trim();
    if (!quoted) fields.push(bare(rest, at));
    else fields.push(rest ? bare(line.slice(at, end), at) : unquoted(quoted[1], at));
    if (comment >= 0) break;
    at = end + 1;
  }
  return fields;
}

function bare(word: string, at: number): Field {
  const text = withoutInvisibles(word).trim();
  return text[0] === '"' ? { text, at, isBroken: true } : { text, at };
}

function unquoted(text: string, at: number): Field {
  return { text: withoutInvisibles(text).replaceAll('""', '"'), at };
}

function withoutInvisibles(text: string): string {
  return /[\u200b-\ufeff]/.test(text) ? text.replace(INVISIBLE, "") : text;
}

/** Writes a name so that {@link splitFields} reads it back between blanks. */
export function asField(name: string): string {
  return /^[#%]|[\s",;:]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}
