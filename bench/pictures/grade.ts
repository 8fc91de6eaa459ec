/**
 * The real pictures of list.json, and whether a tracing of one is right. The answers are
 * model-labelled.
 */
import type { FullTracing, Point, TraceOptions } from "../../mod.ts";
import { chordsOf } from "../../lib/artwork/curves/cubic.ts";
import { curvesIn } from "../../lib/artwork/curves/path_data.ts";
import { encloses } from "../../lib/common/loops.ts";

export interface Entry {
  /** On GitHub. */
  readonly repository: string;
  readonly commit: string;
  readonly path: string;
  readonly options: TraceOptions;
}

export interface Sheet extends Entry {
  /**
   * For each sticker, points that lie within it, such as its figure and its caption. In percent.
   */
  readonly stickers: Point[][];
  /** Rules are not to be tuned on it. */
  readonly isHeldOut?: boolean;
}

export interface Single extends Entry {
  /** Whether it is a scene, which keeps its whole rectangle. Otherwise it is one subject. */
  readonly isWhole: boolean;
}

/** A scene's sticker has at least this fraction of the picture's area. */
const WHOLE_FRACTION = 0.99;

/** Each sticker's points lie within one line, and no two stickers share a line. */
export function isSheetRight({ stickers, picture }: FullTracing, sheet: Sheet): boolean {
  const outlines = stickers.map(({ path }) => chordsOf(curvesIn(path).at(-1)!, 0.05));
  const stickerAt = ([x, y]: Point): number =>
    outlines.findIndex((outline) =>
      encloses(outline, [x / 100 * picture.width, y / 100 * picture.height])
    );
  const found = sheet.stickers.map((points) => new Set(points.map(stickerAt)));
  const areWhole = found.every((own) => own.size === 1 && !own.has(-1));
  const distinct = new Set(found.flatMap((own) => [...own]));
  return areWhole && distinct.size === found.length && stickers.length === found.length;
}

export function isSingleRight({ stickers, picture }: FullTracing, { isWhole }: Single): boolean {
  const coversPicture = stickers[0].area >= WHOLE_FRACTION * picture.width * picture.height;
  return stickers.length === 1 && coversPicture === isWhole;
}
