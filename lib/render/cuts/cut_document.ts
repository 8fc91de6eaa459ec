import { element, inkscapeLayer, millimetreDocument, polyline } from "../../common/svg_markup.ts";
import type { Cuts, Line } from "./cuts.ts";

const STYLE = { fill: "none", "fill-rule": "evenodd", stroke: "#000000", "stroke-width": 0.1 };

/** An SVG of the cuts alone. A sticker's cuts are its lines, or path data already. */
export function cutDocument({ page, stickers, spot }: Cuts<Line[] | string>): string {
  const dataOf = ({ points, isClosed }: Line): string => polyline(points) + (isClosed ? "Z" : "");
  const paths = stickers.map((cuts) => {
    const d = typeof cuts === "string" ? cuts : cuts.map(dataOf).join("");
    return element("path", { d, ...STYLE });
  });
  return millimetreDocument(page, spot ? [inkscapeLayer(spot, paths.join("\n"))] : paths);
}
