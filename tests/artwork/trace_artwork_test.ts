// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { traceArtwork } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { disc, stroke, without } from "../../scripts/painting/painting.ts";
import { assertKeepsPromises, curvesOf, isInside, pointsAlong } from "../support/cut_checks.ts";
import { onEachPath } from "../support/paths.ts";
import { CLEAR, INK, inked, pictureOf, randomScene } from "../support/scenes.ts";
import { rounds } from "../support/rounds.ts";

const FRAME = { size: 50, pixels: 300 };
const trace = (shapes, options = {}) =>
  traceArtwork(inked(shapes, FRAME), { width: 50, ...options });
const isOpaqueIn = (image) => (pixel) => image.data[4 * pixel + 3] > 0;
const lineCounts = ({ stickers }) => stickers.map(({ path }) => curvesOf(path).length);

function assertCircle({ stickers }, diameter) {
  assertEquals(stickers.length, 1);
  assert(
    Math.abs(stickers[0].length / (Math.PI * diameter) - 1) < 0.03,
    `${stickers[0].length} mm`,
  );
}

Deno.test("on random scenes, cuts keep the margin and the gap, hold all art, and never cross", () => {
  const random = seededRandom(1);
  for (let round = 0; round < rounds(8, 60); round++) {
    const { image, options } = randomScene(random);
    assertKeepsPromises(traceArtwork(image, options), { ...options, isArt: isOpaqueIn(image) });
  }
});

Deno.test("those checks can fail", () => {
  const tracing = trace([disc(15, 25, 6), disc(35, 25, 6)]);
  const wanted = { margin: 2, gap: 2, isArt: isOpaqueIn(tracing.image) };
  assertThrows(
    () => assertKeepsPromises(tracing, { ...wanted, margin: 2.3 }),
    Error,
    "from the art",
  );
  assertThrows(() => assertKeepsPromises(tracing, { ...wanted, gap: 4.2 }), Error, "apart");
  const half = { ...tracing, image: tracing.image, stickers: tracing.stickers.slice(1) };
  assertThrows(() => assertKeepsPromises(half, wanted), Error, "outside the cuts");
});

Deno.test("no crumb of blank paper is cut out as a sticker", () => {
  // Eroding the cuts of these scenes leaves such a crumb.
  for (const seed of [114, 935]) {
    const { image, options } = randomScene(seededRandom(seed));
    const { stickers, picture } = traceArtwork(image, options);
    const pixelSize = picture.width / image.width;
    const centreOf = (pixel) =>
      [pixel % image.width, Math.floor(pixel / image.width)].map((at) => (at + 0.5) * pixelSize);
    const pixels = [...Array(image.width * image.height).keys()];
    const art = pixels.filter(isOpaqueIn(image)).map(centreOf);
    for (const { path } of stickers) {
      const lines = curvesOf(path).map(pointsAlong);
      const holds = (point) => lines.filter((line) => isInside(line, point)).length % 2 === 1;
      assert(art.some(holds), `seed ${seed} has a blank sticker`);
    }
  }
});

Deno.test("a 30 mm disc gets a 34 mm circle in few pieces, at 300 dpi by default", () => {
  const image = inked([disc(25.4, 25.4, 15)], { size: 50.8, pixels: 600 });
  const tracing = traceArtwork(image);
  assertCircle(tracing, 34);
  assert(curvesOf(tracing.stickers[0].path)[0].length <= 8);
  assert(Math.abs(tracing.stickers[0].area / (Math.PI * 17 * 17) - 1) < 0.03);
  assertEquals(tracing.page, { x: 0, y: 0, width: 50.8, height: 50.8 });
  assert(!JSON.stringify(tracing).includes("image"));
});

Deno.test("pixels that are not square, and art that is all faint, keep the promises", () => {
  const image = inked([disc(20, 25, 9), disc(42, 8, 3)], { size: 50, pixels: 100 });
  for (let at = 3; at < image.data.length; at += 4) image.data[at] /= 6;
  const tracing = traceArtwork(image, { width: 80, height: 30 });
  assertKeepsPromises(tracing, { margin: 2, gap: 2, isArt: isOpaqueIn(image) });
});

Deno.test("joins are listed from the nearest", () => {
  const { joins } = trace([disc(7, 25, 5), disc(21, 25, 5), disc(33, 25, 5), disc(33, 38, 5)]);
  assertEquals(joins.map(({ distance }) => Math.round(distance)), [2, 3, 4]);
});

Deno.test("both paths give the same tracing", () => {
  const results = new Set();
  onEachPath(() =>
    results.add(JSON.stringify(trace([disc(20, 20, 3), disc(26, 24, 3), disc(36, 25, 1)])))
  );
  assertEquals(results.size, 1);
});

Deno.test("parts become one sticker only where they are too near for margins and gap", () => {
  const countAt = (distance) =>
    trace([disc(12, 25, 5), disc(22 + distance, 25, 5)]).stickers.length;
  assertEquals([countAt(5.8), countAt(6.7)], [1, 2]);
});

