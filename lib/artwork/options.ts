import type { Box } from "./boxes.ts";
import { boxesIn, checkLayout, croppedBoxes, hasLayout } from "./drawings/layout.ts";
import { checkDistance, type PrintOptions, withOptions } from "./finish.ts";
import type { ImageHeader } from "./image.ts";
import { parsePage } from "./page.ts";
import { parseBackground } from "./pixels/background.ts";

/** Options for {@link traceArtwork}. Lengths are in millimetres. */
export interface TraceOptions extends PrintOptions {
  /** The least distance between the art and a cut, from 0 to 100. The default is 2. */
  margin?: number;
  /**
   * Notches narrower than about this radius are bridged. It runs from 0 to 100, and the default is
   * 3.
   */
  round?: number;
  /** The least distance between two cuts, from 0 to 100. The default is 2. */
  gap?: number;
  /** Whether to cut out enclosed background too. By default it is part of the sticker. */
  holes?: boolean;
  /** Whether all the art becomes one sticker. */
  one?: boolean;
  /**
   * Cuts a crowded sheet into exactly this many stickers, one for each main drawing, or with
   * `"auto"` into as many as it seems to have. Between close neighbours the margin shrinks first,
   * and then the gap.
   */
  count?: number | "auto";
  /**
   * Makes one sticker of the art in each of these boxes, which are in the picture's pixels. They
   * need only be rough, since no cut follows their sides. Art that lies in none gets no cut.
   */
  boxes?: readonly Box[];
  /** Divides each of the `boxes`, or else the whole picture, into equal boxes, row by row. */
  grid?: { readonly cols: number; readonly rows: number };
  /**
   * Makes the boxes exact. A sticker's art is then whatever lies in its box, at least this many
   * pixels from its sides. Where boxes overlap, the first has the pixel.
   */
  crop?: number;
  /**
   * `"fit"` trims the page to the cuts and bleed. `"a4"`, `"letter"` or a size such as `"100x150"`
   * or `"4x6in"` is paper, with the stickers in its middle. By default the page is the picture.
   */
  page?: string;
  /** The picture's resolution in pixels per inch. The default is its own, or else 300. */
  dpi?: number;
  /** The picture's true width. It cannot be combined with `dpi`. */
  width?: number;
  /** The picture's true height, if its pixels are not square. It needs `width` too. */
  height?: number;
  /**
   * Scales the picture so that the largest sticker's longer side has this length, to within 0.2 mm.
   * It cannot be combined with `dpi` or `width`.
   */
  size?: number;
  /**
   * The colour that is not art: `"#rgb"`, `"#rrggbb"`, `"white"`, `"black"` or `"transparent"`.
   * Separate several colours with commas. `"paper"` stands for whatever lies along the border, and
   * `"none"` keeps the whole picture. By default it is detected.
   */
  background?: string;
}

export const DEFAULT_MARGIN = 2;
export const DEFAULT_GAP = 2;
const DEFAULT_DPI = 300;
export const MM_PER_INCH = 25.4;
/** With its margins, a page then stays within the 200 inches that PDF readers take. */
export const MAX_SIDE = 4800;
const MIN_SIDE = 0.01;

/** Options that are checked and filled in. With `size`, the width and height are a first guess. The `windows` are the `cells`, cropped. */
export type Settings =
  & TraceOptions
  & { cells?: readonly Box[]; windows?: readonly Box[] }
  & Required<Pick<TraceOptions, "margin" | "round" | "gap" | "holes" | "one" | "width" | "height">>;

/** Throws for options that make no sense with any picture. */
export function checkOptions(options: TraceOptions): void {
  withOptions({}, options);
  for (const name of ["margin", "round", "gap"] as const) {
    if (options[name] !== undefined) checkDistance(options[name], name);
  }
  if (options.background !== undefined) parseBackground(options.background);
  if (options.page !== undefined) parsePage(options.page);
  const { count } = options;
  if (count !== undefined && count !== "auto" && !(Number.isInteger(count) && count >= 1)) {
    throw new RangeError(`count is ${count}, expected a whole number of 1 or more, or "auto"`);
  }
  if (count !== undefined && options.one) {
    throw new RangeError("found both count and one, expected one of them");
  }
  checkLayout(options);
  if (hasLayout(options) && (count !== undefined || options.one)) {
    const found = `${options.boxes ? "boxes" : "grid"} and ${options.one ? "one" : "count"}`;
    throw new RangeError(`found both ${found}, expected one of them`);
  }
  const [one, other] = (["dpi", "width", "size"] as const).filter((name) =>
    options[name] !== undefined
  );
  if (other) throw new RangeError(`found both ${one} and ${other}, expected one of them`);
  if (options.height !== undefined && options.width === undefined) {
    throw new RangeError("found height alone, expected width too");
  }
  const { size, margin = DEFAULT_MARGIN } = options;
  if (size !== undefined && !(typeof size === "number" && size > 2 * margin && size <= MAX_SIDE)) {
    const margins = 2 * margin;
    throw new RangeError(
      `size is ${size}, expected millimetres above the two margins' ${margins}, up to ${MAX_SIDE}`,
    );
  }
}

/** Throws unless the options make sense for a picture of this size. */
export function settle(image: ImageHeader, options: TraceOptions): Settings {
  checkOptions(options);
  const { margin = DEFAULT_MARGIN, round = 3, gap = DEFAULT_GAP, holes = false, one = false } =
    options;
  const cells = hasLayout(options) ? boxesIn(options, image) : undefined;
  const windows = options.crop === undefined ? undefined : croppedBoxes(cells!, options.crop);
  const size = trueSize(image, options);
  return { ...options, margin, round, gap, holes, one, cells, windows, ...size };
}

/** Whether the art is divided among drawings, each of which becomes one sticker. */
export function isDivided({ count, cells }: Settings): boolean {
  return count !== undefined || cells !== undefined;
}

function trueSize(image: ImageHeader, options: TraceOptions): { width: number; height: number } {
  const own = Array.isArray(image.resolution) ? image.resolution : [DEFAULT_DPI, DEFAULT_DPI];
  const [across, down] = options.dpi === undefined ? own : [options.dpi, options.dpi];
  const ownWidth = image.width / across * MM_PER_INCH;
  // Pixels need not be square, and a width keeps their shape.
  const aspect = image.height / image.width * (across / down);
  const { width = ownWidth, height = width * aspect } = options;
  if (options.size === undefined) return checkSides({ width, height });
  // Near its own size, a sheet's drawings are apart as they were meant to be.
  const longer = Math.max(width, height);
  const scale = Math.min(Math.max(longer, options.size), MAX_SIDE) / longer;
  return { width: scale * width, height: scale * height };
}

/** Throws unless a picture may have this true size. */
export function checkSides(size: { width: number; height: number }): typeof size {
  const sides = [size.width, size.height];
  if (sides.every((side) => typeof side === "number" && side >= MIN_SIDE && side <= MAX_SIDE)) {
    return size;
  }
  const found = sides.map((side) => Number(Number(side).toPrecision(5))).join(" by ");
  throw new RangeError(
    `the picture would be ${found} mm, expected sides from ${MIN_SIDE} to ${MAX_SIDE} mm: give another dpi or width`,
  );
}
