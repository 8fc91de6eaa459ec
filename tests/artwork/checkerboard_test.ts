// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { markOverCheckerboard } from "../../lib/artwork/pixels/paper/checkerboard.ts";

const SIZE = 64;
const MIDDLE = (SIZE + 1) * SIZE / 2;
const NEAR_CORNER = (SIZE + 1) * 10;

/** The marks on a checkerboard that has a white square over its middle. */
function marksOn({ pitch, contrast }) {
  const data = new Uint8Array(4 * SIZE * SIZE).fill(255);
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      const isCovered = Math.min(x, y) >= 20 && Math.max(x, y) < 44;
      const isDark = (Math.floor(x / pitch) + Math.floor(y / pitch)) % 2 === 1;
      const at = 4 * (y * SIZE + x);
      if (isDark && !isCovered) data.fill(255 - contrast, at, at + 3);
    }
  }
  const marks = { width: SIZE, height: SIZE, values: new Uint8Array(SIZE * SIZE) };
  const image = { width: SIZE, height: SIZE, data };
  markOverCheckerboard(marks, { image, checkerboard: { pitch, contrast } });
  return [marks.values[MIDDLE], marks.values[NEAR_CORNER]];
}

Deno.test("white art is found on squares that are at least 4 pixels wide and 24 levels apart", () => {
  assertEquals(marksOn({ pitch: 4, contrast: 24 }), [1, 0]);
  assertEquals(marksOn({ pitch: 3, contrast: 24 }), [0, 0]);
  assertEquals(marksOn({ pitch: 4, contrast: 23 }), [0, 0]);
});
