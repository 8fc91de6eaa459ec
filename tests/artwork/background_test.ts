// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { traceArtwork } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { disc, MOTIFS, paint, stroke, without } from "../../scripts/painting/painting.ts";
import { assertKeepsPromises, curvesOf, pointsAlong } from "../support/cut_checks.ts";
import { jpegOf } from "../support/picture_files.ts";
import { rounds } from "../support/rounds.ts";
import { CLEAR, INK, inked, pictureOf } from "../support/scenes.ts";

const FRAME = { size: 50, pixels: 300 };
const WHITE = [255, 255, 255, 255];
const grey = (value) => [value, value, value, 255];
const inDisc = (x, y) => disc(25, 25, 12)(x, y) < 0;
const trace = (colourAt, options) =>
  traceArtwork(pictureOf(FRAME, colourAt), { width: 50, ...options });
const widthsOf = ({ stickers }) => stickers.map(({ box }) => Math.round(box.width));

/** The farthest that a point on either tracing's lines is from the other's. */
function distanceBetween(...tracings) {
  const [one, other] = tracings.map(({ stickers }) =>
    stickers.flatMap(({ path }) => curvesOf(path).flatMap(pointsAlong))
  );
  const nearest = (points, [x, y]) =>
    points.reduce(
      (least, point) => Math.min(least, (point[0] - x) ** 2 + (point[1] - y) ** 2),
      Infinity,
    );
  const farthest = (from, to) =>
    Math.max(...from.filter((_, i) => i % 6 === 0).map((point) => nearest(to, point)));
  return Math.sqrt(Math.max(farthest(one, other), farthest(other, one)));
}

function laidOn({ width, height, data }, { paper, lightAt = () => 1, noise = () => 0 }) {
  const opaque = new Uint8ClampedArray(data.length).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const fraction = data[4 * pixel + 3] / 255;
    const light = lightAt(pixel % width / width, pixel / width / height);
    for (let channel = 0; channel < 3; channel++) {
      const at = 4 * pixel + channel;
      opaque[at] = light * (fraction * data[at] + (1 - fraction) * paper[channel]) + noise();
    }
  }
  return { width, height, data: opaque };
}

Deno.test("as a JPEG, on white or on shaded and noisy paper, art keeps its transparent original's line", () => {
  const random = seededRandom(1);
  for (const [name, motif] of Object.entries(MOTIFS).slice(0, rounds(2, Infinity))) {
    const placing = { motif, x: 20 + random(50) / 10, y: 20 + random(50) / 10, scale: 0.8 };
    const art = paint([placing], { width: 45, height: 45, dpi: 200 });
    const original = traceArtwork(art, { width: 45 });
    const [angle, lamp] = [random(628) / 100, random(100) / 100];
    const shadowAt = (x, y) =>
      0.25 / (1 + Math.exp(25 * ((x - 0.5) * Math.cos(angle) + (y - 0.5) * Math.sin(angle))));
    const shaded = {
      paper: [245, 238, 225],
      lightAt: (x, y) => 1 - 0.15 * ((x - lamp) ** 2 + y * y) - shadowAt(x, y),
      noise: () => random(13) - 6,
    };
    for (const [ground, limit] of [[{ paper: WHITE }, 0.4], [shaded, 0.8]]) {
      const picture = readPicture(jpegOf(laidOn(art, ground), 60 + random(25)));
      const distance = distanceBetween(original, traceArtwork(picture, { width: 45 }));
      assert(distance <= limit, `${name} is ${distance} mm off`);
    }
  }
});

Deno.test("a thin, pale line is art, on even paper and on uneven", () => {
  const ring = without(disc(25, 25, 17.1), disc(25, 25, 16.9));
  for (const slope of [0, 0.8]) {
    const tracing = trace((x, y) =>
      grey(disc(25, 25, 2)(x, y) < 0 ? 0 : 240 - slope * y - (ring(x, y) < 0 ? 30 : 0))
    );
    assertEquals(widthsOf(tracing), [38]);
  }
});

