/** Draws paths from centre to centre, each with its amount where there is room. */
import { clamp } from "../../../common/numbers.ts";
import { element } from "../../../common/svg_markup.ts";
import type { FlowPath } from "../../../graph/flow_paths.ts";
import { PAPER, type View } from "../view.ts";
import { type Layer, type Line, lineData, linksIn, MARKER_COLOURS, shortened } from "./layer.ts";
import { Occupancy } from "./occupancy.ts";
import { drawTag, tagFontSize, tagSize, withTagFont } from "./tags.ts";

export function drawPaths(
  view: View,
  { paths, occupancy }: { paths: readonly FlowPath[]; occupancy: Occupancy },
): Layer {
  const width = clamp(view.cell / 14, 2.8, 4.5) / view.cell;
  const used = new Set(paths.flatMap(({ arcs }) => arcs));
  const links = new Map(linksIn(view, (edge) => used.has(edge)).map((link) => [link.edge, link]));
  const routes = paths.map(({ nodes, arcs }) =>
    arcs.flatMap((arc, i): Line[] => {
      const link = links.get(arc);
      if (!link) return [];
      return [link.ends[0] === nodes[i] ? link.points : [link.points[1], link.points[0]]];
    })
  );
  const colourOf = (path: number): string => MARKER_COLOURS[path % MARKER_COLOURS.length];
  const strokes = routes.map((route, path) => {
    const head = route.length > 0 ? headOf(route.at(-1)!, width) : "";
    const d = route.map(lineData).join("") + head;
    return element("path", { d, stroke: PAPER, "stroke-width": 1.7 * width }) +
      element("path", { d, stroke: colourOf(path), "stroke-width": width });
  });

  // An amount lies on its own path, and so it gives way only to the other amounts.
  const tagged = new Occupancy(view);
  const tags = routes.map((route, path) => {
    const text = String(shortened(paths[path].amount));
    const size = tagSize(view, text);
    const patch = route.map(([[x, y]]) => ({ x, y, ...size })).find((one) => tagged.isFree(one));
    if (!patch) return "";
    for (const grid of [tagged, occupancy]) grid.take(patch);
    return drawTag(text, { patch, cell: view.cell, stroke: colourOf(path) });
  });
  for (const line of routes.flat()) occupancy.takeLine(line, width);

  const total = shortened(paths.reduce((sum, { amount }) => sum + amount, 0));
  const text = paths.length === 1 ? `a path of ${total}` : `${paths.length} paths, ${total} in all`;
  const icon = element("path", { d: "M2 0H22", stroke: colourOf(0), "stroke-width": 3.5 });
  return {
    overlay: element("g", { fill: "none", "stroke-linecap": "round" }, strokes.join("")),
    texts: withTagFont(tags.join(""), tagFontSize(view)),
    legend: [{ icon, text }],
  };
}

/** The two barbs at a path's end. */
function headOf([[x, y], [tipX, tipY]]: Line, width: number): string {
  const angle = Math.atan2(y - tipY, x - tipX);
  return [angle - 0.6, angle + 0.6].map((barb) => {
    const end = [tipX + 2.5 * width * Math.cos(barb), tipY + 2.5 * width * Math.sin(barb)] as const;
    return lineData([[tipX, tipY], [...end]]);
  }).join("");
}
