import type { Image } from "../../image.ts";

/** Averages blocks of pixels, so that no side is longer than `maxSide`. */
export function shrinkImage(image: Image, maxSide: number): Image {
  const factor = Math.max(image.width, image.height) / maxSide;
  if (factor <= 1) return image;
  const width = Math.ceil(image.width / factor);
  const height = Math.ceil(image.height / factor);
  // For each small pixel: red, green and blue weighted by alpha, then alpha, then the count.
  const sums = new Float64Array(5 * width * height);
  for (let y = 0; y < image.height; y++) {
    const rowStart = Math.floor(y * height / image.height) * width;
    for (let x = 0; x < image.width; x++) {
      const from = 4 * (y * image.width + x);
      const to = 5 * (rowStart + Math.floor(x * width / image.width));
      const alpha = image.data[from + 3];
      for (let channel = 0; channel < 3; channel++) {
        sums[to + channel] += alpha * image.data[from + channel];
      }
      sums[to + 3] += alpha;
      sums[to + 4]++;
    }
  }
  const data = new Uint8ClampedArray(4 * width * height).map((_, at) => {
    const start = 5 * (at >> 2);
    return sums[start + at % 4] / sums[start + (at % 4 === 3 ? 4 : 3)];
  });
  return { width, height, data, profile: image.profile };
}
