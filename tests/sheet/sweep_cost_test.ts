// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { editSheet, randomSheet, solve, sweepCost } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { tally } from "../../lib/kernel/kernel.ts";
import { rounds } from "../support/rounds.ts";
import { manySheets } from "../support/sheets.ts";

const shapeOf = ({ stickers }) =>
  stickers.map(({ triangles }) => String(triangles)).sort().join(" ");

Deno.test("a sweep agrees with solving at every cost", () => {
  const random = seededRandom(1);
  let turnCount = 0;
  for (const generated of manySheets({ count: rounds(80, 2000), seed: 1, maxSide: 9 })) {
    const diagonalCosts = generated.diagonalCosts.map(() => 1 + random(12));
    const straight = { horizontalCost: 1 + random(9), verticalCost: 1 + random(9) };
    const sheet = { ...generated, ...straight, diagonalCosts };
    const cell = { row: random(sheet.rows), col: random(sheet.cols) };
    const cost = ["horizontalCost", "verticalCost", "diagonalCosts", cell][random(4)];
    const from = 1 + random(3);
    const to = from + random(40);
    const expected = [];
    for (let at = from; at <= to; at++) {
      const solution = solve(
        cost === cell
          ? editSheet(sheet, [{ ...cell, diagonalCost: at }])
          : { ...sheet, [cost]: at },
      );
      const shape = shapeOf(solution);
      if (expected.at(-1)?.shape === shape) expected.at(-1).to = at;
      else expected.push({ from: at, to: at, shape, costs: solution.costs });
    }
    const ranges = [...sweepCost(sheet, { cost, from, to })].map(({ from, to, solution }) => {
      assertEquals(solve(solution.sheet).costs, solution.costs);
      return { from, to, shape: shapeOf(solution), costs: solution.costs };
    });
    assertEquals(ranges, expected);
    turnCount += ranges.length - 1;
  }
  assert(turnCount > 50);
});

Deno.test("a sweep is lazy, and takes at most three solves a range", () => {
  const sheet = randomSheet({ family: "blobs", rows: 20, cols: 20 });
  function solvesIn(work) {
    const before = tally.kernelRuns;
    work();
    return tally.kernelRuns - before;
  }
  const sweep = () => sweepCost(sheet, { cost: "horizontalCost", from: 1, to: 1_000_000 });
  const rangeCount = [...sweep()].length;
  const all = solvesIn(() => [...sweep()]);
  assert(all >= rangeCount && all <= 3 * rangeCount, `${all} for ${rangeCount}`);
  assert(solvesIn(() => sweep().next()) < all / 2);
});

Deno.test("a sweep names what is wrong with its options, at once", () => {
  const mistakes = [
    [{ cost: "diagonalCost" }, '"diagonalCosts" or { row, col }'],
    [{ cost: { row: 99, col: 0 } }, "not on the sheet"],
    [{ from: 0 }, "from is 0"],
    [{ from: 10 }, "at most to"],
  ];
  for (const [mistake, words] of mistakes) {
    const options = { cost: "verticalCost", from: 1, to: 9, ...mistake };
    assertThrows(() => sweepCost(randomSheet(), options), RangeError, words);
  }
});
