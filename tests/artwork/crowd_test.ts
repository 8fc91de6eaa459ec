// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { eachSticker, traceArtwork } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { disc, stroke, without } from "../../scripts/painting/painting.ts";
import { randomCrowd } from "../support/crowds.ts";
import {
  assertKeepsPromises,
  assertOwnLines,
  curvesOf,
  isInside,
  pointsAlong,
} from "../support/cut_checks.ts";
import { printOf } from "../support/prints.ts";
import { rounds } from "../support/rounds.ts";
import { CLEAR, INK, inked, pictureOf } from "../support/scenes.ts";

const FRAME = { size: 60, pixels: 360, aspect: 0.5 };
const BLUE = [0, 0, 255, 255];
const linesOf = ({ stickers }) => stickers.map(({ path }) => curvesOf(path).map(pointsAlong));
const pair = (apart, ground = CLEAR) =>
  pictureOf(
    FRAME,
    (x, y) => disc(15, 15, 10)(x, y) < 0 ? INK : disc(35 + apart, 15, 10)(x, y) < 0 ? BLUE : ground,
  );

Deno.test("on seeded sheets each drawing lies in its own line, and auto finds the count", () => {
  const random = seededRandom(1);
  const total = rounds(10, 60);
  let found = 0;
  for (let round = 0; round < total; round++) {
    const crowd = randomCrowd(random, total <= 10 ? 4 + random(4) : round === 0 ? 40 : undefined);
    const { image, width, count, apart, owners } = crowd;
    const auto = traceArtwork(image, { width, count: "auto" });
    found += Number(auto.stickers.length === count);
    const tracing = auto.stickers.length === count ? auto : traceArtwork(image, { width, count });
    assertOwnLines(tracing, crowd);
    assert(apart < 2 || tracing.margin > 0.1, crowd.name);
    const isArt = (pixel) => apart > 0 && owners[pixel] >= 0;
    assertKeepsPromises(tracing, {
      isArt,
      margin: tracing.margin,
      gap: Math.max(tracing.leastGap ?? 2, 0.3),
    });
  }
  assert(found >= 0.9 * total, `${found} of ${total}`);
});

Deno.test("the margin gives way first and only between neighbours, then the gap, and last the art", () => {
  for (
    const [apart, margin, gap] of [[4, 1, 2], [1.5, 0.2, 1.1], [0.8, 0.2, 0.4], [-0.3, 0, 0.35]]
  ) {
    const tracing = traceArtwork(pair(apart), { width: 60, count: 2 });
    assert(
      Math.abs(tracing.margin - margin) < 0.2 && Math.abs(tracing.leastGap - gap) < 0.2,
      JSON.stringify([apart, tracing.margin, tracing.leastGap]),
    );
    const [left] = linesOf(tracing).flat().sort((a, b) => a[0][0] - b[0][0]);
    for (const [x, y] of left) {
      const room = disc(35 + apart, 15, 10)(x, y);
      if (room > 4.4) assert(disc(15, 15, 10)(x, y) > 1.9, `${apart}: no margin at ${x}, ${y}`);
      if (room > 0.7) assert(disc(15, 15, 10)(x, y) > -0.05, `${apart}: art is cut at ${x}, ${y}`);
    }
  }
  const roomy = traceArtwork(pair(8), { width: 60, count: "auto" });
  assertEquals([roomy.margin, roomy.leastGap, roomy.leastRoom, roomy.warnings], [
    2,
    undefined,
    undefined,
    [],
  ]);
});

Deno.test("a count that is not there is refused with the one that is", () => {
  for (const count of [1, 3]) {
    assertThrows(
      () => traceArtwork(pair(-0.3), { width: 60, count }),
      RangeError,
      "found 2 drawings",
    );
  }
  for (const options of [{ count: 0 }, { count: 1.5 }, { count: "all" }, { count: 2, one: true }]) {
    assertThrows(() => traceArtwork(pair(1), options), RangeError, "count");
  }
});

