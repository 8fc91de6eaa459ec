// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { formatAnswers, formatSheets, solve, verify } from "../../mod.ts";
import { validateContestFile } from "../../lib/formats/sheets/validate.ts";
import { testSet } from "../../lib/sheet/generator/test_set.ts";
import { answer } from "../support/contestant.ts";
import { IS_LONG } from "../support/rounds.ts";

const TESTS = [...testSet(1)];
const sheetsOf = (part) => TESTS.find(({ name }) => name.endsWith(`-${part}`)).sheets;
const stickersOf = (part) => sheetsOf(part).flatMap((sheet) => solve(sheet).stickers);
const costsOf = (sheet) =>
  new Set([sheet.horizontalCost, sheet.verticalCost, ...sheet.diagonalCosts]);

Deno.test("every test keeps to the contest's limits, and its answers have proofs", () => {
  for (const { name, sheets } of TESTS) {
    const tried = IS_LONG || !name.includes("time") ? sheets : sheets.slice(0, 1);
    assertEquals(validateContestFile(new TextEncoder().encode(formatSheets(tried))), [], name);
    for (const sheet of IS_LONG ? tried : tried.slice(0, 1)) verify(solve(sheet));
  }
});

Deno.test("the sizes and costs of each test are those of its name", () => {
  const sizesOf = (part) => [...new Set(sheetsOf(part).map(({ rows, cols }) => `${rows}x${cols}`))];
  assertEquals(sizesOf("smallest-sheets"), ["2x2"]);
  assertEquals(sizesOf("2-by-5000"), ["2x5000"]);
  assertEquals(sizesOf("5000-by-2"), ["5000x2"]);
  assertEquals(sizesOf("unlike-cases").length, 7);
  assertEquals(sizesOf("time-many-stickers"), ["100x100"]);
  assertEquals(sheetsOf("time-many-stickers").length, 50);
  assertEquals(Math.max(...sheetsOf("time-many-stickers")[0].diagonalCosts), 20);
  for (const cost of [1, 1000]) {
    for (const sheet of sheetsOf(`every-cost-${cost}`)) assertEquals([...costsOf(sheet)], [cost]);
  }
});

Deno.test("the answers reach the extremes that small arrays and infinities miss", () => {
  for (const sheet of sheetsOf("exactly-1000-stickers")) {
    assertEquals(solve(sheet).costs.length, 1000);
  }
  assertEquals(Math.max(...stickersOf("greatest-answer").map(({ cost }) => cost)), 11_994_000);
  assert(stickersOf("nested-holes").some(({ outlines }) => outlines.length > 10));
});

Deno.test("some cuts lie far from their ink, on square sheets and on thin ones", () => {
  const sheets = sheetsOf("cuts-far-from-the-ink");
  const trianglesOf = (sheet) => solve(sheet).stickers[0].triangles.length;
  const inkOf = (sheet) => sheet.ink.reduce((sum, ink) => sum + ink, 0);
  assertEquals(inkOf(sheets[0]), 2);
  assert(trianglesOf(sheets[0]) > 8000);
  for (const sheet of sheets.slice(-3)) assert(inkOf(sheet) <= 20 && trianglesOf(sheet) > 15_000);
});

for (const mistake of ["point contact ignored", "edge taken as free", "other stickers ignored"]) {
  Deno.test(`the first tests fail a program with a mistake: ${mistake}`, () => {
    const tokensOf = (text) => text.trim().split(/\s+/).join(" ");
    const passes = (sheets, mistake) =>
      tokensOf(answer(formatSheets(sheets), mistake)) ===
        tokensOf(formatAnswers(sheets.map(solve)));
    const first = TESTS.slice(0, 5);
    assert(first.every(({ sheets }) => passes(sheets, "none")));
    assert(first.some(({ sheets }) => !passes(sheets, mistake)));
  });
}

Deno.test("a seed decides the tests", () => {
  const firstOf = (seed) => testSet(seed).next().value.sheets;
  assertEquals(firstOf(1), TESTS[0].sheets);
  assert(formatSheets(firstOf(2)) !== formatSheets(TESTS[0].sheets));
});
