// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { randomSheet } from "../../mod.ts";
import { shrink } from "../../lib/sheet/generator/shrink.ts";

const sheetCosting = (straight, diagonal) => {
  const sheet = randomSheet({ rows: 2, cols: 2 });
  return {
    ...sheet,
    horizontalCost: straight,
    verticalCost: 1,
    diagonalCosts: sheet.diagonalCosts.fill(diagonal),
  };
};
const costsOf = (sheet) => [sheet.horizontalCost, sheet.verticalCost, ...sheet.diagonalCosts];

Deno.test("costs shrink as far as the failure allows, whichever of them are large", async () => {
  const needsDiagonals = ({ diagonalCosts }) => diagonalCosts.every((cost) => cost >= 5);
  assertEquals(costsOf(await shrink(sheetCosting(1, 500), needsDiagonals)), [1, 1, 5, 5, 5, 5]);
  assertEquals(costsOf(await shrink(sheetCosting(2, 1), () => true)), [1, 1, 1, 1, 1, 1]);
});
