import type { Image } from "../image.ts";

/** Each step looks this many pixels around, so that it passes JPEG's ringing. */
const STEP = 2;
const MAX_STEPS = 8;
/** A soft edge gains this many levels with each step. Shading within the art gains fewer. */
const LEAST_RISE = 4;

/** How far inwards a soft edge is followed, in pixels. */
export const SOFT_EDGE = STEP * MAX_STEPS;

interface Edge {
  /** Opacity, or contrast. */
  strengthOf(pixel: number): number;
  /** Whether a pixel can be a weaker form of another. By default any can. */
  fadesFrom?(pixel: number, stronger: number): boolean;
}

/** Climbs an edge from a pixel to where the art is pure. */
export function purestNear(
  { width, height }: Image,
  start: number,
  { strengthOf, fadesFrom = () => true }: Edge,
): number {
  let pixel = start;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const col = pixel % width;
    const row = Math.floor(pixel / width);
    let purest = pixel;
    for (let y = Math.max(row - STEP, 0); y <= Math.min(row + STEP, height - 1); y++) {
      for (let x = Math.max(col - STEP, 0); x <= Math.min(col + STEP, width - 1); x++) {
        const other = y * width + x;
        if (strengthOf(other) > strengthOf(purest) && fadesFrom(pixel, other)) purest = other;
      }
    }
    if (strengthOf(purest) < strengthOf(pixel) + LEAST_RISE) break;
    pixel = purest;
  }
  return pixel;
}
