import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { crc32, deflateSync, inflateSync } from "node:zlib";
// deno-lint-ignore no-import-prefix
import { encode as encodeJpeg } from "npm:jpeg-js@0.4.4";
import { renderCutFile, renderSvg, traceArtwork } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { encodePng } from "../../lib/render/stickers/png/encode_png.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { disc } from "../../notebooks/helpers/painting.ts";
import { inTempDir, runInProcess } from "../support/command.ts";
import { curvesOf, pointsAlong } from "../support/cut_checks.ts";
import { INK, inked, pictureOf } from "../support/scenes.ts";

const ART = inked([disc(10, 10, 5)], { size: 40, pixels: 120, aspect: 0.75 });
const PNG = encodePng(ART);
const ON_WHITE = pictureOf(
  { size: 40, pixels: 120, aspect: 0.75 },
  (x, y) => disc(10, 10, 5)(x, y) < 0 ? INK : [255, 255, 255, 255],
);
const JPEG = new Uint8Array(encodeJpeg(ON_WHITE, 90).data);

const words = (...values) =>
  values.flatMap((value) => [value >> 24, value >> 16, value >> 8, value]);
function chunk(type, contents) {
  const body = Uint8Array.of(...Buffer.from(type), ...contents);
  return [...words(contents.length), ...body, ...words(crc32(body))];
}
const pngOf = (...chunks) =>
  Uint8Array.of(...PNG.subarray(0, 8), ...chunks.flat(), ...chunk("IEND", []));
const withChunk = (extra) => Uint8Array.of(...PNG.subarray(0, 33), ...extra, ...PNG.subarray(33));

const trace = (input, ...args) => runInProcess(["trace", ...args], { input });
const tracingOf = async (input, ...args) =>
  JSON.parse((await trace(input, "--json", ...args)).stdout);

function centreOf({ stickers: [{ path }] }) {
  const points = pointsAlong(curvesOf(path)[0]);
  return [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return Math.round((Math.min(...values) + Math.max(...values)) / 2);
  });
}