Deno.test("size and holes work with a count, and a drawing may lie in another's bay", () => {
  const rings = inked([15, 36].map((x) => without(disc(x, 15, 10), disc(x, 15, 6))), FRAME);
  const tracing = traceArtwork(rings, { size: 40, count: 2, holes: true });
  assertEquals(linesOf(tracing).map(({ length }) => length), [2, 2]);
  assert(Math.abs(Math.max(...tracing.stickers.map(({ box }) => box.height)) - 40) <= 0.2);

  const bay = inked(
    [without(disc(20, 15, 14), stroke([20, 15], [50, 15], 7)), disc(20, 15, 6)],
    FRAME,
  );
  const lines = linesOf(traceArtwork(bay, { width: 60, count: 2 }));
  assertEquals(lines.map(([line]) => [[20, 15], [9, 15]].map((point) => isInside(line, point))), [[
    false,
    true,
  ], [true, false]]);
});

Deno.test("no bleed covers a neighbour's art", async () => {
  for (const border of ["art", "black"]) {
    const { at } = await printOf(
      traceArtwork(pair(0.8), { width: 60, count: 2, border, bleed: 3 }),
    );
    assertEquals([at(24.7, 15), at(26.1, 15)], [INK, BLUE]);
  }
});

Deno.test("each sticker has a fitted page, with its bleed and none of its neighbour's art", async () => {
  const yellow = [255, 220, 0, 255];
  const lit = pair(0.8, yellow);
  lit.data.forEach((value, at) =>
    lit.data[at] = at % 4 < 2 && value > 210 ? value - at / 4 % 360 / 9 : value
  );
  for (
    const [image, border, kind] of [
      [pair(0.8), "art", "transparent"],
      [pair(0.8, yellow), undefined, "colour"],
      [lit, undefined, "paper"],
      [lit, "white", "paper"],
    ]
  ) {
    const whole = traceArtwork(image, { width: 60, count: 2, bleed: 3, border });
    const [left, right] = eachSticker(whole);
    assertEquals([whole.backgroundKind, Math.round(left.page.height), Math.round(right.page.x)], [
      kind,
      30,
      21,
    ]);
    const { at, data } = await printOf(left);
    assertEquals(at(15, 15), INK);
    assert(!data.some((value, i) => i % 4 === 0 && value < 100 && data[i + 3] > 0), kind);
    const beyond = at(26.5, 15);
    if (kind === "paper" && !border) {
      assert(Math.abs(beyond[0] - 237) < 8 && beyond[2] === 0, `${beyond}`);
    } else assertEquals(beyond, { art: INK, white: [255, 255, 255, 255] }[border] ?? yellow);
  }
});

Deno.test("stickers come in reading order, though their rows are uneven", () => {
  const centres = [[8, 10], [25, 7], [45, 9], [10, 24], [30, 22], [50, 25]];
  const tracing = traceArtwork(inked(centres.map(([x, y]) => disc(x, y, 3)), FRAME), { width: 60 });
  const found = eachSticker(tracing).map(({ page }) =>
    [page.x + page.width / 2, page.y + page.height / 2].map(Math.round)
  );
  assertEquals(found, centres);
});

Deno.test("a page is fitted, or is paper with the stickers in its middle, or names a width that fits", () => {
  const pageOf = (page, width = 60) => traceArtwork(pair(8), { width, page }).page;
  assertEquals(Object.values(pageOf("fit")).map(Math.round), [2, 2, 54, 26]);
  for (
    const [page, width, height] of [["A4", 210, 297], ["letter", 215.9, 279.4], [
      "4x6in",
      101.6,
      152.4,
    ], ["10cm x 50mm", 100, 50]]
  ) {
    const box = pageOf(page);
    assertEquals([
      box.width,
      box.height,
      Math.round(box.x + width / 2),
      Math.round(box.y + height / 2),
    ], [width, height, 29, 15]);
  }
  const [, fitting] = /--width (\d+) would fit/.exec(
    assertThrows(() => pageOf("40x40"), RangeError).message,
  );
  assertEquals(pageOf("40x40", Number(fitting)).width, 40);
  assertThrows(() => pageOf("40x40", Number(fitting) + 2), RangeError, "would fit");
  for (const page of ["a5", "0x10", "10", 7]) {
    assertThrows(() => pageOf(page), RangeError, "expected fit");
  }
});
