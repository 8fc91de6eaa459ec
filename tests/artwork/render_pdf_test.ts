// @ts-nocheck: tests have no annotations.
/** Lopsided pictures go through real renderers, and must come out the same from each kind of file. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { renderCutFile, renderPdf, renderPng, renderSvg, traceArtwork } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { disc, stroke } from "../../scripts/painting/painting.ts";
import { pathOf } from "../support/command.ts";
import { curvesOf, isInside, pointsAlong } from "../support/cut_checks.ts";
import {
  exifSegment,
  jpegOf,
  latin1,
  PROFILE,
  segment,
  withSegments,
} from "../support/picture_files.ts";
import { drawPdf, drawPng, drawSvg } from "../support/renderers.ts";
import { CLEAR, pictureOf } from "../support/scenes.ts";

const WHITE = [255, 255, 255, 255];
const BORDER = [0, 204, 68];
/** No turn or mirror maps this onto itself. It touches the left edge, so the page grows. */
const lopsided = (ground) =>
  pictureOf({ size: 40, pixels: 160, aspect: 0.75 }, (x, y) => {
    if (disc(6, 9, 6)(x, y) < 0) return [220, 30, 30, 255];
    return stroke([10, 10], [30, 17], 3)(x, y) < 0 ? [20, 60, 200, 255] : ground;
  });
const differenceOf = (one, other) => Math.max(...one.map((value, i) => Math.abs(value - other[i])));

/** Holds each file to the picture's own pixels and to the tracing's own lines. */
async function assertDrawnAlike(tracing, { border, tolerance = 24 }) {
  const { page, picture, image } = tracing;
  const pages = {
    pdf: await drawPdf(await renderPdf(tracing)),
    svg: drawSvg(renderSvg(tracing)),
    png: drawPng(await renderPng(tracing)),
    cut: drawSvg(renderCutFile(tracing)),
  };
  const line = pointsAlong(curvesOf(tracing.stickers[0].path)[0]);
  const side = picture.width / image.width;
  function sourceAt(x, y) {
    const [col, row] = [Math.floor(x / side), Math.floor(y / side)];
    const start = 4 * (row * image.width + col);
    const isArt = col >= 0 && col < image.width && row >= 0 && row < image.height &&
      image.data[start + 3] > 0 && Math.min(...image.data.subarray(start, start + 3)) < 200;
    return isArt ? [...image.data.subarray(start, start + 3)] : border ?? WHITE.slice(0, 3);
  }
  const isPlain = (x, y) =>
    [[-1, -1], [1, -1], [-1, 1], [1, 1], [0, 1], [0, -1], [1, 0], [-1, 0]].every(([right, down]) =>
      differenceOf(sourceAt(x + 0.6 * right, y + 0.6 * down), sourceAt(x, y)) < 12 &&
      isInside(line, [x + 0.3 * right, y + 0.3 * down])
    );
  const places = [];
  for (let y = page.y + 0.5; y < page.y + page.height; y += 1.3) {
    for (let x = page.x + 0.5; x < page.x + page.width; x += 1.3) {
      if (isPlain(x, y)) places.push([x, y]);
    }
  }
  assert(places.length > 25, `${places.length} places`);

  for (const [kind, { at, width, height }] of Object.entries(pages)) {
    assert(Math.abs(width - page.width) < 0.2 && Math.abs(height - page.height) < 0.2, kind);
    for (const [x, y] of kind === "cut" ? [] : places) {
      const [found, wanted] = [at(x - page.x, y - page.y), sourceAt(x, y)];
      assert(
        differenceOf(found, wanted) <= tolerance,
        `${kind} has ${found} for ${wanted} at ${x}, ${y}`,
      );
    }
    for (const [x, y] of kind === "png" ? [] : line.filter((_, i) => i % 40 === 0)) {
      const greens = [-0.08, 0, 0.08].flatMap((right) =>
        [-0.08, 0, 0.08].map((down) => at(x - page.x + right, y - page.y + down)[1])
      );
      assert(Math.min(...greens) < 165, `${kind} has no line at ${x}, ${y}`);
    }
  }
}

Deno.test("transparent art and its cut lie alike in the PDF, the SVGs and the PNG", async () => {
  await assertDrawnAlike(traceArtwork(lopsided(CLEAR), { width: 40 }), {});
  const bordered = traceArtwork(lopsided(CLEAR), { width: 40, border: "#0c4", bleed: 3 });
  await assertDrawnAlike(bordered, { border: BORDER });
});

