/** A file holds only the pixels that its page shows, since any others could be got out of it. */
import type { Box } from "../boxes.ts";
import { type Image, originalOf, partOf, pixelWords } from "../image.ts";
import { pixelsUnder } from "../pixels/mask.ts";

type Part = ReturnType<typeof pixelsUnder>;

/** The part of a placed picture that lies on the page. */
export function onPage(
  { image, box }: { image: Image; box: Box },
  page: Box,
): { image: Image; box: Box } {
  const part = pixelsUnder({ width: image.width, height: image.height, box }, page);
  const { left, top, width, height } = part;
  const isWhole = width === image.width && height === image.height;
  // A JPEG that stays whole keeps its small size and its inks.
  if (isWhole || originalOf(image) && isBlankBeyond(image, part)) return { image, box };
  return { image: partOf(image, { x: left, y: top, width, height }), box: part.box };
}

/** Whether all the pixels outside a part have exactly one colour. */
function isBlankBeyond(image: Image, { left, top, width, height }: Part): boolean {
  const pixels = pixelWords(image);
  let blank: number | undefined;
  for (let y = 0; y < image.height; y++) {
    const isBeside = y >= top && y < top + height;
    for (let x = 0; x < image.width; x++) {
      if (isBeside && x >= left && x < left + width) continue;
      blank ??= pixels[y * image.width + x];
      if (pixels[y * image.width + x] !== blank) return false;
    }
  }
  return true;
}
