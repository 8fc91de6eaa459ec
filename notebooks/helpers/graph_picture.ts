/** Draws a sheet's graph over the sheet, for the notebooks and the docs. */
import { renderSvg, type Sheet, type Solution } from "../../mod.ts";
import { NONE } from "../../lib/graph/arc_list.ts";
import { sceneOf } from "../../lib/render/scene.ts";
import { element } from "../../lib/render/svg_markup.ts";
import { across, centreOf, outsideOf, SIDES, VERTICAL } from "../../lib/sheet/geometry.ts";
import { groupInk } from "../../lib/sheet/group_ink.ts";

const TERMINAL_COLOURS = ["#0072b2", "#e69f00", "#009e73"], PLAIN = "#6b7480", SEVERED = "#d50000";

/** A dot for each triangle, coloured if it is in a terminal, and a line for each segment, red if cut. */
export function drawGraph(subject: Sheet | Solution, title: string): string {
  const { sheet, owner } = sceneOf(subject),
    { groupOf } = groupInk(sheet),
    lines: string[] = [],
    dots: string[] = [];
  for (let triangle = 0; triangle < outsideOf(sheet); triangle++) {
    const { x, y } = centreOf(sheet, triangle), group = groupOf[triangle];
    for (const side of SIDES) {
      const other = across(sheet, triangle, side);
      if (other < triangle) continue;
      const end = other === outsideOf(sheet)
        ? pastEdge(sheet, { x, y }, side === VERTICAL)
        : centreOf(sheet, other);
      const isCut = owner[triangle] !== owner[other];
      lines.push(element("line", {
        x1: x,
        y1: y,
        x2: end.x,
        y2: end.y,
        stroke: isCut ? SEVERED : PLAIN,
        "stroke-width": isCut ? 0.06 : 0.025,
      }));
    }
    const fill = group === NONE ? "white" : TERMINAL_COLOURS[group % TERMINAL_COLOURS.length];
    dots.push(
      element("circle", { cx: x, cy: y, r: 0.09, fill, stroke: PLAIN, "stroke-width": 0.025 }),
    );
  }
  const svg = renderSvg(subject, { title, labels: false }),
    transform = / transform="(.*?)"/.exec(svg)![1];
  return svg.replace(
    /<\/svg>\n$/,
    `${element("g", { transform }, [...lines, ...dots].join(""))}</svg>\n`,
  );
}

/** Where an edge to the outside ends: just past the nearest edge of the sheet, across or down. */
function pastEdge(
  { rows, cols }: Sheet,
  { x, y }: { x: number; y: number },
  isAcross: boolean,
): { x: number; y: number } {
  const past = (position: number, size: number): number =>
    position < size / 2 ? -0.15 : size + 0.15;
  return isAcross ? { x: past(x, cols), y } : { x, y: past(y, rows) };
}
