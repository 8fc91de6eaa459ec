// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { eachSticker, traceArtwork } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { disc, stroke, without } from "../../scripts/painting/painting.ts";
import { pathOf } from "../support/command.ts";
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
import { INK, inked } from "../support/scenes.ts";

/** Three pixels to the millimetre. */
const FRAME = { size: 90, pixels: 270, aspect: 1 / 3 };
const ROW = { cols: 3, rows: 1 };
const box = (x, y, width, height) => ({ x, y, width, height });
const trace = (shapes, options) => traceArtwork(inked(shapes, FRAME), { width: 90, ...options });

/** The sticker that holds each place, or -1. */
function stickersAt({ stickers }, places) {
  const outlines = stickers.map(({ path }) => pointsAlong(curvesOf(path).at(-1)));
  return places.map((place) => outlines.findIndex((outline) => isInside(outline, place)));
}

/** A box around each drawing, with each side up to a tenth off. */
function roughBoxes({ image: { width, height }, owners, count }, random) {
  return Array.from({ length: count }, (_, owner) => {
    const pixels = [...owners.keys()].filter((pixel) => owners[pixel] === owner);
    const [[left, right], [top, bottom]] = [
      [pixels.map((pixel) => pixel % width), width],
      [pixels.map((pixel) => Math.floor(pixel / width)), height],
    ].map(([places, limit]) => {
      const [least, most] = [Math.min(...places), Math.max(...places) + 1];
      const slack = () => (most - least) * random(11) / 100;
      return [Math.max(0, Math.floor(least - slack())), Math.min(limit, Math.ceil(most + slack()))];
    });
    return box(left, top, right - left, bottom - top);
  });
}

Deno.test("on seeded crowds, rough boxes give each drawing its own line", () => {
  const random = seededRandom(3);
  for (let round = 0; round < rounds(6, 60); round++) {
    const crowd = randomCrowd(random, 4 + random(rounds(3, 12)));
    const { image, width, owners, apart } = crowd;
    const tracing = traceArtwork(image, { width, boxes: roughBoxes(crowd, random) });
    assertOwnLines(tracing, crowd);
    assertKeepsPromises(tracing, {
      isArt: (pixel) => apart > 0 && owners[pixel] >= 0,
      margin: tracing.margin,
      gap: Math.max(tracing.leastGap ?? 2, 0.3),
    });
  }
});

const SHEETS = {
  "frame.png": { area: box(40, 58, 720, 730), figureY: 0.38, captionY: 0.87, leftOutCount: 1 },
  "title.png": { area: box(0, 113, 800, 757), figureY: 0.3, captionY: 0.74, leftOutCount: 2 },
  "caption-below.png": {
    area: box(0, 22, 800, 648),
    figureY: 0.3,
    captionY: 0.91,
    leftOutCount: 0,
  },
};

for (const [name, { area, figureY, captionY, leftOutCount }] of Object.entries(SHEETS)) {
  Deno.test(`a grid gives each figure of ${name} its caption, and leaves the rest out`, () => {
    const picture = readPicture(Deno.readFileSync(pathOf(`tests/files/pictures/${name}`)));
    const tracing = traceArtwork(picture, {
      width: 150,
      grid: { cols: 3, rows: 3 },
      boxes: [area],
    });
    for (const down of [figureY, captionY]) {
      const places = tracing.boxes.map((
        { x, y, width, height },
      ) => [x + width / 2, y + down * height]);
      assertEquals(stickersAt(tracing, places), [0, 1, 2, 3, 4, 5, 6, 7, 8]);
    }
    assertEquals(tracing.leftOut.length, leftOutCount);
    assertEquals(tracing.warnings, []);
  });
}

Deno.test("a loose part goes to the box that holds more than half of it, or else is left out", () => {
  const figures = [disc(12, 15, 8), disc(50, 15, 8)];
  const dash = (from) => stroke([from, 4], [from + 8, 4], 0.8);
  const boxes = [box(0, 0, 90, 90), box(120, 0, 90, 90)];
  assertEquals(stickersAt(trace([...figures, dash(25)], { boxes }), [[32, 4]]), [0]);
  const leaving = trace([...figures, dash(27)], { boxes });
  assertEquals(stickersAt(leaving, [[31, 4]]), [-1]);
  assertEquals(leaving.leftOut.map(({ x }) => Math.round(x)), [26]);
});

Deno.test("of two boxes that hold a loose part, that of the nearer drawing wins", () => {
  const shapes = [disc(12, 15, 8), disc(60, 15, 8), disc(42, 15, 1.5)];
  const boxes = [box(0, 0, 140, 90), box(100, 0, 150, 90)];
  assertEquals(stickersAt(trace(shapes, { boxes }), [[42, 15]]), [1]);
  assertEquals(stickersAt(trace(shapes, { boxes: boxes.toReversed() }), [[42, 15]]), [0]);
});

