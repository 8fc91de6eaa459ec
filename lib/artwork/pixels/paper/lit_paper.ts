/** Works out the paper's colour everywhere in a photo, from where it is bare. */
import type { Image } from "../../image.ts";
import { findBarePaper } from "./bare_paper.ts";
import { colourAt, differenceOf, quantile } from "../colour.ts";
import { type Paper, toleranceFor } from "./paper.ts";
import { blurred, type Thumbnail } from "../thumbnail.ts";

/** Bare paper is averaged over this many squares each way, so that pale lines stand out from it. */
const SMOOTH_REACH = 4;
/**
 * Bare paper counts for a covered square if it is at most this many times as far as the nearest.
 */
const FARTHER = 3;
const FARTHER_SQUARES = 10;
const NOISE_SAMPLES = 4000;

/** Returns nothing unless the picture has paper on which the light varies. */
export function litPaper(image: Image, thumbnail: Thumbnail): Paper | undefined {
  const found = findBarePaper(thumbnail);
  if (!found) return undefined;
  const { isBare, colour, isSheet } = found;
  const { side, cols } = thumbnail;
  const bare = { ...thumbnail, colours: averageBare(thumbnail, isBare) };
  const low = new Uint8ClampedArray(bare.colours);
  const high = low.slice();

  // A covered square may be under a shadow's edge, so it gets the range of the paper around it.
  const neighbours = nearestBare(thumbnail, isBare);
  for (let square = 0; square < isBare.length; square++) {
    if (isBare[square]) continue;
    let nearest = Infinity;
    for (const { steps } of neighbours) nearest = Math.min(nearest, steps[square]);
    for (let channel = 0; channel < 3; channel++) {
      let least = 255, most = 0;
      for (const { steps, stride } of neighbours) {
        if (steps[square] === Infinity || steps[square] > FARTHER * nearest + FARTHER_SQUARES) {
          continue;
        }
        const value = bare.colours[3 * (square + stride * steps[square]) + channel];
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      low[3 * square + channel] = nearest === Infinity ? colour[channel] : least;
      high[3 * square + channel] = nearest === Infinity ? colour[channel] : most;
    }
  }
  const tolerance = toleranceFor(noiseOf(image, { bare, isBare }));
  return { kind: "paper", colour, side, cols, low, high, tolerance, isSheet };
}

function averageBare(thumbnail: Thumbnail, isBare: Uint8Array): Float32Array {
  const bareOnly = new Float32Array(thumbnail.colours.length);
  for (let at = 0; at < bareOnly.length; at++) {
    bareOnly[at] = thumbnail.colours[at] * isBare[at / 3 | 0];
  }
  const colours = blurred(bareOnly, thumbnail, SMOOTH_REACH);
  const weights = blurred(new Float32Array(isBare), thumbnail, SMOOTH_REACH);
  for (let at = 0; at < colours.length; at++) colours[at] /= weights[at / 3 | 0];
  return colours;
}

/** For each of the four directions, the steps from each square to the first that is bare. */
function nearestBare(
  { cols }: Thumbnail,
  isBare: Uint8Array,
): { stride: number; steps: Float32Array }[] {
  const count = isBare.length;
  return [-1, 1, -cols, cols].map((stride, direction) => {
    const steps = new Float32Array(count);
    for (let i = 0; i < count; i++) {
      const square = stride < 0 ? i : count - 1 - i;
      const isAtEdge = direction < 2 ? i % cols === 0 : i < cols;
      if (!isBare[square]) steps[square] = isAtEdge ? Infinity : steps[square + stride] + 1;
    }
    return { stride, steps };
  });
}

/** How near to the paper's colour nine bare pixels in ten are. */
function noiseOf(
  { width, data }: Image,
  { bare, isBare }: { bare: Thumbnail; isBare: Uint8Array },
): number {
  const { side, cols, colours } = bare;
  const differences: number[] = [];
  for (
    let square = 0;
    square < isBare.length;
    square += Math.ceil(isBare.length / NOISE_SAMPLES) | 1
  ) {
    if (!isBare[square]) continue;
    const pixel = side * (Math.floor(square / cols) * width + square % cols);
    differences.push(differenceOf(colourAt(data, 4 * pixel), colourAt(colours, 3 * square)));
  }
  return Math.round(quantile(differences, 0.9));
}
