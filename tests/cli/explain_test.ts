// @ts-nocheck: tests have no annotations.
/** What `stress` says of a wrong answer. */
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { createSheet, formatAnswers, formatSheets, parseSheets, solve } from "../../mod.ts";
import { explain } from "../../lib/cli/stress/explain.ts";
import { findHint } from "../../lib/cli/stress/hints.ts";
import { judge } from "../../lib/cli/stress/judge.ts";
import { shrinkFailure } from "../../lib/cli/stress/shrink_failure.ts";
import { generateTrials } from "../../lib/cli/stress/trials.ts";
import { inTempDir, runInProcess } from "../support/command.ts";
import { answer } from "../support/contestant.ts";
import { sampleSheet } from "../support/sheets.ts";

const attemptOf = (program) => (input) => Promise.resolve({ stdout: program(input), stderr: "" });
const verdictOn = (sheets, output) => judge(attemptOf(() => output), { sheets, seconds: 1 });
const two = sampleSheet("two-stickers");
const twins = createSheet({ ink: [".......", ".#...#.", "......."] });

const OUTPUTS = [
  ["2 86 100", /case 1, sticker b costs 106, and you printed 100.\nThat is too low[^]*--flow b /],
  ["2 106 110", /sticker a costs 86, and you printed 110.\nThat is too high[^]*--costs -o/],
  ["2 80 110", /sticker a costs 86, sticker b costs 106, and you printed 80, 110.\nTo see/],
  ["2 106 86", /wrong order/],
  ["3 1 86 106", /has 2 stickers, and you printed 3/],
  [" \n", /printed nothing/],
  ["2 86", /ends after 1 of 2 costs/],
  ["2 86 106 \x1b[2J", /then printed the character \(U\+001B\)/],
  ["2 86.0 106", /"86.0", where a plain number/],
  ["\ufeff2 86 106", /a byte-order mark/],
  ["2\n86\u00a0106", /a no-break space/],
];

Deno.test("a wrong answer is explained by its case, its sticker and its direction", async () => {
  for (const [output, words] of OUTPUTS) {
    assertMatch(explain(await verdictOn([two], output), { path: "a.in" }), words);
  }
  const text = explain(await verdictOn([two, twins], "2 86 106 2 7 8"), { path: "a b.in" });
  assertStringIncludes(text, "In case 2, 1 of the stickers a, b costs 8, and you printed 7");
  assertStringIncludes(text, "render 'a b.in' --case 2 --letters --costs --flow a -o 'a b.svg'");
  assertEquals((await verdictOn([two], "\v2\f86\r\t106\0")).kind, undefined);
});

Deno.test("the command that an explanation ends with draws that sticker's flow", () =>
  inTempDir(async (folder) => {
    const path = `${folder}/wrong.in`;
    Deno.writeTextFileSync(path, formatSheets([twins, two]));
    const text = explain(await verdictOn([twins, two], "2 8 8 2 86 99"), { path });
    const words = /kisscut (.*)/.exec(text)[1].split(" ").map((word) => word.replaceAll("'", ""));
    assertEquals((await runInProcess(words)).code, 0);
    assertMatch(Deno.readTextFileSync(`${folder}/wrong.svg`), />b 106<[^]*a flow of 106 in all/);
    assertMatch((await runInProcess(words.with(-3, "c"))).stderr, /is c, but the sheet has 2/);
  }));

const withCosts = (change) => (input) =>
  formatAnswers(parseSheets(input).map((sheet) => solve({ ...sheet, ...change(sheet) })));
const HINTS = [
  [(input) => answer(input, "point contact ignored"), "at a corner"],
  [(input) => answer(input, "ink cut along"), "along a side of an inked"],
  [(input) => answer(input, "other stickers ignored"), "another sticker's ink"],
  [(input) => answer(input, "edge taken as free"), "the sheet's edge"],
  [(input) => formatAnswers(parseSheets(input).map((_, __, [first]) => solve(first))), "left over"],
  [withCosts((sheet) => ({ horizontalCost: sheet.verticalCost }))],
  // On the smallest sheets, this is just what a free edge gives.
  [(input) => formatAnswers(parseSheets(input).map(solve)).replace(/^1\n\d+$/m, "1\n0")],
];

Deno.test("a hint names the mistake that was made, or there is none", async () => {
  for (const [program, words] of HINTS) {
    const attempt = attemptOf(program);
    let failure;
    for (const trial of generateTrials({ seed: 1, runs: 100 })) {
      failure = await judge(attempt, trial);
      if (failure.kind) break;
    }
    assertEquals(failure.kind, "wrong answer");
    await shrinkFailure(attempt, { failure, onSmaller: (smaller) => failure = smaller });
    const hint = await findHint(attempt, failure);
    assert(words ? hint?.includes(words) : hint === undefined, `${words}: ${hint}`);
  }
});

Deno.test("a file of only ink points to createSheet", async () => {
  const { stderr } = await runInProcess([], { input: "....\r\n.##.\r\n....\r\n" });
  assertMatch(stderr, /:1:1: found only rows of ink.*createSheet/);
});
