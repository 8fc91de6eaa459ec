// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { maxFlow, randomSheet, renderAscii, renderSvg, sheetGraph, solve } from "../../mod.ts";
import { triangleAt } from "../../lib/sheet/geometry.ts";
import { runInProcess, samplePath } from "../support/command.ts";
import { sampleSheet } from "../support/sheets.ts";
import { stepsOf } from "../support/paths.ts";
import { findTies } from "../../lib/sheet/find_ties.ts";

const sheet = sampleSheet("two-stickers");
const solution = solve(sheet);
const model = sheetGraph(sheet);
const COLOURS = { open: "#0b5cad", saturated: "#d9480f" };

/** Each arrow as the triangles at its tail and at its tip. */
function arrowsIn(svg, kind) {
  const [, data] = new RegExp(`<path d="([^"]*)" fill="${COLOURS[kind]}" stroke=`).exec(svg);
  return data.split("Z").filter(Boolean).map((arrow) => {
    const corners = arrow.slice(1).split("L").map((corner) => corner.split(" ").map(Number));
    return [corners[0], corners[3]].map(([x, y]) => triangleAt(sheet, x, y)).join(">");
  }).sort();
}

Deno.test("each arrow crosses its own segment the way of its flow, and saturated ones stand out", () => {
  const result = maxFlow(model.graph, model.ends(1));
  const expected = { open: [], saturated: [] };
  for (const [arc, { from, to, capacity }] of [...model.graph.arcs()].entries()) {
    const amount = result.flow[arc];
    const kind = Math.abs(amount) === capacity ? "saturated" : "open";
    if (amount !== 0) expected[kind].push(amount > 0 ? `${from}>${to}` : `${to}>${from}`);
  }
  const svg = renderSvg(solution, { flow: result });
  for (const kind in expected) assertEquals(arrowsIn(svg, kind), expected[kind].sort());
  assertEquals(renderSvg(solution, { flow: 1 }), svg);
  assertStringIncludes(svg, "a flow of 106 in all");
  assertStringIncludes(renderSvg(sheet, { flow: 0 }), "a flow of 86 in all");
});

Deno.test("flow round a corner point is not drawn, and the caller's flow is left alone", () => {
  const flow = new Float64Array(model.graph.arcCount);
  const around = [...flow.keys()].filter((arc) =>
    model.segment(arc).some(([x, y]) => x === 2 && y === 2)
  );
  for (const arc of around) flow[arc] = model.segment(arc)[0].join() === "2,2" ? 1 : -1;
  const svg = renderSvg(sheet, { flow: { flow } });
  assertEquals([arrowsIn(svg, "open"), arrowsIn(svg, "saturated")], [[], []]);
  assertEquals(flow.filter(Boolean).length, around.length);
});

Deno.test("the costs that are written add up to the sticker's, or the legend says why not", () => {
  const one = solve(sampleSheet("ring-without-island"));
  const [picture] = renderSvg(one, { costs: true, flow: 0, labels: false }).split(
    '<g font-size="11">',
  );
  const costs = [...picture.matchAll(/"0.6"\/><text[^>]*>(\d+)</g)].map(([, cost]) => Number(cost));
  assertEquals(costs.reduce((a, b) => a + b), one.costs[0]);
  assertMatch(picture, /fill="#0b5cad"[^>]*>\d+<\/text>/);
  assertMatch(renderSvg(one, { costs: true, cellPixels: 9 }), /no room for \d+ costs/);
});

Deno.test("a region holds only its own part of a large sheet", () => {
  const large = solve(randomSheet({ family: "dots", rows: 100, cols: 100 }));
  const options = { ties: true, graph: true, heatMap: true, rulers: true };
  const part = renderSvg(large, { ...options, region: { row: 40, col: 70, rows: 3, cols: 4 } });
  assert(part.length < 15_000, `${part.length} bytes`);
  const numbers = [...part.matchAll(/<text x="[\d.]+" y="[\d.]+">(\d+)</g)].map(([, text]) =>
    +text
  );
  assertEquals(numbers.slice(0, 7), [70, 71, 72, 73, 40, 41, 42]);
});

