// @ts-nocheck: tests have no annotations.
import { Buffer } from "node:buffer";
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import {
  createSheet,
  randomSheet,
  renderAscii,
  renderCutFile,
  renderSvg,
  show,
  solve,
} from "../../mod.ts";
import { placeLabels } from "../../lib/render/sheet/labels.ts";
import { assignTints, sceneOf } from "../../lib/render/sheet/scene.ts";
import { triangleAt } from "../../lib/sheet/geometry.ts";
import { modelOf } from "../support/sheet_model.ts";
import { manySheets, sampleSheet } from "../support/sheets.ts";

const ring = solve(sampleSheet("ring-with-island"));

Deno.test("an SVG has labels and tooltips, and nothing that could leak into a page", () => {
  const svg = renderSvg(solve(sampleSheet("smallest")), { heatMap: true });
  assertStringIncludes(
    svg,
    "<title>Cost 32 = 3 horizontal × 3 + 3 vertical × 5 + 8 for 1 diagonal</title>",
  );
  assertStringIncludes(svg, ">32</text>");
  assertStringIncludes(svg, "diagonal cost 7 to 10");
  assert(!/ id=|class=|style|<script|href|NaN/.test(svg));
  assert(!renderSvg(ring, { labels: false }).includes("<text"));
  assert(!renderSvg(ring.sheet).includes("<title>"));
});

Deno.test("a title stays text", () => {
  const svg = renderSvg(ring, { title: '"><script>&\x00\ud800' });
  assert(!svg.includes("<script") && !svg.includes("\x00") && svg.isWellFormed());
  assertStringIncludes(svg, 'aria-label="&#34;&#62;&#60;script&#62;&#38;');
});

Deno.test("a 100 by 100 sheet of 1,000 stickers stays under 1 MB", () => {
  const solution = solve(randomSheet({ family: "dots", rows: 100, cols: 100 }));
  assertEquals(solution.costs.length, 1000);
  assert(new TextEncoder().encode(renderSvg(solution, { heatMap: true })).length < 1e6);
});

Deno.test("a wide label keeps off a thin line of ink, if there is room beside it", () => {
  const blank = ".".repeat(40);
  const row = (middle) => `.#${middle}#.`;
  for (let column = 2; column < 36; column += 2) {
    const inside = row("#".padStart(column, ".").padEnd(36, "."));
    const edge = row("#".repeat(36));
    const sheet = createSheet({ ink: [blank, edge, ...Array(9).fill(inside), edge, blank] });
    const scene = sceneOf(solve(sheet));
    const [{ x, width }] = placeLabels(scene, { fontSize: 3, isFree: () => true });
    const inkMiddle = column + 1.5;
    assert(Math.abs(x - inkMiddle) >= (width + 1) / 2, `column ${column}`);
  }
});

Deno.test("neighbours get different tints, and labels sit apart on their own stickers", () => {
  let labelCount = 0;
  for (const sheet of manySheets({ count: 56, seed: 2, maxSide: 40 })) {
    const scene = sceneOf(solve(sheet));
    const marks = assignTints(scene, 6);
    const labels = placeLabels(scene, { fontSize: 0.4, isFree: () => true });
    for (const { between } of modelOf(sheet).segments.values()) {
      const [a, b] = between.map((triangle) => scene.owner[triangle]);
      assert(a === b || a < 0 || b < 0 || marks[a] !== marks[b]);
    }
    for (const [i, { text, x, y, width, height }] of labels.entries()) {
      assertEquals(String(scene.stickers[scene.owner[triangleAt(sheet, x, y)]].cost), text);
      assert(
        labels.slice(0, i).every((other) =>
          2 * Math.abs(other.x - x) >= other.width + width || 2 * Math.abs(other.y - y) >= height
        ),
      );
    }
    labelCount += labels.length;
  }
  assert(labelCount > 200);
});

Deno.test("a cut file has its true size, and closed, merged, unfilled paths only", () => {
  assertEquals(
    renderCutFile(solve(sampleSheet("smallest")), { cellSize: 2.54 }),
    '<svg xmlns="http://www.w3.org/2000/svg" width="5.08mm" height="5.08mm" viewBox="0 0 5.08 5.08">\n' +
      '<path d="M0 0L5.08 0L5.08 2.54L2.54 2.54L0 5.08Z" fill="none" fill-rule="evenodd" stroke="#000000" stroke-width="0.1"/>\n</svg>\n',
  );
  const paths = [...renderCutFile(ring).matchAll(/ d="(.*?)"/g)].map((match) => match[1]);
  assertEquals(
    paths.map((path) => path.split("Z").length - 1),
    ring.stickers.map(({ outlines }) => outlines.length),
  );
  assertMatch(paths[1], /^(M[\d L]+Z){2,}$/);
  assertThrows(() => renderCutFile(ring, { cellSize: 0 }), RangeError, "cell size is 0");
  assertThrows(() => renderCutFile(ring.sheet), TypeError, "a solution");
});

Deno.test("show gives Jupyter a picture in two forms, and a plain-text fallback", () => {
  const { "text/html": html, ...rest } = show(ring)[Symbol.for("Jupyter.display")]();
  assertEquals(rest, { "image/svg+xml": renderSvg(ring), "text/plain": renderAscii(ring) });
  const [, base64] = /^<img src="data:image\/svg\+xml;base64,(.*?)" alt=".+"\/>$/.exec(html);
  assertEquals(Buffer.from(base64, "base64").toString(), renderSvg(ring));
  const titled = show(ring, { title: '"><script>' })[Symbol.for("Jupyter.display")]();
  assert(!titled["text/html"].includes("<script"));
});
