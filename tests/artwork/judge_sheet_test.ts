// @ts-nocheck: tests have no annotations.
/** Sheets with captions, dividers and figures that have necks. */
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { eachSticker, traceArtwork } from "../../mod.ts";
import { hintedCount } from "../../lib/artwork/drawings/hint.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { disc, stroke } from "../../scripts/painting/painting.ts";
import { randomCaptionedSheet } from "../support/captioned_sheets.ts";
import { pathOf, runInProcess } from "../support/command.ts";
import { assertOwnLines, curvesOf, isInside, pointsAlong } from "../support/cut_checks.ts";
import { printOf } from "../support/prints.ts";
import { rounds } from "../support/rounds.ts";
import { inked } from "../support/scenes.ts";

const pathTo = (name) => pathOf(`tests/files/pictures/${name}`);
const trace = (name, options) =>
  traceArtwork(readPicture(Deno.readFileSync(pathTo(name))), { width: 150, ...options });
const outlinesOf = ({ stickers }) => stickers.map(({ path }) => pointsAlong(curvesOf(path).at(-1)));

/** The stickers that hold each of some places, in millimetres. */
function stickersAt(tracing, places) {
  const outlines = outlinesOf(tracing);
  return places.map((place) => outlines.findIndex((outline) => isInside(outline, place)));
}

/** Each group of places lies in a sticker of its own. */
function assertGroups(tracing, groups) {
  const found = groups.map((places) => [...new Set(stickersAt(tracing, places))]);
  assertEquals(found.flat().sort((a, b) => a - b), [...tracing.stickers.keys()]);
}

/** In discs.png at a width of 150 mm. */
const DISC_RADIUS = 17.6;

const KINDS = ["face", "bust"].flatMap((figure) =>
  [undefined, "above", "below"].flatMap((caption) =>
    [undefined, "solid", "dashed"].map((divider) => ({ figure, caption, divider }))
  )
);

Deno.test("on seeded sheets each figure and its caption lie in one line, which crosses no divider", () => {
  const random = seededRandom(34);
  for (let round = 0; round < rounds(4, 36); round++) {
    const sheet = randomCaptionedSheet(random, KINDS[(7 * round + 4) % KINDS.length]);
    const tracing = traceArtwork(sheet.image, {
      width: sheet.width,
      count: round % 2 ? "auto" : sheet.count,
    });
    assertOwnLines(tracing, sheet);
    assertEquals(tracing.dividers?.length ?? 0, sheet.dividerCount, sheet.name);
    assertEquals(tracing.warnings, [], sheet.name);
  }
});

Deno.test("each caption lies whole in one sticker", () => {
  const tracing = trace("caption-split.png", { count: 9 });
  const rows = [{ y: 11.5, captions: [[10, 41], [61, 90], [106, 144]] }, {
    y: 57.5,
    captions: [[11, 40], [56, 94], [110, 141]],
  }, { y: 104, captions: [[6, 44], [60, 91], [111, 139]] }];
  for (const { y, captions } of rows) {
    for (const [left, right] of captions) {
      const places = [0, 0.25, 0.5, 0.75, 1].map((along) => [left + along * (right - left), y]);
      const found = new Set(stickersAt(tracing, places));
      assert(found.size === 1 && !found.has(-1), `the caption at ${left}, ${y}`);
    }
  }
});

Deno.test("no head is cut off, and the hint is the count that auto finds", () => {
  const heads = [25, 75, 125].flatMap((x) => [16, 66].map((y) => [[x, y], [x, y + 27]]));
  assertGroups(trace("necks.png", { count: "auto" }), heads);
  assertEquals(hintedCount(trace("necks.png")), 6);
  assertEquals(hintedCount(trace("necks.png", { width: 400 })), undefined);
});

Deno.test("a figure is split if the count asks for that, with a warning that says where", () => {
  const { stickers, warnings } = trace("necks.png", { count: 12 });
  assertEquals(stickers.length, 12);
  assertMatch(warnings[0], /looks like 6 drawings, not 12/);
  const [, x, y] = /enters the art of 12 drawings, at \(([\d.]+), ([\d.]+)\)/.exec(warnings[1]);
  assert(Math.abs(x % 50 - 25) < 6 && Math.abs(y % 50 - 29) < 5, `${x}, ${y} is no neck`);
});

for (const name of ["gridlines.png", "dashed.png"]) {
  Deno.test(`${name} gives nine faces with their captions, and no line on the grid`, () => {
    const tracing = trace(name, { count: 9, margin: 7 });
    const centres = [25, 75, 125];
    assertGroups(tracing, centres.flatMap((x) => centres.map((y) => [[x, y - 5], [x, y + 18]])));
    for (const outline of outlinesOf(tracing)) {
      const panelOf = (point) => String(point.map((place) => (place > 50) + (place > 100)));
      assertEquals(new Set(outline.map(panelOf)).size, 1);
    }
    assertEquals(trace(name).dividers.length, 4);
    assertEquals(trace(name, { background: "white" }).dividers, undefined);
  });
}

Deno.test("a sticker of its own has its full margin, and no divider on it", async () => {
  const [first] = eachSticker(trace("gridlines.png", { count: 9, margin: 8 }));
  const { at } = await printOf(first);
  assert(first.stickers[0].box.y + first.stickers[0].box.height > 52);
  assertEquals(at(25, 50), at(25, 48));
});

