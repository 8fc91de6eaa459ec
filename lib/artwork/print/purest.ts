import type { Image } from "../image.ts";

/** Each step looks this many pixels around, so that it passes JPEG's ringing. */
const STEP = 2;
const MAX_STEPS = 8;
/** A soft edge gains this many levels with each step. Shading within the art gains fewer. */
const LEAST_RISE = 4;

/** How far inwards a soft edge is followed, in pixels. */
export const SOFT_EDGE = STEP * MAX_STEPS;

/** Climbs an edge from a pixel to where the art is pure. `strengthOf` is opacity, or contrast. */
export function purestNear(
  { width, height }: Image,
  start: number,
  strengthOf: (pixel: number) => number,
): number {
  let pixel = start;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const col = pixel % width;
    const row = Math.floor(pixel / width);
    let purest = pixel;
    for (let y = Math.max(row - STEP, 0); y <= Math.min(row + STEP, height - 1); y++) {
      for (let x = Math.max(col - STEP, 0); x <= Math.min(col + STEP, width - 1); x++) {
        if (strengthOf(y * width + x) > strengthOf(purest)) purest = y * width + x;
      }
    }
    if (strengthOf(purest) < strengthOf(pixel) + LEAST_RISE) break;
    pixel = purest;
  }
  return pixel;
}
