import { plural, quote } from "../../common/wording.ts";
import { cellOf, findInkOnEdge } from "../../sheet/geometry.ts";
import { groupInk } from "../../sheet/group_ink.ts";
import {
  blankSheet,
  CONTEST,
  describeCell,
  INK_CHARS,
  MAX_CELLS,
  SLANT_CHARS,
} from "../../sheet/sheet.ts";
import type { Mistake } from "../text/parse_error.ts";

/** Where a line's layout can go wrong, what that is called, and what should be there. */
const LAYOUT_RULES: readonly [RegExp, string, string][] = [
  [/^\ufeff/, "a byte-order mark", "plain ASCII"],
  [/^[ \t]+(?=\S)/, "a blank at the start of the line", "none"],
  [/(?<![ \t])[ \t]+$/, "a blank at the end of the line", "none"],
  [/(?<=\S)(?=\s\s|[^\S ])\s+\S/, "other blanks than one space", "a single space"],
];

/**
 * Holds a file to the contest's exact format and limits, with none of the reader's tolerance. Goes
 * on after a violation for as long as it still knows which line should hold what.
 */
export function validateContestFile(bytes: Uint8Array): Mistake[] {
  if (bytes.includes(0)) {
    return [{ line: 1, column: 1, found: "UTF-16 or binary data", expected: "plain ASCII" }];
  }
  const validator = new Validator(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  validator.checkFile();
  return validator.violations.sort((a, b) => a.line - b.line || a.column - b.column);
}

interface Field {
  name: string;
  min: number;
  max: number;
}

const side = (name: string): Field => ({
  name,
  min: CONTEST.minSide,
  max: CONTEST.cells / CONTEST.minSide,
});
const cost = (name: string): Field => ({ name, min: 1, max: CONTEST.cost });

class Validator {
  readonly violations: Mistake[] = [];
  readonly #lines: string[];
  /** The number of the line that was last taken, from 1. */
  #line = 0;
  /** How many blanks were trimmed from its start. */
  #indent = 0;
  #caseNumber: number | undefined;

  constructor(text: string) {
    const lines = this.#lines = text.split(/\r\n?|\n/);
    if (text.includes("\r")) {
      const before = text.slice(0, text.indexOf("\r")).split("\n");
      const place = { line: before.length, column: before[before.length - 1].length + 1 };
      this.#report("a carriage return (the first in the file)", "line feeds alone", place);
    }
    const last = lines[lines.length - 1];
    const end = { line: lines.length, column: last.length + 1 };
    if (last === "") lines.pop();
    else this.#report("the end of the file", "a final line feed", end);
  }

  checkFile(): void {
    const [count] =
      this.#numbers([{ name: "the number of cases T", min: 1, max: CONTEST.cases }], "T") ?? [];
    if (!(count >= 0)) return;
    for (this.#caseNumber = 1; this.#caseNumber <= count; this.#caseNumber++) {
      if (!this.#checkCase()) return;
    }
    this.#caseNumber = undefined;
    if (this.#line < this.#lines.length) {
      const extra = this.#lines[this.#line++];
      this.#report(
        extra ? quote(extra) : "an empty line",
        "the end of the file after the last case",
      );
    }
  }

  /** Returns whether it found the case's end. */
  #checkCase(): boolean {
    const header = this.#numbers([side("M"), side("N"), cost("H"), cost("V")], "M N H V");
    if (!header) return false;
    const [rows, cols] = header;
    const headerLine = this.#line;
    if (rows * cols > CONTEST.cells) {
      this.#report(`${rows * cols} cells`, `at most ${CONTEST.cells}`);
    }
    if (!(rows * cols >= 1 && rows * cols <= MAX_CELLS)) return false;

    const sheet = blankSheet({ rows, cols, horizontalCost: 1, verticalCost: 1 });
    const slants = this.#block(sheet.slants, { rows, chars: SLANT_CHARS, name: "diagonals" });
    const ink = slants && this.#block(sheet.ink, { rows, chars: INK_CHARS, name: "ink" });
    if (!ink) return false;
    if (slants.isWhole && ink.isWhole) {
      const onEdge = findInkOnEdge(sheet);
      for (const triangle of onEdge) {
        const cell = describeCell(sheet, cellOf(triangle));
        const found = `ink with a side on the sheet's edge in ${cell}`;
        this.#report(found, "a blank there", ink.placeOf(triangle));
      }
      const count = onEdge.length > 0 ? undefined : groupInk(sheet).count;
      if (count !== undefined && (count < 1 || count > CONTEST.stickers)) {
        this.#report(`${count} stickers`, `1 to ${CONTEST.stickers}`, { line: headerLine });
      }
    }
    const fields = new Array<Field>(cols).fill(cost("a diagonal cost"));
    for (let row = 1; row <= rows; row++) {
      if (!this.#numbers(fields, `row ${row} of the diagonal costs`)) return false;
    }
    return true;
  }

  /** Reads rows of characters into `values`. Returns nothing if the file ends first. */
  #block(
    values: Uint8Array,
    { rows, chars, name }: { rows: number; chars: string; name: string },
  ): { isWhole: boolean; placeOf(index: number): Place } | undefined {
    const width = values.length / rows;
    const starts: Required<Place>[] = [];
    let isWhole = true;
    for (let row = 0; row < rows; row++) {
      const what = `row ${row + 1} of the ${name}`;
      const text = this.#take(what);
      if (text === undefined) return undefined;
      starts.push({ line: this.#line, column: this.#indent + 1 });
      const found = Array.from(text, (char) => chars.indexOf(char));
      const stray = found.indexOf(-1);
      if (stray >= 0) {
        const column = this.#indent + stray + 1;
        this.#report(quote([...text][stray]), `"${chars[0]}" or "${chars[1]}" in ${what}`, {
          column,
        });
      } else if (found.length !== width) {
        this.#report(`${found.length} characters`, `${width} in ${what}`);
      } else {
        values.set(found, row * width);
        continue;
      }
      isWhole = false;
    }
    const placeOf = (index: number): Place => {
      const { line, column } = starts[Math.floor(index / width)];
      return { line, column: column + index % width };
    };
    return { isWhole, placeOf };
  }

  /** Reads a line of numbers, NaN where there is none. Returns nothing if the file ends first. */
  #numbers(fields: Field[], what: string): number[] | undefined {
    const text = this.#take(what);
    if (text === undefined) return undefined;
    const words = [...text.matchAll(/\S+/g)];
    if (words.length !== fields.length) {
      this.#report(
        plural(words.length, "value"),
        `${fields.length} for ${what}`,
      );
      return fields.map(() => NaN);
    }
    return words.map(({ 0: word, index }, i) => {
      const { name, min, max } = fields[i];
      const value = /^\d+$/.test(word) ? Number(word) : NaN;
      const place = { column: this.#indent + index + 1 };
      if (!(value >= min && value <= max)) {
        this.#report(quote(word), `${name} from ${min} to ${max}`, place);
      } else if (word[0] === "0") this.#report(quote(word), `${name} without leading zeros`, place);
      return value;
    });
  }

  /** Takes the next line that has anything on it, checks its layout and trims it. */
  #take(what: string): string | undefined {
    while (this.#line < this.#lines.length) {
      const text = this.#lines[this.#line++];
      const trimmed = text.trim();
      if (trimmed === "") {
        this.#report("an empty line", what);
        continue;
      }
      this.#indent = text.length - text.trimStart().length;
      const before = this.violations.length;
      for (const [pattern, found, expected] of LAYOUT_RULES) {
        const index = text.search(pattern);
        if (index >= 0) this.#report(found, expected, { column: index + 1 });
      }
      if (trimmed !== text && this.violations.length === before) {
        this.#report("an unusual blank", "plain ASCII");
      }
      return trimmed;
    }
    this.#report("the end of the file", what, { line: this.#line + 1 });
    return undefined;
  }

  #report(found: string, expected: string, { line = this.#line, column = 1 }: Place = {}): void {
    this.violations.push({ line, column, found, expected, caseNumber: this.#caseNumber });
  }
}

interface Place {
  line?: number;
  column?: number;
}
