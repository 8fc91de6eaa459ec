// @ts-nocheck: tests have no annotations.
import { assert } from "@std/assert";
import { boxBlur } from "../../../lib/artwork/raster/blur.ts";
import { binaryImages, pixelsOf } from "../../support/grids.ts";

function meanAround({ x, y }, { width, height, valueAt, radius, falloff }) {
  const values = [];
  for (let row = y - radius; row <= y + radius; row++) {
    for (let col = x - radius; col <= x + radius; col++) {
      const nearestCol = Math.min(Math.max(col, 0), width - 1);
      const nearestRow = Math.min(Math.max(row, 0), height - 1);
      const beyond = Math.abs(col - nearestCol) + Math.abs(row - nearestRow);
      if (beyond > 0 && falloff === undefined) continue;
      values.push(valueAt(nearestRow * width + nearestCol) - beyond * (falloff ?? 0));
    }
  }
  return values.reduce((sum, value) => sum + value) / values.length;
}

Deno.test("a box blur is the mean of each channel over a square, with either kind of edge", () => {
  for (const { image: { width, height }, random } of binaryImages(1)) {
    const channels = 1 + random(3);
    const options = { radius: random(6), falloff: [undefined, 0, 0.25][random(3)] };
    const values = Float32Array.from({ length: width * height * channels }, () => random(256));
    const blurred = boxBlur({ width, height, values }, options).values;
    for (const pixel of pixelsOf({ width, height })) {
      for (let channel = 0; channel < channels; channel++) {
        const valueAt = (index) => values[index * channels + channel];
        const expected = meanAround(pixel, { width, height, valueAt, ...options });
        assert(Math.abs(blurred[pixel.index * channels + channel] - expected) < 1e-3);
      }
    }
  }
});
