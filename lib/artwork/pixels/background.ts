/** Works out what in a picture is not art. */
import type { Image } from "../image.ts";
import { type Colour, nameOf, parseColour } from "./colour.ts";
import { borderOf, commonColour, noiseAround } from "./even_paper.ts";
import { markArt } from "./mark_art.ts";
import { evenPaper, type Paper } from "./paper.ts";
import { unevenPaper } from "./uneven_paper.ts";

export interface Background {
  readonly name: string;
  readonly paper?: Paper;
}

/** Soft shadows and glows fade out below this share of the picture's greatest opacity. */
const ART_OPACITY = 1 / 4;
/** A picture is transparent if this share of it is clear. */
const CLEAR_SHARE = 0.01;

/** Reads a colour, or nothing for `"transparent"`. Throws for any other text. */
export function parseBackground(text: string): Colour | undefined {
  return parseColour(text, { option: "background", word: "transparent" });
}

/**
 * Takes the given background, or else transparency, or else paper that reaches the border. The marks
 * are 1 for each pixel that is art.
 */
export function findArt(
  image: Image,
  given: string | undefined,
): { background: Background; marks: Uint8Array } {
  const { minAlpha, isClear, isOpaque } = measureAlpha(image);
  const chosen = given === undefined ? undefined : parseBackground(given);
  if (chosen || given === undefined && !isClear) {
    const paper = findPaper(image, chosen);
    const marks = markArt(image, { minAlpha, paper });
    // A plain shape that fills its picture has no more to show for itself than a soft edge.
    if (chosen || isOpaque || marks.includes(1)) {
      return { background: { name: paper ? nameOf(paper.colour) : "none", paper }, marks };
    }
  }
  return { background: { name: "transparent" }, marks: markArt(image, { minAlpha }) };
}

function findPaper(image: Image, chosen: Colour | undefined): Paper | undefined {
  const border = borderOf(image);
  const colour = chosen ?? commonColour(border);
  if (!colour) return unevenPaper(image);
  const { noise, isClean } = noiseAround(colour, border);
  const even = evenPaper(image, { colour, noise });
  return chosen || isClean ? even : unevenPaper(image) ?? even;
}

function measureAlpha(image: Image): { minAlpha: number; isClear: boolean; isOpaque: boolean } {
  const { width, height, data } = image;
  const counts = new Int32Array(256);
  // Counting a run at once spares each pixel the wait for the last one's count.
  for (let at = 3, start = 3; at <= data.length + 3; at += 4) {
    if (at < data.length && data[at] === data[start]) continue;
    counts[data[start]] += (at - start) / 4;
    start = at;
  }
  const maxAlpha = counts.findLastIndex((count) => count > 0);
  const minAlpha = Math.max(1, Math.ceil(ART_OPACITY * maxAlpha));
  const clear = counts.subarray(0, minAlpha).reduce((sum, count) => sum + count);
  // Art that fills its picture may leave no more than rounded corners.
  const corners = [0, width - 1, width * (height - 1), width * height - 1];
  const openCorners = corners.filter((pixel) => data[4 * pixel + 3] < maxAlpha / 2).length;
  return {
    minAlpha,
    isOpaque: counts[maxAlpha] === width * height,
    isClear: clear >= CLEAR_SHARE * width * height || openCorners >= 2,
  };
}
