import type { Image } from "../image.ts";

/** Soft shadows and glows fade out below this share of the picture's greatest opacity. */
const ART_OPACITY = 1 / 4;
/**
 * A picture is transparent if this share of it is clear. A stray pixel in a corner is not enough.
 */
const CLEAR_SHARE = 0.01;

/**
 * The least opacity of art, whether the picture has a clear background, and whether it is all
 * solid.
 */
export function measureAlpha(
  image: Image,
): { minAlpha: number; isClear: boolean; isOpaque: boolean } {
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
