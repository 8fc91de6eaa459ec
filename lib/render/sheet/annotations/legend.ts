import { element, escapeText } from "../../../common/svg_markup.ts";
import type { LegendItem } from "./layer.ts";

/** In pixels. */
const FONT_SIZE = 11;
const CHAR_WIDTH = 6;
const ICON_WIDTH = 29;
const LINE_HEIGHT = 19;
const GAP = 14;

/** Sets the items in lines. The legend grows wider only if one of them alone does not fit. */
export function drawLegend(
  items: readonly LegendItem[],
  leastWidth: number,
): { markup: string; width: number; height: number } {
  const widthOf = ({ icon, text }: LegendItem): number =>
    (icon ? ICON_WIDTH : 0) + CHAR_WIDTH * text.length;
  const width = Math.max(leastWidth, ...items.map(widthOf));
  let x = Infinity;
  let y = 0;
  const entries = items.map((item) => {
    if (x + widthOf(item) > width) [x, y] = [0, y + LINE_HEIGHT];
    const text = element("text", { x: item.icon ? ICON_WIDTH : 0, y: 4 }, escapeText(item.text));
    const entry = element("g", { transform: `translate(${x} ${y - 3})` }, (item.icon ?? "") + text);
    x += widthOf(item) + GAP;
    return entry;
  });
  const markup = element("g", { "font-size": FONT_SIZE }, entries.join(""));
  return { markup, width, height: y > 0 ? y + 3 : 0 };
}
