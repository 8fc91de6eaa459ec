/** Notices boxes that all lie on one card, which was taken for art. */
import type { Box } from "../boxes.ts";
import type { Image } from "../image.ts";
import { type Colour, colourAt, differenceOf, medianColour } from "../pixels/colour.ts";
import { boundsOf } from "../pixels/mask.ts";
import type { Binary } from "../raster/grid.ts";

const SAMPLES_A_SIDE = 24;
/** A card is art all over, but for its round corners. */
const FILLED = 0.95;
/** Its colour has at least this fraction of the art in each box, and leaves some for a drawing. */
const SHARE = { least: 0.4, most: 0.98 };
const SAME_COLOUR = 12;

export function findCardColour(
  art: Binary,
  { image, boxes }: { image: Image; boxes: readonly Box[] },
): Colour | undefined {
  function artColoursIn({ x, y, width, height }: Box): Colour[] {
    const steps = Array.from({ length: SAMPLES_A_SIDE }, (_, i) => (i + 0.5) / SAMPLES_A_SIDE);
    const pixels = steps.flatMap((down) =>
      steps.map((across) =>
        Math.floor(y + down * height) * art.width + Math.floor(x + across * width)
      )
    );
    return pixels.filter((pixel) => art.values[pixel]).map((one) => colourAt(image.data, 4 * one));
  }
  const inPixels = { x: 0, y: 0, width: art.width, height: art.height };
  const all = artColoursIn(boundsOf({ ...art, box: inPixels })!);
  if (boxes.length < 2 || all.length < FILLED * SAMPLES_A_SIDE ** 2) return undefined;
  const card = medianColour(all);
  const isOnCard = (box: Box): boolean => {
    const colours = artColoursIn(box);
    const bare = colours.filter((colour) => differenceOf(colour, card) <= SAME_COLOUR);
    return bare.length >= SHARE.least * colours.length && bare.length < SHARE.most * colours.length;
  };
  return boxes.every(isOnCard) ? card : undefined;
}
