import { sumOf } from "../../common/numbers.ts";
import { type Image, pixelWords } from "../image.ts";

/** Soft shadows and glows fade out below this fraction of the picture's greatest opacity. */
const ART_OPACITY = 1 / 4;
/**
 * A picture is transparent if this fraction of it is clear. A stray pixel in a corner is not
 * enough.
 */
const CLEAR_FRACTION = 0.01;

export interface Opacity {
  /** The least opacity of art. */
  readonly minAlpha: number;
  /** Whether the picture has a clear background. */
  readonly isClear: boolean;
  /** Whether all of it is equally solid. */
  readonly isOpaque: boolean;
}

export function measureAlpha(image: Image): Opacity {
  const { width, height, data } = image;
  const histogram = alphaHistogram(image);
  const maxAlpha = histogram.findLastIndex((count) => count > 0);
  const minAlpha = Math.max(1, Math.ceil(ART_OPACITY * maxAlpha));
  const clearCount = sumOf(histogram.subarray(0, minAlpha));
  // Art that fills its picture may leave no more than rounded corners.
  const corners = [0, width - 1, width * (height - 1), width * height - 1];
  const openCorners = corners.filter((pixel) => data[4 * pixel + 3] < maxAlpha / 2).length;
  return {
    minAlpha,
    isOpaque: histogram[maxAlpha] === width * height,
    isClear: clearCount >= CLEAR_FRACTION * width * height || openCorners >= 2,
  };
}

/** Counting a run at once spares each pixel the wait for the last one's count. */
function alphaHistogram(image: Image): Int32Array {
  const words = pixelWords(image);
  const histogram = new Int32Array(256);
  let start = 0;
  while (start < words.length) {
    const alpha = words[start] >>> 24;
    let end = start + 1;
    while (end < words.length && words[end] >>> 24 === alpha) end++;
    histogram[alpha] += end - start;
    start = end;
  }
  return histogram;
}
