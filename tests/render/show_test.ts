// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { createGraph, maxFlow, renderSvg, show, solve } from "../../mod.ts";
import { sizeOf } from "../../lib/render/jupyter/compose.ts";
import { hasRewrittenKernel } from "../../lib/render/jupyter/display.ts";
import { range } from "../support/exhaustive.ts";
import { sampleSheet } from "../support/sheets.ts";

const DISPLAY = Symbol.for("Jupyter.display");
const solution = solve(sampleSheet("two-stickers"));
const graph = createGraph([["a", "<b>", 2], ["<b>", "c", 3]]);
const svgOf = (shown) => shown[DISPLAY]()["image/svg+xml"];

/** What the display method sends and returns in a kernel, to a caller of the given name. */
async function inJupyter(shown, caller = "display") {
  const sent = [];
  Deno.jupyter = { display: (bundle) => Promise.resolve(sent.push(bundle)) };
  try {
    return { returned: await { [caller]: () => shown[DISPLAY]() }[caller](), sent };
  } finally {
    Deno.jupyter = undefined;
  }
}

Deno.test("a list comes as separate images, under a title that stays text", () => {
  const html = show([solution, solution], { title: "<i>", scale: 2 })[DISPLAY]()["text/html"];
  const images = [...html.matchAll(/base64,([^"]*)/g)].map(([, data]) => atob(data));
  const { width } = sizeOf(renderSvg(solution));
  assertEquals(images.map((svg) => sizeOf(svg).width), [2 * width, 2 * width]);
  assertStringIncludes(html, "<b>&#60;i&#62;</b>");
});

Deno.test("a list lies side by side, wraps, and gives its options to each item", () => {
  const one = renderSvg(solution, { ties: true });
  const { width, height } = sizeOf(one);
  const three = svgOf(show([solution, solution, show(solution, { ties: true })], { ties: true }));
  assertEquals(three.split(one).length, 4);
  assertEquals(sizeOf(three), { width: 2 * width + 8, height: 2 * height + 8 });
});

Deno.test("SVG text gets white paper, in whatever unit it is measured", () => {
  const sizes = {
    '<svg width="72pt" height="1in"/>': [96, 96],
    "<?xml version='1.0'?><!-- a -->\n<svg viewBox='0 0 50 20'></svg>": [50, 20],
    '<svg stroke-width="3" width="100" viewBox="0 0 50 20"/>': [100, 40],
    "<svg></svg>": [300, 150],
  };
  for (const [text, [width, height]] of Object.entries(sizes)) {
    const svg = svgOf(show(text));
    assertEquals(sizeOf(svg), { width: width + 16, height: height + 16 });
    assertMatch(svg, /^<svg xmlns=[^>]*><rect [^>]*fill="#ffffff"/);
    assert(!svg.includes("<?xml"));
  }
  assertThrows(() => show("hello"), TypeError, "expected SVG");
});

Deno.test("an escape character in a title does not reach the terminal", () => {
  const title = "a\x1b[2Jb";
  for (const subject of [graph, "<svg/>", [graph, solution]]) {
    const shown = show(subject, { title });
    const texts = [String(shown), Deno.inspect(shown), shown[DISPLAY]()["text/plain"]];
    assert(!texts.join().includes("\x1b"));
  }
  assertStringIncludes(String(show(graph, { title })), "a\\x1b[2Jb");
});

Deno.test("outside Jupyter, or when it is too large, a graph says what to do", async () => {
  assertEquals(Object.keys(show(graph)[DISPLAY]()), ["text/plain"]);
  assertStringIncludes(String(show(graph)), "renderDot");
  const { returned } = await inJupyter(show(createGraph(range(500).map((i) => [i, i + 1]))));
  assertMatch(returned["text/plain"], /501 nodes[^]*too large/);
  assertThrows(() => show(graph, { cut: { sourceSide: ["z"] } }), RangeError, '"z"');
});

Deno.test("a picture is sent by hand only as the last value of a kernel that drops those", async () => {
  const shown = show(solution);
  const asValue = { returned: shown[DISPLAY](), sent: [] };
  assertEquals(await inJupyter(shown), asValue);
  const byHand = { returned: {}, sent: [shown[DISPLAY]()] };
  const expected = hasRewrittenKernel(Deno.version.deno) ? byHand : asValue;
  assertEquals(await inJupyter(shown, "broadcastResult"), expected);
  assertEquals(["2.8.1", "2.8.2", "2.10.0"].map(hasRewrittenKernel), [false, true, true]);
});

Deno.test("in Jupyter, Graphviz draws a graph's flow", async () => {
  const cut = maxFlow(graph, { source: "a", sink: "c" });
  const { returned } = await inJupyter(show([show(graph, { cut }), solution]));
  assertMatch(returned["image/svg+xml"], /&lt;b&gt;<\/text>[^]*>2\/3<\/text>[^]*Cost 106/);
});

Deno.test("a graph is too large to draw above 150 nodes, or above 400 arcs", () => {
  const isTooLarge = (pairs) => String(show(createGraph(pairs))).includes("too large");
  const path = (nodeCount) => range(nodeCount - 1).map((node) => [node, node + 1]);
  const bundle = (arcCount) => range(arcCount).map(() => [0, 1]);
  assertEquals([path(150), path(151)].map(isTooLarge), [false, true]);
  assertEquals([bundle(400), bundle(401)].map(isTooLarge), [false, true]);
});
