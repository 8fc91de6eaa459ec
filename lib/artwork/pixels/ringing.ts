/**
 * JPEG leaves ringing around edges, in proportion to their contrast. So in a picture that has it,
 * the threshold is adaptive: art must stand out more where something strong is near.
 */
import type { Binary, Grid } from "../raster/grid.ts";
import { forRowsOfBlock, reduceToMax } from "../raster/reduce.ts";

type Levels = Grid<Uint8Array>;

/** Ringing stays within a JPEG's blocks. */
const BLOCK_SIZE = 8;
/** It reaches this fraction of the greatest contrast near, and fills patches up to the second. */
const RINGING_FRACTION = 0.3;
const PATCH_FRACTION = 0.13;
/** A picture has ringing if this fraction of the paper beside strong art is a little off. */
const DISTURBED_FRACTION = 0.15;
const STRONG_CONTRAST = 64;
const LEAST_DISTURBANCE = 3;
/**
 * A sticker's white rim on cream paper is paler than ringing can be, but twice this many pixels
 * wide.
 */
const RIM_RADIUS = 3;

// What a pixel is taken for. The last two are yet to be settled.
const PAPER = 0;
const ART = 1;
const PALE = 2;
const PALER = 3;
const STEPS = [0, -1, 1];

/** Turns contrasts into marks, in place. */
export function thresholdAboveRinging(contrasts: Levels, tolerance: number): Binary {
  const { values } = contrasts;
  const peaks = reduceToMax(contrasts, BLOCK_SIZE);
  if (!hasRinging(contrasts, { peaks, tolerance })) {
    for (let pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = values[pixel] > tolerance ? ART : PAPER;
    }
    return contrasts;
  }

  for (let block = 0; block < peaks.values.length; block++) {
    const peak = peaks.values[block] > tolerance ? peakAround(peaks, block) : 0;
    const strong = Math.max(tolerance, RINGING_FRACTION * peak);
    const pale = Math.max(tolerance, PATCH_FRACTION * peak);
    forRowsOfBlock(contrasts, { block, blockSize: BLOCK_SIZE }, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) {
        if (values[pixel] <= tolerance) values[pixel] = PAPER;
        else if (values[pixel] <= pale) values[pixel] = PALER;
        else values[pixel] = values[pixel] <= strong ? PALE : ART;
      }
    });
  }
  settlePalerMarks(contrasts);
  settlePaleMarks(contrasts);
  return contrasts;
}

/** The greatest contrast in a block and its neighbours, since colour is kept in larger blocks. */
function peakAround({ width, height, values }: Levels, block: number): number {
  const col = block % width;
  const row = Math.floor(block / width);
  let peak = 0;
  for (let y = Math.max(row - 1, 0); y <= Math.min(row + 1, height - 1); y++) {
    for (let x = Math.max(col - 1, 0); x <= Math.min(col + 1, width - 1); x++) {
      peak = Math.max(peak, values[y * width + x]);
    }
  }
  return peak;
}

function hasRinging(
  contrasts: Levels,
  { peaks, tolerance }: { peaks: Levels; tolerance: number },
): boolean {
  const { values } = contrasts;
  let paperCount = 0;
  let disturbedCount = 0;
  function count(start: number, end: number): void {
    for (let pixel = start; pixel < end; pixel++) {
      if (values[pixel] > tolerance) continue;
      paperCount++;
      if (values[pixel] >= LEAST_DISTURBANCE) disturbedCount++;
    }
  }
  for (let block = 0; block < peaks.values.length; block++) {
    if (peaks.values[block] < STRONG_CONTRAST) continue;
    forRowsOfBlock(contrasts, { block, blockSize: BLOCK_SIZE }, count);
  }
  return disturbedCount > DISTURBED_FRACTION * paperCount;
}

function pixelsThatAre(state: number, { values }: Levels): number[] {
  const pixels: number[] = [];
  for (let pixel = values.indexOf(state); pixel >= 0; pixel = values.indexOf(state, pixel + 1)) {
    pixels.push(pixel);
  }
  return pixels;
}

/** A sparse opening: a paler pixel counts only within a broad patch of pale ones. */
function settlePalerMarks(states: Levels): void {
  const { width, height, values } = states;
  const offsets = STEPS.flatMap((down) =>
    STEPS.map((right) => RIM_RADIUS * (down * width + right))
  );
  const isPatchAt = (pixel: number): boolean =>
    offsets.every((offset) => values[pixel + offset] >= PALE);
  function isInPatch(pixel: number): boolean {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    const isInner = Math.min(x, y, width - 1 - x, height - 1 - y) >= 2 * RIM_RADIUS;
    return isInner && offsets.some((offset) => isPatchAt(pixel + offset));
  }
  const paler = pixelsThatAre(PALER, states);
  const areKept = paler.map(isInPatch);
  for (const [i, pixel] of paler.entries()) values[pixel] = areKept[i] ? PALE : PAPER;
}

/** An opening by three by three: ringing is too fine to fill such a patch. */
function settlePaleMarks(states: Levels): void {
  const { width, height, values } = states;
  const isPatchAt = (x: number, y: number): boolean =>
    x > 0 && y > 0 && x < width - 1 && y < height - 1 &&
    STEPS.every((down) => STEPS.every((right) => values[(y + down) * width + x + right] !== PAPER));
  for (const pixel of pixelsThatAre(PALE, states)) {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    const isInPatch = STEPS.some((down) => STEPS.some((right) => isPatchAt(x + right, y + down)));
    values[pixel] = isInPatch ? ART : PAPER;
  }
}
