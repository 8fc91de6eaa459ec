import { type Finish, paddingFor } from "./finish.ts";
import { type Box, contains, roundedBox } from "./boxes.ts";
import { checkImage, type Image, profileOf } from "./image.ts";
import { movedPath } from "./curves/path_data.ts";
import { pageFor } from "./page.ts";
import { pixelsUnder } from "./pixels/mask.ts";
import { paperWithin } from "./pixels/paper/paper.ts";
import { artworkOf, type FullTracing, isBox, isTracing, sealTracing } from "./tracing.ts";
import { unexpected } from "../common/expect.ts";
import { forEachStickerRun } from "./print/page_grid.ts";

type Sticker = FullTracing["stickers"][number];

/**
 * Gives a tracing for each sticker, in reading order. Each has a page that fits it, and only the
 * art within its own cut. Places are still measured from the whole picture's top left corner.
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
export function eachSticker(tracing: FullTracing): FullTracing[] {
  const isWhole = isTracing(tracing) && Array.isArray(tracing.specks) &&
    [tracing.picture, ...tracing.specks, ...tracing.stickers.map(({ box }) => box)].every(isBox);
  if (!isWhole) throw unexpected(tracing, "a tracing from traceArtwork");
  const { image, finish } = artworkOf(tracing);
  if (image) checkImage(image);
  const { picture, background, backgroundKind, margin } = tracing;
  return inReadingOrder(tracing.stickers).map((sticker) => {
    const page = pageFor([sticker.box], {
      page: "fit",
      picture: sticker.box,
      padding: paddingFor(finish),
      margin,
    });
    const isOnSticker = (box: Box): boolean => contains(sticker.box, box);
    const own = image ? artOf(sticker, { image, picture, finish }) : { picture, finish };
    return sealTracing({
      page,
      stickers: [sticker],
      specks: tracing.specks.filter(isOnSticker),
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

/** A row is the stickers whose middles lie above the foot of its highest. */
function inReadingOrder(stickers: readonly Sticker[]): Sticker[] {
  const middleOf = ({ box }: Sticker): number => box.y + box.height / 2;
  const rows: Sticker[][] = [];
  for (const sticker of stickers.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    const first = rows.at(-1)?.[0];
    const isBeside = first &&
      (middleOf(sticker) < first.box.y + first.box.height || sticker.box.y < middleOf(first));
    if (isBeside) rows.at(-1)!.push(sticker);
    else rows.push([sticker]);
  }
  return rows.flatMap((row) =>
    row.sort((a, b) => a.box.x + a.box.width / 2 - b.box.x - b.box.width / 2)
  );
}

/** The pixels within a sticker's cut. Beyond it they are clear, and the bleed shows. */
function artOf(
  sticker: Sticker,
  { image, picture, finish }: { image: Image; picture: Box; finish: Finish },
): { image: Image; picture: Box; finish: Finish } {
  const { background } = finish;
  const step = background?.paper?.kind === "paper" ? background.paper.blockSize : 1;
  const part = pixelsUnder(
    { width: image.width, height: image.height, box: picture },
    sticker.box,
    step,
  );
  const { left, top, width, height, box } = part;
  const data = new Uint8Array(4 * width * height);
  const marks = finish.marks && new Uint8Array(width * height);
  forEachStickerRun(
    { paths: [movedPath(sticker.path, [-box.x, -box.y])] },
    part,
    (start, end) => {
      const from = (top + Math.floor(start / width)) * image.width + left + start % width;
      data.set(image.data.subarray(4 * from, 4 * (from + end - start)), 4 * start);
      marks?.set(finish.marks!.subarray(from, from + end - start), start);
    },
  );
  const own = background?.paper
    ? { ...background, paper: paperWithin(background.paper, part) }
    : background;
  return {
    image: { width, height, data, profile: profileOf(image) },
    picture: roundedBox(box),
    finish: { ...finish, marks, background: own },
  };
}
