// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { createGraph, maxFlow, renderSvg, show, solve } from "../../mod.ts";
import { sizeOf } from "../../lib/render/jupyter/compose.ts";
import { range } from "../support/exhaustive.ts";
import { sampleSheet } from "../support/sheets.ts";

const DISPLAY = Symbol.for("Jupyter.display");
const solution = solve(sampleSheet("two-stickers"));
const graph = createGraph([["a", "<b>", 2], ["<b>", "c", 3]]);
const svgOf = (shown) => shown[DISPLAY]()["image/svg+xml"];

/** What the display method sends and returns in a kernel. */
async function inJupyter(shown) {
  const sent = [];
  Deno.jupyter = { display: (bundle) => Promise.resolve(sent.push(bundle)) };
  try {
    return { returned: await shown[DISPLAY](), sent };
  } finally {
    Deno.jupyter = undefined;
  }
}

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
  const { sent } = await inJupyter(show(createGraph(range(500).map((i) => [i, i + 1]))));
  assertMatch(sent[0]["text/plain"], /501 nodes[^]*too large/);
  assertThrows(() => show(graph, { cut: { sourceSide: ["z"] } }), RangeError, '"z"');
});

Deno.test("in Jupyter a picture is sent once, and Graphviz draws a graph's flow", async () => {
  const shown = show(solution);
  assertEquals(await inJupyter(shown), { returned: {}, sent: [shown[DISPLAY]()] });
  const cut = maxFlow(graph, { source: "a", sink: "c" });
  const { sent } = await inJupyter(show([show(graph, { cut }), solution]));
  assertEquals(sent.length, 1);
  assertMatch(sent[0]["image/svg+xml"], /&lt;b&gt;<\/text>[^]*>2\/3<\/text>[^]*Cost 106/);
});

Deno.test("a graph is too large to draw above 150 nodes, or above 400 arcs", () => {
  const isTooLarge = (pairs) => String(show(createGraph(pairs))).includes("too large");
  const path = (nodeCount) => range(nodeCount - 1).map((node) => [node, node + 1]);
  const bundle = (arcCount) => range(arcCount).map(() => [0, 1]);
  assertEquals([path(150), path(151)].map(isTooLarge), [false, true]);
  assertEquals([bundle(400), bundle(401)].map(isTooLarge), [false, true]);
});
