// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { castRays } from "../../../lib/artwork/raster/cast_rays.ts";
import { binaryImages, gridFrom } from "../../support/grids.ts";

const STEPS = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((down) => ({ across, down })))
  .filter(({ across, down }) => across || down);

Deno.test("each ray counts if the first wall on its way is a target", () => {
  for (const { image: walls, random } of binaryImages(1)) {
    const { width, height } = walls;
    const targets = gridFrom(walls, Uint8Array, () => random(2));
    const hits = ({ x, y }, step) => {
      if (x < 0 || y < 0 || x >= width || y >= height) return false;
      if (walls.values[y * width + x]) return targets.values[y * width + x] === 1;
      return hits({ x: x + step.across, y: y + step.down }, step);
    };
    const expected = gridFrom(
      walls,
      Uint8Array,
      (pixel) => STEPS.filter((step) => hits(pixel, step)).length,
    );
    assertEquals(castRays(walls, targets), expected);
  }
});
