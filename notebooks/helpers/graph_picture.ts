/** Draws a sheet's graph over the sheet, for the notebooks and the docs. */
import { renderSvg, type Sheet, type Solution } from "../../mod.ts";
import { NONE } from "../../lib/graph/arc_list.ts";
import type { Dinic } from "../../lib/graph/solver/dinic.ts";
import { sceneOf } from "../../lib/render/sheet/scene.ts";
import { element } from "../../lib/render/svg_markup.ts";
import { across, centreOf, outsideOf, VERTICAL } from "../../lib/sheet/geometry.ts";
import { groupInk } from "../../lib/sheet/group_ink.ts";
import { sheetEdges } from "../../lib/sheet/sheet_edges.ts";

interface Look {
  stroke: string;
  "stroke-width": number;
}

const TERMINAL_COLOURS = ["#0072b2", "#e69f00", "#009e73"];
const IDLE: Look = { stroke: "#6b7480", "stroke-width": 0.025 };
const CARRYING: Look = { stroke: "#56b4e9", "stroke-width": 0.09 };
const SEVERED: Look = { stroke: "#d50000", "stroke-width": 0.09 };
/** How far past the sheet's edge an edge to the outside ends, in cells. */
const OVERHANG = 0.15;

/** A dot for each triangle, coloured if it is in a terminal, and a line for each segment, red if cut. */
export function drawGraph(subject: Sheet | Solution, title: string): string {
  const { sheet, owner } = sceneOf(subject);
  const { from, to } = sheetEdges(sheet);
  const looks = Array.from(
    from,
    (start, edge) => owner[start] === owner[to[edge]] ? IDLE : SEVERED,
  );
  return overlay(
    renderSvg(subject, { title, labels: false }),
    drawEdges(sheet, looks) + drawNodes(sheet),
  );
}

/** The same with a flow on it: blue where an edge carries some, and red where it is full. */
export function drawFlow(sheet: Sheet, { flow, title }: { flow: Dinic; title: string }): string {
  const { capacity } = sheetEdges(sheet);
  const looks = Array.from(capacity, () => IDLE);
  for (const [edge, amount] of flow.flows()) {
    looks[edge] = Math.abs(amount) === capacity[edge] ? SEVERED : CARRYING;
  }
  return overlay(
    renderSvg(sheet, { title, cellPixels: 30 }),
    drawEdges(sheet, looks) + drawNodes(sheet),
  );
}

/** Adds markup that is measured in cells. */
function overlay(svg: string, markup: string): string {
  const transform = / transform="(.*?)"/.exec(svg)![1];
  return svg.replace(/<\/svg>\n$/, `${element("g", { transform }, markup)}</svg>\n`);
}

function drawEdges(sheet: Sheet, looks: Look[]): string {
  const { from, to } = sheetEdges(sheet);
  return looks.map((look, edge) => {
    const start = centreOf(sheet, from[edge]);
    // A corner triangle has two edges to the outside, the vertical side's first.
    const isSecond = from[edge - 1] === from[edge] && to[edge - 1] === to[edge];
    const isSideways = !isSecond && across(sheet, from[edge], VERTICAL) === to[edge];
    const end = to[edge] === outsideOf(sheet)
      ? pastEdge(sheet, { ...start, isSideways })
      : centreOf(sheet, to[edge]);
    return element("line", { x1: start.x, y1: start.y, x2: end.x, y2: end.y, ...look });
  }).join("");
}

function drawNodes(sheet: Sheet): string {
  return Array.from(groupInk(sheet).groupOf.subarray(0, outsideOf(sheet)), (group, triangle) => {
    const { x, y } = centreOf(sheet, triangle);
    const fill = group === NONE ? "white" : TERMINAL_COLOURS[group % TERMINAL_COLOURS.length];
    return element("circle", { cx: x, cy: y, r: 0.09, fill, ...IDLE });
  }).join("");
}

function pastEdge(
  { rows, cols }: Sheet,
  { x, y, isSideways }: { x: number; y: number; isSideways: boolean },
): { x: number; y: number } {
  const past = (position: number, size: number): number =>
    position < size / 2 ? -OVERHANG : size + OVERHANG;
  return isSideways ? { x: past(x, cols), y } : { x, y: past(y, rows) };
}
