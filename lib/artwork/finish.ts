/** How a tracing is to be printed. */
import { quote } from "../common/wording.ts";
import type { Background } from "./pixels/background.ts";
import { type Colour, parseColour } from "./pixels/colour.ts";

/**
 * How stickers are printed. Give these to {@link traceArtwork}, and every file follows them. Given
 * to a function that draws or writes a tracing, they hold for that call.
 */
export interface PrintOptions {
  /**
   * What is printed between the art and the cut: `"#rgb"`, `"#rrggbb"`, `"white"`, `"black"`, or
   * `"art"` for the art's own edge colours. The default is the picture's background, if that is
   * opaque.
   */
  border?: string;
  /**
   * How far the border goes on beyond the cut, from 0 to 100 mm. The default is 2, or 0 in a PNG.
   */
  bleed?: number;
  /** The name of the PDF's cutting ink, and of the cutting layer. `"CutContour"` by default. */
  spot?: string;
}

/** What a tracing keeps for its files. */
export interface Finish extends PrintOptions {
  readonly background?: Background;
  /** 1 for each pixel that is art, if the picture has paper. */
  readonly marks?: Uint8Array;
}

export const DEFAULT_BLEED = 2;
/** The range of `margin`, `round`, `gap` and `bleed`. */
export const DISTANCES = [0, 100] as const;
/** The least paper beyond a cut, in millimetres. */
const PAGE_PADDING = 1;
/** A PDF's names are at most this long. */
const MAX_SPOT_BYTES = 127;

/** Reads a colour, or nothing for `"art"`. Throws for any other text. */
export function parseBorder(text: string): Colour | undefined {
  const border = parseColour(text, { option: "border", words: ["art"] });
  return border === "art" ? undefined : border;
}

export function checkDistance(value: unknown, name: string): void {
  if (typeof value === "number" && value >= DISTANCES[0] && value <= DISTANCES[1]) return;
  throw new RangeError(`${name} is ${value}, expected millimetres from ${DISTANCES.join(" to ")}`);
}

/** A finish with any options laid over it. Throws unless they make sense. */
export function withOptions(finish: Finish, options: PrintOptions): Finish {
  const { border = finish.border, bleed = finish.bleed, spot = finish.spot } = options;
  if (border !== undefined) parseBorder(border);
  if (bleed !== undefined) checkDistance(bleed, "bleed");
  if (spot !== undefined) checkSpot(spot);
  return { ...finish, border, bleed, spot };
}

function checkSpot(spot: string): void {
  const isName = typeof spot === "string" && /^[^\p{Cc}\p{Cs}]+$/u.test(spot) &&
    spot.trim() !== "" &&
    new TextEncoder().encode(spot).length <= MAX_SPOT_BYTES;
  // In a PDF these two mean every plate, and no plate.
  if (isName && spot !== "All" && spot !== "None") return;
  const found = quote(String(spot));
  throw new RangeError(
    `the spot name is ${found}, expected a line of up to ${MAX_SPOT_BYTES} bytes, other than All or None`,
  );
}

/** How far the print goes on beyond a cut. */
export function bleedOf({ border, bleed, background }: Finish): number {
  const isPrinted = border !== undefined || background?.paper !== undefined;
  return bleed ?? (isPrinted ? DEFAULT_BLEED : 0);
}

/** How much page there must be beyond a cut. */
export function paddingFor(finish: Finish): number {
  return Math.max(PAGE_PADDING, bleedOf(finish));
}
