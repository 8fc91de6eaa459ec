// @ts-nocheck: tests have no annotations.
/** Guesses, and the cuts and paths that a caller gives to a sheet's picture. */
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  allMinCuts,
  createSheet,
  cutAround,
  flowPaths,
  minCut,
  randomSheet,
  renderSvg,
  sheetGraph,
  solve,
} from "../../mod.ts";
import { sizeOf } from "../../lib/render/jupyter/compose.ts";
import { sampleSheet } from "../support/sheets.ts";

const dot = createSheet({ ink: ["...", ".#.", "..."], horizontalCost: 5, verticalCost: 3 });
const model = sheetGraph(dot);
const around = (guess) => cutAround(model.graph, model.triangles(guess));

Deno.test("a guess is given by cells, by triangles or by a region", () => {
  assertEquals(model.triangles(["...", ".##", "..."]), [8, 9, 10, 11]);
  assertEquals(model.triangles(["......", ".##...", "......"]), [7, 8]);
  assertEquals(model.triangles({ row: 1, col: 1, rows: 1, cols: 9 }), [8, 9, 10, 11]);
  assertEquals(around(["###", "###", "###"]).value, 6 * 5 + 6 * 3);
  assertThrows(() => model.triangles(["....", "....", "...."]), RangeError, "3 for cells, or 6");
  assertThrows(() => model.triangles(["...", "..."]), RangeError, "2 rows, expected 3");
  assertThrows(() => model.triangles(["...", ".x.", "..."]), RangeError, '[1][1] is "x"');
  assertThrows(() => model.triangles("..."), TypeError, "a list of rows");
});

Deno.test("each cut has its cost in the legend, and a cross on each segment along ink", () => {
  const cuts = [around(["###", "###", "###"]), around(["...", ".##", "..."])];
  for (const subject of [dot, solve(dot)]) {
    const svg = renderSvg(subject, { cut: cuts });
    assertStringIncludes(svg, ">cut 1 costs 48<");
    assertStringIncludes(svg, ">cut 2 costs 26, but is not allowed<");
    const [, crosses] = /d="([^"]*)" stroke="#e01010"/.exec(svg);
    assertEquals(crosses.split("M").length - 1, 2 * 3);
  }
  assert(!renderSvg(dot, { cut: cuts[0] }).includes("forbidden"));
  assertThrows(() => renderSvg(dot, { cut: Array(5).fill(cuts[0]) }), RangeError, "at most 4");
  const dearer = { ...dot, verticalCost: 4 };
  assertThrows(() => renderSvg(dearer, { cut: cuts[0] }), RangeError, "before a change");
});

Deno.test("the costs on a given cut add up to its value", () => {
  const cut = around(["##.", "###", "###"]);
  const tags = renderSvg(dot, { cut, costs: true }).matchAll(/"0.6"\/><text[^>]*>(\d+)</g);
  const costs = [...tags].map(([, cost]) => Number(cost)).slice(0, -1);
  assertEquals(costs.reduce((sum, cost) => sum + cost), cut.value);
});

/** The boxes of all tags and labels, in pixels. */
function boxesIn(svg) {
  const drawing = svg.slice(0, svg.lastIndexOf('<g font-size="11"><g transform'));
  const boxes = drawing.matchAll(/<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)" rx="3"/g);
  return [...boxes].map((match) => match.slice(1).map(Number));
}

Deno.test("with every option at once, no label hides another", () => {
  const sheets = [
    sampleSheet("two-stickers"),
    randomSheet({ family: "blobs", rows: 20, cols: 20 }),
  ];
  for (const sheet of sheets) {
    const { graph, ends } = sheetGraph(sheet);
    const options = { flow: 1, costs: true, ties: true, highlight: [{ row: 1, col: 1 }] };
    const cut = allMinCuts(graph, ends(1)).largest;
    const svg = renderSvg(solve(sheet), { ...options, cut, path: flowPaths(graph, ends(1)) });
    const boxes = boxesIn(svg);
    assert(boxes.length > 30);
    for (const [i, [x, y, width, height]] of boxes.entries()) {
      const overlaps = ([left, top, wide, high]) =>
        x + 0.2 < left + wide && left + 0.2 < x + width &&
        y + 0.2 < top + high && top + 0.2 < y + height;
      assert(!boxes.slice(0, i).some(overlaps), String(boxes[i]));
    }
    assertStringIncludes(svg, `paths, ${minCut(graph, ends(1)).value} in all`);
  }
});

Deno.test("a scale enlarges the picture, and changes nothing in it", () => {
  const [plain, large] = [1, 2].map((scale) => renderSvg(solve(dot), { scale, title: "Dot" }));
  assertEquals(sizeOf(large).width, 2 * sizeOf(plain).width);
  assertEquals(large.slice(large.indexOf("viewBox")), plain.slice(plain.indexOf("viewBox")));
  assertThrows(() => renderSvg(dot, { scale: 0 }), RangeError, "a positive number");
  assertThrows(() => renderSvg(dot, { highlight: [{ row: 3, col: 0 }] }), RangeError, "row 3");
  assertThrows(() => renderSvg(dot, { flow: true }), TypeError, "a sticker's index");
});

Deno.test("a sticker keeps its colour when its rank by cost changes", () => {
  const ink = ["..........", ".#...###..", ".#........", ".#........", ".........."];
  const [wide, tall] = [{ horizontalCost: 9 }, { verticalCost: 9 }].map((costs) =>
    renderSvg(solve(createSheet({ ink, ...costs }))).match(/#\w+(?="><title>)/g)
  );
  assertEquals([wide.length, tall], [2, wide.toReversed()]);
});
