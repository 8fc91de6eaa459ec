import { clamp, sumOf } from "../../common/numbers.ts";
import { type Image, pixelWords } from "../image.ts";

/** Soft shadows and glows fade out below this fraction of the picture's greatest opacity. */
const ART_OPACITY = 1 / 4;
/**
 * A picture is transparent if this fraction of it is clear. A stray pixel in a corner is not
 * enough.
 */
const CLEAR_FRACTION = 0.01;

/** An export at a fractional size leaves up to this many half-clear pixels along an edge. */
const SOFT_EDGE = 2;

export interface Opacity {
  /** The least opacity of art. */
  readonly minAlpha: number;
  /** Whether the picture has a clear background. */
  readonly isClear: boolean;
  /** Whether all of it is equally solid. */
  readonly isOpaque: boolean;
}

export function measureAlpha(image: Image): Opacity {
  const { width, height } = image;
  const histogram = alphaHistogram(image);
  const maxAlpha = histogram.findLastIndex((count) => count > 0);
  const minAlpha = Math.max(1, Math.ceil(ART_OPACITY * maxAlpha));
  const clearCount = sumOf(histogram.subarray(0, minAlpha));
  return {
    minAlpha,
    isOpaque: histogram[maxAlpha] === width * height,
    isClear: clearCount >= CLEAR_FRACTION * width * height ||
      countOpenCorners(image, maxAlpha) >= 2,
  };
}

/** Art that fills its picture may leave no more than rounded corners. A soft edge is no corner. */
function countOpenCorners({ width, height, data }: Image, maxAlpha: number): number {
  const isOpen = (x: number, y: number): boolean => data[4 * (y * width + x) + 3] < maxAlpha / 2;
  const inwards = (place: number, length: number): number =>
    clamp(place === 0 ? SOFT_EDGE : place - SOFT_EDGE, 0, length - 1);
  const corners = [[0, 0], [width - 1, 0], [0, height - 1], [width - 1, height - 1]];
  return corners.filter(([x, y]) => {
    const isOnSoftEdge = isOpen(x, height >> 1) || isOpen(width >> 1, y);
    return isOpen(x, y) && (!isOnSoftEdge || isOpen(inwards(x, width), inwards(y, height)));
  }).length;
}

/** Counting a run at once spares each pixel the wait for the last one's count. */
function alphaHistogram(image: Image): Int32Array {
  const words = pixelWords(image);
  const histogram = new Int32Array(256);
  let start = 0;
  while (start < words.length) {
    const alpha = words[start] >>> 24;
    const end = endOfRun(words, start);
    histogram[alpha] += end - start;
    start = end;
  }
  return histogram;
}

function endOfRun(words: Int32Array, start: number): number {
  const alpha = words[start] >>> 24;
  let end = start + 1;
  while (end < words.length && words[end] >>> 24 === alpha) end++;
  return end;
}
