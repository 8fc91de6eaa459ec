// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { inspect as inspectAsNode } from "node:util";
import { randomSheet, renderAscii, show, solve, traceArtwork } from "../../mod.ts";
import { paintSheet } from "../../scripts/painting/painting.ts";
import { sampleSheet } from "../support/sheets.ts";
import { graphFrom } from "../support/graphs.ts";

const solution = solve(sampleSheet("smallest"));

for (const [runtime, inspect] of Object.entries({ Deno: Deno.inspect, Node: inspectAsNode })) {
  Deno.test(`results print what a person wants to see, in the manner of ${runtime}`, () => {
    assertEquals(inspect(solution), "Solution { sheet: 2 x 2 cells, stickers: 1, costs: [ 32 ] }");
    assertEquals(
      inspect(solution.stickers[0]),
      "Sticker { cost: 32, segments: { horizontal: 3, vertical: 3, diagonal: 1 }, triangles: 5, outlines: 1 }",
    );
    assertEquals(
      inspect(solution.sheet),
      "Sheet { 2 x 2 cells, inked triangles: 1, horizontalCost: 3, verticalCost: 5 }",
    );
    assertEquals(inspect(graphFrom("0>1:5 1-2:3")), "Graph { nodes: 3, arcs: 2 }");
    assertEquals(inspect(show(solution)), renderAscii(solution).trimEnd());
    const tracing = traceArtwork(paintSheet({ count: 1, across: 1, dpi: 30 }), { width: 44 });
    assert(inspect(tracing).startsWith("Tracing { 1 sticker on a page of 44.0 x 44.0 mm"));
    assert(inspect(show(tracing)).startsWith("1 sticker on"));
  });
}

Deno.test("they stay brief however large the sheet", () => {
  const large = solve(randomSheet({ family: "dots", rows: 300, cols: 300 }));
  assert(Deno.inspect(large).length < 200);
  assert(Deno.inspect(show(large, { labels: false })).split("\n").length < 100);
});

Deno.test("their properties and JSON are those of plain objects", () => {
  assertEquals(Object.keys(solution), ["sheet", "costs", "stickers"]);
  assertEquals(Object.keys(JSON.parse(JSON.stringify(solution.stickers[0]))), [
    "cost",
    "triangles",
    "segments",
    "outlines",
  ]);
  assertEquals(solution, solve(sampleSheet("smallest")));
});
