// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { blockBorder, BLOCKED, growLabels } from "../../../lib/artwork/raster/grow_labels.ts";
import { binaryImages, gridFrom, pixelsOf, stepsFrom } from "../../support/grids.ts";

const FREE = -1;

Deno.test("each free pixel gets a label that is the fewest steps away, if one can reach it", () => {
  for (const { image, random } of binaryImages(1)) {
    const seedOrFree = () => random(15) === 0 ? random(3) : FREE;
    const grid = gridFrom(
      image,
      Int32Array,
      ({ index }) => image.values[index] && random(2) ? BLOCKED : seedOrFree(),
    );
    const pixelsWith = (value) =>
      pixelsOf(grid).filter(({ index }) => grid.values[index] === value);
    const through = pixelsWith(FREE);
    const steps = [0, 1, 2].map((label) => stepsFrom(pixelsWith(label), { through }));
    const blocked = pixelsWith(BLOCKED);
    growLabels(grid);
    assertEquals(pixelsWith(BLOCKED), blocked);
    for (const { index } of through) {
      const fewest = Math.min(...steps.map((own) => own.get(index) ?? Infinity));
      if (fewest === Infinity) assertEquals(grid.values[index], FREE);
      else assert(steps[grid.values[index]].get(index) === fewest);
    }
  }
});

Deno.test("a blocked border keeps its labels, and takes no more", () => {
  const grid = gridFrom({ width: 4, height: 3 }, Int32Array, ({ index }) => index === 1 ? 5 : FREE);
  blockBorder(grid);
  growLabels(grid);
  assertEquals(
    pixelsOf(grid).filter(({ index }) => grid.values[index] === 5).map(({ index }) => index),
    [1, 5, 6],
  );
});
