// @ts-nocheck: tests have no annotations.
import { assert, assertThrows } from "@std/assert";
import * as kisscut from "../mod.ts";
import { disc } from "../scripts/painting/painting.ts";
import { graphFrom } from "./support/graphs.ts";
import { IS_LONG } from "./support/rounds.ts";
import { inked } from "./support/scenes.ts";

const graph = graphFrom("0-1:2 1-2:3");
const ends = { source: 0, sink: 2 };
const sheet = kisscut.randomSheet({ rows: 4, cols: 4 });
const solution = kisscut.solve(sheet);
const image = inked([disc(4, 4, 2)], { size: 8, pixels: 8 });
const tracing = kisscut.traceArtwork(image, { width: 8 });
const arrays = { from: [0], to: [1], capacity: [1] };
const rows = { slants: ["/"], ink: [".."], horizontalCost: 1, verticalCost: 1, diagonalCosts: 1 };
const print = { border: "art", bleed: 1, spot: "a" };
const model = kisscut.sheetGraph(sheet);
const drawings = [[sheet, {
  title: "a",
  cellPixels: 9,
  scale: 2,
  cut: kisscut.minCut(model.graph, model.ends(0)),
  path: kisscut.flowPaths(model.graph, model.ends(0)).next().value,
  highlight: [{ row: 1, col: 1 }],
}], [solution, {
  flow: 0,
  ties: true,
  costs: true,
  graph: true,
  rulers: true,
  region: { row: 0, col: 0, rows: 2, cols: 2 },
}], [tracing, {
  title: "a",
  ...print,
}]];

/** Each function, with some calls that work. */
const CALLS = {
  createGraph: [[[["a", "b", 2]], { nodes: ["c"], directed: true }]],
  adjacencyArray: [[graph]],
  editSheet: [[sheet, [{ row: 1, col: 1, ink: "left", slant: "/", diagonalCost: 2 }]]],
  formatAnswers: [[[solution]]],
  sheetGraph: [[sheet]],
  stickerAt: [[solution, { row: 1, col: 1 }]],
  allMinCuts: [[graph, ends]],
  flowPaths: [[graph, ends]],
  flowSteps: [[graph, ends]],
  augmentingPaths: [[graph, ends]],
  cutAround: [[graph, [0, 1]]],
  residualGraph: [[graph, { flow: [1, 1] }]],
  sweepCost: [[sheet, { cost: { row: 1, col: 1 }, from: 1, to: 3 }]],
  bottlenecks: [[graph, { count: 1 }]],
  cutTree: [[graph]],
  eachSticker: [[tracing]],
  globalMinCut: [[graph]],
  minNodeCut: [[graph, { ...ends, cost: () => 1 }]],
  parseGraph: [["a b\n", { format: "edges", directed: true, columns: [1, 2] }]],
  renderDot: [[graph, { cut: kisscut.minCut(graph, ends) }], [graph, {
    flow: kisscut.maxFlow(graph, ends),
    path: [...kisscut.flowPaths(graph, ends)],
  }]],
  createSheet: [[rows]],
  formatDimacs: [[{ graph, ...ends }]],
  formatSheets: [[[sheet]]],
  isolatingCuts: [[graph, [0, [2]]]],
  maxFlow: [[graph, ends]],
  minCut: [[graph, ends]],
  parseDimacs: [[kisscut.formatDimacs({ graph, ...ends })]],
  parseSheets: [[kisscut.formatSheets([sheet])]],
  randomSheet: [[{ family: "dots", rows: 4, cols: 4, seed: 1 }]],
  renderAscii: [[sheet, { width: 80, region: { row: 0, col: 0, rows: 1, cols: 1 } }], [solution]],
  renderCutFile: [[solution, { cellSize: 2 }], [tracing]],
  renderDxf: [[solution, { cellSize: 2 }], [tracing, print]],
  renderPdf: [[tracing, print]],
  renderPng: [[tracing, print]],
  renderSvg: drawings,
  show: drawings,
  solve: [[sheet]],
  traceArtwork: [[image, { width: 8, margin: 1, background: "white", ...print }], [image, {
    size: 9,
    one: true,
  }], [image, { width: 8, count: 1, page: "fit" }]],
  verify: [[solution]],
  verifyCut: [[graph, ends, kisscut.maxFlow(graph, ends)]],
  verifyIsolatingCuts: [[graph, [0, 2], kisscut.isolatingCuts(graph, [0, 2])]],
  DynamicMinCut: [[graph, ends]],
  GraphBuilder: [[2]],
  ParseError: [[{ line: 1, column: 1, found: "a", expected: "b", excerpt: "" }]],
  VerificationError: [["why"]],
  addArc: [[0, 1, 1]],
  addEdge: [[0, 1, 1]],
  addArcs: [[arrays]],
  addEdges: [[arrays]],
};
const TAKES_ANYTHING = ["randomSheet", "VerificationError"];
const MISSHAPEN = [undefined, null, 7, "text", true, [], [[0, 1]], [null], {}, () => {}];

function call(name, args) {
  if (name.startsWith("add")) return new kisscut.GraphBuilder(2)[name](...args);
  return /^[A-Z]/.test(name) ? new kisscut[name](...args) : kisscut[name](...args);
}

async function errorOf(name, args) {
  try {
    await call(name, args);
  } catch (error) {
    return error;
  }
}

/** Copies of a list or object in which one part, or one part of a part, is misshapen. */
function* spoiled(whole, depth = IS_LONG ? 2 : 1) {
  if (depth === 0 || typeof whole !== "object" || whole === graph) return;
  for (const key of Object.keys(whole)) {
    for (const part of [...MISSHAPEN, ...spoiled(whole[key], depth - 1)]) {
      yield Array.isArray(whole) ? whole.with(key, part) : { ...whole, [key]: part };
    }
  }
}

for (const [name, calls] of Object.entries(CALLS)) {
  Deno.test(`${name} says what it expected of a missing or misshapen argument`, async () => {
    for (const right of calls) {
      await call(name, right);
      let refusals = 0;
      for (const args of [[], ...spoiled(right)]) {
        const error = await errorOf(name, args);
        const isVerdict = error instanceof kisscut.VerificationError;
        assert(!error || isVerdict || /, expected /.test(error.message), error?.stack);
        if (error) refusals++;
      }
      if (TAKES_ANYTHING.includes(name)) continue;
      assert(refusals >= MISSHAPEN.length / 2, `only ${refusals} calls were refused`);
      assert(await errorOf(name, right.with(0, null)), "null passed for the first argument");
    }
  });
}

Deno.test("no export is left out of that, and the commonest slips are refused", () => {
  for (const name of Object.keys(kisscut)) assert(name in CALLS, name);
  assertThrows(() => kisscut.minCut(graph), TypeError, "found nothing, expected { source, sink }");
  assertThrows(() => call("addEdges", [[[0, 1]]]), TypeError, "expected { from, to, capacity }");
});
