/** Takes art off its paper, so that a border can be printed in the paper's place. */
import type { Image } from "../../../artwork/image.ts";
import { contrastsOf, type Paper } from "../../../artwork/pixels/paper.ts";
import { takePart } from "../../../artwork/regions/flood.ts";
import type { Job } from "../job.ts";
import { forStickerStretches, gridOver, placesIn } from "./grid.ts";

/** An edge blends art and background over about this many pixels. */
const EDGE_PIXELS = 2;

/** The pixel near another that is most purely art. `strengthOf` is its opacity, or its contrast. */
export function purestNear(
  { width, height }: Image,
  pixel: number,
  strengthOf: (pixel: number) => number,
): number {
  const col = pixel % width, row = (pixel - col) / width;
  let purest = pixel;
  for (let y = Math.max(row - EDGE_PIXELS, 0); y <= Math.min(row + EDGE_PIXELS, height - 1); y++) {
    for (let x = Math.max(col - EDGE_PIXELS, 0); x <= Math.min(col + EDGE_PIXELS, width - 1); x++) {
      if (strengthOf(y * width + x) > strengthOf(purest)) purest = y * width + x;
    }
  }
  return purest;
}

/** Makes the paper clear, but not what the art encloses, such as the white of an eye. */
export function cutOut(
  job: Job,
  { image, paper, marks }: { image: Image; paper: Paper; marks: Uint8Array },
): Image {
  const { width, height, profile } = image;
  const data = new Uint8Array(image.data);
  const open = new Uint8Array(marks.length);
  for (let pixel = 0; pixel < open.length; pixel++) open[pixel] = 1 - marks[pixel];
  const cleared: number[] = [];
  for (const seed of outsidePixels(job, image)) {
    if (open[seed]) takePart({ width, open }, { seed }, (start, end) => cleared.push(start, end));
  }

  // The art's last pixels hold some paper, which would show as a halo on another colour.
  const contrasts = contrastsOf(image, { paper, minAlpha: 1 });
  const contrastOf = (pixel: number): number => contrasts[pixel];
  function soften(pixel: number): void {
    if (marks[pixel] !== 1) return;
    const purest = purestNear(image, pixel, contrastOf);
    data.set(image.data.subarray(4 * purest, 4 * purest + 3), 4 * pixel);
    data[4 * pixel + 3] = 255 * contrasts[pixel] / contrasts[purest];
  }
  for (let i = 0; i < cleared.length; i += 2) {
    const [start, end] = [cleared[i], cleared[i + 1]];
    data.fill(0, 4 * start, 4 * end);
    if (start % width > 0) soften(start - 1);
    if (end % width > 0) soften(end);
    for (let pixel = start; pixel < end; pixel++) {
      if (pixel >= width) soften(pixel - width);
      if (pixel < marks.length - width) soften(pixel + width);
    }
  }
  return { width, height, data, profile };
}

/** The picture's border, and a pixel just beyond each cut in each row, which finds the holes too. */
function outsidePixels(job: Job, { width, height }: Image): number[] {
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
