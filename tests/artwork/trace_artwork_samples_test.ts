// @ts-nocheck: tests have no annotations.
/** Pictures of each kind that is easy to trace wrongly. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { existsSync } from "node:fs";
import { traceArtwork } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { pathOf, runInProcess } from "../support/command.ts";
import { curvesOf, isInside, pointsAlong } from "../support/cut_checks.ts";
import { SCENES } from "../support/drawn_scenes.ts";
import { printOf } from "../support/prints.ts";

const fileOf = (name) => pathOf(`tests/files/pictures/${name}`);
const pictureIn = (name) => readPicture(Deno.readFileSync(fileOf(name)));
const trace = (name, options) => traceArtwork(pictureIn(name), options);
const summaryOf = async (name, flags = "") =>
  (await runInProcess(["trace", fileOf(name), ...flags.split(" ").filter(Boolean)])).stdout;
const sidesOf = ({ stickers }) =>
  stickers.map(({ box }) => [box.width, box.height].map(Math.round));
const isNear = (colour, wanted, slack = 6) =>
  wanted.every((value, i) => Math.abs(colour[i] - value) <= slack);
const [WHITE, NAVY] = [[255, 255, 255], [0x27, 0x44, 0x72]];

/** Whether the one sticker holds places that are given as shares of the picture. */
function holds({ stickers, picture }, places) {
  const line = pointsAlong(curvesOf(stickers[0].path)[0]);
  return stickers.length === 1 &&
    places.every(([x, y]) => isInside(line, [x * picture.width, y * picture.height]));
}

/** Points on a circle, a sixtieth of a turn apart. */
const around = ([x, y], radius) =>
  Array.from(
    { length: 60 },
    (_, i) => [x + radius * Math.cos(i * Math.PI / 30), y + radius * Math.sin(i * Math.PI / 30)],
  );

Deno.test("a scene is a whole rectangle, with a plain margin", async () => {
  const tracing = trace("landscape.jpg", { width: 75 });
  assertEquals([sidesOf(tracing), tracing.backgroundKind, tracing.warnings], [
    [[79, 61]],
    "none",
    [],
  ]);
  const { at } = await printOf(tracing);
  for (let along = 1; along < 56; along += 2) {
    assert(
      [at(-1, along), at(76, along), at(along, -1), at(along, 57)].every((colour) =>
        isNear(colour, WHITE, 0)
      ),
    );
  }
});

Deno.test("a head of the paper's tint is one sticker, without its shadow", () => {
  const tracing = trace("cream-face.jpg", { width: 75 });
  assert(holds(tracing, around([0.5, 0.53], 0.305)) && !holds(tracing, [[0.82, 0.82]]));
});

Deno.test("painted checks are background: a border replaces them, or the summary warns", async () => {
  for (const name of ["faint-checks.jpg", "checks.png"]) {
    const tracing = trace(name, { width: 75, border: "#274472" });
    assertEquals([sidesOf(tracing), tracing.backgroundKind, tracing.warnings], [
      [[41, 41]],
      "checks",
      [],
    ]);
    const { at } = await printOf(tracing);
    assert(around([37.5, 37.5], 19.8).every((place) => isNear(at(...place), NAVY, 0)), name);
    assertMatch(
      await summaryOf(name, "--width 75"),
      /painted checks[^]*Warning: .*will print: --border/,
    );
  }
});

Deno.test("a white rim on painted checks is art", () => {
  const picture = pictureIn("checks.png");
  for (let pixel = 0; pixel < 512 * 512; pixel++) {
    const radius = Math.hypot(pixel % 512 - 256, (pixel >> 9) - 256);
    if (radius > 125 && radius < 160) picture.data.fill(255, 4 * pixel, 4 * pixel + 4);
  }
  const tracing = traceArtwork(picture, { width: 75 });
  assert(holds(tracing, around([0.5, 0.5], 162 / 512)) && sidesOf(tracing)[0][0] < 58);
});

