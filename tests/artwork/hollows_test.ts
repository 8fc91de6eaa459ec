// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { signedDistanceOf } from "../../lib/artwork/drawings/signed_distance.ts";
import { disc } from "../../scripts/painting/painting.ts";
import { SCENES, STAR_CENTRES } from "../support/drawn_scenes.ts";
import { inked } from "../support/scenes.ts";

/** Whether a place, in millimetres on a picture of 60, counts as part of a drawing's body. */
function solidityOf({ width, height, data }) {
  const marks = new Uint8Array(width * height).map((_, pixel) => data[4 * pixel + 3] > 0);
  const { width: cols, values: heights } = signedDistanceOf({ width, height, values: marks }, {
    maxBlocks: 1e6,
  });
  const blockAt = (mm) => Math.floor(mm * width / 60) + 1;
  return ([x, y]) => heights[blockAt(y) * cols + blockAt(x)] > 0;
}

Deno.test("an outlined star is filled, though it is not round", () => {
  assertEquals(STAR_CENTRES.map(solidityOf(SCENES.outlinedStars())), [true, true, true, true]);
});

Deno.test("the space between four discs that touch is not filled", () => {
  const discs = [18, 42].flatMap((x) => [18, 42].map((y) => disc(x, y, 12.2)));
  assertEquals(solidityOf(inked(discs, { size: 60, pixels: 300 }))([30, 30]), false);
});
