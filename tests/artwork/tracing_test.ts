// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { eachSticker, renderCutFile, renderPng, renderSvg, traceArtwork } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { disc } from "../../scripts/painting/painting.ts";
import { pathOf } from "../support/command.ts";
import { PROFILE } from "../support/picture_files.ts";
import { printOf } from "../support/prints.ts";
import { INK, inked } from "../support/scenes.ts";

const image = inked([disc(8, 8, 4), disc(30, 8, 4)], { size: 40, pixels: 120, aspect: 0.4 });
const tracing = traceArtwork({ ...image, profile: PROFILE }, { width: 40, spot: "Kiss" });
const fewer = { ...tracing, stickers: [eachSticker(tracing)[0].stickers[0]] };

Deno.test("a spread keeps the art and the spot's name, and JSON still has neither", async () => {
  assertEquals((await printOf(fewer)).at(8, 8), INK);
  assertEquals((await printOf(eachSticker(fewer)[0])).at(8, 8), INK);
  assertStringIncludes(renderCutFile(fewer), 'inkscape:label="Kiss"');
  assertEquals(Object.keys(JSON.parse(JSON.stringify(fewer))), Object.keys(tracing));
  assert(JSON.stringify(fewer).length < 2000);
});

Deno.test("an image that is set on a copy outranks the traced one", () => {
  assert(!renderSvg({ ...tracing, image: undefined }).includes("<image"));
});

Deno.test("each sticker keeps the colour profile", async () => {
  for (const part of eachSticker(tracing)) {
    assertEquals(readPicture(await renderPng(part)).profile, PROFILE);
  }
});

Deno.test("a path may have any blanks, but no other command than a tracing has", () => {
  const cutFileOf = (path) =>
    renderCutFile({ ...tracing, page: tracing.picture, stickers: [{ length: 1, area: 1, path }] });
  assertStringIncludes(cutFileOf("M1\t1\r\nC9,1 9 9 1 1e0 Z"), '"M1 1C9 1 9 9 1 1Z"');
  for (const path of ["M1 1L9 9Z", "M1 1c9 1 9 9 0 0Z", "C9 1 9 9 1 1Z", "M1 1C9 1Z"]) {
    assertThrows(() => cutFileOf(path), TypeError, "expected absolute M, C and Z");
  }
});

Deno.test("eachSticker finds the boxes that 08ab7ff did not store", () => {
  const stored = JSON.parse(Deno.readTextFileSync(pathOf("tests/files/tracing-08ab7ff.json")));
  const paths = eachSticker(stored).map(({ stickers: [{ path }] }) => path);
  assertEquals(paths.sort(), stored.stickers.map(({ path }) => path).sort());

  const stickers = tracing.stickers.map(({ box: _, ...rest }) => rest);
  for (const [i, { stickers: [{ box }] }] of eachSticker({ ...tracing, stickers }).entries()) {
    const expected = eachSticker(tracing)[i].stickers[0].box;
    for (const key in expected) assert(Math.abs(box[key] - expected[key]) < 0.02, key);
  }
});
