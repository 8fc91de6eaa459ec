import { cellAt, cellOf, findInkOnEdge } from "../sheet/geometry.ts";
import {
  blankSheet,
  describeCell,
  INK_CHARS,
  MAX_CELLS,
  MAX_COST,
  type Sheet,
  SLANT_CHARS,
} from "../sheet/sheet.ts";
import { plural, quote } from "./parse_error.ts";
import { CR, isDigit, LF, Scanner, SPACE, ZERO } from "./scanner.ts";

const MAX_CASES = 2 ** 31 - 1;

/** One of the two blocks of characters in a case. */
interface Block {
  name: string;
  /** The characters for 0 and for 1. */
  chars: string;
  perCell: number;
}

const SLANTS: Block = { name: "diagonals", chars: SLANT_CHARS, perCell: 1 };
const INK: Block = { name: "ink", chars: INK_CHARS, perCell: 2 };

/**
 * Reads a file in the contest's format and returns one sheet for each case.
 *
 * Takes text, or bytes in UTF-8 or UTF-16. Extra blanks, any line ends, a title or a Markdown fence
 * around the data, and a single case without its count are all read as the clean file would be.
 * A sheet has at most 4 million cells, and costs run from 1 to 1,000,000.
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

/** Reads the number of cases now, and each case when it is asked for. */
export function readSheets(input: string | Uint8Array): { count: number; sheets: Iterable<Sheet> } {
  const scanner = new Scanner(input);
  const count = readCaseCount(scanner);
  return { count: count ?? 1, sheets: readCases(scanner, count) };
}

/** Returns nothing if the file begins with a case instead. */
function readCaseCount(scanner: Scanner): number | undefined {
  scanner.skipTitles();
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

function* readCases(scanner: Scanner, announced: number | undefined): Generator<Sheet> {
  const count = announced ?? 1;
  for (let caseNumber = 1; caseNumber <= count; caseNumber++) {
    scanner.caseNumber = caseNumber;
    if (!scanner.skipToContent()) scanner.fail(`case ${caseNumber} of ${count}`);
    yield readCase(scanner);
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

function readCase(scanner: Scanner): Sheet {
  const start = scanner.at;
  const rows = scanner.readInteger("the number of rows M", 1, MAX_CELLS);
  const cols = scanner.readInteger("the number of columns N", 1, MAX_CELLS);
  if (rows * cols > MAX_CELLS) {
    scanner.fail(`at most ${MAX_CELLS} cells`, { found: `${rows} by ${cols} cells`, at: start });
  }
  const horizontalCost = scanner.readInteger("the horizontal cost H", 1, MAX_COST);
  const verticalCost = scanner.readInteger("the vertical cost V", 1, MAX_COST);
  scanner.endLine("M N H V");

  const sheet = blankSheet({ rows, cols, horizontalCost, verticalCost });
  for (let row = 0; row < rows; row++) readCharRow(scanner, { sheet, row }, SLANTS);
  const inkStart = scanner.at;
  for (let row = 0; row < rows; row++) readCharRow(scanner, { sheet, row }, INK);
  refuseInkOnEdge(scanner, sheet, inkStart);
  for (let row = 0; row < rows; row++) readCostRow(scanner, sheet, row);
  return sheet;
}

function readCharRow(
  scanner: Scanner,
  { sheet, row }: { sheet: Sheet; row: number },
  block: Block,
): void {
  const values = block === INK ? sheet.ink : sheet.slants;
  const width = block.perCell * sheet.cols, end = (row + 1) * width;
  let next = row * width;
  scanner.skipToContent();
  do next = readPlainChars(scanner, block, values, next, end); while (
    next < end && scanner.skipInvisible()
  );
  const stop = scanner.at, goesOn = scanner.skipBlanks();
  if (next < end || goesOn) {
    refuseCharRow(scanner, { block, row, width, read: width - end + next, stop, goesOn });
  }
}

/** The inner loop. Stops before any other character, and returns the next index. */
function readPlainChars(
  scanner: Scanner,
  { chars }: Block,
  values: Uint8Array,
  next: number,
  end: number,
): number {
  const { bytes } = scanner, off = chars.charCodeAt(0), on = chars.charCodeAt(1);
  let { at } = scanner;
  for (const stop = Math.min(at + end - next, bytes.length); at < stop; at++) {
    const byte = bytes[at], isOn = +(byte === on);
    if ((isOn | +(byte === off)) === 0) break;
    values[next++] = isOn;
  }
  scanner.at = at;
  return next;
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
  const name = `row ${row + 1} of the ${block.name}`, [off, on] = block.chars;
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

function readCostRow(scanner: Scanner, sheet: Sheet, row: number): void {
  const { cols, diagonalCosts } = sheet, start = cellAt(sheet, row, 0), end = start + cols;
  if (!scanner.skipToContent()) scanner.fail(`row ${row + 1} of the diagonal costs`);
  for (let cell = readPlainCosts(scanner, diagonalCosts, start, end); cell < end; cell++) {
    if (!scanner.skipBlanks()) {
      scanner.fail(`${cols} diagonal costs in row ${row + 1}`, { found: `only ${cell - start}` });
    }
    diagonalCosts[cell] = scanner.readInteger("a diagonal cost", 1, MAX_COST);
  }
  if (scanner.skipBlanks()) scanner.endLine(`the ${cols} diagonal costs of row ${row + 1}`);
}

/** The inner loop for clean files. Stops before anything unusual, and returns the next cell. */
function readPlainCosts(scanner: Scanner, costs: Int32Array, cell: number, end: number): number {
  const { bytes } = scanner;
  let start = scanner.at, value = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at], digit = byte - ZERO;
    if (digit >>> 0 <= 9 && value <= MAX_COST) {
      value = 10 * value + digit;
      continue;
    }
    if (value < 1 || value > MAX_COST || byte !== SPACE && byte !== LF && byte !== CR) break;
    costs[cell++] = value;
    value = 0;
    start = at;
    if (byte !== SPACE || cell === end) break;
  }
  scanner.at = start;
  return cell;
}
