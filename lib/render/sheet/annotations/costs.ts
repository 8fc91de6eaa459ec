/** Writes the cost on each segment of a cut, so that a reader can add them up. */
import { clamp } from "../../../common/numbers.ts";
import { plural } from "../../../common/wording.ts";
import { endsOfSide, type Side } from "../../../sheet/geometry.ts";
import { costOfSide, forEachSegment } from "../../../sheet/sheet_edges.ts";
import { element } from "../../../common/svg_markup.ts";
import { CUT, PAPER, type View } from "../view.ts";
import { isInView, type Layer } from "./layer.ts";
import type { Occupancy, Patch } from "./occupancy.ts";

/** Places to try, as fractions of the segment. Arrows and edges cross it near its middle. */
const PLACES = [0.5, 0.3, 0.7, 0.22, 0.78, 0.15, 0.85];
/** On smaller cells the numbers would hide the cut. */
const MIN_CELL = 20;

export function drawCosts(view: View, occupancy: Occupancy): Layer {
  const { scene: { sheet, owner }, cell } = view;
  const fontSize = clamp(cell / 5, 8, 11);
  const tags: string[] = [];
  let missingCount = 0;

  function findPlace(triangle: number, side: Side, text: string): Patch | undefined {
    const [[x, y], [toX, toY]] = endsOfSide(sheet, triangle, side);
    const size = {
      width: fontSize * (0.64 * text.length + 0.45) / cell,
      height: 1.15 * fontSize / cell,
    };
    return PLACES.map((along) => ({ x: x + along * (toX - x), y: y + along * (toY - y), ...size }))
      .find((patch) => occupancy.isFree(patch));
  }

  forEachSegment(sheet, (triangle, side, other) => {
    if (owner[triangle] === owner[other]) return;
    if (!isInView(view, triangle) && !isInView(view, other)) return;
    const text = String(costOfSide(sheet, triangle, side));
    const patch = cell >= MIN_CELL ? findPlace(triangle, side, text) : undefined;
    if (!patch) return void missingCount++;
    occupancy.take(patch);
    const { x, y, width, height } = patch;
    tags.push(
      drawTag(text, { x: cell * x, y: cell * y, width: cell * width, height: cell * height }),
    );
  });

  const inTags = (markup: string, size: number): string =>
    element("g", { "font-size": size, "text-anchor": "middle" }, markup);
  const icon = inTags(drawTag("5", { x: 12, y: 0, width: 14, height: 12 }), 10);
  const advice = `no room for ${plural(missingCount, "cost")}: draw a smaller region`;
  return {
    texts: inTags(tags.join(""), fontSize),
    legend: [
      ...tags.length > 0 ? [{ icon, text: "the cost of a segment" }] : [],
      ...missingCount > 0 ? [{ text: advice }] : [],
    ],
  };
}

/** In pixels. */
function drawTag(text: string, { x, y, width, height }: Patch): string {
  const tenth = (value: number): number => Math.round(10 * value) / 10;
  const box = {
    x: tenth(x - width / 2),
    y: tenth(y - height / 2),
    width: tenth(width),
    height: tenth(height),
  };
  return element("rect", { ...box, rx: 3, fill: PAPER, stroke: CUT, "stroke-width": 0.6 }) +
    element("text", { x: tenth(x), y: tenth(y + 0.31 * height) }, text);
}