Deno.test("they lie alike on a trimmed page too, which the PDF's boxes describe", async () => {
  const tracing = traceArtwork(lopsided(WHITE), {
    width: 40,
    page: "60x25",
    border: "#0c4",
    bleed: 1,
  });
  await assertDrawnAlike(tracing, { border: BORDER });
  const pdf = latin1(await renderPdf(tracing));
  const { page, stickers: [{ box }] } = tracing;
  const [left, bottom] = [box.x - page.x, page.y + page.height - box.y - box.height];
  for (const [name, room] of [["TrimBox", 0], ["BleedBox", 1]]) {
    const found = new RegExp(`/${name} \\[(.*?)\\]`).exec(pdf)[1].split(" ").map((points) =>
      points * 25.4 / 72
    );
    const wanted = [
      left - room,
      bottom - room,
      left + box.width + room,
      bottom + box.height + room,
    ];
    assert(differenceOf(found, wanted) < 0.02, `${name} is ${found}`);
  }
});

Deno.test("pixel art is as sharp in the SVG as in the PDF", async () => {
  const picture = readPicture(Deno.readFileSync(pathOf("tests/files/pictures/pixel-art.png")));
  const tracing = traceArtwork(picture, { size: 50 });
  const side = tracing.picture.width / 16;
  for (const { at } of [drawSvg(renderSvg(tracing)), await drawPdf(await renderPdf(tracing))]) {
    for (let col = 3; col < 13; col++) {
      const wanted = [...picture.data.subarray(4 * (5 * 16 + col), 4 * (5 * 16 + col) + 3)];
      for (const within of [0.3, side - 0.3]) {
        const found = at(col * side + within - tracing.page.x, 5.5 * side - tracing.page.y);
        assert(differenceOf(found, wanted) < 8, `${found} in column ${col}`);
      }
    }
  }
});

Deno.test("a JPEG is drawn upright, however Exif turns it", async () => {
  for (let turn = 1; turn <= 8; turn++) {
    const picture = readPicture(withSegments(jpegOf(lopsided(WHITE), 95), exifSegment({ turn })));
    await assertDrawnAlike(traceArtwork(picture, { dpi: 101.6 }), {});
  }
});

Deno.test("a CMYK JPEG keeps its inks and its profile, unless a border hides a part of it", async () => {
  const file = Deno.readFileSync(pathOf("tests/files/cmyk.jpg"));
  // Renderers turn inks into light in their own ways.
  const tolerance = 75;
  await assertDrawnAlike(traceArtwork(readPicture(file), { width: 40 }), { tolerance });
  for (const turn of [1, 3, 6, 7]) {
    const turned = readPicture(withSegments(file, exifSegment({ turn })));
    const tracing = traceArtwork(turned, { dpi: 76.2, border: "#0c4" });
    await assertDrawnAlike(tracing, { border: BORDER, tolerance });
  }
  const profile = PROFILE.slice();
  profile.set(new TextEncoder().encode("CMYK"), 16);
  const tagged = readPicture(
    withSegments(file, segment(0xe2, "ICC_PROFILE\0", [1, 1, ...profile])),
  );
  const pdf = latin1(await renderPdf(traceArtwork(tagged, { width: 40 })));
  assert(pdf.includes(latin1(file.subarray(-100))) && pdf.includes(latin1(profile)));
  assertMatch(pdf, /\/N 4 \/Alternate \/DeviceCMYK[^]*\/ICCBased.*\/DCTDecode/);
  const bordered = latin1(await renderPdf(traceArtwork(tagged, { width: 40, border: "art" })));
  assert(!bordered.includes(latin1(file.subarray(-100))));
});

Deno.test("each stroke of the PDF is made in the spot colour, with overprint on", async () => {
  const pdf = latin1(await renderPdf(traceArtwork(lopsided(CLEAR), { width: 40 })));
  const resource = (name) => new RegExp(`${name} (<<.*?>>|\\[.*?\\])`).exec(pdf)[1];
  const words = /stream\n(q\n[^]*?)\nendstream/.exec(pdf)[1].split(/\s+/);
  const [states, strokes] = [[{}], []];
  for (const [i, word] of words.entries()) {
    if (word === "q") states.push({ ...states.at(-1) });
    if (word === "Q") states.pop();
    if (word === "gs") states.at(-1).overprints = resource(words[i - 1]).includes("/OP true");
    if (word === "CS") states.at(-1).ink = resource(words[i - 1]).split(" ")[1];
    if (word === "SCN") states.at(-1).tint = words[i - 1];
    if (word === "S") strokes.push({ ...states.at(-1) });
  }
  assertEquals(strokes, [{ overprints: true, ink: "/CutContour", tint: "1" }]);
});
