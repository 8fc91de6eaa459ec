/** A noisy picture to segment, as brightnesses from 0 to 1. */
import { seededRandom } from "../../lib/common/random.ts";
import { disc, stroke, without } from "./painting.ts";
import { drawImage } from "./pictures.ts";

export const width = 64;
const height = 48;

const SHAPES = [without(disc(22, 24, 17), disc(22, 24, 8)), stroke([51, 11], [51, 36], 4.5)];

/** A ring and a bar. */
export const truth: number[] = Array.from(
  { length: width * height },
  (_, pixel) => Number(SHAPES.some((shape) => shape(pixel % width, Math.floor(pixel / width)) < 0)),
);

const random = seededRandom(1);
const noise = (): number => (random(1000) + random(1000) + random(1000)) / 2000 - 0.75;

/** The same with less contrast, under heavy noise. */
export const noisy: number[] = truth.map((value) => 0.3 + 0.4 * value + noise());

export function drawGreys(values: number[], title: string): string {
  const data = Uint8ClampedArray.from(
    values.flatMap((value) => [255 * value, 255 * value, 255 * value, 255]),
  );
  return drawImage({ width, height, data }, { title, width: 4 * width });
}
