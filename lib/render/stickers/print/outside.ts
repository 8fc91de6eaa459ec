/** Finds the paper that lies outside the art. A small gap in an outline does not let it in. */
import { markedBlocks, type Mask } from "../../../artwork/pixels/mask.ts";
import { labelParts } from "../../../artwork/regions/flood.ts";
import { NONE } from "../../../graph/arc_list.ts";
import type { Job } from "../job.ts";
import { forStickerStretches, gridOver, placesIn } from "./grid.ts";

/** A gap narrower than this is closed, and one of twice the width is open. In millimetres. */
const GAP = 0.5;
/** The bay of a small letter is no inside. In square millimetres. */
const LEAST_INSIDE = 10;

export const [ART, OUTSIDE, INSIDE, UNSETTLED] = [0, 1, 2, 3];

/** Returns one of the above for each pixel. What stays unsettled is enclosed too. */
export function findOutside(job: Job, mask: Mask): Uint8Array {
  const { width, height, marks, box } = mask;
  const pixelSide = box.width / width;
  const side = Math.max(Math.round(GAP / pixelSide), 1);
  const blocks = markedBlocks(mask, side);
  const blockOf = (x: number, y: number): number => (y / side | 0) * blocks.width + (x / side | 0);

  // Blocks with no art cannot pass the gap. Each part of them is outside, or inside if it is large.
  const { labels, count } = labelParts({
    width: blocks.width,
    open: blocks.marks.map((mark) => 1 - mark),
  });
  const areas = new Float64Array(count);
  for (const label of labels) if (label !== NONE) areas[label] += (side * pixelSide) ** 2;
  const kinds = Uint8Array.from(areas, (area) => area >= LEAST_INSIDE ? INSIDE : UNSETTLED);
  const seeds = outsidePixels(job, mask).filter((pixel) => !marks[pixel]);
  for (const pixel of seeds) {
    const label = labels[blockOf(pixel % width, pixel / width | 0)];
    if (label !== NONE) kinds[label] = OUTSIDE;
  }
  const states = new Uint8Array(marks.length);
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      const label = labels[blockOf(x, y)];
      states[pixel] = marks[pixel] ? ART : label === NONE ? UNSETTLED : kinds[label];
    }
  }
  for (const pixel of seeds) states[pixel] = OUTSIDE;

  // The paper along the art goes to whichever reaches it first.
  const queue: number[] = [];
  for (
    let pixel = states.indexOf(UNSETTLED);
    pixel >= 0;
    pixel = states.indexOf(UNSETTLED, pixel + 1)
  ) {
    forNeighbours(mask, pixel, (other) => {
      if (states[other] === OUTSIDE || states[other] === INSIDE) queue.push(other);
    });
  }
  for (const pixel of queue) {
    forNeighbours(mask, pixel, (other) => {
      if (states[other] !== UNSETTLED) return;
      states[other] = states[pixel];
      queue.push(other);
    });
  }
  return states;
}

export function forNeighbours(
  { width, height }: Mask,
  pixel: number,
  visit: (other: number) => void,
): void {
  if (pixel % width > 0) visit(pixel - 1);
  if (pixel % width < width - 1) visit(pixel + 1);
  if (pixel >= width) visit(pixel - width);
  if (pixel < width * (height - 1)) visit(pixel + width);
}

/**
 * The picture's border, and a pixel just beyond each cut in each row, which finds the holes too.
 */
function outsidePixels(job: Job, { width, height }: Mask): number[] {
  const pixels: number[] = [];
  for (let x = 0; x < width; x++) pixels.push(x, (height - 1) * width + x);
  for (let y = 0; y < height; y++) pixels.push(y * width, (y + 1) * width - 1);
  const grid = gridOver(job.page, Math.max(job.page.width, job.page.height) / 2000);
  const { cols, rows } = placesIn({ width, height, box: job.picture }, grid);
  forStickerStretches(job, grid, (_, end) => {
    const [x, y] = [cols[end % grid.width], rows[Math.floor(end / grid.width)]];
    if (x >= 0 && x < width && y >= 0 && y < height) pixels.push(y * width + x);
  });
  return pixels;
}
