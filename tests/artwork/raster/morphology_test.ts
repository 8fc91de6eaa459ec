// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { dilate, erode, reconstruct } from "../../../lib/artwork/raster/morphology.ts";
import {
  binaryImages,
  chessboard,
  foregroundOf,
  gridFrom,
  pixelsOf,
  stepsFrom,
} from "../../support/grids.ts";

Deno.test("dilation takes any of a square, and erosion all of it", () => {
  for (const { image, random } of binaryImages(1)) {
    const radius = random(5);
    const around = (pixel) =>
      pixelsOf(image).filter((other) => chessboard(pixel, other) <= radius).map(({ index }) =>
        image.values[index]
      );
    assertEquals(
      dilate(image, radius),
      gridFrom(image, Uint8Array, (pixel) => around(pixel).includes(1)),
    );
    assertEquals(
      erode(image, radius),
      gridFrom(image, Uint8Array, (pixel) => !around(pixel).includes(0)),
    );
  }
});

Deno.test("reconstruction keeps what the markers reach", () => {
  for (const { image, random } of binaryImages(2)) {
    const marker = gridFrom(image, Uint8Array, () => random(12) === 0);
    const through = foregroundOf(image);
    const reached = stepsFrom(through.filter(({ index }) => marker.values[index]), { through });
    assertEquals(
      reconstruct(marker, image),
      gridFrom(image, Uint8Array, ({ index }) => reached.has(index)),
    );
  }
});
