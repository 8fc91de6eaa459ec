// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import * as kisscut from "../../mod.ts";
import { disc } from "../../scripts/painting/painting.ts";
import { inked } from "../support/scenes.ts";

const { createGraph, createSheet, solve } = kisscut;
const ink = ["...", ".#.", "..."];
const sheet = createSheet({ ink, horizontalCost: 5, verticalCost: 5 });
const solution = solve(sheet);
const graph = createGraph([["a", "b", 2], ["b", "c", 3]]);
const ends = { source: "a", sink: "c" };
const image = inked([disc(4, 4, 2)], { size: 8, pixels: 8 });
const tracing = kisscut.traceArtwork(image, { width: 8 });

const withEnds = (find) => (options) => find(graph, { ...ends, ...options });
const BETWEEN_ENDS = [
  kisscut.minCut,
  kisscut.maxFlow,
  kisscut.allMinCuts,
  kisscut.flowPaths,
  kisscut.flowSteps,
  kisscut.minNodeCut,
  (graph, ends) => new kisscut.DynamicMinCut(graph, ends),
  (graph, given) => kisscut.verifyCut(graph, given, kisscut.minCut(graph, ends)),
].map(withEnds);

/** A call, a near miss with the key that was meant, and a key of another call. */
const CALLS = [
  [(more) => createSheet({ ink, ...more }), "diagonalCost", "diagonalCosts", "seed"],
  [(more) => kisscut.editSheet(sheet, [{ row: 1, col: 1, ...more }]), "slants", "slant", "seed"],
  [(more) => kisscut.randomSheet(more), "columns", "cols", "ties"],
  [(more) => createGraph([], more), "directd", "directed", "source"],
  [(more) => kisscut.parseGraph("a b\n", more), "delimeter", "delimiter", "nodes"],
  [(more) => kisscut.bottlenecks(graph, more), "Count", "count", "source"],
  [(more) => kisscut.renderAscii(solution, more), "ruler", "rulers", "flow"],
  [(more) => kisscut.renderSvg(solution, more), "heatmap", "heatMap", "cellSize"],
  [(more) => kisscut.renderSvg(tracing, more), "boarder", "border", "ties"],
  [(more) => kisscut.renderCutFile(solution, more), "cell_size", "cellSize", "bleed"],
  [(more) => kisscut.renderCutFile(tracing, more), "bleeds", "bleed", "cellSize"],
  [(more) => kisscut.renderDxf(tracing, more), "sopt", "spot", "margin"],
  [(more) => kisscut.renderDot(graph, more), "cuts", "cut", "ties"],
  [(more) => kisscut.show(solution, more), "titel", "title", "border"],
  [(more) => kisscut.show([graph, "<svg/>"], more), "flows", "flow", "rulers"],
  [(more) => kisscut.traceArtwork(image, { width: 8, ...more }), "box", "boxes", "title"],
  ...BETWEEN_ENDS.map((call) => [call, "sinks", "sink", "directed"]),
];

Deno.test("every call refuses a near miss and another call's key, and ignores a user's own", () => {
  for (const [call, typo, meant, foreign] of CALLS) {
    assertThrows(() => call({ [typo]: 1 }), TypeError, `"${typo}", expected ${meant}`);
    assertThrows(() => call({ [foreign]: 1 }), TypeError, `"${foreign}" for `);
    call({ name: "mine", id: 7, note: "", x: 1, colour: "red", [foreign]: undefined });
  }
  assertThrows(() => BETWEEN_ENDS[0]({ directed: true }), TypeError, "only for createGraph");
});

Deno.test("the writers that wait check their options too", async () => {
  for (const write of [kisscut.renderPdf, kisscut.renderPng]) {
    const error = await write(tracing, { bled: 1 }).catch((error) => error);
    assertEquals(error.message, 'found the key "bled", expected bleed');
  }
});

Deno.test("a sheet's costs cannot be misspelt, in a description or in a spread", () => {
  const misses = {
    H: "horizontalCost",
    V: "verticalCost",
    verticalcost: "verticalCost",
    diagonalCost: "diagonalCosts",
    diagonal: "diagonalCosts",
    slant: "slants",
  };
  for (const [key, meant] of Object.entries(misses)) {
    assertThrows(() => createSheet({ ink, [key]: 9 }), TypeError, `expected ${meant}`);
    assertThrows(() => solve({ ...sheet, [key]: 9 }), TypeError, `expected ${meant}`);
  }
  assertEquals(solve({ ...sheet, diagonalCosts: 9, title: "mine", link: "" }).costs, [56]);
  assertThrows(() => solve({ ...sheet, diagonalCosts: 0 }), RangeError, "diagonalCosts is 0");
});

Deno.test("options that are no object are refused", () => {
  assertThrows(() => kisscut.randomSheet("rings"), TypeError, "such as { family: ... }");
  assertThrows(() => kisscut.bottlenecks(graph, 3), TypeError, "such as { count: ... }");
  assertThrows(() => kisscut.renderSvg(solution, ["ties"]), TypeError, "found an array");
});

Deno.test("an edge's weight is its capacity, unless it has one", () => {
  const capacityOf = (more) => createGraph([{ from: "a", to: "b", ...more }]).arc(0).capacity;
  assertEquals(capacityOf({ weight: 2.5 }), 2.5);
  assertEquals(capacityOf({ weight: 2.5, capacity: 4, cost: 9, height: 1 }), 4);
  assertEquals(capacityOf({ name: "mine", title: "too" }), 1);
  for (const key of ["cap", "Capacity", "wieght", "cost", "directed"]) {
    assertThrows(() => capacityOf({ [key]: 2 }), TypeError, `found the key "${key}"`);
  }
});
