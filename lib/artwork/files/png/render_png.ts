import { checkKeys } from "../../../common/options.ts";
import type { PrintOptions } from "../../finish.ts";
import { type Image, profileOf } from "../../image.ts";
import { MM_PER_INCH } from "../../options.ts";
import type { Placed } from "../../pixels/mask.ts";
import type { Tracing } from "../../tracing.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { type Job, jobOf } from "../../print/job.ts";
import { forEachStickerRun, gridOver, placesIn } from "../../print/page_grid.ts";
import { coverOf, type Layer, layersOf } from "../../print/layers.ts";
import { compress } from "./compress.ts";
import { encodePng, rowsOf } from "./encode_png.ts";

/**
 * A coarser picture is enlarged, so that its edge makes a smooth cut, unless it would grow huge.
 */
const MIN_DPI = 150;
const MAX_ENLARGED_PIXELS = 25_000_000;
const MAX_PIXELS = 150_000_000;

/**
 * Writes a PNG for printing: the art on its border, or on white, opaque up to the cut and clear
 * beyond, with no line. It states its resolution, and covers the same page as the cut file. It has
 * a bleed only if one was asked for.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { renderPng, traceArtwork } from "@kisscut/kisscut";
 *
 * const dot = { width: 1, height: 1, data: Uint8Array.of(200, 0, 0, 255) };
 * const png = await renderPng(traceArtwork(dot, { width: 10, background: "white" }));
 * assertEquals(String.fromCharCode(...png.subarray(1, 4)), "PNG");
 * ```
 */
export async function renderPng(
  tracing: Tracing,
  options: PrintOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkKeys(options, "a tracing's file");
  const job = jobOf(tracing, options);
  const pixelSize = choosePixelSize(job);
  const { width, height } = gridOver(job.page, pixelSize);
  // Its pixels stay square, so it may differ from the page by half of one.
  const grid = {
    width,
    height,
    box: { x: 0, y: 0, width: width * pixelSize, height: height * pixelSize },
  };
  const data = new Uint8ClampedArray(4 * width * height);
  forEachStickerRun(job, grid, (start, end) => data.fill(255, 4 * start, 4 * end));
  if (job.bleed) addBleed(data, { job, grid });
  for (const layer of layersOf(job)) paint(data, { layer, grid });
  const resolution = [MM_PER_INCH / pixelSize, MM_PER_INCH / pixelSize] as const;
  const image: Image = {
    width,
    height,
    data,
    resolution,
    profile: job.image && profileOf(job.image),
  };
  return encodePng(image, await compress(rowsOf(image)));
}

/** In millimetres: the picture's own, or a whole fraction of it. */
function choosePixelSize({ image, picture, page }: Job): number {
  const usual = MM_PER_INCH / MIN_DPI;
  const own = image ? Math.min(picture.width / image.width, picture.height / image.height) : usual;
  const sideFor = (pixels: number): number => Math.sqrt(page.width * page.height / pixels);
  const factor = Math.min(
    Math.ceil(own / usual - 0.01),
    Math.floor(own / sideFor(MAX_ENLARGED_PIXELS)),
  );
  return Math.max(own / Math.max(factor, 1), sideFor(MAX_PIXELS));
}

function addBleed(data: Uint8ClampedArray, { job, grid }: { job: Job; grid: Placed }): void {
  const cover = coverOf(job);
  const { cols, rows } = placesIn(cover.grid, grid);
  for (let y = 0, at = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++, at += 4) {
      if (cover.owners[rows[y] * cover.grid.width + cols[x]] > NONE) data.fill(255, at, at + 4);
    }
  }
}

/** Lays a layer over the pixels that are opaque. */
function paint(
  data: Uint8ClampedArray,
  { layer: { image, box }, grid }: { layer: Layer; grid: Placed },
): void {
  const { cols, rows } = placesIn({ ...image, box }, grid);
  for (let y = 0; y < grid.height; y++) {
    if (rows[y] < 0 || rows[y] >= image.height) continue;
    for (let x = 0, to = 4 * y * grid.width; x < grid.width; x++, to += 4) {
      if (data[to + 3] === 0 || cols[x] < 0 || cols[x] >= image.width) continue;
      const from = 4 * (rows[y] * image.width + cols[x]);
      const fraction = image.data[from + 3] / 255;
      for (let channel = 0; fraction > 0 && channel < 3; channel++) {
        data[to + channel] += fraction * (image.data[from + channel] - data[to + channel]);
      }
    }
  }
}
