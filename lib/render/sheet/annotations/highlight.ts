/** Frames cells, to point at an edit. */
import { unexpected } from "../../../common/expect.ts";
import { element } from "../../../common/svg_markup.ts";
import { type Cell, findCell, hasCell } from "../../../sheet/cell.ts";
import { PAPER, type View } from "../view.ts";
import type { Layer } from "./layer.ts";

const MAGENTA = "#e6007e";
/** A frame is at least this many pixels wide, so that it can be found on a large sheet. */
const LEAST_PIXELS = 10;

export function drawHighlight({ scene, region, cell }: View, cells: readonly Cell[]): Layer {
  if (!Array.isArray(cells)) throw unexpected(cells, "a list of cells, such as [{ row, col }]");
  for (const place of cells) findCell(scene.sheet, place);
  const side = Math.max(1, LEAST_PIXELS / cell);
  const inset = (1 - side) / 2;
  const d = cells.filter((place) => hasCell(region, place))
    .map(({ row, col }) => `M${col + inset} ${row + inset}h${side}v${side}h${-side}z`).join("");
  const frames = element("path", { d, stroke: PAPER, "stroke-width": 4.5 / cell }) +
    element("path", { d, stroke: MAGENTA, "stroke-width": 2.5 / cell });
  return { overlay: element("g", { fill: "none" }, frames), legend: [] };
}
