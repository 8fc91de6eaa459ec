import { unexpected } from "../common/expect.ts";
import { plural } from "../common/wording.ts";

/** Pixels, as a canvas's `ImageData` has them. */
export interface Image {
  /** The number of pixels in a row. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** Red, green, blue and alpha for each pixel, from 0 to 255, row by row from the top. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A rectangle, in millimetres from the picture's top left corner. */
export interface Box {
  /** Its left edge. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** Its width. */
  readonly width: number;
  /** Its height. */
  readonly height: number;
}

/** One sticker of a {@link Tracing}. */
export interface TracedSticker {
  /** The length of all its cuts, in millimetres. */
  readonly length: number;
  /** Its area without its holes, in square millimetres. */
  readonly area: number;
  /** Its cuts as SVG path data with absolute M, C and Z: any holes first, and the outside last. */
  readonly path: string;
}

/** The cut lines around a picture's art, in millimetres from the picture's top left corner. */
export interface Tracing {
  /** The picture, grown where a cut would leave it. */
  readonly page: Box;
  /** In an order for cutting: any that lie in a hole come first. Otherwise from the top down. */
  readonly stickers: readonly TracedSticker[];
  /** Stray marks that were not taken as art. */
  readonly specks: readonly Box[];
  /** The picture at its true size. */
  readonly picture: Box;
  /** What was not art: `"transparent"`, a colour such as `"#ffffff"`, or `"none"`. */
  readonly background: string;
  /** The margin that the cuts keep. More than was asked for if the cells are too coarse for that. */
  readonly margin: number;
  /** The pixels that were traced. Not enumerable, so JSON leaves them out. */
  readonly image?: Image;
}

/** Tells a tracing from a sheet or a solution. Throws for one that lacks a part. */
export function isTracing(subject: unknown): subject is Tracing {
  if (typeof subject !== "object" || subject === null || !("page" in subject)) return false;
  const { page, stickers } = subject as Tracing;
  const hasPath = (sticker: TracedSticker): boolean => typeof sticker?.path === "string";
  if (isBox(page) && Array.isArray(stickers) && stickers.every(hasPath)) return true;
  throw unexpected(subject, "a tracing from traceArtwork");
}

function isBox(box: Box): boolean {
  return [box?.x, box?.y, box?.width, box?.height].every(Number.isFinite);
}

/** One line on the stickers, the page and the cuts. */
export function describeTracing({ page, stickers }: Tracing): string {
  const length = stickers.reduce((sum, sticker) => sum + sticker.length, 0);
  const size = `${page.width.toFixed(1)} x ${page.height.toFixed(1)} mm`;
  return `${plural(stickers.length, "sticker")} on a page of ${size}, with ${
    length.toFixed(1)
  } mm of cuts`;
}
