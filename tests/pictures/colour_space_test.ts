// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { deflateSync } from "node:zlib";
import { renderPdf, renderPng, traceArtwork } from "../../mod.ts";
import { curveTag } from "../../lib/artwork/colour_profile.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { chunk, pngOf, PROFILE, PROFILE_CHUNK, words } from "../support/picture_files.ts";
import { drawPdf } from "../support/renderers.ts";

/** Four by four pixels of one colour, or of one grey. */
function swatch(samples, ...chunks) {
  const header = [...words(4, 4), 8, samples.length === 1 ? 0 : 2, 0, 0, 0];
  const rows = Array(4).fill([0, ...Array(4).fill(samples).flat()]).flat();
  return pngOf(chunk("IHDR", header), ...chunks, chunk("IDAT", deflateSync(Uint8Array.from(rows))));
}

const BROWN = [128, 64, 32];
const LINEAR = chunk("gAMA", words(100_000));
const ADOBE = chunk("cHRM", words(31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000));
const codes = (primaries, transfer) => chunk("cICP", [primaries, transfer, 0, 1]);

function linearGreyChunk() {
  const curve = curveTag((sample) => sample);
  const ascii = (text) => new TextEncoder().encode(text);
  const profile = Uint8Array.of(
    ...PROFILE,
    ...ascii("kTRC"),
    ...words(144, curve.length),
    ...curve,
  );
  profile.set(ascii("GRAYXYZ "), 16);
  profile.set(words(1), 128);
  return chunk("iCCP", [80, 0, 0, ...deflateSync(profile)]);
}

/** Each file, and the sRGB colour that Chromium shows for it. */
const SHOWN = [
  [swatch(BROWN, LINEAR), [188, 137, 99]],
  [swatch(BROWN, chunk("gAMA", words(45455))), BROWN],
  [swatch(BROWN, chunk("gAMA", words(45471)), ADOBE), [146, 62, 23]],
  [swatch(BROWN, LINEAR, chunk("sRGB", [0])), BROWN],
  [swatch(BROWN, LINEAR, PROFILE_CHUNK, codes(12, 13)), [138, 59, 21]],
  [swatch(BROWN, codes(9, 14)), [148, 35, 2]],
  [swatch([128], linearGreyChunk()), [188, 188, 188]],
];

Deno.test("a PNG's colours print as a browser shows them, also after a round trip", async () => {
  const traced = (file) => traceArtwork(readPicture(file), { width: 10, background: "none" });
  for (const [file, shown] of SHOWN) {
    for (const bytes of [file, await renderPng(traced(file))]) {
      const page = await drawPdf(await renderPdf(traced(bytes)));
      const colour = page.at(page.width / 2, page.height / 2);
      assert(colour.every((value, i) => Math.abs(value - shown[i]) <= 2), `${colour} for ${shown}`);
    }
  }
});

Deno.test("HDR is refused with a command, and senseless chunks are ignored", () => {
  assertThrows(() => readPicture(swatch(BROWN, codes(9, 16))), Error, "ffmpeg -i FILE");
  for (const chunks of [[chunk("gAMA", words(0))], [LINEAR, chunk("cHRM", Array(32).fill(0))]]) {
    assertEquals(readPicture(swatch(BROWN, ...chunks)).profile, undefined);
  }
});

Deno.test("the unused high bits of a clear colour do not count", () => {
  assertEquals(readPicture(swatch([128], chunk("tRNS", [0xff, 128]))).data[3], 0);
});
