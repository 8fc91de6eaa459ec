/** The background of an opaque picture, as a range of colours for each square of pixels. */
import type { Image } from "../../image.ts";
import type { Colour } from "../colour.ts";

export interface Paper {
  /** One colour, painted checks, or paper on which the light varies, as in a photo. */
  readonly kind: "colour" | "checks" | "paper";
  /** Its usual colour. */
  readonly colour: Colour;
  /** The pixels along a square's side, and the squares in a row. */
  readonly side: number;
  readonly cols: number;
  /** 3 × square + channel → the least and the greatest value that the paper has there. */
  readonly low: Uint8Array | Uint8ClampedArray;
  readonly high: Uint8Array | Uint8ClampedArray;
  /** Noise stays within this many levels of the range. */
  readonly tolerance: number;
  /** Is set if it is as even as if it were drawn. */
  readonly isFlat?: boolean;
  /** Is set if it is a sheet with something darker all round it. */
  readonly isSheet?: boolean;
}

/** The tolerance on a perfectly even background. */
const BASE_TOLERANCE = 12;

/** For paper that nine pixels in ten are this near to. */
export function toleranceFor(noise: number): number {
  return BASE_TOLERANCE + 2 * noise;
}

export function evenPaper(
  image: Image,
  { colour, noise }: { colour: Colour; noise: number },
): Paper {
  const side = Math.max(image.width, image.height);
  const range = Uint8Array.from(colour);
  const tolerance = toleranceFor(noise);
  return { kind: "colour", colour, side, cols: 1, low: range, high: range, tolerance };
}

/** The paper under a part of its picture, which must begin at the corner of a square. */
export function paperWithin(
  paper: Paper,
  { left, top, width, height }: { left: number; top: number; width: number; height: number },
): Paper {
  const { side } = paper;
  const [cols, rows] = [width, height].map((pixels) => Math.ceil(pixels / side));
  const [low, high] = [paper.low, paper.high].map((ranges) =>
    new Uint8Array(3 * cols * rows).map((_, at) => {
      const square = Math.floor(at / 3);
      return ranges[
        rangeAt(paper, left + square % cols * side, top + Math.floor(square / cols) * side) + at % 3
      ];
    })
  );
  return { ...paper, cols, low, high };
}

/** Where the range of a pixel's square begins. */
export function rangeAt({ side, cols }: Paper, x: number, y: number): number {
  return 3 * (Math.floor(y / side) * cols + Math.floor(x / side));
}

/** For each pixel, the most by which a channel lies outside the paper's range. 0 if it is clear. */
export function contrastsOf(
  { width, height, data }: Image,
  { paper, minAlpha }: { paper: Paper; minAlpha: number },
): Uint8Array {
  const { side, low, high } = paper;
  const contrasts = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, range = rangeAt(paper, 0, y); x < width; x += side, range += 3) {
      const end = y * width + Math.min(x + side, width);
      for (let pixel = y * width + x; pixel < end; pixel++) {
        if (data[4 * pixel + 3] < minAlpha) continue;
        const red = data[4 * pixel], green = data[4 * pixel + 1], blue = data[4 * pixel + 2];
        const above = greater(
          greater(red - high[range], green - high[range + 1]),
          blue - high[range + 2],
        );
        const below = greater(
          greater(low[range] - red, low[range + 1] - green),
          low[range + 2] - blue,
        );
        contrasts[pixel] = greater(greater(above, below), 0);
      }
    }
  }
  return contrasts;
}

/** Has no branch, which noise would make a processor guess wrongly half of the time. */
export function greater(one: number, other: number): number {
  return one - ((one - other) & ((one - other) >> 31));
}
