// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { floodFromMarkers } from "../../../lib/artwork/raster/flood_from_markers.ts";

/** Floods one row of heights from both of its ends. */
function flood(row, ceiling) {
  const width = row.length + 2;
  const heights = new Float32Array(3 * width);
  heights.set(row, width + 1);
  const labels = new Int32Array(3 * width).fill(-1);
  labels[width + 1] = 0;
  labels[width + row.length] = 1;
  const gridOf = (values) => ({ width, height: 3, values });
  floodFromMarkers(gridOf(labels), { heights: gridOf(heights), ceiling });
  return labels.slice(width + 1, width + 1 + row.length).join(" ");
}

Deno.test("labels meet in the deepest valley, and stay off what has no height", () => {
  assertEquals(flood([9, 3, 8, 8, 7, 2, 1, 5, 9], 9), "0 0 0 0 0 0 1 1 1");
  assertEquals(flood([9, 0, 4, 0, 3, 9], 9), "0 -1 -1 -1 1 1");
});

Deno.test("labels meet half way across a plateau, and all above the ceiling is one", () => {
  assertEquals(flood([9, 2, 2, 2, 2, 2, 2, 9], 9), "0 0 0 0 1 1 1 1");
  assertEquals(flood([9, 5, 8, 8, 8, 8, 8, 9], 4), "0 0 0 0 1 1 1 1");
});
