/** Draws a sheet's graph on the sheet: a dot in each triangle, and a line across each segment. */
import { append } from "../../../common/append.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { centreOf, outsideOf } from "../../../sheet/geometry.ts";
import { groupInk } from "../../../sheet/group_ink.ts";
import { element } from "../../../common/svg_markup.ts";
import { CUT, PAPER, TINTS, type View } from "../view.ts";
import { brief, isInView, type Layer, lineData, type Link, linksIn, VERMILION } from "./layer.ts";
import type { Occupancy } from "./occupancy.ts";

const EDGE = "#4a5360";
/** In cells. */
const DOT = { plain: 0.11, terminal: 0.19 };
/** With more cells than this, the dots run together, and the picture takes gigabytes. */
const MAX_CELLS = 40_000;

export function drawGraph(
  view: View,
  { showsCut, occupancy }: { showsCut: boolean; occupancy: Occupancy },
): Layer {
  const { scene: { sheet, owner }, region: { rows, cols }, cell } = view;
  if (rows * cols > MAX_CELLS) {
    throw new RangeError(
      `nobody could read the graph of ${rows} by ${cols} cells, expected at most ${MAX_CELLS}: ` +
        "draw a region, as --region 1-20,1-30 does",
    );
  }
  const links = linksIn(view, () => true);
  const isCut = ({ ends: [from, to] }: Link): boolean => showsCut && owner[from] !== owner[to];
  const lineWidth = Math.min(1 / cell, 0.05);
  const drawLinks = (chosen: Link[], stroke: string, width: number): string =>
    element("path", {
      d: chosen.map(({ points }) => lineData(points)).join(""),
      stroke,
      "stroke-width": width,
    });
  for (const { points } of links) occupancy.takeLine(points, lineWidth);
  const outerEnds = links.filter(({ ends }) => ends[1] === outsideOf(sheet))
    .map(({ points: [, [x, y]] }) => dotData(x, y));

  const overlay = drawLinks(links.filter((link) => !isCut(link)), EDGE, lineWidth) +
    drawLinks(links.filter(isCut), VERMILION, 3 * lineWidth) +
    element("path", {
      d: outerEnds.join(""),
      stroke: EDGE,
      "stroke-width": DOT.plain,
      "stroke-linecap": "square",
    }) +
    drawNodes(view, { lineWidth, occupancy });
  const dot = (r: number, fill: string): string =>
    element("circle", { cx: 12, r, fill, stroke: CUT });
  const line = (stroke: string, width: number): string =>
    element("path", { d: "M2 0H22", stroke, "stroke-width": width });
  return {
    overlay: element("g", { fill: "none", "stroke-linecap": "round" }, overlay),
    legend: [
      { icon: dot(3.5, PAPER), text: "node" },
      { icon: dot(5.5, TINTS[0]), text: "terminal" },
      { icon: element("rect", { x: 8, y: -4, width: 8, height: 8, fill: EDGE }), text: "outside" },
      { icon: line(EDGE, 1), text: "edge" },
      ...showsCut ? [{ icon: line(VERMILION, 3), text: "edge in a cut" }] : [],
    ],
  };
}

/** A line of no length shows only its caps, and is much shorter to write than a circle. */
function dotData(x: number, y: number): string {
  return `M${brief(x)} ${brief(y)}h0`;
}

function drawNodes(
  view: View,
  { lineWidth, occupancy }: { lineWidth: number; occupancy: Occupancy },
): string {
  const { scene: { sheet, owner }, tints } = view;
  const { groupOf } = groupInk(sheet);
  const dotsByFill = new Map<string, string[]>();
  for (let triangle = 0; triangle < outsideOf(sheet); triangle++) {
    if (!isInView(view, triangle)) continue;
    const { x, y } = centreOf(sheet, triangle);
    const tint = tints[owner[triangle]] ?? groupOf[triangle] % TINTS.length;
    append(dotsByFill, groupOf[triangle] === NONE ? PAPER : TINTS[tint], dotData(x, y));
    occupancy.take({ x, y, width: DOT.plain, height: DOT.plain });
  }
  return [...dotsByFill].map(([fill, dots]) => {
    const d = dots.join("");
    const width = fill === PAPER ? DOT.plain : DOT.terminal;
    return element("path", { d, stroke: CUT, "stroke-width": width + 2 * lineWidth }) +
      element("path", { d, stroke: fill, "stroke-width": width });
  }).join("");
}
