// @ts-nocheck: tests have no annotations.
import { assert } from "@std/assert";
import { distanceTransform } from "../../../lib/artwork/raster/distance_transform.ts";
import { binaryImages, foregroundOf, pixelsOf } from "../../support/grids.ts";

/** From a place to the nearest foreground pixel, taken as a rectangle. */
function distanceTo(image, { x, y, pixel: { width, height } }) {
  const distances = foregroundOf(image).map((pixel) => {
    const across = Math.max(pixel.x * width - x, x - (pixel.x + 1) * width, 0);
    const down = Math.max(pixel.y * height - y, y - (pixel.y + 1) * height, 0);
    return Math.hypot(across, down);
  });
  return Math.min(...distances);
}

function assertClose(found, expected) {
  assert(found === expected || Math.abs(found - expected) < 1e-4, `${found}, not ${expected}`);
}

Deno.test("by default each distance is from a pixel's centre", () => {
  for (const { image } of binaryImages(1)) {
    const { values } = distanceTransform(image);
    for (const { index, x, y } of pixelsOf(image)) {
      assertClose(
        values[index],
        distanceTo(image, { x: x + 0.5, y: y + 0.5, pixel: { width: 1, height: 1 } }),
      );
    }
  }
});

Deno.test("on any lattice, and for oblong pixels, each distance is exact", () => {
  for (const { image, random } of binaryImages(2)) {
    const pixel = { width: 0.2 + random(20) / 10, height: 0.2 + random(20) / 10 };
    const lattice = { x: -3.01, y: -2.03, spacing: 0.3 + random(20) / 10, width: 17, height: 13 };
    const { values } = distanceTransform(image, { pixel, lattice });
    for (const point of pixelsOf(lattice)) {
      const x = lattice.x + point.x * lattice.spacing;
      const y = lattice.y + point.y * lattice.spacing;
      assertClose(values[point.index], distanceTo(image, { x, y, pixel }));
    }
  }
});
