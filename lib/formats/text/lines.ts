import { quote } from "../../common/wording.ts";
import { endOfQuotes, type Field, type Separator, splitFields, type Splitting } from "./fields.ts";
import { ParseError } from "./parse_error.ts";
import type { Scanner } from "./scanner.ts";

/** One line of a text, without its end. A row of a table can be several, if they break within quotes. */
export interface Line {
  readonly text: string;
  /** The offset of its first byte. */
  readonly start: number;
}

/** A comment, or a Markdown fence. */
const REMARK = /^[\s\u200b\ufeff]*([#%]|```|~~~)/;
const EMPTY = /^[\s\u200b\ufeff,;]*$/;

/** Guesses are made from this many lines. */
export const SAMPLE_LINES = 60;
const MAX_REMARKS = 1000;
const QUOTE = 0x22;

/** Whether lines hold only numbers, some with spaces between them. Then a tab is one more blank. */
export function areSpacedNumbers(lines: readonly Line[]): boolean {
  return lines.every(({ text }) => /^[\s\d.]*$/.test(text)) &&
    lines.some(({ text }) => /\d +\d/.test(text));
}

/** Reads a whole text line by line, for formats in which names may be any text. */
export class Lines {
  readonly scanner: Scanner;
  /** The first comments that have been passed over. */
  remarks: Line[] = [];
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** The next line that is no comment. It may be empty. */
  next(): Line | undefined {
    const { scanner } = this;
    while (scanner.at < scanner.bytes.length) {
      const start = scanner.at;
      scanner.skipLine();
      const line = this.#lineFrom(start);
      if (!REMARK.test(line.text)) return line;
      const isNew = start > (this.remarks.at(-1)?.start ?? -1);
      if (isNew && this.remarks.length < MAX_REMARKS) this.remarks.push(line);
    }
  }

  #lineFrom(start: number): Line {
    const text = this.#decoder.decode(this.scanner.bytes.slice(start, this.scanner.at));
    this.scanner.skipLineEnd();
    return { text, start };
  }

  /** The next line that has anything on it. With a separator, quotes may hold line breaks. */
  nextFilled(separator: Separator = ""): Line | undefined {
    for (let line; (line = this.next());) {
      if (EMPTY.test(line.text)) continue;
      return separator && line.text.includes('"') ? this.#wholeRow(line, separator) : line;
    }
  }

  #wholeRow(line: Line, separator: Separator): Line {
    const open = splitFields(line.text, { separator, width: 2 }).find(({ isBroken }) => isBroken);
    if (!open || endOfQuotes(line.text, open.at) > open.at) return line;
    const { scanner, scanner: { bytes } } = this;
    for (let isOpen = true; isOpen && scanner.at < bytes.length;) {
      scanner.skipLineEnd();
      const start = scanner.at;
      scanner.skipLine();
      for (let at = start; at < scanner.at; at++) if (bytes[at] === QUOTE) isOpen = !isOpen;
    }
    // A look at single lines may have taken some of these for comments.
    const isWithin = ({ start }: Line): boolean => start > line.start && start < scanner.at;
    if (this.remarks.some(isWithin)) {
      this.remarks = this.remarks.filter((remark) => !isWithin(remark));
    }
    return this.#lineFrom(line.start);
  }

  /** The next few such lines, which are not yet taken. */
  peek(count: number, separator: Separator = ""): Line[] {
    const { at } = this.scanner;
    const lines: Line[] = [];
    for (let line; lines.length < count && (line = this.nextFilled(separator));) lines.push(line);
    this.scanner.at = at;
    return lines;
  }

  /** Tries a reader from the start, and goes back there. */
  attempt<Result>(read: (lines: Lines) => Result): Result | ParseError {
    try {
      return read(this);
    } catch (error) {
      if (error instanceof ParseError) return error;
      throw error;
    } finally {
      this.scanner.at = 0;
    }
  }

  /** A warning with its place. */
  about(line: Line, warning: string): string {
    return `line ${this.scanner.lineAt(line.start).line}: ${warning}`;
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
