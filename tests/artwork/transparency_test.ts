// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { measureAlpha } from "../../lib/artwork/pixels/transparency.ts";

const [WIDTH, HEIGHT] = [50, 20];

function measure(alphaAt) {
  const data = new Uint8Array(4 * WIDTH * HEIGHT);
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    data[4 * pixel + 3] = alphaAt(pixel % WIDTH, Math.floor(pixel / WIDTH));
  }
  return measureAlpha({ width: WIDTH, height: HEIGHT, data });
}

const withHole = (length, alpha) => (x, y) => y === 5 && x >= 10 && x < 10 + length ? alpha : 200;

Deno.test("a picture is transparent if one pixel in a hundred is clear", () => {
  assertEquals(measure(withHole(10, 0)).isClear, true);
  assertEquals(measure(withHole(9, 0)).isClear, false);
});

Deno.test("a pixel is clear below a quarter of the greatest opacity", () => {
  assertEquals(measure(withHole(10, 49)), { minAlpha: 50, isOpaque: false, isClear: true });
  assertEquals(measure(withHole(10, 50)).isClear, false);
  assertEquals(measure(() => 200).isOpaque, true);
});

Deno.test("two corners below half the opacity make it transparent, and one does not", () => {
  const withCorners = (count, alpha) => (x, y) =>
    y === 0 && (x === 0 || count === 2 && x === WIDTH - 1) ? alpha : 200;
  assertEquals(measure(withCorners(2, 99)).isClear, true);
  assertEquals(measure(withCorners(2, 100)).isClear, false);
  assertEquals(measure(withCorners(1, 0)).isClear, false);
});

Deno.test("a soft edge of two pixels opens no corner, and one of three does", () => {
  const withEdge = (depth) => (x) => x < depth ? 80 : 200;
  assertEquals(measure(withEdge(2)).isClear, false);
  assertEquals(measure(withEdge(3)).isClear, true);
});
