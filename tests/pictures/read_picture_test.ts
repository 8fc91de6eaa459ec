// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { deflateSync } from "node:zlib";
import { longTest, rounds } from "../support/rounds.ts";
// deno-lint-ignore no-import-prefix
import { PNG as Pngjs } from "npm:pngjs@7.0.0";
import { renderPdf, renderSvg, traceArtwork } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { pathOf } from "../support/command.ts";
import {
  ART,
  chunk,
  exif,
  exifSegment,
  JPEG,
  photoshopSegment,
  PNG,
  pngOf,
  PROFILE,
  PROFILE_CHUNK,
  PROFILE_SEGMENTS,
  segment,
  withChunks,
  withSegments,
  words,
} from "../support/picture_files.ts";

const KINDS = [
  "arithmetic",
  "cmyk",
  "fill-before-rst",
  "grey-restart",
  "no-dht",
  "odd-sampling",
  "progressive-restart",
  "rgb",
];
const fileOf = (kind) => Deno.readFileSync(pathOf(`tests/files/${kind}.jpg`));

Deno.test("every kind of JPEG gives the same disc, and is refused if cut off", () => {
  for (const kind of KINDS) {
    const bytes = fileOf(kind);
    const picture = readPicture(bytes);
    const [{ box }] = traceArtwork(picture, { width: 40 }).stickers;
    assertEquals(
      Object.values(box).map(Math.round).map((side, i) => Math.abs(side - [3, 3, 14, 14][i]) <= 1),
      [true, true, true, true],
      kind,
    );
    assertEquals(picture.warnings, [], kind);
    const [red, green] = picture.data.subarray(4 * (30 * 120 + 30));
    assert(kind === "grey-restart" ? red === green : red > 180 && green < 60, kind);
    assertThrows(() => readPicture(bytes.subarray(0, -40)), Error, "cut off");
  }
});

Deno.test("a JPEG that is cut off and then given an end does not pass in silence", () => {
  for (
    const bytes of [JPEG, ...["grey-restart", "progressive-restart", "odd-sampling"].map(fileOf)]
  ) {
    let said;
    try {
      said = readPicture(Uint8Array.of(...bytes.subarray(0, -25), 0xff, 0xd9)).warnings.join();
    } catch (error) {
      said = error.message;
    }
    assertMatch(said, /damaged/);
  }
});

longTest("thousands of files that libjpeg turns down leave it as it was", () => {
  const before = readPicture(JPEG);
  const frame = JPEG.findIndex((byte, at) => byte === 0xff && JPEG[at + 1] === 0xc0);
  // One pixel each way, sampled 3 by 2.
  const odd = JPEG.with(frame + 6, 1).with(frame + 8, 1).with(frame + 11, 0x32);
  for (let round = 0; round < 6000; round++) readPicture(odd);
  const after = readPicture(JPEG);
  assertEquals([after.warnings, after.data], [[], before.data]);
});

Deno.test("JFIF outranks Adobe's marker, and a profile is put together from its pieces", () => {
  const adobe = segment(0xee, "Adobe", [0, 100, 0, 0, 0, 0, 0]);
  assertEquals(readPicture(withSegments(JPEG, adobe)).data, readPicture(JPEG).data);
  assertEquals(readPicture(withSegments(JPEG, ...PROFILE_SEGMENTS)).profile, PROFILE);
  assertEquals(readPicture(withChunks(PROFILE_CHUNK)).profile, PROFILE);
  assertMatch(
    readPicture(withSegments(JPEG, PROFILE_SEGMENTS[0])).warnings[0],
    /profile is damaged/,
  );
  assertEquals(readPicture(withSegments(JPEG, photoshopSegment(200))).resolution, [200, 200]);
});

Deno.test("Exif is read in either byte order and unit, from a PNG too, and turns the resolution", () => {
  const little = (...values) => values.flatMap((value) => words(value).reverse());
  const entries = [[0x30112, 1, 6], [0x5011a, 1, 58], [0x5011b, 1, 66], [0x30128, 1, 3]];
  const block = [
    0x49,
    0x49,
    42,
    0,
    ...little(8),
    4,
    0,
    ...little(...entries.flat(), 100, 1, 50, 1),
  ];
  for (
    const file of [
      withChunks(chunk("eXIf", block)),
      withSegments(JPEG, segment(0xe1, "Exif\0\0", block)),
    ]
  ) {
    const { width, height, resolution } = readPicture(file);
    assertEquals([width, height, resolution], [90, 120, [127, 254]]);
  }
});

Deno.test("a PNG's resolution is rounded only where its unit explains the fraction", () => {
  const dpiOf = (perMetre) =>
    readPicture(withChunks(chunk("pHYs", [...words(perMetre, perMetre), 1]))).resolution[0];
  const found = [11_811, 2834, 2835, 3000, 1000].map((perMetre) => dpiOf(perMetre).toFixed(3));
  assertEquals(found, ["300.000", "72.000", "72.000", "76.200", "25.400"]);
});

