// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { boundsOfLabels } from "../../../lib/artwork/raster/bounds.ts";
import { areasOf, label, removeSmallComponents } from "../../../lib/artwork/raster/label.ts";
import {
  binaryImages,
  chessboard,
  cityBlock,
  foregroundOf,
  gridFrom,
  stepsFrom,
} from "../../support/grids.ts";

/** Each as a list of pixels, in the order of their first. */
function componentsOf(image, metric) {
  const through = foregroundOf(image);
  const components = [];
  for (const pixel of through) {
    if (components.some((component) => component.includes(pixel))) continue;
    const reached = stepsFrom([pixel], { through, metric });
    components.push(through.filter(({ index }) => reached.has(index)));
  }
  return components;
}

const has = (pixel) => (component) => component.some(({ index }) => index === pixel.index);

Deno.test("labels, areas and bounds are those of a plain search", () => {
  for (const { image, random } of binaryImages(1)) {
    const diagonals = random(2) === 0;
    const components = componentsOf(image, diagonals ? chessboard : cityBlock);
    const labels = label(image, { diagonals });
    assertEquals(
      labels.values,
      gridFrom(image, Int32Array, (pixel) => components.findIndex(has(pixel))).values,
    );
    assertEquals([...areasOf(labels)], components.map(({ length }) => length));
    const spanOf = (places) => Math.max(...places) - Math.min(...places) + 1;
    assertEquals(
      boundsOfLabels(labels).map(({ width, height }) => [width, height]),
      components.map((
        pixels,
      ) => [spanOf(pixels.map(({ x }) => x)), spanOf(pixels.map(({ y }) => y))]),
    );
  }
});

Deno.test("an area opening keeps the large components", () => {
  for (const { image } of binaryImages(2)) {
    const large = componentsOf(image, cityBlock).filter(({ length }) => length >= 3);
    assertEquals(
      removeSmallComponents(image, 3),
      gridFrom(image, Uint8Array, (pixel) => large.some(has(pixel))),
    );
  }
});
