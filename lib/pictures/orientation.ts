import type { Image } from "../artwork/tracing.ts";

/**
 * Takes a place (s, t) in the stored picture to (a·s + c·t + e, b·s + d·t + f) in the upright one.
 * Both run from 0 to 1, rightwards and downwards.
 */
export type Orientation = readonly [
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
];

export const UPRIGHT: Orientation = [1, 0, 0, 1, 0, 0];

/** By their numbers in Exif. */
export const ORIENTATIONS: Record<number, Orientation | undefined> = {
  2: [-1, 0, 0, 1, 1, 0],
  3: [-1, 0, 0, -1, 1, 1],
  4: [1, 0, 0, -1, 0, 1],
  5: [0, 1, 1, 0, 0, 0],
  6: [0, 1, -1, 0, 1, 0],
  7: [0, -1, -1, 0, 1, 1],
  8: [0, -1, 1, 0, 0, 1],
};

export function swapsSides([a]: Orientation): boolean {
  return a === 0;
}

export function turnUpright(image: Image, orientation: Orientation): Image {
  if (orientation === UPRIGHT) return image;
  const [a, b, c, d, e, f] = orientation;
  const [width, height] = swapsSides(orientation)
    ? [image.height, image.width]
    : [image.width, image.height];
  const data = new Uint8Array(image.data.length);
  for (let t = 0; t < image.height; t++) {
    for (let s = 0; s < image.width; s++) {
      const from = 4 * (t * image.width + s);
      const to = 4 * ((b * s + d * t + f * (height - 1)) * width + a * s + c * t + e * (width - 1));
      for (let channel = 0; channel < 4; channel++) data[to + channel] = image.data[from + channel];
    }
  }
  return { width, height, data };
}