Deno.test("trace gives the library's result, as a summary, as JSON and in files", () =>
  inTempDir(async (folder) => {
    const tracing = traceArtwork(ART, { width: 40, margin: 1.5 });
    const flags = ["--width", "40", "--margin", "1.5"];
    assertEquals(await tracingOf(PNG, ...flags), JSON.parse(JSON.stringify(tracing)));
    const { stdout } = await trace(
      PNG,
      ...flags,
      "-o",
      `${folder}/a.cut.svg`,
      "-o",
      `${folder}/a.svg`,
    );
    assertMatch(
      stdout,
      /^<stdin>: 1 sticker on a page of 40.0 x 30.0 mm, with 4\d.\d mm of cuts\nResolution: 76.2 dpi, from --width/,
    );
    assertEquals(Deno.readTextFileSync(`${folder}/a.cut.svg`), renderCutFile(tracing));
    for (const svg of [Deno.readTextFileSync(`${folder}/a.svg`), renderSvg(tracing)]) {
      assertMatch(
        svg,
        /width="40mm" height="30mm"[^]*<g id="art">[^]*<g id="CutContour"><path d="M/,
      );
      const { image } = readPicture(Buffer.from(/base64,(.*?)"/.exec(svg)[1], "base64"));
      assert(Buffer.from(ART.data).equals(image.data));
    }
  }));

Deno.test("the PDF has true size, the art with its opacity, and an overprinting spot line", () =>
  inTempDir(async (folder) => {
    await trace(PNG, "--width", "25.4", "-o", `${folder}/a.pdf`);
    const text = Buffer.from(Deno.readFileSync(`${folder}/a.pdf`)).toString("latin1");
    for (
      const part of [
        "/MediaBox [0 0 72 54]",
        "/Separation /CutContour",
        "/OP true",
        "\n0.25 w\n",
        "/SMask 6 0 R",
      ]
    ) {
      assertStringIncludes(text, part);
    }
    const offsets = [...text.matchAll(/^(\d{10}) 00000 n/gm)].map(([, offset]) => Number(offset));
    assert(
      offsets.length === 6 &&
        offsets.every((offset, i) => text.startsWith(`${i + 1} 0 obj`, offset)),
    );
    const mask = /stream\n([^]*)\nendstream/.exec(text.slice(offsets[5]))[1];
    assert(inflateSync(Buffer.from(mask, "latin1")).equals(ART.data.filter((_, i) => i % 4 === 3)));
  }));

Deno.test("if one output cannot be written, none is", () =>
  inTempDir(async (folder) => {
    const { code, stdout } = await trace(PNG, "-o", `${folder}/a.pdf`, "-o", `${folder}/no/a.svg`);
    assertEquals([code, stdout, [...Deno.readDirSync(folder)]], [1, "", []]);
  }));

Deno.test("the size comes from the file, whose pixels need not be square", async () => {
  const sizeOf = async (...args) => Object.values((await tracingOf(...args)).picture).slice(2);
  const stated = withChunk(chunk("pHYs", [...words(3000, 1500), 1]));
  assertEquals(await sizeOf(PNG), [10.16, 7.62]);
  assertEquals(await sizeOf(stated), [40, 60]);
  assertEquals(await sizeOf(stated, "--width", "20"), [20, 30]);
  assertEquals(await sizeOf(stated, "--dpi", "254"), [12, 9]);
  assertEquals(await sizeOf(JPEG.with(13, 2).with(15, 30).with(17, 30)), [40, 30]);
});

Deno.test("a JPEG is turned as its Exif data says", async () => {
  const centres = [[10, 10], [30, 10], [30, 20], [10, 20], [10, 10], [20, 10], [20, 30], [10, 30]];
  for (const [i, centre] of centres.entries()) {
    const exif = [
      ...Buffer.from("Exif\0\0MM\0*"),
      ...words(8),
      0,
      1,
      ...words(0x1120003, 1, (i + 1) << 16),
    ];
    const turned = Uint8Array.of(
      0xff,
      0xd8,
      0xff,
      0xe1,
      0,
      exif.length + 2,
      ...exif,
      ...JPEG.subarray(2),
    );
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
    ["GIF89a", /GIF format, expected a PNG or JPEG: save it/],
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
    const args of [["-o", "a.png"], ["--margin", "-1"], ["--dpi", "9", "--width", "9"], [
      "--background",
      "x",
    ]]
  ) {
    assertEquals((await trace(PNG, ...args)).code, 2, args.join(" "));
  }
});

Deno.test("damaged pictures decode or are refused", () => {
  const random = seededRandom(1);
  const rows = deflateSync(Uint8Array.from({ length: 400 }, (_, i) => i % 5));
  const spoil = (bytes) => bytes.with(8 + random(bytes.length - 8), random(256));
  for (let round = 0; round < Number(Deno.env.get("DAMAGED_FILES") ?? 300); round++) {
    const header = chunk("IHDR", [
      ...words(1 + random(9), 1 + random(9)),
      1 << random(5),
      random(7),
      0,
      0,
      random(2),
    ]);
    const data = [rows, spoil(rows), rows.subarray(0, random(rows.length))][random(3)];
    const file = [spoil(PNG), spoil(JPEG), pngOf(header, chunk("IDAT", data))][round % 3];
    let image;
    try {
      image = readPicture(file).image;
    } catch (error) {
      assertMatch(error.message, /damaged|expected/);
      continue;
    }
    assertEquals(image.data.length, 4 * image.width * image.height);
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
  const loadLate = () => Promise.reject(new TypeError("error sending request\n    at a place"));
  assertMatch((await runInProcess(["trace", "--help"], { loadLate })).stdout, /^Usage/);
  const { stderr } = await runInProcess(["trace", "a.png"], { loadLate });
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
