/**
 * What is printed: the art, and beneath it a coarse picture of the border and the bleed. Every kind
 * of file draws these same layers.
 */
import { type Box, contains, grown } from "../boxes.ts";
import { DEFAULT_BLEED, parseBorder } from "../finish.ts";
import { type Image, profileOf } from "../image.ts";
import { type Colour, colourAt } from "../pixels/colour.ts";
import { type Paper, rangeAt } from "../pixels/paper/paper.ts";
import { clamp } from "../../common/numbers.ts";
import { gridOf, NONE } from "../raster/grid.ts";
import type { Placed } from "../pixels/mask.ts";
import type { Job } from "./job.ts";
import { cutOut } from "./cut_out.ts";
import { onPage } from "./on_page.ts";
import { forEachStickerRun, gridOver, placesIn } from "./page_grid.ts";
import { nearestSeeds } from "../raster/nearest_seeds.ts";
import { purestNear } from "./purest.ts";

export interface Layer {
  readonly image: Image;
  readonly box: Box;
}

/** The stickers with their bleed, on a coarse grid over the page. */
export interface Cover {
  readonly grid: Placed;
  /** Pixel → the nearest sticker, or {@link NONE} beyond the bleed. */
  readonly owners: Int32Array;
}

const COVER_PIXELS = 600_000;
/** In millimetres. */
const FINEST_PIXEL = 0.05;
/** Programs blend pixels when they enlarge them, so the cover goes on for this many more. */
const SPARE_PIXELS = 1.5;
/** Pixels this opaque have the art's own colour. */
const SOLID = 250;
const WHITE: Colour = [255, 255, 255];

/** From the bottom up. */
export function layersOf(job: Job): Layer[] {
  const { image, border, background } = job;
  const paper = background?.paper;
  const art = image && artLayerOf(job, image);
  const layers = art ? [onPage(art, job.page)] : [];
  if (border === undefined && !(paper && isPaperNeeded(job, paper))) return layers;

  const cover = coverOf(job);
  const colourOf = border === undefined
    ? paperColours(art!, { cover, paper: paper! })
    : borderColours(border, { cover, art });
  const { grid: { width, height }, owners } = cover;
  const data = new Uint8ClampedArray(4 * owners.length);
  for (let pixel = 0; pixel < owners.length; pixel++) {
    if (owners[pixel] === NONE) continue;
    const colour = colourOf(pixel);
    for (let channel = 0; channel < 3; channel++) data[4 * pixel + channel] = colour[channel];
    data[4 * pixel + 3] = 255;
  }
  const profile = image && profileOf(image);
  return [{ image: { width, height, data, profile }, box: job.page }, ...layers];
}

/** A border replaces the paper, so the art is then cut out of it. */
function artLayerOf(job: Job, image: Image): Layer {
  const { picture, border, marks, background } = job;
  const paper = background?.paper;
  if (!paper || !marks || border === undefined) return { image, box: picture };
  return { image: cutOut(job, { image, paper, marks }), box: picture };
}

/** White needs no ink, and within the picture there is paper already. */
function isPaperNeeded({ page, picture }: Job, { colour }: Paper): boolean {
  const around = grown(picture, 0.001);
  return colour.some((value) => value < 255) && !contains(around, page);
}

export function coverOf(job: Job): Cover {
  const { page, bleed = DEFAULT_BLEED } = job;
  const pixelSize = Math.max(Math.sqrt(page.width * page.height / COVER_PIXELS), FINEST_PIXEL);
  const grid = gridOver(page, pixelSize);
  const stickers = new Int32Array(grid.width * grid.height);
  const isSeed = new Uint8Array(stickers.length);
  forEachStickerRun(job, grid, (start, end, sticker) => {
    stickers.fill(sticker, start, end);
    isSeed.fill(1, start, end);
  });
  const seeds =
    nearestSeeds(gridOf(grid, isSeed), { radius: bleed / pixelSize + SPARE_PIXELS }).values;
  for (let pixel = 0; pixel < seeds.length; pixel++) {
    if (seeds[pixel] !== NONE) seeds[pixel] = stickers[seeds[pixel]];
  }
  return { grid, owners: seeds };
}

function borderColours(
  border: string,
  { cover, art }: { cover: Cover; art?: Layer },
): (pixel: number) => Colour {
  const colour = parseBorder(border);
  if (!colour && art) return edgeColours(art, cover);
  return () => colour ?? WHITE;
}

/** The colour of the paper at the picture's nearest edge. */
function paperColours(
  { image, box }: Layer,
  { cover: { grid }, paper }: { cover: Cover; paper: Paper },
): (pixel: number) => Colour {
  const { cols, rows } = placesIn({ ...image, box }, grid);
  return (pixel) => {
    const x = clamp(cols[pixel % grid.width], 0, image.width - 1);
    const y = clamp(rows[Math.floor(pixel / grid.width)], 0, image.height - 1);
    return colourAt(paper.high.values, rangeAt(paper, x, y));
  };
}

/** The colour of the nearest art of the same sticker, as it would print on white. */
function edgeColours({ image, box }: Layer, { grid, owners }: Cover): (pixel: number) => Colour {
  const { width, height, data } = image;
  const { cols, rows } = placesIn({ width, height, box }, grid);
  const alphaOf = (pixel: number): number => data[4 * pixel + 3];
  const sources = new Int32Array(owners.length);
  const isSeed = new Uint8Array(owners.length);
  for (let pixel = 0; pixel < owners.length; pixel++) {
    if (owners[pixel] === NONE) continue;
    const x = cols[pixel % grid.width];
    const y = rows[Math.floor(pixel / grid.width)];
    const source = y * width + x;
    const isInImage = x >= 0 && x < width && y >= 0 && y < height;
    if (!isInImage || alphaOf(source) < SOLID / 4) continue;
    sources[pixel] = alphaOf(source) >= SOLID
      ? source
      : purestNear(image, source, { strengthOf: alphaOf });
    isSeed[pixel] = 1;
  }
  const seeds = nearestSeeds(gridOf(grid, isSeed), { radius: Infinity, regions: owners }).values;
  return (pixel) => {
    if (seeds[pixel] === NONE) return WHITE;
    const at = 4 * sources[seeds[pixel]];
    const onWhite = (value: number): number => 255 + (value - 255) * data[at + 3] / 255;
    return [onWhite(data[at]), onWhite(data[at + 1]), onWhite(data[at + 2])];
  };
}