Deno.test("round decides whether a notch is bridged", () => {
  const fork = [
    stroke([10, 10], [10, 40], 2),
    stroke([24, 10], [24, 40], 2),
    stroke([10, 40], [24, 40], 2),
  ];
  const coversNotch = (round) =>
    isInside(pointsAlong(curvesOf(trace(fork, { round }).stickers[0].path)[0]), [17, 22]);
  assertEquals([coversNotch(1), coversNotch(6)], [false, true]);
});

Deno.test("a ring keeps its inside, or with holes frees its island first", () => {
  const shapes = [without(disc(25, 25, 20), disc(25, 25, 15)), disc(25, 25, 4)];
  assertCircle(trace(shapes), 44);
  const tracing = trace(shapes, { holes: true });
  assertEquals(lineCounts(tracing), [1, 2]);
  assertCircle({ stickers: tracing.stickers.slice(1) }, 44 + 26);
});

Deno.test("a hole is cut if it is wider than round", () => {
  const linesAround = (radius) =>
    lineCounts(trace([without(disc(25, 25, 15), disc(25, 25, radius))], { holes: true }));
  assertEquals([linesAround(4), linesAround(6)], [[1], [2]]);
});

Deno.test("an opaque, noisy background is found, and white inside the art stays", () => {
  const random = seededRandom(2);
  const ring = without(disc(25, 25, 15), disc(25, 25, 9));
  const paper = () => [245, 240, 225].map((value) => value - 8 + random(17)).concat(255);
  const tracing = traceArtwork(pictureOf(FRAME, (x, y) => ring(x, y) < 0 ? INK : paper()), {
    width: 50,
  });
  assertCircle(tracing, 34);
  assert(/^#f.[ef].[de].$/.test(tracing.background), tracing.background);
});

Deno.test("pale art counts, a named background wins, and a picture with no even border is all art", () => {
  const pale = pictureOf(
    FRAME,
    (x, y) => disc(25, 25, 15)(x, y) < 0 ? [255, 250, 230, 255] : [255, 255, 255, 255],
  );
  assertCircle(traceArtwork(pale, { width: 50 }), 34);
  assert(traceArtwork(pale, { width: 50, background: "#000" }).stickers[0].length > 200);
  const photo = traceArtwork(pictureOf(FRAME, (x, y) => [5 * x, 5 * y, 99, 255]), { width: 50 });
  assertEquals([photo.background, photo.stickers.length], ["none", 1]);
});

Deno.test("a soft shadow is no art, and specks are reported", () => {
  const image = pictureOf(FRAME, (x, y) => {
    if (disc(25, 25, 15)(x, y) < 0 || disc(3, 46, 0.15)(x, y) < 0) return INK;
    return [0, 0, 0, Math.max(0, Math.min(50, -10 * disc(28, 28, 20)(x, y)))];
  });
  const tracing = traceArtwork(image, { width: 50 });
  assertCircle(tracing, 34);
  assertEquals(tracing.specks.map(({ x, y }) => [Math.round(x), Math.round(y)]), [[3, 46]]);
});

Deno.test("the page grows where art touches the edge, and one pixel is a sticker", () => {
  const { page } = trace([disc(0, 25, 10)]);
  assert(page.x < -3 && page.x > -3.3 && page.y === 0 && page.height === 50);
  assertEquals(page.x + page.width, 50);
  assertCircle(
    traceArtwork({ width: 1, height: 1, data: Uint8Array.of(0, 0, 0, 200) }, {
      background: "transparent",
    }),
    4.17,
  );
});

Deno.test("hundreds of stickers keep their promises", () => {
  const image = pictureOf(
    { size: 120, pixels: 480 },
    (x, y) => disc(3, 3, 1)(x % 6, y % 6) < 0 ? INK : CLEAR,
  );
  const options = { width: 120, margin: 1, gap: 1 };
  const tracing = traceArtwork(image, options);
  assertEquals(tracing.stickers.length, 400);
  assertKeepsPromises(tracing, { ...options, isArt: isOpaqueIn(image) });
});

Deno.test("bad pictures and options are refused by name", () => {
  const image = inked([disc(25, 25, 5)], { size: 50, pixels: 20 });
  const refusals = [
    [inked([], FRAME), {}, "all transparent"],
    [inked([disc(25, 25, 0.2)], FRAME), { width: 50 }, "only specks"],
    [{ ...image, height: 3 }, {}, "data has 1600 bytes"],
    [{ ...image, width: 2e4, height: 2e4 }, {}, "at most 100 million"],
    [image, { margin: -1 }, "margin is -1"],
    [image, { gap: NaN }, "gap is NaN"],
    [image, { dpi: 72, width: 50 }, "both dpi and width"],
    [image, { dpi: 0 }, "another dpi or width"],
    [image, { background: "mauve" }, '"mauve"'],
  ];
  for (const [picture, options, words] of refusals) {
    assertThrows(() => traceArtwork(picture, options), RangeError, words);
  }
  assertThrows(() => traceArtwork("art.png"), TypeError, "RGBA");
});
