/** Estimates the paper's colour everywhere in a photo, from where it is bare. */
import { quantile } from "../../../common/numbers.ts";
import { boxBlur } from "../../raster/blur.ts";
import { type Binary, type Field, gridOf } from "../../raster/grid.ts";
import type { Image } from "../../image.ts";
import { type Colour, colourAt, differenceOf } from "../colour.ts";
import type { Thumbnail } from "../thumbnail.ts";
import { findBarePaper } from "./bare_paper.ts";
import { type Paper, toleranceFor } from "./paper.ts";

/** Bare paper is averaged over this radius in blocks, so that pale lines stand out from it. */
const SMOOTHING_RADIUS = 4;
/**
 * Bare paper counts for a covered block if it is at most so many times as far as the nearest, and a
 * bit.
 */
const FARTHER_FACTOR = 3;
const FARTHER_BLOCKS = 10;
const NOISE_SAMPLES = 4000;

/** The way to the first bare block in one direction. */
interface Ray {
  readonly stride: number;
  /** Block → the strides that it takes, or Infinity. */
  readonly steps: Float32Array;
}

/** Returns nothing unless the picture has paper on which the light varies. */
export function litPaper(
  image: Image,
  { thumbnail, isSure }: { thumbnail: Thumbnail; isSure: boolean },
): Paper | undefined {
  const found = findBarePaper(thumbnail, { isSure });
  if (!found) return undefined;
  const { bare, colour, isSheet } = found;
  const { blockSize } = thumbnail;
  const colours = averageOver(bare, thumbnail.colours);
  const ranges = rangesAround(bare, { colours, usual: colour });
  const tolerance = toleranceFor(noiseOf(image, { bare, colours, blockSize }));
  return { kind: "paper", colour, blockSize, ...ranges, tolerance, isSheet };
}

/** A normalised convolution: blurs the colours of the bare blocks alone. */
function averageOver(bare: Binary, colours: Field): Field {
  const masked = new Float32Array(colours.values.length);
  for (let at = 0; at < masked.length; at++) {
    masked[at] = colours.values[at] * bare.values[at / 3 | 0];
  }
  const radius = SMOOTHING_RADIUS;
  const means = boxBlur(gridOf(bare, masked), { radius });
  const weights = boxBlur(gridOf(bare, new Float32Array(bare.values)), { radius }).values;
  for (let at = 0; at < masked.length; at++) means.values[at] /= weights[at / 3 | 0];
  return means;
}

/** A covered block may be under a shadow's edge, so it gets the range of the paper around it. */
function rangesAround(
  bare: Binary,
  { colours: { values: colours }, usual }: { colours: Field; usual: Colour },
): Pick<Paper, "low" | "high"> {
  const low = new Uint8ClampedArray(colours);
  const high = low.slice();
  const rays = raysTo(bare);
  for (let block = 0; block < bare.values.length; block++) {
    if (bare.values[block]) continue;
    let nearest = Infinity;
    for (const { steps } of rays) nearest = Math.min(nearest, steps[block]);
    if (nearest === Infinity) {
      low.set(usual, 3 * block);
      high.set(usual, 3 * block);
      continue;
    }
    for (let channel = 0; channel < 3; channel++) {
      let least = 255;
      let most = 0;
      for (const { steps, stride } of rays) {
        if (steps[block] > FARTHER_FACTOR * nearest + FARTHER_BLOCKS) continue;
        const value = colours[3 * (block + stride * steps[block]) + channel];
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      low[3 * block + channel] = least;
      high[3 * block + channel] = most;
    }
  }
  return {
    low: gridOf(bare, new Uint8Array(low.buffer)),
    high: gridOf(bare, new Uint8Array(high.buffer)),
  };
}

/** Left, right, up and down. */
function raysTo({ width, values: isBare }: Binary): Ray[] {
  const count = isBare.length;
  return [-1, 1, -width, width].map((stride, direction) => {
    const isHorizontal = direction < 2;
    const steps = new Float32Array(count);
    // The block that lies ahead comes first.
    for (let i = 0; i < count; i++) {
      const block = stride < 0 ? i : count - 1 - i;
      const isAtBorder = isHorizontal ? i % width === 0 : i < width;
      if (!isBare[block]) steps[block] = isAtBorder ? Infinity : steps[block + stride] + 1;
    }
    return { stride, steps };
  });
}

/** How near to the paper's colour nine bare pixels in ten are. */
function noiseOf(
  { width, data }: Image,
  { bare, colours, blockSize }: { bare: Binary; colours: Field; blockSize: number },
): number {
  const differences: number[] = [];
  const oddStep = Math.ceil(bare.values.length / NOISE_SAMPLES) | 1;
  for (let block = 0; block < bare.values.length; block += oddStep) {
    if (!bare.values[block]) continue;
    const pixel = blockSize * (Math.floor(block / bare.width) * width + block % bare.width);
    differences.push(differenceOf(colourAt(data, 4 * pixel), colourAt(colours.values, 3 * block)));
  }
  return Math.round(quantile(differences, 0.9));
}
