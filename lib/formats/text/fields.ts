/** Splits a row into fields, as RFC 4180 has them and as people write them. */
import { quote } from "../../common/wording.ts";

/** The delimiter that stands for any run of spaces and tabs. */
export const BLANKS = " ";
/** Those that a guess tries. The one that a name is least likely to hold comes first. */
export const DELIMITERS = ["\t", ";", ",", BLANKS, "|"];

export interface Field {
  readonly text: string;
  /** Where it begins in its row. */
  readonly at: number;
  readonly isQuoted?: true;
  /** Is set if it opens a quote that does not close at its end. */
  readonly isBroken?: true;
  /** Is set if it has no quotes, and a comment was cut from its end. */
  readonly hasComment?: true;
}

export interface Splitting {
  /** One character. */
  readonly delimiter: string;
  /** The columns that a row is known to have. No comment takes the place of one. */
  readonly width?: number;
  /** Whether "Room # 2" is a name. By default it ends in a comment. */
  readonly isLiteral?: boolean;
  readonly maxFields?: number;
}

const DELIMITER_NAMES: Record<string, string> = {
  [BLANKS]: "blanks",
  "\t": "tabs",
  ",": "commas",
  ";": "semicolons",
};
/** Where names may hold blanks, "Room #2" is a name. The match ends where the comment begins. */
const BEFORE_COMMENT = /^[\d.,]+(?=\s*#|\s+%)|(^|\s)(?=[#%](\s|$))/;
const ENDS_IN_NUMBER_SIGN = /\D\s#\s\d+\s*$/;
/** Joiners shape other scripts and emoji, so they go only where they can mean nothing. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]|(?<![^\0-\x7f])[\u200c\u200d]+/g;
const BLANK = /\s/g;

export function describeDelimiter(delimiter: string): string {
  return DELIMITER_NAMES[delimiter] ?? quote(delimiter);
}

/**
 * Leaves out a comment after `#` or `%`. A delimiter at the row's end is followed by an empty
 * field.
 */
export function splitFields(row: string, splitting: Splitting): Field[] {
  const { delimiter, maxFields = Infinity } = splitting;
  const fields: Field[] = [];
  let at = 0;
  while (at <= row.length && fields.length < maxFields) {
    at = skipBlanks(row, { at, delimiter });
    const afterQuotes = row[at] === '"' ? endOfQuotes(row, at) : at;
    const end = endOfField(row, { start: afterQuotes, delimiter });
    const unquotedText = withoutInvisibles(row.slice(afterQuotes, end));
    const place = fields.length;
    if (afterQuotes === at && beginsComment(unquotedText, { place, splitting })) break;

    const commentAt = findComment(unquotedText, { place, splitting });
    const text = unquotedText.slice(0, commentAt).trim();
    if (afterQuotes > at && !text) {
      fields.push({ text: unescapeQuotes(row.slice(at + 1, afterQuotes - 1)), at, isQuoted: true });
    } else if (row[at] === '"' || text[0] === '"') {
      fields.push({ text: row.slice(at, end), at, isBroken: true });
    } else if (commentAt !== undefined) {
      fields.push({ text, at, hasComment: true });
    } else if (text || delimiter !== BLANKS) {
      fields.push({ text, at });
    }
    if (commentAt !== undefined) break;
    at = end + 1;
  }
  return fields;
}

function skipBlanks(row: string, { at, delimiter }: { at: number; delimiter: string }): number {
  const tabSeparates = delimiter === "\t";
  while (at < row.length && /\s/.test(row[at])) {
    if (tabSeparates && row[at] === "\t") break;
    at++;
  }
  return at;
}

interface Position {
  /** The field's place in its row, from 0. */
  readonly place: number;
  readonly splitting: Splitting;
}

function beginsComment(text: string, { place, splitting }: Position): boolean {
  const { delimiter, width = 0 } = splitting;
  if (text[0] !== "#" && text[0] !== "%") return false;
  // Between blanks, "#cats" can be a name, and a lone "#" cannot.
  return place >= width || delimiter === BLANKS && text.length === 1;
}

/** Where a comment begins within a row's last field. */
function findComment(text: string, { place, splitting }: Position): number | undefined {
  const { delimiter, width = 0, isLiteral } = splitting;
  if (delimiter === BLANKS || place + 1 < width) return undefined;
  const match = BEFORE_COMMENT.exec(text);
  if (!match || isLiteral && ENDS_IN_NUMBER_SIGN.test(text)) return undefined;
  return match.index + match[0].length;
}

/** The place after the closing quote, or else `start`. Within quotes, two quotes stand for one. */
export function endOfQuotes(row: string, start: number): number {
  let at = row.indexOf('"', start + 1);
  while (at >= 0 && row[at + 1] === '"') at = row.indexOf('"', at + 2);
  return at < 0 ? start : at + 1;
}

function endOfField(
  row: string,
  { start, delimiter }: { start: number; delimiter: string },
): number {
  if (delimiter === BLANKS) {
    BLANK.lastIndex = start;
    return BLANK.exec(row)?.index ?? row.length;
  }
  const end = row.indexOf(delimiter, start);
  return end < 0 ? row.length : end;
}

function unescapeQuotes(text: string): string {
  return withoutInvisibles(text).split('""').join('"');
}

function withoutInvisibles(text: string): string {
  return /[\u200b-\ufeff]/.test(text) ? text.replace(INVISIBLE, "") : text;
}

/** Whether the comment after a row's last field could be a name, as `#cats` or `#2` could. */
export function endsInHashtag(row: string, last: Field): boolean {
  if (!row.includes("#") || last.isQuoted || /^\d+$/.test(last.text)) return false;
  return /^[\s,;]+#[^\s#]/.test(row.slice(last.at + last.text.length));
}

/** A guess looks at no more fields of a row than this. */
export const SAMPLE_FIELDS = 30_000;

/** A row's first fields, for a guess. Empty ones at its end are left out. */
export function sampleFields(row: string, delimiter: string, width: number = 2): Field[] {
  const fields = splitFields(row, { delimiter, width, maxFields: SAMPLE_FIELDS });
  while (fields.at(-1)?.text === "") fields.pop();
  return fields;
}

/** The text of those. */
export function wordsOf(row: string, delimiter: string, width?: number): string[] {
  return sampleFields(row, delimiter, width).map(({ text }) => text);
}

/** Writes a name so that {@link splitFields} reads it back between blanks. */
export function asField(name: string): string {
  return /^[#%]|[\s",;:|]/.test(name) ? inQuotes(name) : name;
}

export function inQuotes(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
