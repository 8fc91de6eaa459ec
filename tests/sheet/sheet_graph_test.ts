// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import { allMinCuts, maxFlow, randomSheet, sheetGraph, solve } from "../../mod.ts";
import { findTies } from "../../lib/sheet/find_ties.ts";
import { FAMILY_NAMES } from "../../lib/sheet/generator/families.ts";
import { range, subsetsOf } from "../support/exhaustive.ts";
import { testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";
import { boundaryCost, modelOf, segmentKey } from "../support/sheet_model.ts";
import { manySheets, sampleSheet } from "../support/sheets.ts";

testEachPath("on every family, the graph gives each sticker's cost, triangles and ties", () => {
  const side = rounds(14, 50);
  for (const family of FAMILY_NAMES) {
    const sheet = randomSheet({ family, rows: side, cols: side + 3 });
    const model = sheetGraph(sheet);
    const { stickers } = solve(sheet);
    const ties = findTies(sheet, stickers);
    for (const [i, { cost, triangles }] of stickers.entries()) {
      const { value, sourceSide } = maxFlow(model.graph, model.ends(i));
      assertEquals({ value, sourceSide }, { value: cost, sourceSide: triangles }, family);
      const { largest } = allMinCuts(model.graph, model.ends(i));
      assertEquals(ties[i], largest.sourceSide.filter((node) => !triangles.includes(node)), family);
    }
  }
});

testEachPath("ties are those of an exhaustive search", () => {
  let tiedCount = 0;
  for (const drawn of manySheets({ count: rounds(60, 600), seed: 41, maxSide: 4, maxCells: 9 })) {
    const diagonalCosts = drawn.diagonalCosts.map((cost) => 1 + cost % 2);
    const sheet = { ...drawn, horizontalCost: 1, verticalCost: 1, diagonalCosts };
    const reference = modelOf(sheet);
    const { terminals, outside } = sheetGraph(sheet);
    const free = range(outside).filter((triangle) => !terminals.flat().includes(triangle));
    if (free.length > 10) continue;
    const { stickers } = solve(sheet);
    for (const [i, tied] of findTies(sheet, stickers).entries()) {
      const cheapest = subsetsOf(free).filter((subset) => {
        const has = (triangle) => terminals[i].includes(triangle) || subset.includes(triangle);
        return boundaryCost(reference, has) === stickers[i].cost;
      });
      const inSome = free.filter((triangle) =>
        cheapest.some((subset) => subset.includes(triangle))
      );
      assertEquals(tied, inSome.filter((triangle) => !stickers[i].triangles.includes(triangle)));
      tiedCount += tied.length;
    }
  }
  assertEquals(tiedCount > 10, true, "too few ties to tell");
});

Deno.test("each edge's segment lies between its two triangles, and has its cost", () => {
  const sheet = sampleSheet("ring-with-island");
  const { graph, segment } = sheetGraph(sheet);
  const { segments } = modelOf(sheet);
  assertEquals(graph.arcCount, segments.size);
  for (const [arc, { from, to, capacity }] of [...graph.arcs()].entries()) {
    const { between, cost } = segments.get(segmentKey(...segment(arc)));
    assertEquals([between.toSorted((a, b) => a - b), cost], [[from, to], capacity]);
  }
});

Deno.test("a sticker or an edge that is not there is named", () => {
  const model = sheetGraph(sampleSheet("two-stickers"));
  assertThrows(() => model.ends(2), RangeError, "index is 2, expected one below 2");
  assertThrows(() => model.segment(-1), RangeError, "arc number is -1");
});