Deno.test("a fault in a PNG's optional chunk is passed over, and named if it matters", () => {
  const spoiled = (bytes) => bytes.with(-1, ~bytes.at(-1));
  const picture = readPicture(
    withChunks(spoiled(chunk("sBIT", [8, 8, 8, 8])), spoiled(chunk("pHYs", [...words(9, 9), 1]))),
  );
  assertEquals([[...picture.data], picture.resolution], [[...ART.data], undefined]);
  assertEquals(picture.warnings, ["the file's resolution has a wrong checksum, and was ignored"]);
  const longTransparency = pngOf(
    chunk("IHDR", [...words(1, 1), 8, 3, 0, 0, 0]),
    chunk("PLTE", [1, 2, 3]),
    chunk("tRNS", [4, 5, 6]),
    chunk("IDAT", deflateSync(Uint8Array.of(0, 0))),
  );
  assertEquals([...readPicture(longTransparency).data], [1, 2, 3, 4]);
});

Deno.test("every kind of PNG, with every filter, gives what pngjs does", () => {
  const random = seededRandom(1);
  const kinds = {
    0: [1, [1, 2, 4, 8, 16]],
    2: [3, [8, 16]],
    3: [1, [1, 2, 4, 8]],
    4: [2, [8, 16]],
    6: [4, [8, 16]],
  };
  const noise = (length) => Array.from({ length }, () => random(256));
  const visible = (data) => [...data].map((value, i) => data[i | 3] && value);
  for (const [type, [channels, depths]] of Object.entries(kinds)) {
    for (const [depth, isInterlaced] of depths.flatMap((depth) => [[depth, 0], [depth, 1]])) {
      const passes = isInterlaced
        ? [[2, 2], [1, 2], [3, 1], [2, 3], [5, 2], [4, 5], [9, 4]]
        : [[9, 9]];
      const rows = passes.flatMap(([width, height]) =>
        Array.from(
          { length: height },
          () => [random(5), ...noise(Math.ceil(width * channels * depth / 8))],
        ).flat()
      );
      const extras = {
        0: [chunk("tRNS", [0, 1])],
        3: [chunk("PLTE", noise(768)), chunk("tRNS", noise(3))],
      };
      const header = chunk("IHDR", [...words(9, 9), depth, type, 0, 0, isInterlaced]);
      const file = pngOf(
        header,
        ...extras[type] ?? [],
        chunk("IDAT", deflateSync(Uint8Array.from(rows))),
      );
      assertEquals(
        visible(readPicture(file).data),
        visible(Pngjs.sync.read(Buffer.from(file)).data),
      );
    }
  }
});

Deno.test("readPicture says what it expected", () => {
  assertThrows(() => readPicture("art.png"), TypeError, "found a string, expected");
  assertThrows(() => readPicture(new Uint8Array(9)), Error, "expected a PNG or JPEG");
  assertEquals(Deno.inspect(readPicture(PNG.buffer)), "Picture { 120 x 90 pixels }");
});

Deno.test("damaged files end in stickers or in a clear error", async () => {
  const random = seededRandom(1);
  const pick = (choices) => choices[random(choices.length)];
  function spoiled(bytes, reach = bytes.length) {
    const copy = [...bytes];
    for (let edits = 1 + random(3); edits > 0; edits--) {
      const at = random(Math.min(reach, copy.length));
      copy.splice(
        at,
        pick([1, 1, 1, 1, 0, 2]),
        pick([0, 1, 255, random(256), copy[at] ^ 1 << random(8)]),
      );
    }
    return copy;
  }
  const rows = deflateSync(Uint8Array.from({ length: 400 }, (_, i) => i % 5));
  const photo = withSegments(
    JPEG,
    exifSegment({ turn: 6, dpi: 300 }),
    photoshopSegment(200),
    ...PROFILE_SEGMENTS,
  );
  const jpegs = [JPEG, ...KINDS.map(fileOf)];
  // Most of a PNG's damage is under right checksums, or it would go no further.
  const header =
    () => [...words(1 + random(9), 1 + random(9)), 1 << random(5), random(7), 0, 0, random(2)];
  const makers = [
    () => spoiled(photo, 400),
    () => spoiled(pick(jpegs), 250),
    () => spoiled(pick(jpegs)),
    () => spoiled(PNG, pick([40, PNG.length])),
    () =>
      withChunks(
        chunk("eXIf", spoiled(exif({ turn: 3, dpi: 99 }))),
        chunk(pick(["pHYs", "tRNS", "iCCP", "PLTE"]), spoiled([...words(9000, 9000), 1])),
      ),
    () =>
      pngOf(
        chunk("IHDR", pick([header(), spoiled(header())])),
        chunk("PLTE", spoiled([1, 2, 3])),
        chunk("IDAT", pick([rows, rows, spoiled(rows)])),
      ),
  ];
  const outcomes = new Set();
  for (let round = 0; round < rounds(60, 600); round++) {
    try {
      const tracing = traceArtwork(readPicture(Uint8Array.from(makers[round % makers.length]())));
      assert(!/NaN|undefined/.test(renderSvg(tracing).replace(/base64.*?"/g, "")));
      await renderPdf(tracing);
      outcomes.add("stickers");
    } catch (error) {
      assertMatch(error.message, /is damaged or cut off|, expected /, error.stack);
      outcomes.add("error");
    }
  }
  assertEquals(outcomes.size, 2);
});

Deno.test("a PNG's header needs all of its 13 bytes, and may have more", () => {
  const header = [...PNG.subarray(16, 29)];
  const withHeader = (bytes) =>
    Uint8Array.of(...PNG.subarray(0, 8), ...chunk("IHDR", bytes), ...PNG.subarray(33));
  assertThrows(() => readPicture(withHeader(header.slice(0, 12))), Error, "no sound header");
  assertEquals(readPicture(withHeader([...header, 0])).width, readPicture(PNG).width);
});
