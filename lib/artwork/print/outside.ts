/** Finds the paper that lies outside the art. A small gap in an outline does not let it in. */
import { complement, type Grid, gridOf, NONE } from "../raster/grid.ts";
import { BLOCKED, growLabels } from "../raster/grow_labels.ts";
import { areasOf, label } from "../raster/label.ts";
import { reduceToAny } from "../raster/reduce.ts";
import type { Mask } from "../pixels/mask.ts";
import type { Job } from "./job.ts";
import { forEachStickerRun, gridOver, placesIn } from "./page_grid.ts";

/** A gap narrower than this is closed, and one of twice the width is open. In millimetres. */
const GAP = 0.5;
/** The bay of a small letter is no inside. In square millimetres. */
const LEAST_INSIDE = 10;
/** The cuts are followed on a grid of this many pixels along the page's longer side. */
const CUT_GRID = 2000;

export const ART = BLOCKED;
export const OUTSIDE = 0;
const INSIDE = 1;

/** Each pixel is {@link ART}, {@link OUTSIDE}, or else enclosed. */
export function findOutside(job: Job, art: Mask): Grid<Int8Array> {
  const { width, height, values: isArt, box } = art;
  const pixelSize = box.width / width;
  const blockSize = Math.max(Math.round(GAP / pixelSize), 1);
  const seeds = outsidePixels(job, art).filter((pixel) => !isArt[pixel]);

  // Blocks with no art cannot pass the gap. Each component of them is outside, or inside if it is
  // large.
  const blanks = label(complement(reduceToAny(art, blockSize)));
  const labelAt = (x: number, y: number): number =>
    blanks.values[(y / blockSize | 0) * blanks.width + (x / blockSize | 0)];
  const blockArea = (blockSize * pixelSize) ** 2;
  const kinds = Int8Array.from(
    areasOf(blanks),
    (area) => area * blockArea >= LEAST_INSIDE ? INSIDE : NONE,
  );
  for (const pixel of seeds) {
    const component = labelAt(pixel % width, pixel / width | 0);
    if (component !== NONE) kinds[component] = OUTSIDE;
  }

  const states = new Int8Array(isArt.length);
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      const component = labelAt(x, y);
      if (component !== NONE) states[pixel] = kinds[component];
      else states[pixel] = isArt[pixel] ? ART : NONE;
    }
  }
  for (const pixel of seeds) states[pixel] = OUTSIDE;
  // The paper along the art goes to whichever reaches it first.
  growLabels(gridOf(art, states));
  return gridOf(art, states);
}

/**
 * The picture's border, and a pixel just beyond each cut in each row, which finds the holes too.
 */
function outsidePixels(job: Job, { width, height }: Mask): number[] {
  const pixels: number[] = [];
  for (let x = 0; x < width; x++) pixels.push(x, (height - 1) * width + x);
  for (let y = 0; y < height; y++) pixels.push(y * width, (y + 1) * width - 1);
  const grid = gridOver(job.page, Math.max(job.page.width, job.page.height) / CUT_GRID);
  const { cols, rows } = placesIn({ width, height, box: job.picture }, grid);
  forEachStickerRun(job, grid, (_, end) => {
    const x = cols[end % grid.width];
    const y = rows[Math.floor(end / grid.width)];
    if (x >= 0 && x < width && y >= 0 && y < height) pixels.push(y * width + x);
  });
  return pixels;
}
