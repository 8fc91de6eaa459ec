// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { eachSticker, traceArtwork } from "../../mod.ts";
import { artworkOf } from "../../lib/artwork/tracing.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { ORIENTATIONS, uprightImage } from "../../lib/pictures/orientation.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { pathOf } from "../support/command.ts";
import { curvesOf, isInside, pointsAlong } from "../support/cut_checks.ts";
import { rounds } from "../support/rounds.ts";

const pictureNamed = (name) =>
  readPicture(Deno.readFileSync(pathOf(`tests/files/pictures/${name}.png`)));
const outlinesOf = ({ stickers }) => stickers.map(({ path }) => pointsAlong(curvesOf(path).at(-1)));
const holderOf = (tracing, place) => outlinesOf(tracing).findIndex((line) => isInside(line, place));
const PAIR = { width: 100, grid: { cols: 2, rows: 1 } };

Deno.test("a piece in another's box gets a warning, and a crop gives it back", () => {
  const picture = pictureNamed("stolen-piece");
  const [rough, exact] = [undefined, 0].map((crop) => traceArtwork(picture, { ...PAIR, crop }));
  assertEquals([rough, exact].map((tracing) => holderOf(tracing, [56, 25])), [0, 1]);
  assertMatch(rough.warnings.join(), /box 1 takes much of the art in box 2: --crop/);
  const twice = Array(2).fill({ x: 0, y: 0, width: picture.width, height: picture.height });
  assertMatch(traceArtwork(picture, { boxes: twice, crop: 0 }).warnings.join(), /no art in box 2/);
});

Deno.test("the warning of a piece in another's box comes in every direction", () => {
  const { width, height, data } = pictureNamed("stolen-piece");
  for (const [number, orientation] of Object.entries(ORIENTATIONS)) {
    const picture = uprightImage({ width, height, data, channels: 4 }, orientation);
    const options = picture.width === width ? PAIR : { width: 50, grid: { cols: 1, rows: 2 } };
    assertMatch(traceArtwork(picture, options).warnings.join(), /takes much of the art/, number);
  }
});

Deno.test("a thin ring that touches its neighbour keeps its inside", () => {
  assertEquals(
    holderOf(traceArtwork(pictureNamed("ring-badge"), { ...PAIR, crop: 0 }), [54, 25]),
    1,
  );
});

Deno.test("each of some abutting cards has only its own pixels", () => {
  const boxes = [{ x: 60, y: 50, width: 780, height: 600 }];
  const options = { width: 150, grid: { cols: 3, rows: 2 }, boxes, crop: 0 };
  const cards = eachSticker(traceArtwork(pictureNamed("abutting-cards"), options));
  assertEquals(cards.length, 6);
  for (const { image: { data } } of cards) {
    const pixels = new Uint32Array(data.buffer).filter(Boolean);
    assertEquals([pixels.length, new Set(pixels).size], [260 * 300, 1]);
  }
});

Deno.test("boxes on one card get its colour as advice", () => {
  const options = { width: 140, grid: { cols: 3, rows: 2 } };
  const warningsWith = (background) =>
    traceArtwork(pictureNamed("backing-card"), { ...options, background }).warnings;
  assertMatch(warningsWith()[0], /--background '#274472'/);
  assertEquals(warningsWith("#274472"), []);
});

Deno.test("a crop that makes no sense names its cause", () => {
  const picture = pictureNamed("ring-badge");
  assertThrows(() => traceArtwork(picture, { crop: 1 }), RangeError, "boxes or a grid");
  assertThrows(() => traceArtwork(picture, { ...PAIR, crop: -1 }), RangeError, "0 or more");
  assertThrows(() => traceArtwork(picture, { ...PAIR, crop: 150 }), RangeError, "nothing of box 1");
});

const SIDE = 120;

/** Paints blots, some of them nearly white, but only where `mayPaint` allows. */
function scribble(data, { random, mayPaint }) {
  for (let blot = 0; blot < 25; blot++) {
    const [x, y, radius] = [random(SIDE), random(SIDE), 2 + random(12)];
    const colour = [0, 1, 2].map(() => blot % 3 ? random(256) : 255 - random(30));
    for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
      const [col, row] = [pixel % SIDE, Math.floor(pixel / SIDE)];
      if (Math.hypot(col - x, row - y) < radius && mayPaint(col, row)) data.set(colour, 4 * pixel);
    }
  }
  return { width: SIDE, height: SIDE, data };
}

Deno.test("pixels outside a cropped box never change its art, and lines never cross", () => {
  const random = seededRandom(1);
  for (let round = 0; round < rounds(6, 150); round++) {
    const crop = random(6);
    const own = random(4);
    const isWithin = (place, cell) => place >= 60 * cell + crop && place < 60 * cell + 60 - crop;
    const isOwn = (x, y) => isWithin(x, own % 2) && isWithin(y, own >> 1);
    const white = new Uint8Array(4 * SIDE * SIDE).fill(255);
    const before = scribble(white, { random, mayPaint: () => true });
    const after = scribble(before.data.slice(), { random, mayPaint: (x, y) => !isOwn(x, y) });
    const options = { width: 60, grid: { cols: 2, rows: 2 }, crop, background: "white" };
    const [one, other] = [before, after].map((image) => {
      const tracing = traceArtwork(image, options);
      const lines = outlinesOf(tracing);
      for (const [i, line] of lines.entries()) {
        const others = lines.toSpliced(i, 1);
        assert(!line.some((point, k) => k % 4 === 0 && others.some((to) => isInside(to, point))));
      }
      const index = tracing.boxes.findIndex(({ x, y }) =>
        x === own % 2 * 30 && y === (own >> 1) * 30
      );
      const marks = artworkOf(tracing).finish.marks.filter((_, i) => isOwn(i % SIDE, i / SIDE | 0));
      const pixels = index < 0
        ? []
        : new Uint32Array(eachSticker(tracing)[index].image.data.buffer);
      return { marks, pixels: pixels.filter((pixel) => pixel !== 0 && pixel !== 0xffffffff) };
    });
    assertEquals(one, other);
  }
});
