// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import {
  createSheet,
  editSheet,
  formatAnswers,
  formatSheets,
  parseSheets,
  solve,
  stickerAt,
} from "../../mod.ts";
import { sampleText } from "../support/sheets.ts";

const sheet = createSheet({ ink: ["......", ".#..#.", "......"] });

Deno.test("in the short form a character is a cell, and costs are 1", () => {
  const rows = "//////\n".repeat(3) + "............\n..##....##..\n............\n";
  assertEquals(formatSheets([sheet]), `1\n3 6 1 1\n${rows}${"1 1 1 1 1 1\n".repeat(3)}`);
  assertThrows(() => createSheet({ ink: ["...", ".x.", "..."] }), RangeError, 'ink[1][1] is "x"');
  assertThrows(() => createSheet({ ink: ["...", ".."] }), RangeError, "ink[1] has length 2");
});

Deno.test("edits are made in order, on a copy", () => {
  const before = formatSheets([sheet]);
  const edited = editSheet(sheet, [
    { row: 1, col: 1, ink: "none" },
    { row: 1, col: 2, ink: "both", slant: "\\" },
    { row: 1, col: 2, ink: "left" },
    { row: 1, col: 4, ink: "right", diagonalCost: 9 },
  ]);
  const lines = formatSheets([edited]).split("\n");
  assertEquals([lines[3], lines[6], lines[9]], ["//\\///", "....#....#..", "1 1 1 1 9 1"]);
  assertEquals(formatSheets([sheet]), before);
});

const BAD_EDITS = {
  "row 3, column 0 is not on the sheet": { row: 3, col: 0 },
  "row 0, column 1.5 is not on the sheet": { row: 0, col: 1.5 },
  'row 1, column 2: ink is "top"': { row: 1, col: 2, ink: "top" },
  'row 1, column 2: slant is "|"': { row: 1, col: 2, slant: "|" },
  "row 1, column 2: diagonalCost is 0": { row: 1, col: 2, diagonalCost: 0 },
  'row 1, column 2: found "cost" for editSheet': { row: 1, col: 2, cost: 5 },
  "row 0, column 2: the ink has a side on the sheet's edge": { row: 0, col: 2, ink: "left" },
};

Deno.test("a bad edit names the row, the column and the cause", () => {
  for (const [words, edit] of Object.entries(BAD_EDITS)) {
    assertThrows(() => editSheet(sheet, [edit]), Error, words);
  }
});

Deno.test("stickerAt follows a sticker whose index changes", () => {
  const edited = solve(
    editSheet(sheet, [{ row: 1, col: 0, diagonalCost: 2 }, { row: 1, col: 2, ink: "left" }]),
  );
  const place = { row: 1, col: 1 };
  const indexIn = (solution) => solution.stickers.indexOf(stickerAt(solution, place));
  assertEquals([indexIn(solve(sheet)), indexIn(edited)], [0, 1]);
  assertEquals(stickerAt(solve(sheet), { row: 0, col: 0 }), undefined);
  assertEquals(stickerAt(solve(sheet), { row: 1, col: 0 }).cost, 8);
});

Deno.test("formatAnswers writes the contest's output", () => {
  const solutions = parseSheets(sampleText("tiny-300.in")).map(solve);
  assertEquals(formatAnswers(solutions), sampleText("tiny-300.ans"));
});
