/** Finds the grey checks that editors show for transparency, painted into an opaque picture. */
import type { Image } from "../../image.ts";
import {
  type Colour,
  colourAt,
  differenceOf,
  lightnessOf,
  medianColour,
  quantile,
} from "../colour.ts";
import { evenPaper, type Paper } from "./paper.ts";

export interface Checks extends Paper {
  /** A check's side, in pixels. */
  readonly pitch: number;
  /** How many levels lie between its two greys. */
  readonly contrast: number;
}

/** Checks are looked for this far from the border, and there are at least ten to a side. */
const BAND = 0.1;
const SAMPLES = 600;
const MAX_PITCH = 128;
/** Of four pixels a check apart, those on a diagonal match. Noise does that a third of the time. */
const CHECKED_SHARE = 0.55;
/** Checks from an image generator differ by as little as twice this. */
const LEAST_CONTRAST = 4;
/** Gingham has more colour than this, and a chessboard more contrast. They are art. */
const MAX_TINT = 16;
const MAX_CONTRAST = 110;
/** Fainter checks are too uneven to show where white art covers them. */
const CLEAR_CONTRAST = 24;

export function findChecks(image: Image): Checks | undefined {
  const band = Math.floor(BAND * Math.min(image.width, image.height));
  const places = placesAlongBorder(image, band);
  let best = { pitch: 0, pairs: [] as Colour[][] };
  for (let pitch = 2; pitch <= Math.min(band, MAX_PITCH); pitch++) {
    const pairs = places.map(([x, y]) => checkAt(image, { x, y, pitch })).filter((pair) =>
      pair !== undefined
    );
    // Three times the pitch fits as well.
    if (pairs.length > (pitch > 2 * best.pitch ? 1.2 : 1) * best.pairs.length) {
      best = { pitch, pairs };
    }
  }
  const { pitch, pairs } = best;
  if (pairs.length <= CHECKED_SHARE * SAMPLES) return undefined;
  const [dark, light] = [0, 1].map((tone) => medianColour(pairs.map((pair) => pair[tone])));
  const contrast = differenceOf(dark, light);
  const isGrey = [dark, light].every((colour) =>
    Math.max(...colour) - Math.min(...colour) <= MAX_TINT
  );
  if (!isGrey || contrast > MAX_CONTRAST) return undefined;
  const range = (share: number): Uint8Array =>
    Uint8Array.from(
      [0, 1, 2],
      (channel) => quantile(pairs.flat().map((colour) => colour[channel]), share),
    );
  const paper = evenPaper(image, { colour: light, noise: 2 });
  return { ...paper, kind: "checks", low: range(0.02), high: range(0.98), pitch, contrast };
}

/** Spread round the border, at all depths of a band. */
function placesAlongBorder({ width, height }: Image, band: number): number[][] {
  return Array.from({ length: SAMPLES }, (_, i) => {
    const along = i / SAMPLES, depth = Math.floor(band * (0.618 * i % 1));
    const [x, y] = [Math.floor(along * width), Math.floor(along * height)];
    return [[x, depth], [x, height - 1 - depth], [depth, y], [width - 1 - depth, y]][i % 4];
  });
}

/** The darker and the lighter colour, if four pixels a pitch apart are like checks. */
function checkAt(
  { width, height, data }: Image,
  { x, y, pitch }: { x: number; y: number; pitch: number },
): Colour[] | undefined {
  const at = 4 * (y * width + x);
  const across = 4 * (2 * x < width ? pitch : -pitch),
    down = 4 * width * (2 * y < height ? pitch : -pitch);
  const a = data[at + 1],
    b = data[at + across + 1],
    c = data[at + down + 1],
    d = data[at + across + down + 1];
  const apart = Math.max(Math.min(a, d) - Math.max(b, c), Math.min(b, c) - Math.max(a, d));
  if (apart < LEAST_CONTRAST) return undefined;
  return [colourAt(data, at), colourAt(data, at + across)].sort((p, q) =>
    lightnessOf(p) - lightnessOf(q)
  );
}

/**
 * Also marks white or grey art, such as a sticker's rim: where it lies, the checks stop taking
 * turns.
 */
export function markOverChecks(
  marks: Uint8Array,
  { image: { width, height, data }, checks: { pitch, contrast } }: { image: Image; checks: Checks },
): void {
  if (contrast < CLEAR_CONTRAST || pitch < 4) return;
  // The blurred line between two checks is even too, but it does not fill a block.
  const block = Math.ceil(pitch / 2);
  const steps = [pitch, -pitch, pitch * width, -pitch * width];
  const isEven = (pixel: number): boolean =>
    steps.filter((step) =>
      Math.abs(data[4 * (pixel + step) + 1] - data[4 * pixel + 1]) < contrast / 4
    ).length >= 2;
  const last = block - 1;
  const probes = [0, last, last * width, last * (width + 1), (last >> 1) * (width + 1)];
  for (let y = pitch; y + block + pitch <= height; y += block) {
    for (let x = pitch; x + block + pitch <= width; x += block) {
      const corner = y * width + x;
      if (!probes.every((probe) => isEven(corner + probe))) continue;
      for (let row = 0; row < block; row++) {
        marks.fill(1, corner + row * width, corner + row * width + block);
      }
    }
  }
}
