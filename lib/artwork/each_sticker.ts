import { unexpected } from "../common/expect.ts";
import { type Box, boxAround, contains, grown, isBox, roundedBox } from "./boxes.ts";
import { flatten } from "./curves/cubic.ts";
import { curvesIn, movedPath } from "./curves/path_data.ts";
import type { Drawings } from "./drawings/find_drawings.ts";
import { forEachRun } from "./drawings/owned_art.ts";
import { type Finish, paddingFor } from "./finish.ts";
import { checkImage, type Image, profileOf } from "./image.ts";
import { pageFor } from "./page.ts";
import { FRINGE } from "./pixels/dividers.ts";
import { pixelsUnder } from "./pixels/mask.ts";
import { paperWithin } from "./pixels/paper/paper.ts";
import { forEachStickerRun } from "./print/page_grid.ts";
import { inReadingOrder } from "./reading_order.ts";
import {
  artworkOf,
  type FullTracing,
  isTracing,
  sealTracing,
  type TracedSticker,
  type Tracing,
} from "./tracing.ts";

type Sticker = FullTracing["stickers"][number];

/** Points this many millimetres apart give a curve's box to a hundredth of one. */
const BOX_SPACING = 0.05;

interface Art {
  readonly image: Image;
  readonly picture: Box;
  readonly finish: Finish;
}

/** Which of a crowded sheet's pixels are one sticker's. */
interface Claim {
  readonly drawings: Drawings;
  readonly drawing: number;
  readonly panel: Box;
}

/**
 * Gives a tracing for each sticker, in reading order or in that of the given boxes. Each one has a
 * page that fits it and holds only its own art. It also gets its full margin, since it no longer
 * has neighbours. A tracing that was stored as JSON keeps its lines. Places are still measured from
 * the whole picture's top left corner.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { eachSticker, traceArtwork } from "@kisscut/kisscut";
 *
 * const data = new Uint8Array(4 * 5).fill(255, 0, 4).fill(255, 16);
 * const sheet = traceArtwork({ width: 5, height: 1, data }, { width: 50 });
 * assertEquals(eachSticker(sheet).map(({ stickers }) => stickers.length), [1, 1]);
 * ```
 */
export function eachSticker(tracing: Tracing): FullTracing[] {
  const isWhole = isTracing(tracing) && Array.isArray(tracing.specks) &&
    [tracing.picture, ...tracing.specks].every(isBox);
  if (!isWhole) throw unexpected(tracing, "a tracing from traceArtwork");
  const { image, finish, crowd } = artworkOf(tracing);
  if (image) checkImage(image);
  const { picture, background, backgroundKind } = tracing as FullTracing;
  const stickers = tracing.stickers.map(withBox);
  return ("boxes" in tracing ? stickers : inReadingOrder(stickers)).map((onSheet) => {
    const alone = crowd?.cutAlone(onSheet);
    const sticker = alone?.sticker ?? onSheet;
    const margin = alone ? crowd!.margin : tracing.margin;
    const claim = alone && { ...alone, drawings: crowd!.drawings };
    const own = image ? artOf(sticker, { image, picture, finish }, claim) : { picture, finish };
    return sealTracing({
      page: pageFor([sticker.box], {
        page: "fit",
        picture: sticker.box,
        padding: paddingFor(finish),
        margin,
      }),
      stickers: [sticker],
      specks: tracing.specks.filter((speck) => contains(sticker.box, speck)),
      background,
      margin,
      strips: [],
      joins: [],
      backgroundKind,
      warnings: [],
      picture: own.picture,
    }, own);
  });
}

/** The first tracings were stored with no boxes. */
function withBox(sticker: TracedSticker): Sticker {
  if (isBox(sticker.box)) return sticker as Sticker;
  const points = curvesIn(sticker.path).flatMap((curve) => flatten(curve, BOX_SPACING));
  if (points.length === 0) throw unexpected(sticker, "a sticker with a path");
  return { ...sticker, box: roundedBox(boxAround(points)) };
}

/** The sticker's own pixels within its cut. All others are clear, and the border shows there. */
function artOf(sticker: Sticker, { image, picture, finish }: Art, claim?: Claim): Art {
  const { background } = finish;
  const whole = { width: image.width, height: image.height, box: picture };
  const step = background?.paper?.kind === "paper" ? background.paper.blockSize : 1;
  const part = pixelsUnder(whole, sticker.box, step);
  const { left, top, width, height, box } = part;
  const data = new Uint8Array(4 * width * height);
  const marks = finish.marks && new Uint8Array(width * height);
  const fringe = (FRINGE + 1) * picture.width / image.width;
  const panel = pixelsUnder(whole, claim ? grown(claim.panel, -fringe) : picture);

  function copyRun(y: number, start: number, end: number): void {
    const from = y * image.width + start;
    const to = (y - top) * width + start - left;
    data.set(image.data.subarray(4 * from, 4 * (from + end - start)), 4 * to);
    marks?.set(finish.marks!.subarray(from, from + end - start), to);
  }
  function copyOwnRuns(row: { y: number; left: number; right: number }): void {
    if (!claim) return copyRun(row.y, row.left, row.right);
    if (row.y < panel.top || row.y >= panel.top + panel.height) return;
    const within = {
      y: row.y,
      left: Math.max(row.left, panel.left),
      right: Math.min(row.right, panel.left + panel.width),
    };
    forEachRun(claim.drawings, within, (start, end, owner) => {
      if (owner === claim.drawing) copyRun(row.y, start, end);
    });
  }
  forEachStickerRun({ paths: [movedPath(sticker.path, [-box.x, -box.y])] }, part, (start, end) => {
    const x = left + start % width;
    if (end > start) {
      copyOwnRuns({ y: top + Math.floor(start / width), left: x, right: x + end - start });
    }
  });

  const own = background?.paper
    ? { ...background, paper: paperWithin(background.paper, part) }
    : background;
  return {
    image: { width, height, data, profile: profileOf(image) },
    picture: roundedBox(box),
    finish: { ...finish, marks, background: own },
  };
}
