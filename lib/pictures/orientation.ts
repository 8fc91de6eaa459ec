import type { Image, Orientation } from "../artwork/image.ts";
import type { Samples } from "./picture.ts";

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

/** What is stored across and down, as it is across and down once upright. */
export function uprightPair(
  [across, down]: readonly [number, number],
  [a]: Orientation,
): [number, number] {
  return a === 0 ? [down, across] : [across, down];
}

/** Turns samples and makes them RGBA, in one pass, which spares a copy of a large photo. */
export function uprightImage(samples: Samples, orientation: Orientation): Image {
  const { channels, data: stored } = samples;
  const [width, height] = uprightPair([samples.width, samples.height], orientation);
  if (orientation === UPRIGHT && channels === 4) return { width, height, data: stored };
  const [a, b, c, d, e, f] = orientation;
  const data = new Uint8Array(4 * width * height);
  const pixels = new DataView(data.buffer);
  const step = 4 * (b * width + a);
  const toNextChannel = channels === 1 ? 0 : 1;
  for (let t = 0, from = 0; t < samples.height; t++) {
    let to = 4 * ((d * t + f * (height - 1)) * width + c * t + e * (width - 1));
    for (let s = 0; s < samples.width; s++, from += channels, to += step) {
      const colour = stored[from] | stored[from + toNextChannel] << 8 |
        stored[from + 2 * toNextChannel] << 16;
      pixels.setInt32(to, colour | (channels === 4 ? stored[from + 3] : 255) << 24, true);
    }
  }
  return { width, height, data };
}
