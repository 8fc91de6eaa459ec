// @ts-nocheck: tests have no annotations.
/** No file holds picture content that it does not show. */
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { renderPdf, renderPng, renderSvg, show, traceArtwork } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { disc } from "../../scripts/painting/painting.ts";
import { jpegOf, latin1 } from "../support/picture_files.ts";
import { pictureOf } from "../support/scenes.ts";

const SECRET = [0, 255, 0];
const RED = [200, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

/** A red disc on the left, and on the right a disc that is to stay secret. */
const twoDiscs = (secret, ground) =>
  pictureOf({ size: 64, pixels: 256, aspect: 0.5 }, (x, y) => {
    if (disc(12, 16, 6)(x, y) < 0) return RED;
    return disc(50, 16, 6)(x, y) < 0 ? secret : ground;
  });

function hasSecret({ data, channels = 4 }) {
  for (let at = 0; at < data.length; at += channels) {
    if (SECRET.every((value, i) => Math.abs(data[at + i] - value) < 30)) return true;
  }
  return false;
}

const imagesInSvg = (svg) =>
  [...svg.matchAll(/base64,([^"]*)/g)].map(([, data]) => readPicture(Buffer.from(data, "base64")));

function imagesInPdf(bytes) {
  const streams = latin1(bytes).matchAll(/DeviceRGB.*\/(\w+)Decode.*\/Length (\d+) >>\nstream\n/g);
  return [...streams].map(({ 0: head, 1: filter, 2: length, index }) => {
    const data = bytes.subarray(index + head.length).subarray(0, +length);
    return filter === "DCT" ? readPicture(data) : { data: inflateSync(data), channels: 3 };
  });
}

async function imagesOf(tracing) {
  const preview = show(tracing)[Symbol.for("Jupyter.display")]()["image/svg+xml"];
  const files = [
    imagesInSvg(renderSvg(tracing)),
    imagesInSvg(preview),
    imagesInPdf(await renderPdf(tracing)),
    [readPicture(await renderPng(tracing))],
  ];
  assert(files.every((images) => images.length > 0));
  return files.map((images) => images.some(hasSecret));
}

Deno.test("the colours of erased pixels are in no file", async () => {
  const tracing = traceArtwork(twoDiscs([...SECRET, 0], [0, 0, 0, 0]), { width: 64 });
  assertEquals(await imagesOf(tracing), [false, false, false, false]);
});

Deno.test("what lies beyond the page is in no file", async () => {
  const pixels = twoDiscs([...SECRET, 255], WHITE);
  const boxes = [{ x: 0, y: 0, width: 100, height: 128 }];
  for (const picture of [pixels, readPicture(jpegOf(pixels))]) {
    assertEquals(await imagesOf(traceArtwork(picture, { width: 64 })), [true, true, true, true]);
    for (const options of [{ page: "fit" }, { page: "30x30", border: "art" }]) {
      const tracing = traceArtwork(picture, { width: 64, boxes, ...options });
      assertEquals(await imagesOf(tracing), [false, false, false, false]);
    }
  }
});

Deno.test("a page that cuts off only one side of the picture holds none of that side", async () => {
  for (const [dx, dy] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) {
    // The bar spans the picture, so the page is smaller than it in one direction alone.
    const picture = pictureOf({ size: 64, pixels: 128 }, (x, y) => {
      if (dx * (x - 32) + dy * (y - 32) < -12) return RED;
      return disc(32 + 20 * dx, 32 + 20 * dy, 6)(x, y) < 0 ? [...SECRET, 255] : WHITE;
    });
    const [width, height] = dx ? [64, 128] : [128, 64];
    const boxes = [{ x: dx < 0 ? 64 : 0, y: dy < 0 ? 64 : 0, width, height }];
    const tracing = traceArtwork(picture, { width: 64, boxes, page: "fit", background: "white" });
    assertEquals(await imagesOf(tracing), [false, false, false, false]);
  }
});

Deno.test("a JPEG stays whole if only blank paper lies beyond the page", async () => {
  const picture = readPicture(jpegOf(twoDiscs(WHITE, WHITE)));
  const pdf = await renderPdf(traceArtwork(picture, { width: 64, page: "fit" }));
  assert(latin1(pdf).includes("DCTDecode"));
});
