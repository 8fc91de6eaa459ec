// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import {
  reduceToAny,
  reduceToCount,
  reduceToMax,
  reduceToMeanColour,
} from "../../../lib/artwork/raster/reduce.ts";
import { binaryImages, gridFrom, pixelsOf } from "../../support/grids.ts";

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

/** Each block's pixels, as indices. */
function blocksIn(image, size) {
  const blockOf = ({ x, y }) => `${Math.floor(x / size)} ${Math.floor(y / size)}`;
  return [...Map.groupBy(pixelsOf(image), blockOf).values()].map((pixels) =>
    pixels.map(({ index }) => index)
  );
}

Deno.test("each reduction is that of its block's pixels", () => {
  for (const { image, random } of binaryImages(1)) {
    const size = 1 + random(7);
    const blocks = blocksIn(image, size);
    const counts = blocks.map((block) => sumOf(block.map((index) => image.values[index])));
    assertEquals([...reduceToCount(image, size).values], counts);
    assertEquals([...reduceToAny(image, size).values], counts.map(Math.sign));

    const levels = gridFrom(image, Uint8Array, () => random(256));
    const maxima = blocks.map((block) => Math.max(...block.map((index) => levels.values[index])));
    assertEquals([...reduceToMax(levels, size).values], maxima);

    const rgba = Uint8Array.from({ length: 4 * image.values.length }, () => random(256));
    const meanOf = (block, channel) =>
      sumOf(block.map((index) => rgba[4 * index + channel])) / block.length;
    const means = blocks.flatMap((block) => [0, 1, 2].map((channel) => meanOf(block, channel)));
    assertEquals(
      reduceToMeanColour({ ...image, values: rgba }, size).values,
      Float32Array.from(means),
    );
  }
});

Deno.test("a block may be higher than a byte can count", () => {
  const image = gridFrom({ width: 5, height: 700 }, Uint8Array, () => 1);
  assertEquals([...reduceToCount(image, 600).values], [3000, 500]);
});