Deno.test("crowded discs become circles with 2 mm all round, also after a spread", () => {
  const sheet = trace("discs.png", { count: 12 });
  assert(sheet.margin < 0.5);
  for (const own of eachSticker({ ...sheet })) {
    const { x, y, width, height } = own.stickers[0].box;
    const radii = outlinesOf(own)[0].map((point) =>
      Math.hypot(point[0] - x - width / 2, point[1] - y - height / 2)
    );
    assert(
      radii.every((radius) => Math.abs(radius - DISC_RADIUS - 2) < 0.25),
      `${Math.min(...radii)} to ${Math.max(...radii)}`,
    );
    assertEquals(own.margin, 2);
  }
  const stored = eachSticker(JSON.parse(JSON.stringify(sheet)));
  assert(
    stored.every(({ stickers: [{ path }] }) => sheet.stickers.some((own) => own.path === path)),
  );
});

Deno.test("stickers come in the order of their numbers, though the rows are of uneven height", () => {
  const columns = eachSticker(trace("order.png", { count: 12 }))
    .map(({ page }) => Math.floor((page.x + page.width / 2) / 37.5));
  assertEquals(columns, [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3]);
  const heights = eachSticker(trace("order.png", { count: 12 })).map(({ page }) =>
    Math.floor((page.y + page.height / 2) / 37.5)
  );
  assertEquals(heights, [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2]);
});

Deno.test("a soft edge is no transparency, a round scan is round, and a gradient can be paper", () => {
  assertEquals(trace("soft-edge.png").stickers.length, 6);
  const lengthsOf = ({ stickers }) => stickers.map(({ length }) => Math.round(length));
  assertEquals(lengthsOf(trace("round-scan.jpg", { width: 60 })), [202]);
  assertEquals(lengthsOf(trace("gradient.png", { width: 80, background: "paper" })), [145]);
});

Deno.test("panels between gutters come apart, though no background is found", () => {
  const random = seededRandom(1);
  const size = 240;
  const data = new Uint8Array(4 * size * size).map((_, at) => {
    const isGutter = Math.abs((at >> 2) % size - 120) < 2 || Math.abs((at >> 2) / size - 120) < 2;
    return isGutter || at % 4 === 3 ? 255 : random(200);
  });
  const image = { width: size, height: size, data };
  assertGroups(traceArtwork(image, { width: 80, count: 4 }), [[[20, 20]], [[60, 20]], [[20, 60]], [[
    60,
    60,
  ]]]);
  const scene = {
    width: 60,
    height: 60,
    data: data.slice(0, 4 * 3600).map((_, at) => at % 4 === 3 ? 255 : random(200)),
  };
  assertThrows(
    () => traceArtwork(scene, { width: 80, count: 4 }),
    RangeError,
    "found 1 drawing, expected 4: no background",
  );
});

Deno.test("a count that was a close call says so", () => {
  const radii = [9, 7, 5.2, 3.8, 2.8, 2, 1.4, 1];
  const discs = radii.map((radius, i) => disc(15 + 30 * (i % 4), 15 + 30 * (i >> 2), radius));
  const { warnings } = traceArtwork(inked(discs, { size: 120, pixels: 360, aspect: 0.5 }), {
    width: 120,
    count: "auto",
  });
  assertMatch(warnings[0], /close call: --count N/);
});

Deno.test("one rule across a design stays art", () => {
  const logo = inked([disc(30, 15, 10), stroke([0, 30], [60, 30], 0.3), disc(30, 45, 10)], {
    size: 60,
    pixels: 240,
  });
  assertEquals(traceArtwork(logo, { width: 60 }).dividers, undefined);
});

Deno.test("the flags for even lines give even lines", async () => {
  const summaryOf = async (...flags) =>
    (await runInProcess(["trace", pathTo("necks.png"), "--count=6", "--width=150", ...flags]))
      .stdout;
  const [, margin, width] = /give --margin ([\d.]+), or --width (\d+), or --each/.exec(
    await summaryOf(),
  );
  assert(!(await summaryOf(`--margin=${margin}`)).includes("Crowded"));
  assert(!(await summaryOf(`--width=${width}`)).includes("Crowded"));
});

Deno.test("a column of like drawings does not make a less even column pass for one figure", () => {
  const column = (x, radii) => radii.map((radius, i) => disc(x, 12 + 18.5 * i, radius));
  const apart = [12, 34, 56].map((y) => disc(85, y, 8));
  const image = inked(
    [...column(15, [9.5, 9.5, 9.5]), ...column(50, [10.5, 8.3, 10.5]), ...apart],
    { size: 100, pixels: 500, aspect: 0.7 },
  );
  assertEquals(traceArtwork(image, { width: 100, count: "auto" }).stickers.length, 9);
});

Deno.test("the usual drawing is not the smallest, so a large figure keeps its head", () => {
  const snowman = (x) => [disc(x, 8.3, 6), disc(x, 22, 8.5)];
  const image = inked([...[15, 45, 75].flatMap(snowman), disc(30, 38, 6)], {
    size: 90,
    pixels: 450,
    aspect: 0.5,
  });
  assertEquals(traceArtwork(image, { width: 90, count: "auto" }).stickers.length, 4);
});

Deno.test("a count that is higher than the likeliest splits figures before it takes a dot", () => {
  const snowman = (x) => [disc(x, 12.3, 9), disc(x, 33, 12.75)];
  const frame = { size: 135, pixels: 675, aspect: 0.5 };
  const image = inked([...[22, 67, 112].flatMap(snowman), disc(45, 60, 0.6)], frame);
  const tracing = traceArtwork(image, { width: 135, count: 4 });
  const holders = stickersAt(tracing, [22, 67, 112].flatMap((x) => [[x, 12], [x, 33]]));
  assertEquals(new Set(holders).size, 4);
});
