// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import {
  randomSheet,
  renderCutFile,
  renderDxf,
  renderPdf,
  renderPng,
  renderSvg,
  show,
  solve,
  traceArtwork,
} from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { deflateRuns } from "../../lib/artwork/files/png/deflate.ts";
import { shrinkImage } from "../../lib/artwork/files/png/shrink_image.ts";
import { disc, without } from "../../scripts/painting/painting.ts";
import { curvesOf, isInside, pointsAlong } from "../support/cut_checks.ts";
import {
  ART,
  exifSegment,
  JPEG,
  latin1,
  PROFILE,
  PROFILE_SEGMENTS,
  segment,
  withSegments,
} from "../support/picture_files.ts";
import { printOf } from "../support/prints.ts";
import { CLEAR, INK, inked, pictureOf } from "../support/scenes.ts";

const FRAME = { size: 30, pixels: 180 };
const [WHITE, BLUE, YELLOW] = [[255, 255, 255, 255], [0, 0, 255, 255], [255, 212, 0, 255]];
const AT_EDGE = traceArtwork(inked([without(disc(12, 12, 12), disc(12, 12, 7))], FRAME), {
  width: 30,
  holes: true,
});

const filesIn = (svg) =>
  [...svg.matchAll(/base64,([^"]*)"/g)].map(([, text]) => Buffer.from(text, "base64"));
const linesIn = (svg) =>
  [...svg.matchAll(/ d="(.*?)"/g)].flatMap(([, path]) => curvesOf(path).map(pointsAlong));

const coloursOf = async (...args) => (await printOf(...args)).at;

Deno.test("both SVGs begin at 0 0 on a grown page, with the cuts a millimetre or the bleed within it", () => {
  assert(AT_EDGE.page.x < 0);
  for (const [options, room] of [[{}, 1], [{ border: "black" }, 2], [{ bleed: 4 }, 4]]) {
    for (const svg of [renderSvg(AT_EDGE, options), renderCutFile(AT_EDGE, options)]) {
      assert(svg.includes('viewBox="0 0 ') && !svg.includes("transform"));
      assert(Math.abs(Math.min(...linesIn(svg).flat().map(([x]) => x)) - room) < 0.01);
    }
  }
  assertMatch(
    renderSvg(AT_EDGE),
    /label="Print"><g id="art"><image[^]*label="CutContour"><g id="CutContour"><path d="M/,
  );
  assertEquals(renderCutFile(JSON.parse(JSON.stringify(AT_EDGE))), renderCutFile(AT_EDGE));
});

Deno.test("the PNG is opaque just within the cut file's lines, and white where the paper is bare", async () => {
  const { width, height, data, resolution: [dpi] } = readPicture(await renderPng(AT_EDGE));
  const side = 25.4 / dpi;
  assert(
    Math.abs(width * side - AT_EDGE.page.width) < side &&
      Math.abs(height * side - AT_EDGE.page.height) < side,
  );
  const lines = linesIn(renderCutFile(AT_EDGE));
  for (let pixel = 0; pixel < width * height; pixel += 23) {
    const [x, y] = [pixel % width + 0.5, Math.floor(pixel / width) + 0.5].map((place) =>
      place * side
    );
    const isOnSticker = lines.filter((line) => isInside(line, [x, y])).length === 1;
    if (data[4 * pixel + 3] === (isOnSticker ? 255 : 0)) continue;
    assert(
      lines.flat().some((point) => Math.hypot(point[0] - x, point[1] - y) < side / 2),
      `at ${x}, ${y}`,
    );
  }
  const colourAt = await coloursOf(AT_EDGE);
  assertEquals([colourAt(22, 12), colourAt(25, 12), colourAt(27, 12)], [INK, WHITE, CLEAR]);
});

Deno.test("neighbours' bleeds have their own art's colours, and meet half way", async () => {
  const pair = pictureOf(
    FRAME,
    (x, y) => disc(8, 15, 6)(x, y) < 0 ? INK : disc(22, 15, 6)(x, y) < 0 ? BLUE : CLEAR,
  );
  const colourAt = await coloursOf(
    traceArtwork(pair, { width: 30, margin: 0, gap: 1, border: "art", bleed: 2 }),
  );
  assertEquals([colourAt(14.8, 15), colourAt(15.2, 15), colourAt(8, 7.1), colourAt(8, 6.3)], [
    INK,
    BLUE,
    INK,
    CLEAR,
  ]);
});

Deno.test("a background goes on past the picture, and a border replaces all of it that is not enclosed", async () => {
  const ring = pictureOf(
    FRAME,
    (x, y) => without(disc(15, 15, 14.5), disc(15, 15, 8))(x, y) < 0 ? INK : YELLOW,
  );
  const [plain, holed] = [false, true].map((holes) =>
    traceArtwork(ring, { width: 30, bleed: 2, holes })
  );
  assertEquals((await coloursOf(plain))(-3.3, 15), YELLOW);
  const colourAt = await coloursOf(plain, { border: "#00f" });
  assertEquals([colourAt(-3.3, 15), colourAt(4, 4), colourAt(15, 3), colourAt(15, 8)], [
    BLUE,
    BLUE,
    INK,
    YELLOW,
  ]);
  assertEquals((await coloursOf(holed, { border: "#00f" }))(15, 8), BLUE);
  const preview = show(plain, { border: "#00f" })[Symbol.for("Jupyter.display")]()["image/svg+xml"];
  const { width, height, data } = readPicture(filesIn(preview)[0]);
  assertEquals([...data.subarray(4 * (width * (height >> 1) + 2))].slice(0, 4), BLUE);
});

Deno.test("translucent art is blended with its border, and a soft edge takes no paper with it", async () => {
  const veil = pictureOf(
    FRAME,
    (x, y) => disc(15, 15, 9)(x, y) < 0 ? [255, 0, 0, x < 15 ? 255 : 102] : CLEAR,
  );
  assertEquals((await coloursOf(traceArtwork(veil, { width: 30, border: "#00f" })))(20, 15), [
    102,
    0,
    153,
    255,
  ]);
  const soft = pictureOf(FRAME, (x, y) => {
    const level = y < 8 || y > 22 || x < 8 || x > 22.17 ? 255 : x > 22 ? 153 : 0;
    return [level, level, level, 255];
  });
  assertEquals((await coloursOf(traceArtwork(soft, { width: 30, border: "#00f" })))(22.08, 15), [
    0,
    0,
    153,
    255,
  ]);
});

Deno.test("a preview's smaller pixels take no colour from clear ones", () => {
  const data = Uint8Array.of(200, 0, 0, 255, 0, 255, 255, 0);
  assertEquals([...shrinkImage({ width: 2, height: 1, data }, 1).data], [200, 0, 0, 128]);
});

Deno.test("the PDF has true size, the art with its opacity, and an overprinting spot line", async () => {
  const text = latin1(await renderPdf(traceArtwork(ART, { width: 25.4, margin: 1 })));
  for (
    const part of [
      "/MediaBox [0 0 72 54]",
      "/Separation /CutContour",
      "/OP true",
      "\n0.25 w\n",
      "/PrintScaling /None",
    ]
  ) assertStringIncludes(text, part);
  const offsets = [...text.matchAll(/^(\d{10}) 00000 n/gm)].map(([, offset]) => Number(offset));
  assert(
    offsets.length === 6 && offsets.every((offset, i) => text.startsWith(`${i + 1} 0 obj`, offset)),
  );
  const [, mask] = /stream\n([^]*?)\nendstream/.exec(
    text.slice(offsets[/SMask (\d+)/.exec(text)[1] - 1]),
  );
  assert(inflateSync(Buffer.from(mask, "latin1")).equals(ART.data.filter((_, i) => i % 4 === 3)));
});

Deno.test("a photo goes in as it is, with its profile and without its metadata, until its pixels change", async () => {
  const tagged = withSegments(
    JPEG,
    exifSegment({ turn: 6 }),
    segment(0xfe, "secret", []),
    ...PROFILE_SEGMENTS,
  );
  const picture = readPicture(Buffer.concat([tagged, Buffer.from("secret")]));
  const tracing = traceArtwork(picture);
  const scan = latin1(JPEG.subarray(-300));
  const [pdf, embedded] = [await renderPdf(tracing), filesIn(renderSvg(tracing))[0]].map(latin1);
  for (const text of [pdf, embedded]) assert(text.includes(scan) && !text.includes("secret"));
  assert(pdf.includes("/ICCBased") && pdf.includes(latin1(PROFILE)));
  const bordered = filesIn(renderSvg(tracing, { border: "art" }));
  for (const file of [await renderPng(tracing), ...filesIn(renderSvg(tracing)), ...bordered]) {
    assertEquals(readPicture(file).profile, PROFILE);
  }
  picture.data[0] = 0;
  assert(!latin1(await renderPdf(tracing)).includes(scan));
});

Deno.test("a large picture is split into bands that libxml2 will take", () => {
  const data = new Uint8Array(4 * 1500 * 1300);
  for (let at = 0; at < data.length; at += 1 << 16) {
    crypto.getRandomValues(data.subarray(at, at + (1 << 16)));
  }
  for (let at = 3; at < data.length; at += 4) data[at] ||= 1;
  const svg = renderSvg({ ...AT_EDGE, image: { width: 1500, height: 1300, data } });
  const bands = filesIn(svg);
  assert(bands.length === 2 && bands.every(({ length }) => length < 7_400_000));
  assertMatch(svg, /\/> {5000,}\n<image/);
  const tops = [...svg.matchAll(/<image x=".*?" y="(.*?)"/g)].map(([, y]) => Number(y));
  assert(Math.abs(tops[1] - tops[0] - AT_EDGE.picture.height / 2) < 0.001);
  assert(Buffer.from(data.subarray(data.length / 2)).equals(readPicture(bands[1]).data));
});

Deno.test("zlib unpacks what packRuns packs, however uneven the bytes' counts", () => {
  const random = seededRandom(1);
  const skewed = Uint8Array.from({ length: 200_000 }, () => Math.clz32(random(2 ** 30)));
  const runs = Uint8Array.from(Array.from({ length: 600 }, (_, i) => Array(i).fill(i)).flat());
  for (const data of [new Uint8Array(0), Uint8Array.of(7), skewed, runs]) {
    assert(inflateSync(deflateRuns(data)).equals(data));
  }
  assert(deflateRuns(skewed).length < skewed.length / 3);
});

function polylinesIn(dxf) {
  return dxf.split("0\nPOLYLINE\n").slice(1).map((text) => ({
    isClosed: text.includes("\n70\n1\n"),
    points: [...text.matchAll(/VERTEX\n8\n.*\n10\n(.*)\n20\n(.*)/g)].map((
      [, x, y],
    ) => [Number(x), Number(y)]),
  }));
}

Deno.test("the DXF follows the cut file's lines, in their order and from the bottom left", () => {
  const lines = linesIn(renderCutFile(AT_EDGE));
  const polylines = polylinesIn(renderDxf(AT_EDGE));
  assertEquals(polylines.map(({ isClosed }) => isClosed), [true, true]);
  for (const [i, { points }] of polylines.entries()) {
    for (const [k, [x, y]] of points.entries()) {
      const [middleX, middleY] = [
        (x + points.at(k - 1)[0]) / 2,
        AT_EDGE.page.height - (y + points.at(k - 1)[1]) / 2,
      ];
      assert(lines[i].some((point) => Math.hypot(point[0] - middleX, point[1] - middleY) < 0.05));
    }
  }
  assertStringIncludes(renderDxf(AT_EDGE), "$INSUNITS\n70\n4\n");
  const solution = solve(randomSheet({ family: "dots", rows: 8, cols: 8 }));
  for (const options of [{ cellSize: 2 }, { cellSize: 2, cutOnce: true }]) {
    const data = polylinesIn(renderDxf(solution, options)).map(({ points, isClosed }) =>
      `M${points.map(([x, y]) => `${x} ${16 - y}`).join("L")}${isClosed ? "Z" : ""}`
    );
    assertEquals(
      data.join(""),
      [...renderCutFile(solution, options).matchAll(/ d="(.*?)"/g)].map(([, d]) => d).join(""),
    );
  }
});

Deno.test("a spot name stays text in every format", async () => {
  const options = { spot: '<é "/#(' };
  assertStringIncludes(
    latin1(await renderPdf(AT_EDGE, options)),
    "/Separation /#3c#c3#a9#20#22#2f#23#28 /",
  );
  for (const render of [renderSvg, renderCutFile]) {
    assertStringIncludes(render(AT_EDGE, options), 'label="&#60;é &#34;/#("');
  }
  assertStringIncludes(renderDxf(AT_EDGE, options), "\n8\n_e_____\n");
  const long = renderDxf(AT_EDGE, { spot: "Kiss cut ".repeat(5) });
  assertStringIncludes(long, "\n8\nKiss_cut_Kiss_cut_Kiss_cut_Kiss\n");
});
