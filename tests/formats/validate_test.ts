// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { formatSheets, randomSheet } from "../../mod.ts";
import { validateContestFile } from "../../lib/formats/sheets/validate.ts";
import { sampleText } from "../support/sheets.ts";
import { FORMS } from "../support/text_forms.ts";

const CLEAN = sampleText("smallest.in");
const violations = (input) =>
  validateContestFile(typeof input === "string" ? new TextEncoder().encode(input) : input)
    .map(({ line, column, found }) => `${line}:${column} ${found}`);

Deno.test("validation passes a clean file, and none of the forms that the reader forgives", () => {
  for (const [name, form] of Object.entries(FORMS)) {
    assertEquals(violations(form(CLEAN)).length === 0, name === "bytes", name);
  }
});

Deno.test("validation lists every violation, each with its place", () => {
  assertEquals(violations("1\n2 2  1001 05\n//\n// \n\n.#..\n...#\n0 9\n8\nmore"), [
    "2:4 other blanks than one space",
    '2:6 "1001"',
    '2:11 "05"',
    "4:3 a blank at the end of the line",
    "5:1 an empty line",
    "7:4 ink with a side on the sheet's edge in row 2, column 2",
    '8:1 "0"',
    "9:1 1 value",
    '10:1 "more"',
    "10:5 the end of the file",
  ]);
});

Deno.test("validation holds a file to each of the contest's limits", () => {
  const body = CLEAN.slice(2);
  assertEquals(violations(`50\n${body.repeat(50)}`), []);
  assertEquals(violations(`51\n${body.repeat(51)}`), ['1:1 "51"']);
  assertEquals(violations("0\n"), ['1:1 "0"']);
  assertEquals(violations(`2\n${body}`), ["9:1 the end of the file"]);
  assertEquals(violations("1\n1 2 1 1\n//\n....\n1 1\n"), ['2:1 "1"', "2:1 0 stickers"]);
  assertEquals(violations(CLEAN.replace("10", "1001")), ['8:3 "1001"']);
  assertEquals(violations(CLEAN.replace("//", "/|")), ['3:2 "|"']);
  assertEquals(violations(CLEAN.replace("....", "...")), ["6:1 3 characters"]);
  assertEquals(violations(formatSheets([randomSheet({ family: "dots", rows: 73, cols: 137 })])), [
    "2:1 10001 cells",
    "2:1 1001 stickers",
  ]);
  assert(violations("1\n999999999 999999999 1 1\n").length > 0);
});