Deno.test("options that cannot be drawn are refused by name", () => {
  assertThrows(() => renderSvg(sheet, { ties: true }), TypeError, "found ties with a sheet");
  assertThrows(() => renderAscii(sheet, { ties: true }), TypeError, "found ties with a sheet");
  assertThrows(() => renderSvg(solution, { flow: 2 }), RangeError, "index is 2");
  assertThrows(
    () => renderSvg(solution, { flow: { flow: [1] } }),
    RangeError,
    "the flow has 1 arcs",
  );
});

Deno.test("ASCII rulers keep within the width, and count from 0 in the library", () => {
  const large = solve(randomSheet({ rows: 120, cols: 120 }));
  for (const width of [20, 33, 64, 101]) {
    const text = renderAscii(large, {
      width,
      rulers: true,
      region: { row: 98, col: 95, rows: 4, cols: 12 },
    });
    assert(text.split("\n").every(({ length }) => length <= width), text);
    assertEquals(text.match(/^ ?\d+(?= [^\dx])/gm).slice(0, 4).map(Number), [98, 99, 100, 101]);
  }
});

Deno.test("the numbers on an ASCII ruler stay apart, and each is over its own column", () => {
  const large = solve(randomSheet({ rows: 4, cols: 1200 }));
  for (const col of [0, 4, 40, 92, 500, 994]) {
    for (const width of [32, 56, 80]) {
      const region = { row: 0, col, rows: 2, cols: 12 };
      const lines = renderAscii(large, { width, rulers: true, region }).split("\n");
      const cellWidth = (lines[1].length - 3) / 12;
      const labels = [...lines[0].matchAll(/\d+/g)];
      assert(labels.length >= 2, lines.join("\n"));
      for (const { 0: label, index } of labels) {
        assertEquals(Number(label), col + Math.floor((index - 2) / cellWidth), lines.join("\n"));
      }
    }
  }
});

Deno.test("the command draws what the library does, but counts from 1", async () => {
  const render = (...args) => runInProcess(["render", samplePath("two-stickers"), ...args]);
  const svg = await render(
    "--format=svg",
    "--flow=2",
    "--ties",
    "--graph",
    "--costs",
    "--region=2-4,3-9",
  );
  const region = { row: 1, col: 2, rows: 3, cols: 7 };
  assertEquals(
    svg.stdout,
    renderSvg(solution, { flow: 1, ties: true, graph: true, costs: true, region }),
  );
  assertMatch((await render("--rulers")).stdout, /^ +1 +2 +3/);
  assertMatch(
    (await render("--format=svg", "--flow=3")).stderr,
    /--flow is 3, but the sheet has 2/,
  );
  assertMatch((await render("--flow=1")).stderr, /--flow is for --format svg/);
  assertMatch((await render("--ties", "--unsolved")).stderr, /found --ties and --unsolved/);
});

Deno.test("flow and ties count the stickers that are drawn, if some were filtered out", () => {
  const solution = solve(sampleSheet("two-stickers"));
  const last = { ...solution, stickers: solution.stickers.slice(1) };
  assertStringIncludes(renderSvg(last, { flow: 0 }), "a flow of 106 in all");
  assertThrows(() => renderSvg(last, { flow: 1 }), RangeError, "expected one below 1");
  assertEquals(findTies(last.sheet, last.stickers), [findTies(last.sheet, solution.stickers)[1]]);
});

Deno.test("a graph that nobody could read is refused, and a region of it is drawn", () => {
  const sheet = randomSheet({ rows: 201, cols: 200 });
  assertThrows(() => renderSvg(sheet, { graph: true }), RangeError, "draw a region");
  const region = { row: 9, col: 9, rows: 5, cols: 5 };
  assertStringIncludes(renderSvg(sheet, { graph: true, region }), "terminal");
});

Deno.test("the flows behind the ties do not wander through a large blank", () => {
  const sheet = randomSheet({ family: "rim", rows: 150, cols: 150 });
  const { stickers } = solve(sheet);
  assert(stepsOf(() => findTies(sheet, stickers)) < 3 * stepsOf(() => solve(sheet)));
});