Deno.test("touching drawings are split at their waist, not along their boxes", () => {
  const ring = (x, radius) => without(disc(x, 15, radius), disc(x, 15, radius - 0.8));
  for (const shapeAt of [(x, radius) => disc(x, 15, radius), ring]) {
    const tracing = trace([shapeAt(20, 13), shapeAt(41.5, 9)], {
      grid: { cols: 2, rows: 1 },
      boxes: [box(12, 0, 150, 90)],
    });
    assertEquals(stickersAt(tracing, [[8, 15], [31, 15], [34.5, 15], [50, 15]]), [0, 0, 1, 1]);
  }
  const dumbbell = [disc(15, 15, 9), disc(45, 15, 9), stroke([15, 15], [45, 15], 1.5)];
  assertEquals(stickersAt(trace(dumbbell, { grid: ROW }), [[27, 15], [33, 15]]), [0, 1]);
});

Deno.test("a box with no art, or only a sliver of its neighbour's, is passed over and named", () => {
  const tracing = trace([disc(20, 15, 11), disc(75, 15, 8)], { grid: ROW });
  assertEquals(tracing.boxes, [box(0, 0, 30, 30), box(60, 0, 30, 30)]);
  assertEquals(stickersAt(tracing, [[30.5, 15]]), [0]);
  assertEquals(tracing.warnings, [
    "1 sticker fewer than boxes: found no art in box 2 (90,0,90,90)",
  ]);
  assertThrows(
    () => trace([disc(75, 15, 8)], { boxes: [box(0, 0, 90, 90)] }),
    RangeError,
    "no art in any box",
  );
});

Deno.test("stickers come in the order of their boxes, one by one too, and at any size", async () => {
  const shapes = [disc(15, 15, 6), disc(45, 15, 8), disc(75, 15, 10), disc(45, 27, 1)];
  const boxes = [box(180, 0, 90, 90), box(0, 0, 90, 90), box(90, 0, 90, 72)];
  const widthsOf = (stickers) => stickers.map(({ box }) => Math.round(box.width / 2));
  const tracing = trace(shapes, { boxes, margin: 5 });
  assertEquals(widthsOf(tracing.stickers), [15, 11, 13]);
  for (const whole of [tracing, JSON.parse(JSON.stringify(tracing))]) {
    assertEquals(widthsOf(eachSticker(whole).map(({ stickers }) => stickers[0])), [15, 11, 13]);
  }
  const { at } = await printOf(eachSticker(tracing)[2]);
  assertEquals(at(45, 15), INK);
  assertEquals(at(45, 26.6), [255, 255, 255, 255], "what is left out is not printed");
  const sized = traceArtwork(inked(shapes, FRAME), { boxes, size: 44 });
  assertEquals(widthsOf(sized.stickers), [22, 14, 18]);
});

Deno.test("a bad box or grid is named", () => {
  const mistakes = [
    [{ boxes: [] }, /a list of one or more/],
    [{ boxes: [box(0, 0, 9, 9), [0, 0, 9, 9]] }, /box 2 as \{ x, y, width, height \}/],
    [{ boxes: [box(0, 0, 0, 9)] }, /box 1 is 0,0,0,9, expected sides/],
    [{ boxes: [box(0, 0, 9, 0.5)] }, /expected sides/],
    ...[box(-1, 0, 9, 9), box(0, -1, 9, 9), box(262, 0, 9, 9), box(0, 82, 9, 9)]
      .map((outside) => [{ boxes: [outside] }, /within the picture's 270 x 90 pixels/]),
    [{ grid: "3x3" }, /the grid as \{ cols, rows \}/],
    [{ grid: { cols: 3, rows: 0 } }, /whole numbers/],
    [{ grid: { cols: 3, rows: 91 } }, /cells of 1 pixel or more/],
    [{ grid: { cols: 271, rows: 1 } }, /cells of 1 pixel or more/],
    [{ grid: { cols: 200, rows: 51 } }, /at most 10000/],
    [{ grid: ROW, count: 3 }, /both grid and count/],
    [{ boxes: [box(0, 0, 9, 9)], one: true }, /both boxes and one/],
  ];
  for (const [options, message] of mistakes) {
    assertMatch(assertThrows(() => trace([disc(15, 15, 6)], options), Error).message, message);
  }
  assert(trace([disc(15, 15, 6)], { boxes: [box(0, 0, 270, 90)] }).stickers.length === 1);
});

Deno.test("a sticker inside another's ring is cut first, and so is the hole around it", () => {
  const ring = without(disc(45, 15, 13), disc(45, 15, 11));
  const boxes = [box(90, 0, 90, 90), box(123, 33, 24, 24)];
  const { stickers } = trace([ring, disc(45, 15, 3)], { boxes, margin: 1 });
  assertEquals(stickers.map(({ path }) => curvesOf(path).length), [1, 2]);
});
