/**
 * Finds the grey checkerboard that editors show for transparency, painted into an opaque picture.
 */
import { quantile } from "../../../common/numbers.ts";
import type { Binary } from "../../raster/grid.ts";
import type { Image } from "../../image.ts";
import { type Colour, colourAt, differenceOf, lightnessOf, medianColour } from "../colour.ts";
import { evenPaper, oneBlockOf, type Paper } from "./paper.ts";

export interface Checkerboard extends Paper {
  /** A square's width, in pixels. */
  readonly pitch: number;
  /** How many levels lie between its two greys. */
  readonly contrast: number;
}

type Place = readonly [x: number, y: number];
type Tones = readonly [dark: Colour, light: Colour];

/** It is looked for this far from the border, and has at least ten squares to a row. */
const BAND = 0.1;
const SAMPLES = 600;
const MAX_PITCH = 128;
/** Of four pixels a pitch apart, those on a diagonal match. Noise does that a third of the time. */
const MATCHING_FRACTION = 0.55;
/** Three times the pitch fits as well, so a much larger one must fit this much better. */
const MULTIPLE_PENALTY = 1.2;
/** The squares from an image generator differ by as little as twice this. */
const LEAST_CONTRAST = 4;
/** Gingham has more colour than this, and a chessboard more contrast. They are art. */
const MAX_TINT = 16;
const MAX_CONTRAST = 110;
/** Fainter squares are too uneven to show where white art covers them. */
const CLEAR_CONTRAST = 24;
const GOLDEN_FRACTION = 0.618;

export function findCheckerboard(image: Image): Checkerboard | undefined {
  const { pitch, matches } = bestPitch(image);
  if (matches.length <= MATCHING_FRACTION * SAMPLES) return undefined;
  const dark = medianColour(matches.map(([dark]) => dark));
  const light = medianColour(matches.map(([, light]) => light));
  const contrast = differenceOf(dark, light);
  const isGrey = (colour: Colour): boolean => Math.max(...colour) - Math.min(...colour) <= MAX_TINT;
  if (!isGrey(dark) || !isGrey(light) || contrast > MAX_CONTRAST) return undefined;

  const colours = matches.flat();
  const colourAtQuantile = (fraction: number): number[] =>
    [0, 1, 2].map((channel) => quantile(colours.map((colour) => colour[channel]), fraction));
  const low = oneBlockOf(colourAtQuantile(0.02));
  const high = oneBlockOf(colourAtQuantile(0.98));
  return {
    ...evenPaper(image, { colour: light, noise: 2 }),
    kind: "checks",
    low,
    high,
    pitch,
    contrast,
  };
}

function bestPitch(image: Image): { pitch: number; matches: Tones[] } {
  const band = Math.floor(BAND * Math.min(image.width, image.height));
  const places = placesAlongBorder(image, band);
  let best = { pitch: 0, matches: [] as Tones[] };
  for (let pitch = 2; pitch <= Math.min(band, MAX_PITCH); pitch++) {
    const matches = places.map((place) => matchAt(image, place, pitch)).filter((tones) =>
      tones !== undefined
    );
    const penalty = pitch > 2 * best.pitch ? MULTIPLE_PENALTY : 1;
    if (matches.length > penalty * best.matches.length) best = { pitch, matches };
  }
  return best;
}

/** Spread round the border, at all depths of a band. */
function placesAlongBorder({ width, height }: Image, band: number): Place[] {
  return Array.from({ length: SAMPLES }, (_, i) => {
    const depth = Math.floor(band * (GOLDEN_FRACTION * i % 1));
    const x = Math.floor(i / SAMPLES * width);
    const y = Math.floor(i / SAMPLES * height);
    const top: Place = [x, depth];
    const bottom: Place = [x, height - 1 - depth];
    const left: Place = [depth, y];
    const right: Place = [width - 1 - depth, y];
    return [top, bottom, left, right][i % 4];
  });
}

/** The two tones, if the green of four pixels a pitch apart is like a checkerboard's. */
function matchAt({ width, height, data }: Image, place: Place, pitch: number): Tones | undefined {
  const at = 4 * (place[1] * width + place[0]);
  const across = 4 * (2 * place[0] < width ? pitch : -pitch);
  const down = 4 * width * (2 * place[1] < height ? pitch : -pitch);
  const own = data[at + 1];
  const beside = data[at + across + 1];
  const below = data[at + down + 1];
  const opposite = data[at + across + down + 1];
  const lighterBy = Math.min(own, opposite) - Math.max(beside, below);
  const darkerBy = Math.min(beside, below) - Math.max(own, opposite);
  if (Math.max(lighterBy, darkerBy) < LEAST_CONTRAST) return undefined;
  const one = colourAt(data, at);
  const other = colourAt(data, at + across);
  return lightnessOf(one) <= lightnessOf(other) ? [one, other] : [other, one];
}

/**
 * Also marks white or grey art, such as a sticker's rim: where it lies, the tones stop alternating.
 */
export function markOverCheckerboard(
  marks: Binary,
  { image, checkerboard: { pitch, contrast } }: { image: Image; checkerboard: Checkerboard },
): void {
  if (contrast < CLEAR_CONTRAST || pitch < 4) return;
  const { width, height, data } = image;
  const steps = [pitch, -pitch, pitch * width, -pitch * width];
  function isEven(pixel: number): boolean {
    const isAlike = (step: number): boolean =>
      Math.abs(data[4 * (pixel + step) + 1] - data[4 * pixel + 1]) < contrast / 4;
    return steps.filter(isAlike).length >= 2;
  }
  // The blurred line between two squares is even too, but it does not fill a block.
  const blockSize = Math.ceil(pitch / 2);
  const last = blockSize - 1;
  const cornersAndMiddle = [0, last, last * width, last * (width + 1), (last >> 1) * (width + 1)];
  for (let y = pitch; y + blockSize + pitch <= height; y += blockSize) {
    for (let x = pitch; x + blockSize + pitch <= width; x += blockSize) {
      const corner = y * width + x;
      if (!cornersAndMiddle.every((offset) => isEven(corner + offset))) continue;
      for (let row = 0; row < blockSize; row++) {
        marks.values.fill(1, corner + row * width, corner + row * width + blockSize);
      }
    }
  }
}
