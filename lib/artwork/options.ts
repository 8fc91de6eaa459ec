import type { Image } from "./tracing.ts";

/** Options for {@link traceArtwork}. Lengths are in millimetres. */
export interface TraceOptions {
  /** No cut comes nearer to the art. From 0 to 100, and 2 by default. */
  margin?: number;
  /** Notches narrower than about this radius are bridged. From 0 to 100, and 3 by default. */
  round?: number;
  /** The least distance between two cuts. From 0 to 100, and 2 by default. */
  gap?: number;
  /** Whether to cut out enclosed background too. By default it is part of the sticker. */
  holes?: boolean;
  /** The picture's pixels to the inch. 300 by default. Not together with `width`. */
  dpi?: number;
  /** The picture's true width. */
  width?: number;
  /** The picture's true height, if its pixels are not square. Only together with `width`. */
  height?: number;
  /**
   * The colour that is not art: `"#rgb"`, `"#rrggbb"`, `"white"`, `"black"` or `"transparent"`. By
   * default transparency, or for an opaque picture the colour of its border.
   */
  background?: string;
}

/** The range of `margin`, `round` and `gap`. */
export const DISTANCES = [0, 100] as const;
export const DEFAULT_MARGIN = 2;
const DEFAULT_DPI = 300;
export const MM_PER_INCH = 25.4;
const MAX_PIXELS = 100_000_000;
/** With its margins, a page then stays within the 200 inches that PDF readers take. */
export const MAX_SIDE = 4800;
const MIN_SIDE = 0.01;

/** Options that are checked and filled in. */
export interface Settings extends Required<Omit<TraceOptions, "dpi" | "background">> {
  readonly background: string | undefined;
}

/** Throws unless the image and the options make sense. */
export function settle(image: Image, options: TraceOptions): Settings {
  checkImage(image);
  const { margin = DEFAULT_MARGIN, round = 3, gap = 2, holes = false, background } = options;
  for (const [name, value] of Object.entries({ margin, round, gap })) {
    if (typeof value === "number" && value >= DISTANCES[0] && value <= DISTANCES[1]) continue;
    throw new RangeError(
      `${name} is ${value}, expected millimetres from ${DISTANCES.join(" to ")}`,
    );
  }
  return { margin, round, gap, holes, background, ...trueSize(image, options) };
}

function checkImage(image: Image): void {
  if (!(image?.data instanceof Uint8Array || image?.data instanceof Uint8ClampedArray)) {
    throw new TypeError("found another value, expected { width, height, data } with RGBA bytes");
  }
  const { width, height, data } = image;
  checkPixelCount(image);
  if (data.length !== 4 * width * height) {
    throw new RangeError(
      `data has ${data.length} bytes, expected ${
        4 * width * height
      } for ${width} by ${height} RGBA pixels`,
    );
  }
}

/** Throws unless a picture of this size is within the limit. */
export function checkPixelCount({ width, height }: { width: number; height: number }): void {
  const found = `the picture is ${width} by ${height} pixels`;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError(`${found}, expected whole sides of 1 or more`);
  }
  if (width * height > MAX_PIXELS) {
    throw new RangeError(`${found}, expected at most ${MAX_PIXELS / 1e6} million: scale it down`);
  }
}

function trueSize(image: Image, options: TraceOptions): { width: number; height: number } {
  if (options.dpi !== undefined && options.width !== undefined) {
    throw new RangeError("found both dpi and width, expected one of them");
  }
  if (options.height !== undefined && options.width === undefined) {
    throw new RangeError("found height alone, expected width too");
  }
  const {
    dpi = DEFAULT_DPI,
    width = image.width / dpi * MM_PER_INCH,
    height = width * image.height / image.width,
  } = options;
  if (
    [width, height].every((side) =>
      typeof side === "number" && side >= MIN_SIDE && side <= MAX_SIDE
    )
  ) {
    return { width, height };
  }
  const size = [width, height].map((side) => Number(Number(side).toPrecision(5))).join(" by ");
  throw new RangeError(
    `the picture would be ${size} mm, expected sides from ${MIN_SIDE} to ${MAX_SIDE} mm: give another dpi or width`,
  );
}
