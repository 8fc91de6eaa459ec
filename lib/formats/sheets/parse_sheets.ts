import { plural, quote } from "../../common/wording.ts";
import { cellOf, findInkOnEdge } from "../../sheet/geometry.ts";
import {
  blankSheet,
  describeCell,
  INK_CHARS,
  MAX_CELLS,
  MAX_COST,
  type Sheet,
  SLANT_CHARS,
} from "../../sheet/sheet.ts";
import { readCleanChars, readCleanCosts, type Rows } from "../text/clean_lines.ts";
import type { Text } from "../text/chunks.ts";
import { isDigit, Scanner } from "../text/scanner.ts";

const MAX_CASES = 2 ** 31 - 1;

/** One of the two blocks of characters in a case. */
interface Block {
  name: string;
  /** The characters for 0 and for 1. */
  chars: string;
}

const SLANTS: Block = { name: "diagonals", chars: SLANT_CHARS };
const INK: Block = { name: "ink", chars: INK_CHARS };

/**
 * Reads a file in the contest's format and returns one sheet for each case.
 *
 * It takes text, or bytes in UTF-8 or UTF-16. Extra blanks, any line ends, a title or a Markdown
 * fence around the data, and a single case without its count are all read as the clean file would
 * be. A sheet has at most 4 million cells, and costs run from 1 to 1,000,000.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseSheets } from "@kisscut/kisscut";
 *
 * const [sheet] = parseSheets("1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n");
 * assertEquals([sheet.rows, sheet.cols, sheet.verticalCost], [2, 2, 5]);
 * ```
 *
 * @throws {ParseError} For anything else, with the place and the cause.
 */
export function parseSheets(input: string | Uint8Array): Sheet[] {
  return [...readSheets(input).sheets];
}

/**
 * Reads the number of cases now, and each case when it is asked for. With `reusesArrays` a sheet
 * lasts only until the next is read: touching new memory costs more than parsing into it.
 */
export function readSheets(
  input: Text,
  { reusesArrays = false }: { reusesArrays?: boolean } = {},
): { count: number; sheets: Iterable<Sheet> } {
  const scanner = new Scanner(input);
  const count = readCaseCount(scanner);
  return { count: count ?? 1, sheets: readCases(scanner, { announced: count, reusesArrays }) };
}

