// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { nearestSeeds } from "../../../lib/artwork/raster/nearest_seeds.ts";
import { binaryImages, euclidean, foregroundOf, gridFrom, pixelsOf } from "../../support/grids.ts";

Deno.test("each pixel within the radius gets a seed that is nearest, to a fraction of a pixel", () => {
  for (const { image, random } of binaryImages(1)) {
    const seeds = gridFrom(
      image,
      Uint8Array,
      ({ index }) => image.values[index] && random(6) === 0,
    );
    const radius = 0.6 + random(8);
    const pixels = pixelsOf(image);
    const { values } = nearestSeeds(seeds, { radius });
    for (const pixel of pixels) {
      const least = Math.min(...foregroundOf(seeds).map((seed) => euclidean(seed, pixel)));
      const seed = values[pixel.index];
      if (least >= radius) assertEquals(seed, -1);
      else assert(seeds.values[seed] === 1 && euclidean(pixels[seed], pixel) < least + 0.2);
    }
  }
});

Deno.test("no seed leaves its region", () => {
  const seeds = { width: 5, height: 1, values: Uint8Array.of(1, 0, 0, 0, 1) };
  const regions = Int32Array.of(7, 8, 8, 8, 8);
  assertEquals([...nearestSeeds(seeds, { radius: Infinity, regions }).values], [0, 4, 4, 4, 4]);
});
