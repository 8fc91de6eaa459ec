import { quote } from "../../common/wording.ts";
import { type Field, type Separator, splitFields } from "./fields.ts";
import type { Scanner } from "./scanner.ts";

/** One line of a text, without its end. */
export interface Line {
  readonly text: string;
  /** The offset of its first byte. */
  readonly start: number;
}

/** A comment, or a Markdown fence. */
const REMARK = /^[\s\u200b\ufeff]*([#%]|```|~~~)/;
const EMPTY = /^[\s\u200b\ufeff,;]*$/;

/** Reads a whole text line by line, for formats in which names may be any text. */
export class Lines {
  readonly scanner: Scanner;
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
      const text = this.#decoder.decode(scanner.bytes.slice(start, scanner.at));
      scanner.skipLineEnd();
      if (!REMARK.test(text)) return { text, start };
    }
  }

  /** The next line that has anything on it. */
  nextFilled(): Line | undefined {
    for (let line; (line = this.next());) if (!EMPTY.test(line.text)) return line;
  }

  /** The next few such lines, which are not yet taken. */
  peek(count: number): Line[] {
    const { at } = this.scanner;
    const lines: Line[] = [];
    for (let line; lines.length < count && (line = this.nextFilled());) lines.push(line);
    this.scanner.at = at;
    return lines;
  }

  /** A line's fields. Throws if one is not whole, or is not text. */
  fieldsOf(line: Line, separator: Separator): Field[] {
    const fields = splitFields(line.text, separator);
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
