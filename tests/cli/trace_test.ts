// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { Buffer } from "node:buffer";
import { deflateSync } from "node:zlib";
import {
  eachSticker,
  renderCutFile,
  renderDxf,
  renderPdf,
  renderPng,
  renderSvg,
  traceArtwork,
} from "../../mod.ts";
import { toBytes } from "../../lib/cli/io/streams.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { encodePng } from "../../lib/artwork/files/png/encode_png.ts";
import { disc } from "../../scripts/painting/painting.ts";
import { inTempDir, runInProcess } from "../support/command.ts";
import { curvesOf, pointsAlong } from "../support/cut_checks.ts";
import {
  ART,
  chunk,
  exifSegment,
  JPEG,
  latin1,
  photoshopSegment,
  PNG,
  pngOf,
  withChunks,
  withSegments,
  words,
} from "../support/picture_files.ts";
import { INK, inked, pictureOf } from "../support/scenes.ts";

const trace = (input, ...args) => runInProcess(["trace", ...args], { input });
const tracingOf = async (input, ...args) =>
  JSON.parse((await trace(input, "--json", ...args)).stdout);

/** The command packs an SVG's pictures better than `renderSvg` can. */
const withPicturesUnpacked = (file) =>
  latin1(file).replace(
    /base64,([^"]*)/g,
    (_, text) => latin1(readPicture(Buffer.from(text, "base64")).data),
  );

function centreOf({ stickers: [{ path }] }) {
  const points = pointsAlong(curvesOf(path)[0]);
  return [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return Math.round((Math.min(...values) + Math.max(...values)) / 2);
  });
}

Deno.test("trace gives the library's result, as a summary, as JSON and in files", () =>
  inTempDir(async (folder) => {
    const photo = withSegments(JPEG, exifSegment({ turn: 6, dpi: 76 }));
    for (
      const [file, flags, options] of [
        [PNG, "--width 4cm --margin 1.5 --border art", { width: 40, margin: 1.5, border: "art" }],
        [photo, "--bleed 0.5in --spot Kiss --one", { bleed: 12.7, spot: "Kiss", one: true }],
      ]
    ) {
      const tracing = traceArtwork(readPicture(file), options);
      assertEquals(await tracingOf(file, ...flags.split(" ")), JSON.parse(JSON.stringify(tracing)));
      const writers = {
        "cut.svg": renderCutFile,
        svg: renderSvg,
        pdf: renderPdf,
        png: renderPng,
        dxf: renderDxf,
      };
      const outputs = Object.keys(writers).flatMap((ending) => ["-o", `${folder}/a.${ending}`]);
      const { stdout } = await trace(file, ...flags.split(" "), ...outputs);
      assertMatch(
        stdout,
        /^<stdin>: 1 sticker on a page of .* mm of cuts\nPicture: \d+ x \d+ pixels\nResolution: 76[^]*\nSize: 1\d.\d x 1\d.\d mm\nWarning: under 150/,
      );
      for (const [ending, write] of Object.entries(writers)) {
        const files = [Deno.readFileSync(`${folder}/a.${ending}`), toBytes(await write(tracing))];
        assertEquals(...files.map(withPicturesUnpacked), ending);
      }
    }
  }));

Deno.test("the command's SVG of a repeating pattern is packed by the platform's zlib", async () => {
  const tiled = pictureOf(
    { size: 60, pixels: 600 },
    (x, y) => [Math.floor(10 * x) % 50 * (Math.floor(10 * y) % 31), 9, 9, x < 5 ? 0 : 255],
  );
  const { stdout } = await trace(encodePng(tiled), "--format=svg", "-o-");
  assert(stdout.length > 1000 && stdout.length < renderSvg(traceArtwork(tiled)).length / 4);
});

Deno.test("a spot name that would print, be skipped or be changed gets a warning", async () => {
  const said = async (spot) => (await trace(PNG, "--spot", spot, "--format=dxf", "-o-")).stderr;
  for (const ink of ["Black", "Cyan", "Magenta", "Yellow"]) {
    assertMatch(await said(ink), /Warning: .* no plate of their own/);
  }
  assertMatch(await said("Print"), /Warning: cutters pass over a layer named "Print"/);
  assertMatch(await said("Kiss Cut"), /Warning: the DXF's layer is named Kiss_Cut/);
  assert(!(await said("KissCut")).includes("Warning"));
  assertMatch((await trace(PNG, "--spot=Black", "--json")).stderr, /warning: Black is/);
});

const PAIR = encodePng(inked([disc(12, 15, 9), disc(31, 15, 9)], { size: 45, pixels: 180 }));

Deno.test("each sticker gets a numbered file in each format, or none does", () =>
  inTempDir(async (folder) => {
    const list = () => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
    const flags = [
      "--width=45",
      "--count=2",
      "--each",
      "-o",
      `${folder}/a.b.png`,
      "-o",
      `${folder}/a.cut.svg`,
    ];
    Deno.mkdirSync(`${folder}/a-2.cut.svg`);
    assertEquals([(await trace(PAIR, ...flags)).code, list()], [1, ["a-2.cut.svg"]]);
    Deno.removeSync(`${folder}/a-2.cut.svg`);
    assertMatch(
      (await trace(PAIR, ...flags)).stdout,
      /Wrote: 4 files, .*a.b-1.png to .*a-2.cut.svg\n/,
    );
    assertEquals(list(), ["a-1.cut.svg", "a-2.cut.svg", "a.b-1.png", "a.b-2.png"]);
    const parts = eachSticker(traceArtwork(readPicture(PAIR), { width: 45, count: 2 }));
    assertEquals(Deno.readTextFileSync(`${folder}/a-2.cut.svg`), renderCutFile(parts[1]));
    assertEquals(
      (await trace("", `${folder}/a.b-1.png`, "--each", "-o", `${folder}/a.b.png`)).code,
      2,
    );
  }));

Deno.test("where coarse cells join drawings, no larger margin is advised", async () => {
  const far = inked([disc(1000, 1000, 800), disc(2609, 1000, 800), disc(4700, 4700, 90)], {
    size: 4800,
    pixels: 1200,
  });
  const { stdout } = await trace(encodePng(far), "--width=4800");
  assertMatch(stdout, /Joined: .*; --count auto would separate them/);
});

Deno.test("a picture of another format gets a command that converts it", async () => {
  const commands = {
    '<!-- a -->\n<svg xmlns="x"/>': "rsvg-convert -w 3000",
    "%PDF-1.4": "pdftocairo -png",
    "RIFF....WEBP": "dwebp",
    "\0\0\0\x18ftypheic": "heif-convert",
  };
  for (const [start, command] of Object.entries(commands)) {
    assert((await trace(start)).stderr.includes(`as in: ${command} `), command);
  }
});

Deno.test("a PNG is not written over the picture that it comes from", () =>
  inTempDir(async (folder) => {
    Deno.writeFileSync(`${folder}/a.png`, PNG);
    const { code } = await trace("", `${folder}/a.png`, "-o", `${folder}/./a.png`);
    assertEquals([code, Deno.readFileSync(`${folder}/a.png`)], [2, PNG]);
  }));

Deno.test("the summary names rival resolutions, strips, and a margin that parts joined drawings", async () => {
  const twice = withSegments(JPEG, exifSegment({ dpi: 300 }), photoshopSegment(200));
  assertMatch(
    (await trace(twice)).stdout,
    /300 dpi, from the file's Exif data, but .*Photoshop data says 200/,
  );
  const frame = { size: 50, pixels: 300 };
  const scan = pictureOf(
    frame,
    (x, y) => x < 0.3 || disc(25, 25, 9)(x, y) < 0 ? INK : [255, 255, 255, 255],
  );
  assertMatch(
    (await trace(encodePng(scan), "--width=50")).stdout,
    /Ignored: 1 strip.*0.3 x 50.0 at/,
  );
  for (const distance of [1.5, 3, 5]) {
    const pair = encodePng(inked([disc(12, 25, 8), disc(28 + distance, 25, 8)], frame));
    const [, flags] = /1 sticker[^]*Joined: .* about (.*) would/.exec(
      (await trace(pair, "--width=50")).stdout,
    );
    assertMatch((await trace(pair, "--width=50", ...flags.split(" "))).stdout, /2 stickers/);
  }
});

Deno.test("a size that cannot be used is refused before the pixels are decoded", async () => {
  const unreadable = pngOf(
    chunk("IHDR", [...words(9000, 9000), 8, 6, 0, 0, 0]),
    chunk("IDAT", [1]),
  );
  assertMatch((await trace(unreadable, "--dpi=10")).stderr, /would be 22860 by 22860 mm/);
});

Deno.test("if one output cannot be written, none is", () =>
  inTempDir(async (folder) => {
    const { code, stdout } = await trace(PNG, "-o", `${folder}/a.pdf`, "-o", `${folder}/no/a.svg`);
    assertEquals([code, stdout, [...Deno.readDirSync(folder)]], [1, "", []]);
  }));

Deno.test("the size comes from the file, whose pixels need not be square", async () => {
  const sizeOf = async (...args) => Object.values((await tracingOf(...args)).picture).slice(2);
  const stated = withChunks(chunk("pHYs", [...words(3000, 1500), 1]));
  assertEquals(await sizeOf(PNG), [10.16, 7.62]);
  assertEquals(await sizeOf(stated), [40, 60]);
  assertEquals(await sizeOf(stated, "--width", "20"), [20, 30]);
  assertEquals(await sizeOf(stated, "--dpi", "254"), [12, 9]);
  assertEquals(await sizeOf(JPEG.with(13, 2).with(15, 30).with(17, 30)), [40, 30]);
});

Deno.test("a JPEG is turned as its Exif data says", async () => {
  const centres = [[10, 10], [30, 10], [30, 20], [10, 20], [10, 10], [20, 10], [20, 30], [10, 30]];
  for (const [i, centre] of centres.entries()) {
    const turned = withSegments(JPEG, exifSegment({ turn: i + 1 }));
    assertEquals(
      centreOf(await tracingOf(turned, "--dpi", "76.2")),
      centre,
      `orientation ${i + 1}`,
    );
  }
});

Deno.test("pictures that cannot be used get their cause, and a huge one from its header", async () => {
  const header = (width, height) => chunk("IHDR", [...words(width, height), 8, 6, 0, 0, 0]);
  const refusals = [
    [new Uint8Array(0), /an empty file/],
    ["GIF89a", /GIF format, expected a PNG or JPEG: convert it/],
    ["hello", /another kind/],
    [PNG.subarray(0, -20), /PNG is damaged or cut off/],
    [PNG.with(60, ~PNG[60]), /PNG is damaged/],
    [pngOf(header(50, 50), chunk("IDAT", deflateSync(new Uint8Array(201)))), /PNG is damaged/],
    [JPEG.subarray(0, -200), /JPEG is damaged or cut off/],
    [pngOf(header(20_000, 20_000)), /20000 by 20000 pixels, expected at most 100 million/],
    [encodePng(inked([], { size: 1, pixels: 9 })), /all transparent/],
  ];
  for (const [input, pattern] of refusals) {
    const { code, stdout, stderr } = await trace(input);
    assertEquals([code, stdout], [1, ""]);
    assertMatch(stderr, pattern);
  }
  for (
    const args of [
      ["-o", "a.gif"],
      ["--border", "x"],
      ["--count", "0"],
      ["--count", "many"],
      ["--count", "2", "--one"],
      ["--page", "a9"],
      ["--each"],
      ["--each", "--format=png", "-o-"],
      ["--each", "-o", "a.png", "--page", "a4"],
      ["--spot", "All"],
      ["--size", "3"],
      ["--size", "9", "--dpi", "9"],
      ["--gap", "2ft"],
      ["--bleed", "5in"],
      ["--margin", "-1"],
      ["--dpi", "9", "--width", "9"],
      [
        "--background",
        "x",
      ],
    ]
  ) {
    assertEquals((await trace(PNG, ...args)).code, 2, args.join(" "));
  }
});

Deno.test("trace names its steps at a terminal", async () => {
  const { stderr } = await runInProcess(["trace", "-"], {
    input: PNG,
    isTerminal: (stream) => stream === "stderr",
  });
  assertMatch(stderr, /decoding.*cutting.*fitting curves/s);
});

Deno.test("running out of memory is called that, and not damage", async () => {
  const [Bytes, large] = [Uint8Array, 4 * ART.width * ART.height];
  globalThis.Uint8Array = new Proxy(Bytes, {
    construct(_, args, target) {
      if (args[0] === large) throw new RangeError("Array buffer allocation failed");
      return Reflect.construct(Bytes, args, target);
    },
  });
  const { code, stderr } = await trace(JPEG).finally(() => globalThis.Uint8Array = Bytes);
  assertEquals([code, stderr], [1, "<stdin>: ran out of memory: allow the process more\n"]);
});

Deno.test("without its decoders, trace says so, and still gives help", async () => {
  const loadLazily = () => Promise.reject(new TypeError("error sending request\n    at a place"));
  assertMatch((await runInProcess(["trace", "--help"], { loadLazily })).stdout, /^Usage/);
  const { stderr } = await runInProcess(["trace", "a.png"], { loadLazily });
  assertMatch(stderr, /^kisscut: the picture decoders could not be fetched[^\\]*\n$/);
});

Deno.test("if a late rename fails, earlier files get their old contents back", () =>
  inTempDir(async (folder) => {
    Deno.writeTextFileSync(`${folder}/a.pdf`, "old");
    function rename(from, to) {
      if (to.endsWith("c.svg")) throw new Error("busy");
      Deno.renameSync(from, to);
    }
    const args = ["a.pdf", "b.svg", "c.svg"].flatMap((name) => ["-o", `${folder}/${name}`]);
    assertEquals((await runInProcess(["trace", ...args], { input: PNG, rename })).code, 1);
    assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name), ["a.pdf"]);
    assertEquals(Deno.readTextFileSync(`${folder}/a.pdf`), "old");
  }));

Deno.test("a count that is too large is refused with the limit", async () => {
  assertMatch((await trace(PNG, "--count=1000000")).stderr, /from 1 to 999999/);
});

Deno.test("--each names the higher numbers of an earlier run, and leaves them", () =>
  inTempDir(async (folder) => {
    for (const number of [3, 4]) Deno.writeTextFileSync(`${folder}/s-${number}.dxf`, "old");
    const args = ["--width=45", "--grid=2x1", "--crop=2", "--each", "-o", `${folder}/s.dxf`];
    assertMatch((await trace(PAIR, ...args)).stdout, /not from this run.*s-3.dxf to .*s-4.dxf\n/);
    assertEquals(Deno.readTextFileSync(`${folder}/s-3.dxf`), "old");
    assertMatch(Deno.readTextFileSync(`${folder}/s-2.dxf`), /\$MEASUREMENT\n70\n1\n/);
  }));
