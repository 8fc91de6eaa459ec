// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { createSheet, solve } from "../../mod.ts";
import { traceOutlines } from "../../lib/sheet/outlines.ts";
import { modelOf, segmentKey } from "../support/sheet_model.ts";
import { manySheets, sampleSheet } from "../support/sheets.ts";

const stepsOf = (outline) => outline.map((point, i) => [point, outline[(i + 1) % outline.length]]);
/** In triangles; positive if clockwise as drawn. */
const areaOf = (outline) =>
  stepsOf(outline).reduce((sum, [[x1, y1], [x2, y2]]) => sum + x1 * y2 - x2 * y1, 0);

Deno.test("outlines are simple loops that cost the answer and enclose the triangles", () => {
  let holes = 0;
  for (const sheet of manySheets({ count: 280, seed: 1, maxSide: 32 })) {
    const model = modelOf(sheet);
    for (const { cost, outlines, segments, triangles } of solve(sheet).stickers) {
      const steps = outlines.flatMap(stepsOf);
      const areas = outlines.map(areaOf);
      assertEquals(
        steps.reduce((sum, step) => sum + model.segments.get(segmentKey(...step)).cost, 0),
        cost,
      );
      assertEquals(areas.reduce((a, b) => a + b), triangles.length);
      const horizontal = steps.filter(([a, b]) => a[1] === b[1]).length;
      const vertical = steps.filter(([a, b]) => a[0] === b[0]).length;
      assertEquals(segments, {
        horizontal,
        vertical,
        diagonal: steps.length - horizontal - vertical,
      });
      for (const outline of outlines) {
        assertEquals(new Set(outline.map(String)).size, outline.length);
      }
      holes += areas.filter((area) => area < 0).length;
    }
  }
  assert(holes > 10);
});

Deno.test("an outline along the sheet's edge runs clockwise from its first point", () => {
  assertEquals(solve(sampleSheet("smallest")).stickers[0].outlines, [[
    [0, 0],
    [1, 0],
    [2, 0],
    [2, 1],
    [1, 1],
    [0, 2],
    [0, 1],
  ]]);
});

Deno.test("parts that touch at a point, and a hole that touches the rim, get loops of their own", () => {
  const sheet = createSheet({
    slants: Array(3).fill("///"),
    ink: Array(3).fill("......"),
    horizontalCost: 1,
    verticalCost: 1,
    diagonalCosts: 1,
  });
  const areas = (...cells) => {
    const triangles = cells.flatMap((cell) => [2 * cell, 2 * cell + 1]);
    return traceOutlines(sheet, { triangles, has: (triangle) => triangles.includes(triangle) }).map(
      areaOf,
    );
  };
  assertEquals(areas(0, 4), [2, 2]);
  assertEquals(areas(1, 3, 5, 7), [2, 2, 2, 2]);
  assertEquals(areas(0, 1, 2, 3, 5, 6, 7), [16, -2]);
});
