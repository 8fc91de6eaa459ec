/**
 * Draws a flow across the segments: as arrows, or as streams where cells are too small for those.
 */
import { append } from "../../../common/append.ts";
import type { Point } from "../../../common/loops.ts";
import type { ArcList } from "../../../graph/arc_list.ts";
import { FlowWalker, valueOfFlow } from "../../../graph/flow_walker.ts";
import { flowOf } from "../../../graph/given_results.ts";
import { wrapArcs } from "../../../graph/graph.ts";
import { maxFlow } from "../../../graph/max_flow.ts";
import { endsOfSide } from "../../../sheet/geometry.ts";
import { groupInk, groupOfInk } from "../../../sheet/group_ink.ts";
import { forEachSegment, sheetEdges } from "../../../sheet/sheet_edges.ts";
import { checkStickerIndex } from "../../../sheet/sheet_graph.ts";
import { solve } from "../../../sheet/solve.ts";
import { unexpected } from "../../../common/expect.ts";
import { element } from "../../../common/svg_markup.ts";
import type { Scene } from "../scene.ts";
import { CUT, type View } from "../view.ts";
import {
  type Amount,
  brief,
  isInView,
  type Layer,
  lineData,
  type Link,
  linksIn,
  shortened,
  VERMILION,
} from "./layer.ts";
import type { Occupancy } from "./occupancy.ts";

/** A link that points the way of its flow. Its width is in cells. */
type Stream = Omit<Amount, "colour">;

const BLUE = "#0b5cad";
/** Cells of fewer pixels have no room for an arrow's head. */
const MIN_ARROW_CELL = 22;
/** In cells. */
const WIDEST = { arrow: 0.13, stream: 0.3 };
const THINNEST_PIXELS = { arrow: 1.1, stream: 0.6 };
/** Arrows stop short of the triangles' centres by this many cells, so that they do not touch. */
const CLEARANCE = 0.07;

export function drawFlow(
  view: View,
  { given, occupancy }: { given: unknown; occupancy: Occupancy },
): Layer & { amounts: Amount[] } {
  if (typeof given !== "number" && typeof given !== "object") {
    throw unexpected(given, "a sticker's index, such as flow: 0, or a result with a flow");
  }
  const edges = sheetEdges(view.scene.sheet);
  const flow = typeof given === "number"
    ? stickerFlow(view.scene, { edges, index: given })
    : flowOf(given, edges);
  new FlowWalker(edges, flow).cancelCycles();

  const links = linksIn(view, (edge) => flow[edge] !== 0);
  const most = links.reduce((most, { edge }) => Math.max(most, Math.abs(flow[edge])), 0);
  const style = view.cell >= MIN_ARROW_CELL ? "arrow" : "stream";
  const thinnest = Math.min(THINNEST_PIXELS[style] / view.cell, WIDEST[style]);
  function toStream({ edge, points: [from, to] }: Link): Stream {
    const width = Math.max(thinnest, WIDEST[style] * Math.abs(flow[edge]) / most);
    const text = String(shortened(Math.abs(flow[edge])));
    return { edge, points: flow[edge] > 0 ? [from, to] : [to, from], width, text };
  }
  const isSaturated = ({ edge }: Link): boolean => Math.abs(flow[edge]) >= edges.capacity[edge];
  const open = links.filter((link) => !isSaturated(link)).map(toStream);
  const saturated = links.filter(isSaturated).map(toStream);
  for (const { points, width } of [...open, ...saturated]) occupancy.takeLine(points, width);

  const draw = style === "arrow" ? drawArrows : drawStreams;
  const icon = (colour: string): string =>
    style === "arrow"
      ? element("path", { d: "M1 -2H14V-5.5L23 0L14 5.5V2H1Z", fill: colour })
      : element("path", {
        d: "M2 0H22",
        stroke: colour,
        "stroke-width": 3,
        "stroke-linecap": "round",
      });
  const widest = most > 0 ? `, up to ${shortened(most)} across a segment` : ", none of it here";
  const value = shortened(valueOfFlow(edges, flow));
  return {
    amounts: [
      ...open.map((stream) => ({ ...stream, colour: BLUE })),
      ...saturated.map((stream) => ({ ...stream, colour: VERMILION })),
    ],
    overlay: draw(open, BLUE) + draw(saturated, VERMILION) +
      (style === "stream" ? drawCutsAgain(view) : ""),
    legend: [
      { icon: icon(BLUE), text: `a flow of ${value} in all${widest}` },
      { icon: icon(VERMILION), text: "saturated: the flow equals the segment's cost" },
    ],
  };
}

/** Streams are as thin as the cuts, which would be lost among them. */
function drawCutsAgain(view: View): string {
  const { scene: { sheet, owner }, cell } = view;
  const lines: string[] = [];
  forEachSegment(sheet, (triangle, side, other) => {
    const isCut = owner[triangle] !== owner[other];
    if (isCut && isInView(view, triangle)) lines.push(lineData(endsOfSide(sheet, triangle, side)));
  });
  const width = Math.min(2 / cell, 0.25);
  return element("path", {
    d: lines.join(""),
    stroke: CUT,
    "stroke-width": width,
    "stroke-linecap": "round",
  });
}

/** The index counts the stickers that are drawn, which need not be all of the sheet's. */
function stickerFlow(
  scene: Scene,
  { edges, index }: { edges: ArcList; index: number },
): Float64Array {
  const { stickers } = scene.isSolved ? scene : solve(scene.sheet);
  checkStickerIndex(index, stickers.length);
  const groups = groupInk(scene.sheet);
  const { nodes, groupOf } = groups;
  const group = groupOfInk(scene.sheet, { groups, triangles: stickers[index].triangles });
  const source = nodes.filter((node) => groupOf[node] === group);
  const sink = nodes.filter((node) => groupOf[node] !== group);
  return maxFlow(wrapArcs(edges), { source, sink }).flow;
}

function drawStreams(streams: readonly Stream[], colour: string): string {
  const linesByWidth = new Map<string, string[]>();
  for (const { points, width } of streams) append(linesByWidth, brief(width), lineData(points));
  const paths = [...linesByWidth].map(([width, lines]) =>
    element("path", { d: lines.join(""), "stroke-width": width })
  );
  return element("g", { fill: "none", stroke: colour, "stroke-linecap": "round" }, paths.join(""));
}

/** A thin white rim sets the arrows off from ink and cuts. */
function drawArrows(streams: readonly Stream[], colour: string): string {
  return element("path", {
    d: streams.map(arrowData).join(""),
    fill: colour,
    stroke: "#ffffff",
    "stroke-width": 0.025,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
  });
}

function arrowData({ points: [[x, y], [toX, toY]], width }: Stream): string {
  const length = Math.hypot(toX - x, toY - y);
  const [unitX, unitY] = [(toX - x) / length, (toY - y) / length];
  const tip = length - CLEARANCE / 2;
  const neck = tip - 0.11 - width / 2;
  const barb = 0.05 + 0.6 * width;
  const half: Point[] = [[CLEARANCE, width / 2], [neck, width / 2], [neck, barb]];
  const mirrored = half.map(([along, aside]): Point => [along, -aside]).reverse();
  const corners = [...half, [tip, 0], ...mirrored].map(([along, aside]) =>
    [x + along * unitX - aside * unitY, y + along * unitY + aside * unitX].map((at) =>
      at.toFixed(3)
    ).join(" ")
  );
  return `M${corners.join("L")}Z`;
}