Deno.test("a border does not leak through a small gap in an outline", async () => {
  const { at } = await printOf(trace("open-outline.png", { width: 60, border: "#274472" }));
  assert(around([30, 30], 20.5).every((place) => isNear(at(...place), WHITE, 0)));
  assert(around([30, 30], 23).every((place) => isNear(at(...place), NAVY, 0)));
});

Deno.test("a border of the art's colours takes them from inside a soft edge", async () => {
  const { at } = await printOf(
    trace("soft-disc.png", { width: 60, margin: 0, border: "art", bleed: 2 }),
  );
  for (let radius = 23; radius < 26; radius += 0.1) {
    for (const [x, y] of around([30, 30], radius).filter(([x]) => Math.abs(x - 30) > 3)) {
      assert(isNear(at(x, y), at(x < 30 ? 20 : 40, 30)), `${at(x, y)} at ${x}, ${y}`);
    }
  }
});

Deno.test("rims that touch get the advice to count, and then come apart", async () => {
  for (const name of ["touching-rims.png", "shadowed-rims.jpg"]) {
    const summary = await summaryOf(name, "--width 150");
    assertMatch(summary, /: 1 sticker [^]*--count 6 gives/);
    assert(!summary.includes("--margin"));
    const { stickers } = trace(name, { width: 150, count: 6 });
    assertEquals(
      stickers.map(({ box, area }) => box.width > 45 && box.width < 51 && area > 1690),
      Array(6).fill(true),
    );
  }
  assertMatch(
    await summaryOf("touching-rims.png", "--width 150 --count 6"),
    /least margin is 0 mm, and the least gap 0.3 mm; for even lines give --each\n[^]*enters the art of 6/,
  );
  const [flags] = /--margin \S+ --gap [\d.]+/.exec(
    await summaryOf("shadowed-rims.jpg", "--width 150 --count auto"),
  );
  assert(
    !(await summaryOf("shadowed-rims.jpg", `--width 150 --count 6 ${flags}`)).includes("Crowded"),
  );
});

Deno.test("a count leaves a watermark out, and a fitted page a large canvas", async () => {
  assertMatch(
    await summaryOf("corner-mark.png", "--size 50 --count 1"),
    /: 1 sticker [^]*Left out: 1 mark/,
  );
  const { page } = trace("big-canvas.png", { size: 75, page: "fit" });
  assertEquals([page.width, page.height].map(Math.round), [77, 77]);
});

