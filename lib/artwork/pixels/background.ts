/** Works out what in a picture is not art. */
import type { Image } from "../tracing.ts";

export type Colour = readonly [red: number, green: number, blue: number];

/** A pixel is art if it is opaque enough, and differs enough from any background colour. */
export interface Background {
  readonly name: string;
  readonly minAlpha: number;
  readonly colour?: Colour;
  /** The most by which a channel of the background may differ from the colour. */
  readonly tolerance: number;
}

/** Soft shadows and glows fade out below this share of the picture's greatest opacity. */
const ART_OPACITY = 1 / 4;
/** A picture counts as opaque with less than this share of clear pixels, and no soft edge. */
const CLEAR_SHARE = 0.01;
const EDGE_OPACITY = 0.9;
/** The tolerance on a perfectly even background. Noise adds to it. */
const BASE_TOLERANCE = 12;
/** Border pixels this near to a colour are that colour, with noise. */
const MAX_NOISE = 32;
/** A border with less of one colour than this has no background: the art fills the picture. */
const BORDER_SHARE = 0.3;

const NAMED: Record<string, string> = { white: "#fff", black: "#000" };

/** Reads a colour, or nothing for `"transparent"`. Throws for any other text. */
export function parseBackground(text: string): Colour | undefined {
  const name = String(text).toLowerCase();
  if (name === "transparent") return undefined;
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(Object.hasOwn(NAMED, name) ? NAMED[name] : name)
    ?.[1];
  if (!digits) {
    throw new RangeError(
      `the background is ${
        JSON.stringify(text)
      }, expected #rgb, #rrggbb, white, black or transparent`,
    );
  }
  const bits = parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

/** Takes the given background, or else transparency, or else the border's colour. */
export function findBackground(image: Image, given: string | undefined): Background {
  const { minAlpha, maxAlpha, clearShare } = measureAlpha(image);
  const border = borderOffsets(image);
  const isClear = clearShare >= CLEAR_SHARE ||
    border.some((at) => image.data[at + 3] < EDGE_OPACITY * maxAlpha);
  const chosen = given === undefined ? undefined : parseBackground(given);
  if (!chosen && (given !== undefined || isClear)) {
    return { name: "transparent", minAlpha, tolerance: 0 };
  }

  const colour = chosen ?? commonColour(image, border);
  const noise = border.map((at) => differenceAt(image, at, colour))
    .filter((difference) => difference <= MAX_NOISE).sort((a, b) => a - b);
  if (!chosen && noise.length < BORDER_SHARE * border.length) {
    return { name: "none", minAlpha, tolerance: 0 };
  }
  return {
    name: `#${colour.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`,
    minAlpha,
    colour,
    tolerance: BASE_TOLERANCE + 2 * (noise[Math.floor(0.9 * noise.length)] ?? 0),
  };
}

/** The greatest difference in any channel between a colour and the pixel at an offset. */
export function differenceAt({ data }: Image, at: number, colour: Colour): number {
  return Math.max(
    Math.abs(data[at] - colour[0]),
    Math.abs(data[at + 1] - colour[1]),
    Math.abs(data[at + 2] - colour[2]),
  );
}

function measureAlpha({ data }: Image): { minAlpha: number; maxAlpha: number; clearShare: number } {
  const counts = new Int32Array(256);
  for (let at = 3; at < data.length; at += 4) counts[data[at]]++;
  const maxAlpha = counts.findLastIndex((count) => count > 0);
  const minAlpha = Math.max(1, Math.ceil(ART_OPACITY * maxAlpha));
  const clear = counts.subarray(0, minAlpha).reduce((sum, count) => sum + count);
  return { minAlpha, maxAlpha, clearShare: 4 * clear / data.length };
}

function borderOffsets({ width, height }: Image): number[] {
  const offsets: number[] = [];
  for (let x = 0; x < width; x++) offsets.push(4 * x, 4 * ((height - 1) * width + x));
  for (let y = 0; y < height; y++) offsets.push(4 * y * width, 4 * (y * width + width - 1));
  return offsets;
}

/** Of a sample of the border's pixels, the one that most others are near, evened out by those. */
function commonColour(image: Image, border: number[]): Colour {
  const step = Math.ceil(border.length / 400) | 1;
  const sample = border.filter((_, i) => i % step === 0);
  let crowd: number[] = [];
  for (const at of sample) {
    const colour = [image.data[at], image.data[at + 1], image.data[at + 2]] as const;
    const near = sample.filter((other) => differenceAt(image, other, colour) <= MAX_NOISE / 2);
    if (near.length > crowd.length) crowd = near;
  }
  const median = (channel: number): number =>
    crowd.map((at) => image.data[at + channel]).sort((a, b) => a - b)[crowd.length >> 1];
  return [median(0), median(1), median(2)];
}