Deno.test("art that fades into an even background keeps its glow, even under noise", () => {
  const random = seededRandom(2);
  const glow = (x, y) => Math.min(240, 120 + 6 * disc(25, 25, 0)(x, y));
  assert(widthsOf(trace((x, y) => grey(glow(x, y))))[0] >= 39);
  assert(widthsOf(trace((x, y) => grey(glow(x, y) + random(9) - 4)))[0] >= 36);
});

Deno.test("a few translucent pixels leave a picture opaque, but rounded corners do not", () => {
  assertEquals(
    widthsOf(trace((x, y) => inDisc(x, y) ? INK : [255, 255, 255, x < 0.2 ? 200 : 255])),
    [28],
  );
  assertEquals(
    trace((x, y) => disc(25, 25, 34.5)(x, y) < 0 ? WHITE : CLEAR).background,
    "transparent",
  );
});

Deno.test("a plain shape that fills its picture is known by its soft edge", () => {
  assertEquals(widthsOf(trace((x) => [0, 0, 0, x < 0.2 ? 200 : 255])), [54]);
});

Deno.test("a colour that fills a corner or a panel is not the background", () => {
  assertEquals(widthsOf(trace((x, y) => x < 10 ? WHITE : x > y + 10 ? INK : [255, 255, 0, 255])), [
    44,
  ]);
  assertEquals(trace((x, y) => x > y ? INK : [5 * x, 5 * y, 0, 255]).background, "none");
});

Deno.test("a scanner's line and a table are left out and reported, but a banner and a frame stay", () => {
  const onPage = (otherAt) => trace((x, y) => otherAt(x, y) ?? (inDisc(x, y) ? INK : WHITE));
  for (const depth of [0.2, 5.2]) {
    const tracing = onPage((x) => x < depth ? grey(40) : undefined);
    assertEquals([widthsOf(tracing), tracing.strips.map(({ height }) => height)], [[28], [50]]);
  }
  const isTable = (x, y) => Math.max(Math.abs(x - 25 + y / 40), Math.abs(y - 25)) > 21;
  const photo = trace((x, y) =>
    isTable(x, y) ? grey(70 + 8 * Math.sin(9 * y)) : inDisc(x, y) ? INK : grey(230 - x)
  );
  assertEquals([widthsOf(photo), photo.strips.length], [[28], 1]);
  assertEquals(
    onPage((x, y) => y < 6 ? grey(y > 2 && y < 4 && x % 2 < 1 ? 0 : 190) : undefined).strips,
    [],
  );
  assertEquals(onPage((x, y) => isTable(x, y) ? grey(0) : undefined).strips, []);
});

Deno.test("a lone mark under a millimetre is a speck, but the dot on an i is not", () => {
  for (const ground of [WHITE, CLEAR]) {
    const withDot = (dot) => trace((x, y) => inDisc(x, y) || dot(x, y) < 0 ? INK : ground);
    const dusty = withDot(disc(4, 4, 0.4));
    assertEquals([widthsOf(dusty), dusty.specks.length], [[28], 1]);
    assertEquals(withDot(disc(25, 11.2, 0.4)).specks, []);
  }
});

Deno.test("one joins all art and keeps the promises, and size sets the largest sticker", () => {
  const image = inked([disc(8, 8, 5), disc(40, 12, 3), stroke([10, 42], [30, 40], 1)], FRAME);
  for (const margin of [0, 2]) {
    const tracing = traceArtwork(image, { width: 50, margin, one: true });
    assertEquals([tracing.stickers.length, tracing.joins], [1, []]);
    assertKeepsPromises(tracing, {
      margin,
      gap: 2,
      isArt: (pixel) => image.data[4 * pixel + 3] > 0,
    });
  }
  for (const size of [6, 25.4, 90]) {
    const sides = traceArtwork(image, { size }).stickers.flatMap((
      { box },
    ) => [box.width, box.height]);
    assert(Math.abs(Math.max(...sides) - size) <= 0.2, `${sides} for ${size}`);
  }
});
