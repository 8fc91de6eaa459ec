import { unexpected } from "../../common/expect.ts";
import { escapeControls } from "../../common/wording.ts";

/** The place and cause of a mistake in some input. */
export type Mistake = Pick<ParseError, "line" | "column" | "caseNumber" | "found" | "expected">;

/**
 * Thrown by {@link parseSheets}, {@link parseGraph} and {@link parseDimacs} for input that they
 * cannot read for certain.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { ParseError, parseSheets } from "@kisscut/kisscut";
 *
 * const error = assertThrows(() => parseSheets("1\n2 2 3 0\n"), ParseError);
 * assertEquals([error.caseNumber, error.line, error.column], [1, 2, 7]);
 * ```
 */
export class ParseError extends SyntaxError {
  /** Always `"ParseError"`. */
  override readonly name = "ParseError";
  /** The line of the mistake, from 1. */
  readonly line: number;
  /** The character on that line, from 1. */
  readonly column: number;
  /** The case that was being read, from 1. Absent outside any case, and in graph files. */
  readonly caseNumber?: number;
  /** What was found at that place. */
  readonly found: string;
  /** What was expected there. */
  readonly expected: string;
  /** The line, clipped and with control characters escaped, and a second line with a caret. */
  readonly excerpt: string;

  /** The message reads `LINE:COLUMN: found …, expected …`. */
  constructor(details: Omit<ParseError, keyof SyntaxError>) {
    if (typeof details !== "object" || details === null) {
      throw unexpected(details, "{ line, column, found, expected, excerpt }");
    }
    super(describeMistake(details));
    this.line = details.line;
    this.column = details.column;
    this.caseNumber = details.caseNumber;
    this.found = details.found;
    this.expected = details.expected;
    this.excerpt = details.excerpt;
  }
}

/** Words a mistake as `LINE:COLUMN: found …, expected …`. */
export function describeMistake(mistake: Mistake): string {
  const { line, column, found, expected, caseNumber } = mistake;
  const inCase = caseNumber ? ` (case ${caseNumber})` : "";
  return `${line}:${column}: found ${found}, expected ${expected}${inCase}`;
}

/** Characters of a long line that are shown on each side of the mistake. */
const CONTEXT = 36;

/** Shows a line with a caret under the place where `before` ends and `after` begins. */
export function excerptOf(before: string, after: string): string {
  const fits = before.length + after.length <= 2 * CONTEXT;
  if (!fits && before.length > CONTEXT) before = `...${before.slice(-CONTEXT)}`;
  if (!fits && after.length > CONTEXT) after = `${after.slice(0, CONTEXT)}...`;
  const lead = escapeControls(before);
  return `${lead}${escapeControls(after)}\n${" ".repeat([...lead].length)}^`;
}
