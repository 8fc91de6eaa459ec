/** The background of an opaque picture, as a range of colours for each block of pixels. */
import { branchlessMax as max } from "../../../common/numbers.ts";
import { type Grid, gridOf } from "../../raster/grid.ts";
import { blocksOf } from "../../raster/reduce.ts";
import { type Image, pixelWords } from "../../image.ts";
import { type Colour, colourAt } from "../colour.ts";

type Colours = Grid<Uint8Array>;

export interface Paper {
  /** One colour, a painted checkerboard, or paper on which the light varies, as in a photo. */
  readonly kind: "colour" | "checks" | "paper";
  /** Its usual colour. */
  readonly colour: Colour;
  readonly blockSize: number;
  /** The least and the greatest value that the paper has in each block and channel. */
  readonly low: Colours;
  readonly high: Colours;
  /** Noise stays within this many levels of the range. */
  readonly tolerance: number;
  /** Is set if it is as even as if it were drawn. */
  readonly isFlat?: boolean;
  /** Is set if it is a sheet with something darker all round it. */
  readonly isSheet?: boolean;
  /** More even colours that are background too. */
  readonly others?: readonly Paper[];
}

/** The tolerance on a perfectly even background. */
const BASE_TOLERANCE = 12;
/** The seam between two backgrounds is at most this many pixels wide. */
const SEAM = 3;

/** For paper that nine pixels in ten are this near to. */
export function toleranceFor(noise: number): number {
  return BASE_TOLERANCE + 2 * noise;
}

export function oneBlockOf(colour: readonly number[]): Colours {
  return { width: 1, height: 1, values: Uint8Array.from(colour) };
}

export function evenPaper(
  image: Image,
  { colour, noise }: { colour: Colour; noise: number },
): Paper {
  const blockSize = Math.max(image.width, image.height);
  const range = oneBlockOf(colour);
  return {
    kind: "colour",
    colour,
    blockSize,
    low: range,
    high: range,
    tolerance: toleranceFor(noise),
  };
}

/** The paper under a part of its picture, which must begin at the corner of a block. */
export function paperWithin(
  paper: Paper,
  part: { left: number; top: number; width: number; height: number },
): Paper {
  const { blockSize } = paper;
  const size = blocksOf(part, blockSize);
  function crop({ values }: Colours): Colours {
    const cropped = new Uint8Array(3 * size.width * size.height);
    for (let row = 0; row < size.height; row++) {
      const start = rangeAt(paper, part.left, part.top + row * blockSize);
      cropped.set(values.subarray(start, start + 3 * size.width), 3 * row * size.width);
    }
    return gridOf(size, cropped);
  }
  return { ...paper, low: crop(paper.low), high: crop(paper.high) };
}

/** Where the range of a pixel's block begins. */
export function rangeAt({ blockSize, low }: Paper, x: number, y: number): number {
  return 3 * (Math.floor(y / blockSize) * low.width + Math.floor(x / blockSize));
}

/** The colours that the paper may have under a pixel. */
export function coloursUnder(paper: Paper, x: number, y: number): Colour[] {
  const range = rangeAt(paper, x, y);
  const own = [paper.low, paper.high].map(({ values }) => colourAt(values, range));
  return own.concat((paper.others ?? []).map(({ colour }) => colour));
}

/** For each pixel, the most by which a channel lies outside the paper's range. 0 if it is clear. */
export function contrastsOf(
  image: Image,
  { paper, minAlpha }: { paper: Paper; minAlpha: number },
): Grid<Uint8Array> {
  const layers = [paper, ...paper.others ?? []].map((paper) =>
    contrastsWith(image, { paper, minAlpha })
  );
  return layers.length === 1 ? layers[0] : leastContrasts(layers, paper.tolerance);
}

/** Where two backgrounds meet, their pixels blend into a seam that is neither, and is no art. */
function leastContrasts(layers: Grid<Uint8Array>[], tolerance: number): Grid<Uint8Array> {
  const { width } = layers[0];
  const least = layers[0].values.slice();
  /** Pixel → one more than the background that it is, or 0. */
  const kinds = new Uint8Array(least.length);
  for (const [index, { values }] of layers.entries()) {
    for (let pixel = 0; pixel < least.length; pixel++) {
      least[pixel] = Math.min(least[pixel], values[pixel]);
      if (values[pixel] <= tolerance) kinds[pixel] = index + 1;
    }
  }
  const steps = [1, width, width - 1, width + 1].map((step) => SEAM * step);
  for (let pixel = 0; pixel < least.length; pixel++) {
    if (kinds[pixel]) continue;
    for (const step of steps) {
      const before = kinds[pixel - step];
      const after = kinds[pixel + step];
      if (before && after && before !== after) least[pixel] = 0;
    }
  }
  return gridOf(layers[0], least);
}

function contrastsWith(
  image: Image,
  { paper, minAlpha }: { paper: Paper; minAlpha: number },
): Grid<Uint8Array> {
  const { width, height } = image;
  const { blockSize, low: { values: low }, high: { values: high } } = paper;
  const words = pixelWords(image);
  const contrasts = new Uint8Array(width * height);

  function contrastOf(word: number, range: number): number {
    if (word >>> 24 < minAlpha) return 0;
    const red = word & 255;
    const green = (word >> 8) & 255;
    const blue = (word >> 16) & 255;
    const above = max(max(red - high[range], green - high[range + 1]), blue - high[range + 2]);
    const below = max(max(low[range] - red, low[range + 1] - green), low[range + 2] - blue);
    return max(max(above, below), 0);
  }

  for (let y = 0; y < height; y++) {
    for (let x = 0, range = rangeAt(paper, 0, y); x < width; x += blockSize, range += 3) {
      const start = y * width + x;
      const end = y * width + Math.min(x + blockSize, width);
      let contrast = 0;
      for (let pixel = start; pixel < end; pixel++) {
        // Drawn art repeats its pixels.
        if (pixel === start || words[pixel] !== words[pixel - 1]) {
          contrast = contrastOf(words[pixel], range);
        }
        contrasts[pixel] = contrast;
      }
    }
  }
  return gridOf(image, contrasts);
}
