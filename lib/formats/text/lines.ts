import { plural, quote } from "../../common/wording.ts";
import {
  BLANKS,
  endOfQuotes,
  type Field,
  sampleFields,
  splitFields,
  type Splitting,
} from "./fields.ts";
import { ParseError } from "./parse_error.ts";
import type { Scanner } from "./scanner.ts";

/**
 * One line of a text, without its end. A row of a table can be several, if they break within
 * quotes.
 */
export interface Line {
  readonly text: string;
  /** The offset of its first byte. */
  readonly start: number;
}

/** A Markdown fence counts as a comment. */
const COMMENT = /^[\s\u200b\ufeff]*([#%]|```|~~~)/;
const EMPTY = /^[\s\u200b\ufeff,;]*$/;

/**
 * Guesses are made from this many lines, or from the least number once they fill this many bytes.
 */
const SAMPLE = { lines: 60, leastLines: 20, bytes: 200_000 };
const MAX_COMMENTS = 100_000;
const QUOTE = 0x22;

/** Whether lines hold only numbers, some with spaces between them. Then a tab is one more blank. */
export function areSpacedNumbers(lines: readonly Line[]): boolean {
  return lines.every(({ text }) => /^[\s\d.]*$/.test(text)) &&
    lines.some(({ text }) => /\d +\d/.test(text));
}

/** Reads a whole text line by line, for formats in which names may be any text. */
export class Lines {
  readonly scanner: Scanner;
  /** The first comments that have been passed over, in order. */
  comments: Line[] = [];
  readonly #origin: number;
  readonly #isRow: (line: Line) => boolean;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  /** Begins where the scanner stands. `isRow` exempts lines that begin like comments. */
  constructor(scanner: Scanner, isRow: (line: Line) => boolean = () => false) {
    this.scanner = scanner;
    this.#origin = scanner.at;
    this.#isRow = isRow;
  }

  /** The lines after the first `count`. Throws if there are fewer. */
  static after(scanner: Scanner, count: number): Lines {
    for (let line = 0; line < count; line++) {
      if (scanner.at === scanner.bytes.length) {
        scanner.fail(`more than the ${count} to skip`, { found: plural(line, "line") });
      }
      scanner.skipLine();
      scanner.skipLineEnd();
    }
    return new Lines(scanner);
  }

  rewind(): void {
    this.scanner.at = this.#origin;
  }

  /** The next line that is no comment. It may be empty. */
  next(): Line | undefined {
    const { scanner, comments } = this;
    while (scanner.at < scanner.bytes.length) {
      const start = scanner.at;
      scanner.skipLine();
      const line = this.#finishLine(start);
      if (!COMMENT.test(line.text) || this.#isRow(line)) return line;
      const isNew = start > (comments.at(-1)?.start ?? -1);
      if (isNew && comments.length < MAX_COMMENTS) comments.push(line);
    }
  }

  #finishLine(start: number): Line {
    const text = this.#decoder.decode(this.scanner.bytes.slice(start, this.scanner.at));
    this.scanner.skipLineEnd();
    return { text, start };
  }

  /** The next line that is not `empty`. Unless blanks delimit, quotes may hold line breaks. */
  nextFilled(delimiter: string = BLANKS, empty: RegExp = EMPTY): Line | undefined {
    let line = this.next();
    while (line && empty.test(line.text)) line = this.next();
    if (!line || delimiter === BLANKS || !line.text.includes('"')) return line;
    return this.#extendOverQuotes(line, delimiter);
  }

  /** All that are left of those. */
  *filled(delimiter: string = BLANKS): Generator<Line> {
    for (let line = this.nextFilled(delimiter); line; line = this.nextFilled(delimiter)) yield line;
  }

  #extendOverQuotes(line: Line, delimiter: string): Line {
    const open = sampleFields(line.text, delimiter).find(({ isBroken }) => isBroken);
    if (!open || endOfQuotes(line.text, open.at) > open.at) return line;
    const { scanner, scanner: { bytes } } = this;
    let isOpen = true;
    while (isOpen && scanner.at < bytes.length) {
      scanner.skipLineEnd();
      const start = scanner.at;
      scanner.skipLine();
      for (let at = start; at < scanner.at; at++) if (bytes[at] === QUOTE) isOpen = !isOpen;
    }
    // A look at single lines may have taken some of these for comments.
    if (line.start < (this.comments.at(-1)?.start ?? -1)) {
      this.comments = this.comments.filter(({ start }) =>
        start < line.start || start >= scanner.at
      );
    }
    return this.#finishLine(line.start);
  }

  /** The next filled line, which is not yet taken. */
  peek(delimiter: string = BLANKS): Line | undefined {
    const { at } = this.scanner;
    const line = this.nextFilled(delimiter);
    this.scanner.at = at;
    return line;
  }

  /** The next few, for a guess. */
  sample(delimiter: string = BLANKS): Line[] {
    const { at } = this.scanner;
    const lines: Line[] = [];
    for (const line of this.filled(delimiter)) {
      lines.push(line);
      const limit = this.scanner.at - at > SAMPLE.bytes ? SAMPLE.leastLines : SAMPLE.lines;
      if (lines.length >= limit) break;
    }
    this.scanner.at = at;
    return lines;
  }

  /** Tries a reader, and rewinds. */
  attempt<Result>(read: () => Result): Result | ParseError {
    try {
      return read();
    } catch (error) {
      if (error instanceof ParseError) return error;
      throw error;
    } finally {
      this.rewind();
    }
  }

  /** From 1. */
  numberOf(line: Line): number {
    return this.scanner.lineAt(line.start).line;
  }

  /** The text above a line, skipped or not, as far as a heading can reach. */
  textAbove({ start }: Line): string {
    return this.#decoder.decode(this.scanner.bytes.slice(0, Math.min(start, SAMPLE.bytes)));
  }

  /** A line as a message names it: `line 3, "a b",`. */
  mention(line: Line): string {
    return `line ${this.numberOf(line)}, ${quote(line.text.trim())},`;
  }

  /** A line's fields. Throws if one is not whole, or is not text. */
  fieldsOf(line: Line, splitting: Splitting): Field[] {
    const fields = splitFields(line.text, splitting);
    for (const field of fields) {
      if (field.isBroken) this.fail("a closing quote at the field's end", { line, field });
      if (field.text.includes("\0")) this.fail("text", { line, field, found: "a zero byte" });
      if (field.text.includes("\ufffd")) {
        const found = "a name in another encoding";
        this.fail("UTF-8 or UTF-16: save the file as UTF-8", { line, field, found });
      }
    }
    return fields;
  }

  /** Throws the error for a field, or else for the whole line. */
  fail(
    expected: string,
    { line, field, found }: { line: Line; field?: Field; found?: string },
  ): never {
    const before = new TextEncoder().encode(line.text.slice(0, field?.at ?? 0));
    const at = Math.min(line.start + before.length, this.scanner.bytes.length);
    this.scanner.fail(expected, { at, found: found ?? quote(field?.text ?? line.text.trim()) });
  }
}
