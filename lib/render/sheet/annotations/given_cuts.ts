/** Draws cuts that the caller gives, which may overlap, and need not be legal. */
import { clamp } from "../../../common/numbers.ts";
import { element, pathData } from "../../../common/svg_markup.ts";
import type { Cut } from "../../../graph/cut.ts";
import { endsOfSide, outsideOf } from "../../../sheet/geometry.ts";
import { traceOutlines } from "../../../sheet/outlines.ts";
import { forEachSegment } from "../../../sheet/sheet_edges.ts";
import { PAPER, type View } from "../view.ts";
import { isInView, type Layer, type Line, lineData, MARKER_COLOURS } from "./layer.ts";
import type { Occupancy } from "./occupancy.ts";

const FILL_OPACITY = 0.22;
const FORBIDDEN = "#e01010";

/** Each line is thinner than the one beneath it, so that all show where they share a segment. */
export function drawGivenCuts(
  view: View,
  { cuts, occupancy }: { cuts: readonly Cut[]; occupancy: Occupancy },
): Layer {
  const { scene: { sheet }, cell } = view;
  const thinnest = clamp(cell / 16, 1, 2.4);
  const drawn = cuts.map((cut, i) => {
    const colour = MARKER_COLOURS[i];
    const side = new Set(cut.sourceSide);
    const triangles = cut.sourceSide.filter((node) => node !== outsideOf(sheet));
    const has = (triangle: number): boolean => triangle !== outsideOf(sheet) && side.has(triangle);
    const { lines, alongInk, isLegal } = segmentsOf(view, side);
    const paint = { fill: colour, "fill-opacity": FILL_OPACITY };
    const name = cuts.length > 1 ? `cut ${i + 1}` : "the cut";
    return {
      fill: element("path", { d: pathData(traceOutlines(sheet, { triangles, has })), ...paint }),
      outline: element("path", {
        d: lines.map(lineData).join(""),
        stroke: colour,
        "stroke-width": thinnest * (1 + 1.1 * (cuts.length - 1 - i)) / cell,
      }),
      alongInk,
      entry: {
        icon: element("rect", { x: 3, y: -5, width: 18, height: 10, stroke: colour, ...paint }),
        text: `${name} costs ${cut.value}${isLegal ? "" : ", but is not allowed"}`,
      },
    };
  });
  const forbidden = drawn.flatMap(({ alongInk }) => alongInk);
  const icon = element("path", { d: "M8 -4l8 8m0 -8l-8 8", stroke: FORBIDDEN, "stroke-width": 2 });
  const lines = drawn.map(({ outline }) => outline).join("") +
    drawCrosses(view, { segments: forbidden, occupancy });
  return {
    underlay: drawn.map(({ fill }) => fill).join(""),
    overlay: element("g", { fill: "none", "stroke-linecap": "round" }, lines),
    legend: [
      ...drawn.map(({ entry }) => entry),
      ...forbidden.length > 0 ? [{ icon, text: "forbidden: a segment along ink" }] : [],
    ],
  };
}

function segmentsOf(
  view: View,
  side: Set<number>,
): { lines: Line[]; alongInk: Line[]; isLegal: boolean } {
  const { sheet } = view.scene;
  const found = { lines: [] as Line[], alongInk: [] as Line[], isLegal: true };
  forEachSegment(sheet, (triangle, which, other) => {
    if (side.has(triangle) === side.has(other)) return;
    const touchesInk = sheet.ink[triangle] === 1 || sheet.ink[other] === 1;
    found.isLegal &&= !touchesInk;
    if (!isInView(view, triangle) && !isInView(view, other)) return;
    const line = endsOfSide(sheet, triangle, which);
    found.lines.push(line);
    if (touchesInk) found.alongInk.push(line);
  });
  return found;
}

/** A white rim sets the crosses off from the ink. */
function drawCrosses(
  { cell }: View,
  { segments, occupancy }: { segments: Line[]; occupancy: Occupancy },
): string {
  if (segments.length === 0) return "";
  const arm = Math.min(4 / cell, 0.25);
  const d = segments.map(([[fromX, fromY], [toX, toY]]) => {
    const [x, y] = [(fromX + toX) / 2, (fromY + toY) / 2];
    occupancy.take({ x, y, width: 2 * arm, height: 2 * arm });
    return lineData([[x - arm, y - arm], [x + arm, y + arm]]) +
      lineData([[x - arm, y + arm], [x + arm, y - arm]]);
  }).join("");
  return element("path", { d, stroke: PAPER, "stroke-width": arm }) +
    element("path", { d, stroke: FORBIDDEN, "stroke-width": arm / 2 });
}
