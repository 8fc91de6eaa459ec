// @ts-nocheck: tests have no annotations.
import { renderPng } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";

/** A tracing's PNG: `at` reads the colour at a place in the tracing's picture. */
export async function printOf(tracing, options) {
  const { width, data, resolution: [dpi] } = readPicture(await renderPng(tracing, options));
  function at(x, y) {
    const [col, row] = [x - tracing.page.x, y - tracing.page.y].map((mm) =>
      Math.floor(mm * dpi / 25.4)
    );
    return [...data.subarray(4 * (row * width + col), 4 * (row * width + col + 1))];
  }
  return { at, data };
}