/** Returns nothing if the file begins with a case instead. */
function readCaseCount(scanner: Scanner): number | undefined {
  if (scanner.opensWith(/^\s*[.#][\s.#]*$/)) {
    scanner.fail("a contest file; in a script, createSheet({ ink: rows }) takes such rows", {
      found: "only rows of ink",
    });
  }
  scanner.skipTitles();
  // A title with a number first must have a word too, and a count of cases after it.
  scanner.skipTitlesBefore({ title: /\p{L}{2}|^```|^~~~/u, firstLine: /^\d+\s*$/ });
  const start = scanner.at;
  if (!isDigit(scanner.bytes[start]) && scanner.opensWith(/^\s*p\s+max\s/m)) {
    scanner.fail("sheets; networks are read by kisscut maxflow and parseDimacs", {
      found: "a DIMACS file",
    });
  }
  const count = scanner.readInteger("the number of cases", 0, MAX_CASES);
  if (!scanner.skipBlanks()) return count;
  scanner.at = start;
  return undefined;
}

function* readCases(
  scanner: Scanner,
  { announced, reusesArrays }: { announced: number | undefined; reusesArrays: boolean },
): Generator<Sheet> {
  const count = announced ?? 1;
  let sheet: Sheet | undefined;
  for (let caseNumber = 1; caseNumber <= count; caseNumber++) {
    scanner.caseNumber = caseNumber;
    if (!scanner.skipToContent()) scanner.fail(`case ${caseNumber} of ${count}`);
    sheet = readCase(scanner, reusesArrays ? sheet : undefined);
    yield sheet;
  }
  scanner.caseNumber = undefined;
  if (scanner.skipToContent()) scanner.skipFence();
  if (!scanner.skipToContent()) return;
  scanner.fail(
    announced === undefined
      ? "the end of the file; several cases need their number on the first line"
      : `the end of the file after ${plural(count, "case")}`,
  );
}

function readCase(scanner: Scanner, spare: Sheet | undefined): Sheet {
  const start = scanner.at;
  const rows = scanner.readInteger("the number of rows M", 1, MAX_CELLS);
  const cols = scanner.readInteger("the number of columns N", 1, MAX_CELLS);
  if (rows * cols > MAX_CELLS) {
    scanner.fail(`at most ${MAX_CELLS} cells`, { found: `${rows} by ${cols} cells`, at: start });
  }
  const horizontalCost = scanner.readInteger("the horizontal cost H", 1, MAX_COST);
  const verticalCost = scanner.readInteger("the vertical cost V", 1, MAX_COST);
  scanner.endLine("M N H V");

  const header = { rows, cols, horizontalCost, verticalCost };
  const sheet = spare?.slants.length === rows * cols ? { ...spare, ...header } : blankSheet(header);
  readBlock(scanner, { block: SLANTS, values: sheet.slants, width: cols });
  const inkStart = scanner.at;
  readBlock(scanner, { block: INK, values: sheet.ink, width: 2 * cols });
  refuseInkOnEdge(scanner, sheet, inkStart);
  readCosts(scanner, sheet);
  return sheet;
}

function readBlock(
  scanner: Scanner,
  { block, values, width }: { block: Block; values: Uint8Array; width: number },
): void {
  for (let row = 0; row * width < values.length;) {
    scanner.skipToContent();
    const reached = readCleanChars(scanner, { values, row, width, chars: block.chars });
    if (reached > row) row = reached;
    else readCharRow(scanner, { block, values, width, row: row++ });
  }
}

function readCharRow(
  scanner: Scanner,
  { block, values, width, row }: Rows & { block: Block; values: Uint8Array },
): void {
  const off = block.chars.charCodeAt(0);
  const on = block.chars.charCodeAt(1);
  let read = 0;
  while (read < width) {
    const byte = scanner.bytes[scanner.at];
    if (byte === off || byte === on) {
      values[row * width + read++] = byte === on ? 1 : 0;
      scanner.at++;
    } else if (!scanner.skipInvisible()) break;
  }
  const stop = scanner.at;
  const goesOn = scanner.skipBlanks();
  if (read < width || goesOn) refuseCharRow(scanner, { block, row, width, read, stop, goesOn });
}

function refuseCharRow(
  scanner: Scanner,
  { block, row, width, read, stop, goesOn }: {
    block: Block;
    row: number;
    width: number;
    read: number;
    stop: number;
    goesOn: boolean;
  },
): never {
  const name = `row ${row + 1} of the ${block.name}`;
  const [off, on] = block.chars;
  if (read === width) scanner.fail(`the end of the line after the ${width} characters of ${name}`);
  if (!goesOn) {
    const found = read > 0 ? `only ${read}` : undefined;
    scanner.fail(`${width} characters in ${name}`, { found, at: stop });
  }
  const [char] = scanner.peek(stop);
  const hint = block === SLANTS && /[¥₩￥￦]/.test(char)
    ? "; some fonts show a backslash as that sign"
    : "";
  scanner.fail(`"${off}" or "${on}" in ${name}${hint}`, {
    found: /\s/.test(char) ? "a space" : quote(char),
    at: stop,
  });
}

function refuseInkOnEdge(scanner: Scanner, sheet: Sheet, inkStart: number): void {
  const [triangle] = findInkOnEdge(sheet);
  if (triangle === undefined) return;
  // Only blanks stand between the block's characters, so skipping them finds the triangle's own.
  scanner.at = inkStart;
  for (let passed = 0; scanner.skipToContent() && passed < triangle; passed++) scanner.at++;
  scanner.fail("a blank there, since no cut may run along ink", {
    found: `ink with a side on the sheet's edge in ${describeCell(sheet, cellOf(triangle))}`,
  });
}

function readCosts(scanner: Scanner, { rows, cols: width, diagonalCosts: values }: Sheet): void {
  for (let row = 0; row < rows;) {
    if (!scanner.skipToContent()) scanner.fail(`row ${row + 1} of the diagonal costs`);
    const reached = readCleanCosts(scanner, { values, row, width });
    if (reached > row) row = reached;
    else readCostRow(scanner, { values, width, row: row++ });
  }
}

function readCostRow(
  scanner: Scanner,
  { values, row, width }: Rows & { values: Int32Array },
): void {
  for (let col = 0; col < width; col++) {
    if (!scanner.skipBlanks()) {
      scanner.fail(`${width} diagonal costs in row ${row + 1}`, { found: `only ${col}` });
    }
    values[row * width + col] = scanner.readInteger("a diagonal cost", 1, MAX_COST);
  }
  scanner.endLine(`the ${width} diagonal costs of row ${row + 1}`);
}
