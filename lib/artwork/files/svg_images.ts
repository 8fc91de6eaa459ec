/** Embeds pictures in an SVG, in chunks that libxml2 will read. */
import { type Image, originalOf } from "../image.ts";
import type { Box } from "../boxes.ts";
import { dataUrl, element, rounded } from "../../common/svg_markup.ts";
import { encodePng, rowsOf } from "./png/encode_png.ts";
import type { Compressing } from "./png/compression.ts";
import type { Job } from "../print/job.ts";
import { type Layer, layersOf } from "../print/layers.ts";

/** libxml2 takes attributes of up to ten million bytes, and Base64 adds a third. */
const MAX_FILE_BYTES = 7_000_000;
/** It also limits what it holds at once, and lets go only if a read ends between elements. */
const LONG_URL = 200_000;
const BLANKS = 16_384;
/** Bands overlap by this fraction of the picture, or a hairline would show between them. */
const OVERLAP = 0.005;

/** Pixels this large, in millimetres, are meant to be seen. They are redrawn in fine ones. */
const COARSE_PIXEL = 0.5;
const FINE_PIXEL = 0.085;
const MAX_ENLARGED_PIXELS = 4_000_000;

/**
 * Readers of SVG blur what they enlarge, and not all can be told otherwise. So pixel art comes
 * large.
 */
export function svgLayersOf(job: Job): Layer[] {
  return layersOf(job).map((layer) => {
    const { image, image: { width, height }, box } = layer;
    const side = box.width / width;
    const factor = Math.floor(
      Math.min(side / FINE_PIXEL, Math.sqrt(MAX_ENLARGED_PIXELS / width / height)),
    );
    const isPixelArt = box !== job.page && side >= COARSE_PIXEL && !originalOf(image);
    return isPixelArt && factor > 1 ? { image: enlarged(image, factor), box } : layer;
  });
}

function enlarged({ width, height, data, profile }: Image, factor: number): Image {
  const larger = new Uint8Array(data.length * factor * factor);
  const rowBytes = 4 * width * factor;
  for (let y = 0; y < height; y++) {
    const row = new Uint8Array(rowBytes).map((_, at) =>
      data[4 * (y * width + Math.floor(at / 4 / factor)) + at % 4]
    );
    for (let copy = 0; copy < factor; copy++) larger.set(row, (y * factor + copy) * rowBytes);
  }
  return { width: width * factor, height: height * factor, data: larger, profile };
}

export function* drawLayer({ image, box }: Layer): Compressing<string[]> {
  const jpeg = originalOf(image);
  // Few readers of SVG know CMYK.
  if (!jpeg || jpeg.channels === 4 || jpeg.bytes.length > MAX_FILE_BYTES) {
    return yield* drawBand({ image, box }, { top: 0, bottom: image.height });
  }
  const url = dataUrl("image/jpeg", jpeg.bytes);
  const [a, b, c, d, e, f] = jpeg.orientation;
  if (a === 1 && d === 1) return [imageElement(box, url)];
  const [width, height] = a === 0 ? [box.height, box.width] : [box.width, box.height];
  const matrix = [a, b, c, d, box.x + e * box.width, box.y + f * box.height].map(rounded).join(" ");
  return [
    element(
      "g",
      { transform: `matrix(${matrix})` },
      imageElement({ x: 0, y: 0, width, height }, url),
    ),
  ];
}

function* drawBand(
  layer: Layer,
  { top, bottom }: { top: number; bottom: number },
): Compressing<string[]> {
  const { image, box } = layer;
  const band = bandOf(image, { top, bottom });
  const png = encodePng(band, yield rowsOf(band));
  if (png.length <= MAX_FILE_BYTES || bottom - top === 1) {
    const rowHeight = box.height / image.height;
    const place = { ...box, y: box.y + top * rowHeight, height: band.height * rowHeight };
    return [imageElement(place, dataUrl("image/png", png))];
  }
  const count = Math.min(Math.ceil(1.3 * png.length / MAX_FILE_BYTES), bottom - top);
  const edge = (i: number): number => top + Math.round(i * (bottom - top) / count);
  const bands: string[] = [];
  for (let i = 0; i < count; i++) {
    bands.push(...yield* drawBand(layer, { top: edge(i), bottom: edge(i + 1) }));
  }
  return bands;
}

/** Some rows, and a few more beneath. Of those only the opaque pixels, which may be drawn twice. */
function bandOf(
  { width, height, data, profile }: Image,
  { top, bottom }: { top: number; bottom: number },
): Image {
  const end = Math.min(bottom + Math.ceil(OVERLAP * height), height);
  if (top === 0 && bottom === height) return { width, height, data, profile };
  const rows = new Uint8Array(data.subarray(4 * width * top, 4 * width * end));
  for (let at = 4 * width * (bottom - top) + 3; at < rows.length; at += 4) {
    if (rows[at] < 255) rows[at] = 0;
  }
  return { width, height: end - top, data: rows, profile };
}

function imageElement(box: Box, url: string): string {
  // Readers of SVG 1.1 know only the xlink form of the URL.
  return element("image", {
    ...box,
    preserveAspectRatio: "none",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    "xlink:href": url,
  }) + (url.length > LONG_URL ? " ".repeat(BLANKS) : "");
}
