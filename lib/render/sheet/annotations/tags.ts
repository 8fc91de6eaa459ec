/** Small numbers in boxes. */
import { clamp } from "../../../common/numbers.ts";
import { element } from "../../../common/svg_markup.ts";
import { CUT, PAPER, type View } from "../view.ts";
import type { Patch } from "./occupancy.ts";

export function tagFontSize({ cell }: View): number {
  return clamp(cell / 5, 8, 11);
}

/** In cells. */
export function tagSize(view: View, text: string): Pick<Patch, "width" | "height"> {
  const inCells = tagFontSize(view) / view.cell;
  return { width: inCells * (0.64 * text.length + 0.45), height: 1.15 * inCells };
}

export function withTagFont(tags: string, size: number): string {
  return element("g", { "font-size": size, "text-anchor": "middle" }, tags);
}

/** The markup is in pixels. */
export function drawTag(
  text: string,
  { patch, cell, stroke = CUT }: { patch: Patch; cell: number; stroke?: string },
): string {
  const { x, y, width, height } = patch;
  const pixels = (cells: number): number => Math.round(10 * cell * cells) / 10;
  const box = {
    x: pixels(x - width / 2),
    y: pixels(y - height / 2),
    width: pixels(width),
    height: pixels(height),
  };
  return element("rect", { ...box, rx: 3, fill: PAPER, stroke, "stroke-width": 0.6 }) +
    element("text", { x: pixels(x), y: pixels(y + 0.31 * height) }, text);
}
