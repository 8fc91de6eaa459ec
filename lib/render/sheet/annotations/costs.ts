/** Writes the cost on each segment of a cut, so that a reader can add them up. */
import { element } from "../../../common/svg_markup.ts";
import { plural } from "../../../common/wording.ts";
import type { Cut } from "../../../graph/cut.ts";
import { endsOfSide, type Side } from "../../../sheet/geometry.ts";
import { costOfSide, forEachSegment } from "../../../sheet/sheet_edges.ts";
import type { View } from "../view.ts";
import { type Amount, isInView, type Layer } from "./layer.ts";
import type { Occupancy, Patch } from "./occupancy.ts";
import { drawTag, tagFontSize, tagSize, withTagFont } from "./tags.ts";

/** Places to try, as fractions of the segment. Arrows and edges cross it near its middle. */
const PLACES = [0.5, 0.3, 0.7, 0.22, 0.78, 0.15, 0.85];
/** On smaller cells the numbers would hide the cut. */
const MIN_CELL = 20;
/** On smaller cells nobody could tell which arrow a number belongs to. */
const MIN_AMOUNT_CELL = 56;

/** The arrows' amounts take the room that the costs leave. */
export function drawCosts(
  view: View,
  { cuts, amounts, occupancy }: {
    cuts: readonly Cut[];
    amounts: readonly Amount[];
    occupancy: Occupancy;
  },
): Layer {
  const { scene: { sheet, owner }, cell } = view;
  const givenEdges = new Set(cuts.flatMap(({ arcs }) => arcs));
  const tags: string[] = [];
  const tagOnEdge = new Map<number, string>();
  let missingCount = 0;
  let edgeCount = 0;

  function findPlace(triangle: number, side: Side, text: string): Patch | undefined {
    const [[x, y], [toX, toY]] = endsOfSide(sheet, triangle, side);
    const size = tagSize(view, text);
    return PLACES.map((along) => ({ x: x + along * (toX - x), y: y + along * (toY - y), ...size }))
      .find((patch) => occupancy.isFree(patch));
  }

  forEachSegment(sheet, (triangle, side, other) => {
    const edge = edgeCount++;
    if (owner[triangle] === owner[other] && !givenEdges.has(edge)) return;
    if (!isInView(view, triangle) && !isInView(view, other)) return;
    const text = String(costOfSide(sheet, triangle, side));
    const patch = cell >= MIN_CELL ? findPlace(triangle, side, text) : undefined;
    if (!patch) return void missingCount++;
    occupancy.take(patch);
    tags.push(drawTag(text, { patch, cell }));
    tagOnEdge.set(edge, text);
  });

  // A saturated arrow's amount may stand on its segment already.
  const written = amounts
    .filter(({ edge, text }) => cell >= MIN_AMOUNT_CELL && tagOnEdge.get(edge) !== text)
    .map((amount) => writeAmount(view, { amount, occupancy }));
  const sample = { x: 12, y: 0, width: 14, height: 12 };
  const icon = withTagFont(drawTag("5", { patch: sample, cell: 1 }), 10);
  const straight = `horizontal H = ${sheet.horizontalCost}, vertical V = ${sheet.verticalCost}`;
  const advice = `no room for ${plural(missingCount, "cost")}: draw a smaller region`;
  return {
    texts: withTagFont(tags.join("") + written.join(""), tagFontSize(view)),
    legend: [
      ...tags.length > 0 ? [{ icon, text: "the cost of a segment" }] : [],
      { text: straight },
      ...missingCount > 0 ? [{ text: advice }] : [],
    ],
  };
}

/** Beside the arrow, on either side, and in its colour. */
function writeAmount(
  view: View,
  { amount: { text, colour, points, width }, occupancy }: { amount: Amount; occupancy: Occupancy },
): string {
  const [[x, y], [toX, toY]] = points;
  const box = tagSize(view, text);
  const size = { width: 0.85 * box.width, height: 0.8 * box.height };
  const length = Math.hypot(toX - x, toY - y);
  const [normalX, normalY] = [(y - toY) / length, (toX - x) / length];
  const reach = Math.abs(normalX) * size.width + Math.abs(normalY) * size.height;
  const offset = reach / 2 + 0.72 * width + 2.5 / view.cell;
  const patch = [0.4, 0.25, 0.6].flatMap((along) =>
    [offset, -offset].map((aside) => ({
      x: x + along * (toX - x) + aside * normalX,
      y: y + along * (toY - y) + aside * normalY,
      ...size,
    }))
  ).find((one) => occupancy.isFree(one));
  if (!patch) return "";
  occupancy.take(patch);
  const place = { x: view.cell * patch.x, y: view.cell * (patch.y + 0.31 * box.height) };
  const halo = { stroke: "#ffffff", "stroke-width": 2.5, "paint-order": "stroke" };
  return element("text", { ...place, fill: colour, ...halo }, text);
}