Deno.test("a close call is said with its flag, which decides it", async () => {
  const { warnings } = JSON.parse(await summaryOf("panel.png", "--json"));
  assertMatch(warnings[0], /close call: --background none/);
  assertMatch(await summaryOf("panel.png"), /Warning: #ffffff is taken for the background/);
  assertMatch(
    await summaryOf("panel.png", "--background none"),
    /Background: none, so .*\nSize: 5\d.\d x 3\d.\d mm\n$/,
  );

  // A figure that runs off three sides of a studio wall.
  const bust = pictureIn("shade.png");
  bust.data.forEach((_, at) =>
    at > 0.8 * bust.data.length && at % 4 < 3 && (bust.data[at] = [150, 20, 20][at % 4])
  );
  const [whole, cut] = [undefined, "paper"].map((background) => traceArtwork(bust, { background }));
  assertMatch(whole.warnings[0], /close call: --background paper/);
  assertEquals([whole.backgroundKind, cut.backgroundKind, cut.warnings], ["none", "paper", []]);
});

Deno.test("ripples, a stray pixel, a hairline, shade and dust leave a circle alone", () => {
  const lengths = {
    "ripples.jpg": 107,
    "corner.png": 93,
    "hairline.png": 93,
    "dust.png": 93,
    "shade.png": 93,
    "faint.png": 119,
  };
  for (const [name, length] of Object.entries(lengths)) {
    const { stickers, strips, specks, warnings } = trace(name);
    assert(Math.abs(stickers[0].length - length) < 2, `${name}: ${stickers[0].length}`);
    assertEquals([stickers.length, strips.length, specks.length, warnings], [
      1,
      +(name === "hairline.png"),
      +(name === "dust.png"),
      [],
    ], name);
  }
});

Deno.test("panels, slivers, edges and words keep all their art and their room", async () => {
  assert(holds(trace("panel.png"), [[0.26, 0.01], [0.99, 0.01], [0.99, 0.99], [0.26, 0.99]]));
  const sliver = trace("sliver.png", { bleed: 2 });
  const [{ at }, centre] = [await printOf(sliver), sliver.picture.width / 2];
  assert(
    [1, 3].flatMap((out) => around([centre, centre], centre + out)).every((place) =>
      at(...place)[2] < 30 && at(...place)[0] > 240
    ),
  );
  const { page, stickers: [{ box }] } = trace("edge.png");
  assert(box.x - page.x >= 0.999);
  assertEquals([undefined, true].map((one) => trace("words.png", { one }).stickers.length), [3, 1]);
  assert(!(await summaryOf("words.png")).includes("--count"));
});

Deno.test("unusual and faulty files are read, and their resolutions named", async () => {
  const plain = trace("plain.jpg", { width: 132 });
  for (
    const kind of [
      "grey-restart",
      "progressive-restart",
      "fill-before-rst",
      "no-dht",
      "jfif-adobe0",
    ]
  ) {
    const { background, stickers } = trace(`${kind}.jpg`, { width: 132 });
    assertEquals([background, stickers.length], [plain.background, plain.stickers.length], kind);
  }
  assertEquals(pictureIn("long-trns.png").warnings, []);
  assertMatch(pictureIn("gama-crc.png").warnings.join(), /colour space has a wrong checksum/);
  assertMatch(await summaryOf("phys-crc.png"), /from the default[^]*wrong checksum/);
  assertMatch(await summaryOf("photoshop-200.jpg"), /200 dpi, from the file's Photoshop/);
  assertMatch(await summaryOf("jfif72-exif300.jpg"), /72 dpi, .* says 300 dpi/);
});

Deno.test("a photographed figure gets one line, and the shadow beside it none", () => {
  const tracing = traceArtwork(SCENES.figureInShadow(), { width: 60 });
  const limbs = [[30, 8], [14, 18], [47, 17], [20, 50], [42, 50]];
  assertEquals(tracing.backgroundKind, "paper");
  assert(holds(tracing, limbs.map(([x, y]) => [x / 60, y / 60])));
  assert(!holds(tracing, [[0.1, 0.8]]));
});

Deno.test("a drawing in thin pen gets one line around all of it", () => {
  const tracing = traceArtwork(SCENES.pigInThinPen(), { width: 60 });
  assert(holds(tracing, [...around([34 / 60, 32 / 60], 15 / 60), [0.13, 0.47], [0.6, 0.86]]));
  assert(!holds(tracing, [[0.5, 0.15]]));
});

Deno.test("gingham and a chessboard are art, and no checkerboard that stands for transparency", () => {
  for (const name of ["gingham", "chessboard"]) {
    const tracing = traceArtwork(SCENES[name](), { width: 60 });
    assert(tracing.backgroundKind !== "checks", name);
    assert(holds(tracing, [[0.05, 0.05], [0.95, 0.95]]), name);
  }
});

/** These two are other people's, so they are tested only where they lie beside the project. */
const drawing = (name) => pathOf(`../shared/pictures/drawing-in-${name}`);
Deno.test("real photos of drawings get one line around the figure", {
  ignore: !existsSync(drawing("shadow.jpg")),
}, () => {
  const [figure, pig] = ["shadow.jpg", "thin-pen.png"].map((name) =>
    traceArtwork(readPicture(Deno.readFileSync(drawing(name))), { width: 75 })
  );
  assert(holds(figure, [[0.5, 0.2], [0.2, 0.28], [0.83, 0.22], [0.33, 0.76], [0.76, 0.74]]));
  assert(!holds(figure, [[0.1, 0.8]]));
  assert(holds(pig, [[0.13, 0.42], [0.5, 0.55], [0.78, 0.5], [0.6, 0.78]]));
  assert(!holds(pig, [[0.5, 0.15]]));
});
