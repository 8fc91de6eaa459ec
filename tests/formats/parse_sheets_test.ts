// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { formatSheets, ParseError, parseSheets, solve } from "../../mod.ts";
import { manySheets, sampleText } from "../support/sheets.ts";
import { assertSurvivesMutation, FORMS } from "../support/text_forms.ts";

const CASE = "2 3 3 5\n//\\\n///\n.#....\n......\n7 17 9\n8 10 4\n";
const CLEAN = `2\n${CASE}${CASE}`;

Deno.test("formatSheets and parseSheets undo each other", () => {
  const sheets = [...manySheets({ count: 60, seed: 1, maxSide: 12 })];
  assertEquals(parseSheets(formatSheets(sheets)), sheets);
  for (
    const text of [
      CLEAN,
      sampleText("two-stickers.in"),
      "0\n",
      "1\n1 1 1000000 1\n/\n..\n1000000\n",
    ]
  ) {
    assertEquals(formatSheets(parseSheets(text)), text);
  }
});

for (const [name, form] of Object.entries(FORMS)) {
  Deno.test(`parseSheets takes ${name}`, () =>
    assertEquals(parseSheets(form(CLEAN)), parseSheets(CLEAN)));
}

Deno.test("parseSheets takes one case without its count", () => {
  assertEquals(parseSheets(CASE), parseSheets(`1\n${CASE}`));
});

const second = (old, changed) => `2\n${CASE}${CASE.replace(old, changed)}`;

// [input, case, line, column, found, part of what was expected]
const REFUSALS = {
  "a short row of diagonals": [
    second("///\n", "//\n"),
    2,
    11,
    3,
    "only 2",
    "3 characters in row 2 of the diagonals",
  ],
  "a long row of ink": [second(".#....", ".#....."), 2, 12, 7, '"."', "the end of the line"],
  "a missing row of diagonals": [second("///\n", ""), 2, 11, 1, '"."', "row 2 of the diagonals"],
  "a missing row of ink": [second("......\n", ""), 2, 13, 1, '"7"', "row 2 of the ink"],
  "a missing last row": [
    second("8 10 4\n", ""),
    2,
    15,
    1,
    "the end of the file",
    "row 2 of the diagonal costs",
  ],
  "a short row of costs": [
    second("7 17 9\n8", "7 17\n9 8"),
    2,
    14,
    5,
    "only 2",
    "3 diagonal costs in row 1",
  ],
  "a long row of costs": [second("7 17 9", "7 17 9 1"), 2, 14, 8, '"1"', "the end of the line"],
  "a short header": [
    second("2 3 3 5", "2 3 3"),
    2,
    9,
    6,
    "the end of the line",
    "the vertical cost V",
  ],
  "1/ for 17": [second("17", "1/"), 2, 14, 3, '"1/"', "a diagonal cost"],
  "a space among the ink": [second(".#....", ".# ...."), 2, 12, 3, "a space", '"." or "#"'],
  "a yen sign": [second("\\", "¥"), 2, 10, 3, '"¥"', "backslash"],
  "a won sign": [second("\\", "₩"), 2, 10, 3, '"₩"', "backslash"],
  "a decimal cost": [second("17", "1.7"), 2, 14, 3, '"1.7"', "a whole number"],
  "a zero cost": [second("17", "0"), 2, 14, 3, '"0"', "from 1 to 1000000"],
  "a negative cost": [second("3 5", "-3 5"), 2, 9, 5, '"-3"', "the horizontal cost H"],
  "a cost past the limit": [second("17", "1000001"), 2, 14, 3, '"1000001"', "from 1 to 1000000"],
  "a cost that wraps around 32 bits": [
    second("17", "4294967313"),
    2,
    14,
    3,
    '"4294967313"',
    "from 1 to 1000000",
  ],
  "ink on the edge": [
    second("......", "  ...#.."),
    2,
    13,
    6,
    "ink with a side on the sheet's edge in row 2, column 2",
    "a blank",
  ],
  "fewer cases than T": [`2\n${CASE}`, 2, 9, 1, "the end of the file", "case 2 of 2"],
  "data after the last case": [
    `1\n${CASE}${CASE}`,
    undefined,
    9,
    1,
    '"2"',
    "the end of the file after 1 case",
  ],
  "several cases without T": [
    CASE + CASE,
    undefined,
    8,
    1,
    '"2"',
    "their number on the first line",
  ],
  "an empty file": [" \n", undefined, 1, 1, "an empty file", "data"],
  "a binary file": [
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0),
    undefined,
    1,
    1,
    "binary data",
    "text",
  ],
  "prose": ["Dear all,\nno data here\n", undefined, 1, 1, '"Dear"', "the number of cases"],
  "a DIMACS file": [
    "c flows\np max 2 1\nn 1 s\nn 2 t\na 1 2 3\n",
    undefined,
    1,
    1,
    "a DIMACS file",
    "maxflow",
  ],
  "a billion rows": ["1\n1000000000 2 1 1\n//\n", 1, 2, 1, '"1000000000"', "the number of rows M"],
  "too many cells": ["1\n2001 2000 1 1\n//\n", 1, 2, 1, "2001 by 2000 cells", "at most 4000000"],
  "a mistake after CR line ends": [
    second("17", "x").replaceAll("\n", "\r"),
    2,
    14,
    3,
    '"x"',
    "a diagonal cost",
  ],
  "a mistake in UTF-16": [
    FORMS["UTF-16 from PowerShell"](second("17", "x")),
    2,
    14,
    3,
    '"x"',
    "a diagonal cost",
  ],
};

for (const [name, [input, caseNumber, line, column, found, expected]] of Object.entries(REFUSALS)) {
  Deno.test(`parseSheets refuses ${name}`, () => {
    const error = assertThrows(
      () => parseSheets(input),
      ParseError,
      `${line}:${column}: found ${found}, expected `,
    );
    assertEquals([error.caseNumber, error.line, error.column, error.found], [
      caseNumber,
      line,
      column,
      found,
    ]);
    assertStringIncludes(error.expected, expected);
  });
}

Deno.test("the quoted line has a caret, no control characters and a bounded length", () => {
  const excerpt = (text) => assertThrows(() => parseSheets(text), ParseError).excerpt;
  assertEquals(excerpt(second("7 17", "7\t\x1b[2J")), "7\\t\\x1b[2J 9\n   ^");
  const [line, caret] = excerpt(`1 9000 1 1\n${"/".repeat(5000)}x${"/".repeat(3999)}\n`).split(
    "\n",
  );
  assert(line.length < 80);
  assertEquals(line[caret.length - 1], "x");
});

Deno.test("a damaged file gives sheets that can be solved, or a ParseError", () => {
  assertSurvivesMutation(CLEAN, (bytes) => parseSheets(bytes).map(solve));
});
