import { element } from "../../../common/svg_markup.ts";
import { roundStep } from "../ascii/rulers.ts";
import type { View } from "../view.ts";
import type { Layer } from "./layer.ts";

const FONT_SIZE = 10;
const DIGIT_WIDTH = 6.5;
const GAP = 5;

/**
 * Numbers the rows and columns, `offset` pixels from the region. Also gives the pixels it takes.
 */
export function drawRulers(
  { region, cell }: View,
  { first, offset }: { first: number; offset: number },
): Layer & { thickness: number } {
  const largest = first + Math.max(region.row + region.rows, region.col + region.cols) - 1;
  const textWidth = DIGIT_WIDTH * String(largest).length;
  const step = roundStep(Math.max(textWidth + 2 * GAP, FONT_SIZE + 2) / cell);
  const numbered = (start: number, count: number): number[] =>
    Array.from({ length: count }, (_, i) => start + i).filter((index) =>
      (first + index) % step === 0
    );
  const above = numbered(region.col, region.cols).map((col) =>
    element(
      "text",
      { x: cell * (col + 0.5), y: cell * region.row - offset - GAP },
      String(first + col),
    )
  );
  const beside = numbered(region.row, region.rows).map((row) => {
    const place = { x: cell * region.col - offset - GAP, y: cell * (row + 0.5) + 0.36 * FONT_SIZE };
    return element("text", place, String(first + row));
  });
  const texts = element("g", { "text-anchor": "middle" }, above.join("")) +
    element("g", { "text-anchor": "end" }, beside.join(""));
  return {
    texts: element("g", { "font-size": FONT_SIZE, fill: "#4a5360" }, texts),
    thickness: Math.max(textWidth, FONT_SIZE) + GAP,
    legend: [],
  };
}
