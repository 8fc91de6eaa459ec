/** Hatches the triangles that each sticker's largest cheapest cut adds to its smallest. */
import { clamp } from "../../../common/numbers.ts";
import { cellOf, centreOf, type Grid, placeOf } from "../../../sheet/geometry.ts";
import { traceOutlines } from "../../../sheet/outlines.ts";
import { element, pathData } from "../../../common/svg_markup.ts";
import { TINTS, type View } from "../view.ts";
import { isInView, type Layer, lineData, SHADES } from "./layer.ts";

const STRIPE_PIXELS = 5;
const ICON = element("path", {
  d: "M2 -4.5H22M2 -1.5H22M2 1.5H22M2 4.5H22",
  stroke: SHADES[0],
  "stroke-width": 1.2,
});

const CROSSING = element("path", {
  d: "M4 -6V6M8 -6V6M12 -6V6M16 -6V6M20 -6V6",
  stroke: SHADES[1],
  "stroke-width": 1.2,
});

export function drawTies(view: View): Layer {
  const { scene: { sheet, findTies }, cell, tints } = view;
  const ties = findTies();
  const stripeCount = clamp(Math.round(cell / STRIPE_PIXELS), 2, 12);
  /** Where two stickers could take one triangle, their stripes cross. */
  const hatched = new Set<number>();
  let isCrossed = false;
  const groups = ties.map((all, sticker) => {
    const triangles = all.filter((triangle) => isInView(view, triangle));
    if (triangles.length === 0) return "";
    const isUpright = triangles.some((triangle) => hatched.has(triangle));
    if (isUpright) isCrossed = true;
    else for (const triangle of triangles) hatched.add(triangle);
    const members = new Set(triangles);
    const outlines = traceOutlines(sheet, { triangles, has: (triangle) => members.has(triangle) });
    const stripes = triangles.map((triangle) =>
      stripesOf(sheet, { triangle, stripeCount, isUpright })
    );
    return element(
      "g",
      { stroke: SHADES[tints[sticker]] },
      element("path", { d: pathData(outlines), fill: TINTS[tints[sticker]] }) +
        element("path", { d: stripes.join(""), fill: "none" }),
    );
  });
  const style = {
    "fill-opacity": 0.16,
    "stroke-width": Math.min(1.2, cell / 9) / cell,
    "stroke-linejoin": "round",
  };
  const hasTies = ties.some((triangles) => triangles.length > 0);
  const without = hasTies ? "no ties in this region" : "no ties: each cut is the only cheapest one";
  return {
    underlay: element("g", style, groups.join("")),
    legend: [
      hatched.size > 0
        ? { icon: ICON, text: "ties: what the largest cheapest cut adds" }
        : { text: without },
      ...isCrossed ? [{ icon: ICON + CROSSING, text: "in the largest cuts of two stickers" }] : [],
    ],
  };
}

/** Each stripe runs from one of the triangle's straight sides to its diagonal. */
function stripesOf(
  grid: Grid,
  { triangle, stripeCount, isUpright }: {
    triangle: number;
    stripeCount: number;
    isUpright: boolean;
  },
): string {
  const cell = cellOf(triangle);
  const { row, col } = placeOf(grid, cell);
  const centre = centreOf(grid, triangle);
  let data = "";
  for (let stripe = 0; stripe < stripeCount; stripe++) {
    const offset = (stripe + 0.5) / stripeCount;
    const onDiagonal = grid.slants[cell] ? offset : 1 - offset;
    data += isUpright
      ? lineData([[col + offset, Math.round(centre.y)], [col + offset, row + onDiagonal]])
      : lineData([[Math.round(centre.x), row + offset], [col + onDiagonal, row + offset]]);
  }
  return data;
}
