import { unexpected } from "../common/expect.ts";
import { withInspection } from "../common/inspection.ts";
import { plural } from "../common/wording.ts";
import { type Box, isBox } from "./boxes.ts";
import type { Bounds } from "./raster/bounds.ts";
import type { Binary } from "./raster/grid.ts";
import type { Drawings } from "./drawings/find_drawings.ts";
import type { Finish } from "./finish.ts";
import type { Image } from "./image.ts";

/** One sticker of a {@link Tracing}. */
export interface TracedSticker {
  /** The length of all its cuts, in millimetres. */
  readonly length: number;
  /** Its area without its holes, in square millimetres. */
  readonly area: number;
  /** Its cuts as SVG path data with absolute M, C and Z: any holes first, and the outside last. */
  readonly path: string;
  /** The box around its cuts. */
  readonly box?: Box;
}

/** A place where two drawings became one sticker, since they lie too near for margins and a gap. */
export interface Join {
  /** The x coordinate of the point half way between them. */
  readonly x: number;
  /** The y coordinate of that point. */
  readonly y: number;
  /** How far apart they are. */
  readonly distance: number;
}

/** The cut lines around a picture's art, in millimetres from the picture's top left corner. */
export interface Tracing {
  /**
   * The page that the option `page` asks for. By default it is the picture, enlarged where needed
   * to leave 1 mm, or the bleed, beyond each cut.
   */
  readonly page: Box;
  /**
   * The stickers in cutting order, so any that lie in a hole come first. Otherwise they go from the
   * top down, or in the order of the given boxes.
   */
  readonly stickers: readonly TracedSticker[];
  /** Stray marks that were not taken as art. */
  readonly specks: readonly Box[];
  /** Bands along an opaque picture's sides that were not taken as art, such as a scanner's line. */
  readonly strips?: readonly Box[];
  /** Where separate drawings were joined, the nearest first. */
  readonly joins?: readonly Join[];
  /** The picture at its true size. */
  readonly picture: Box;
  /** What was not art: `"transparent"`, a colour such as `"#ffffff"`, or `"none"`. */
  readonly background: string;
  /**
   * The margin that the cuts keep. It can be more than was asked for, or less on a crowded sheet.
   */
  readonly margin: number;
  /**
   * The pixels that were traced. JSON leaves them out. A copy made with the spread syntax lacks
   * this key, but is still drawn with the pixels.
   */
  readonly image?: Image;
}

/**
 * The result of {@link traceArtwork}. A tracing that was made or stored elsewhere may lack some of
 * these fields.
 */
export interface FullTracing extends Required<Tracing> {
  /** The stickers, each with its box. */
  readonly stickers: readonly Required<TracedSticker>[];
  /** What kind of background was found. `"paper"` is paper under uneven light. */
  readonly backgroundKind?: "transparent" | "colour" | "checks" | "paper" | "none";
  /**
   * Lines that run right across a sheet, and were not taken as art. The field is absent if there
   * are none.
   */
  readonly dividers?: readonly Box[];
  /** The box that each sticker came from, if `boxes` or `grid` was given. */
  readonly boxes?: readonly Box[];
  /**
   * The marks that belong to no drawing and got no cut, if `count`, `boxes` or `grid` was given.
   */
  readonly leftOut?: readonly Box[];
  /** If a margin had to shrink, the least distance between two cuts, up to the gap. */
  readonly leastGap?: number;
  /** If a margin had to shrink, the least distance between two drawings' art. */
  readonly leastRoom?: number;
  /** Each uncertain guess and anything else to check, with the flag that settles it. */
  readonly warnings?: readonly string[];
}

/** What a tracing's files need besides its lines. */
export interface Artwork {
  readonly image?: Image;
  readonly finish: Finish;
  /** Without `count` or `one`: what a hint of the count is judged on. */
  readonly sheet?: { readonly art: Binary; readonly dividers: readonly Bounds[] };
  /** With `count`, `boxes` or `grid`. */
  readonly crowd?: Crowd;
}

/** What it takes to lift one sticker off a crowded sheet. */
export interface Crowd {
  readonly drawings: Drawings;
  /** Where nothing is in its way. */
  readonly margin: number;
  /**
   * The same sticker with that margin all round. Returns nothing for one that is not the sheet's.
   */
  cutAlone(
    sticker: Required<TracedSticker>,
  ): { sticker: Required<TracedSticker>; drawing: number; panel: Box } | undefined;
}

/** A spread copies a symbol's property, and JSON leaves it out. */
const ARTWORK = Symbol.for("kisscut.artwork");

/** Attaches the artwork, so that it survives a spread but stays out of JSON and of what prints. */
export function sealTracing(lines: Omit<FullTracing, "image">, artwork: Artwork): FullTracing {
  const tracing = { ...lines, [ARTWORK]: withInspection({ ...artwork }, inspectArtwork) };
  Object.defineProperty(tracing, "image", {
    value: artwork.image,
    writable: true,
    configurable: true,
  });
  return withInspection(tracing as typeof tracing & FullTracing, inspect);
}

/** An `image` that the caller has set outranks the one that was traced. */
export function artworkOf(tracing: Tracing & { [ARTWORK]?: Artwork }): Artwork {
  const traced = tracing[ARTWORK] ?? { finish: {} };
  if (!("image" in tracing) || tracing.image === traced.image) return traced;
  const { image } = tracing;
  const isSameSize = image?.width === traced.image?.width && image?.height === traced.image?.height;
  const { border, bleed, spot } = traced.finish;
  return isSameSize ? { ...traced, image } : { image, finish: { border, bleed, spot } };
}

function inspectArtwork(): string {
  return "Artwork";
}

function inspect(this: Tracing): string {
  return `Tracing { ${describeTracing(this)} }`;
}

/** Tells a tracing from a sheet or a solution. Throws for one that lacks a part. */
export function isTracing(subject: unknown): subject is Tracing {
  if (typeof subject !== "object" || subject === null || !("page" in subject)) return false;
  const { page, stickers } = subject as Tracing;
  const hasPath = (sticker: TracedSticker): boolean => typeof sticker?.path === "string";
  if (isBox(page) && Array.isArray(stickers) && stickers.every(hasPath)) return true;
  throw unexpected(subject, "a tracing from traceArtwork");
}

/** One line on the stickers, the page and the cuts. */
export function describeTracing({ page, stickers }: Tracing): string {
  const length = stickers.reduce((sum, sticker) => sum + sticker.length, 0);
  const count = plural(stickers.length, "sticker");
  return `${count} on a page of ${describeSize(page)} mm, with ${length.toFixed(1)} mm of cuts`;
}

export function describeSize({ width, height }: Box): string {
  return `${width.toFixed(1)} x ${height.toFixed(1)}`;
}
