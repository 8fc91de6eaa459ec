/** Finds a background of one colour, from the picture's border. */
import { quantile, sumOf } from "../../../common/numbers.ts";
import type { Image } from "../../image.ts";
import { type Colour, colourAt, differenceOf, medianColour } from "../colour.ts";
import { evenPaper, type Paper } from "./paper.ts";

/** The colours along the top, bottom, left and right. */
type Border = readonly (readonly Colour[])[];

/** Border pixels this near to a colour are that colour, with noise. */
const MAX_NOISE = 32;
/** A border with less of one colour than this has no background: the art fills the picture. */
const BORDER_FRACTION = 0.3;
/** A background has this fraction of two opposite sides. A colour that fills one corner has not. */
const SIDE_FRACTION = 0.05;
/** White counts this many times against another colour, and needs half the fraction. */
const WHITE_WEIGHT = 4;
const WHITE = 235;
const BORDER_SAMPLES = 1200;
const CANDIDATES = 120;
/** A drawn background is this near to its colour, but for a few pixels at the art's edges. */
const FLAT_NOISE = 3;
const FLAT_FRACTION = 0.97;

/** The given colour as paper, or else the one that most of the border has, if any. */
export function oneColour(image: Image, given?: Colour): Paper | undefined {
  const border = borderOf(image);
  const colour = given ?? commonColour(border);
  if (!colour) return undefined;
  const differences = border.flat().map((other) => differenceOf(other, colour))
    .filter((difference) => difference <= MAX_NOISE);
  const isFlat = quantile(differences, FLAT_FRACTION) <= FLAT_NOISE;
  return { ...evenPaper(image, { colour, noise: quantile(differences, 0.9) }), isFlat };
}

/** Samples the border at even steps. */
function borderOf({ width, height, data }: Image): Border {
  // An odd step does not fall in with a pattern of two pixels.
  const step = Math.ceil(2 * (width + height) / BORDER_SAMPLES) | 1;
  const sample = (first: number, stride: number, count: number): Colour[] =>
    Array.from(
      { length: Math.ceil(count / step) },
      (_, i) => colourAt(data, 4 * (first + i * step * stride)),
    );
  return [
    sample(0, 1, width),
    sample((height - 1) * width, 1, width),
    sample(0, width, height),
    sample(width - 1, width, height),
  ];
}

/** The colour that most of the border is near, if any will do. White is likelier to be paper. */
function commonColour(border: Border): Colour | undefined {
  const all = border.flat();
  const step = Math.ceil(all.length / CANDIDATES);
  const candidates = new Map(
    all.filter((_, i) => i % step === 0).map((colour) => [String(colour), colour]),
  );
  let best = { cluster: [] as Colour[], score: 0 };
  for (const colour of candidates.values()) {
    if (!couldBeBackground(colour, border)) continue;
    const cluster = coloursNear(colour, { among: all, limit: MAX_NOISE / 2 });
    const score = weightOf(colour) * cluster.length;
    if (score > best.score) best = { cluster, score };
  }
  return best.score > 0 ? medianColour(best.cluster) : undefined;
}

function couldBeBackground(colour: Colour, border: Border): boolean {
  const counts = border.map((among) => coloursNear(colour, { among, limit: MAX_NOISE }).length);
  const [top, bottom, left, right] = counts.map((count, i) =>
    count >= SIDE_FRACTION * border[i].length
  );
  const fraction = sumOf(counts) / sumOf(border.map(({ length }) => length));
  return Math.sqrt(weightOf(colour)) * fraction >= BORDER_FRACTION &&
    (top && bottom || left && right);
}

function coloursNear(
  colour: Colour,
  { among, limit }: { among: readonly Colour[]; limit: number },
): Colour[] {
  return among.filter((other) => differenceOf(other, colour) <= limit);
}

function weightOf(colour: Colour): number {
  return Math.min(...colour) >= WHITE ? WHITE_WEIGHT : 1;
}
