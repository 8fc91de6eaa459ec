// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { watershed } from "../../../lib/artwork/raster/watershed.ts";
import { binaryImages, chessboard, euclidean, gridFrom, pixelsOf } from "../../support/grids.ts";

Deno.test("a basin is all that climbs to one maximum, and a saddle is the highest pass between two", () => {
  for (const { image, random } of binaryImages(1)) {
    if (image.width < 2 || image.height < 2) continue;
    // The lowest rim keeps each pass away from the last row and column.
    const isOnRim = ({ x, y }) => x === image.width - 1 || y === image.height - 1;
    const heights = gridFrom(
      image,
      Float32Array,
      (pixel) => random(1e6) - (isOnRim(pixel) ? 1e7 : 0),
    );
    const heightOf = ({ index }) => heights.values[index];
    const pixels = pixelsOf(image);
    const neighboursOf = (pixel) => pixels.filter((other) => chessboard(pixel, other) === 1);
    const summitOf = (pixel) => {
      const slopeTo = (other) => (heightOf(other) - heightOf(pixel)) / euclidean(pixel, other);
      const [steepest] = neighboursOf(pixel).sort((a, b) => slopeTo(b) - slopeTo(a));
      return slopeTo(steepest) > 0 ? summitOf(steepest) : pixel;
    };

    const { basins, peaks, saddles } = watershed(heights);
    const basinOf = ({ index }) => basins.values[index];
    const passes = new Map();
    for (const pixel of pixels) {
      assertEquals(peaks[basinOf(pixel)], heightOf(summitOf(pixel)));
      for (const other of neighboursOf(pixel).filter((other) => basinOf(pixel) < basinOf(other))) {
        const pair = `${basinOf(pixel)},${basinOf(other)}`;
        passes.set(
          pair,
          Math.max(passes.get(pair) ?? -Infinity, Math.min(heightOf(pixel), heightOf(other))),
        );
      }
    }
    const isInner = (height) => height >= 0;
    const expected = [...passes.values()].filter(isInner).sort((a, b) => b - a);
    assertEquals(saddles.map(({ height }) => height).filter(isInner), expected);
  }
});

Deno.test("a plateau is one basin, and a level step beside a peak is no part of it", () => {
  const basinsOf = (...values) => [
    ...watershed({ width: values.length, height: 1, values: Float32Array.from(values) }).basins
      .values,
  ];
  assertEquals(basinsOf(2, 2, 2, 2), [0, 0, 0, 0]);
  assertEquals(basinsOf(9, 2, 2, 2, 9), [0, 0, 0, 1, 1]);
  assertEquals(basinsOf(3, 1, 2, 2), [0, 0, 1, 1]);
});
