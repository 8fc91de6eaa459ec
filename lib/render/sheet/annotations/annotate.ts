import type { Cut } from "../../../graph/cut.ts";
import type { FlowPath } from "../../../graph/flow_paths.ts";
import { cutOf, oneOrSeveral, pathsOf } from "../../../graph/given_results.ts";
import { wrapArcs } from "../../../graph/graph.ts";
import { sheetEdges } from "../../../sheet/sheet_edges.ts";
import { expectSolved } from "../scene.ts";
import type { SvgOptions } from "../svg_options.ts";
import type { Annotations, View } from "../view.ts";
import { drawCosts } from "./costs.ts";
import { drawFlow } from "./flow.ts";
import { drawGivenCuts } from "./given_cuts.ts";
import { drawGraph } from "./graph.ts";
import { drawHighlight } from "./highlight.ts";
import { MARKER_COLOURS, OVERHANG } from "./layer.ts";
import { drawLegend } from "./legend.ts";
import { Occupancy } from "./occupancy.ts";
import { drawPaths } from "./paths.ts";
import { drawRulers } from "./rulers.ts";
import { drawTies } from "./ties.ts";

/** What a cost's tag on the region's border reaches past it, in pixels. */
const TAG_OVERHANG = 12;

/** Draws what the options ask for to explain a sheet's cuts, if they ask for anything. */
export function annotate(
  view: View,
  options: SvgOptions,
  { firstNumber }: { firstNumber: number },
): Annotations | undefined {
  const { flow, ties, graph, costs, rulers, cut, path, highlight } = options;
  const hasFlow = flow !== undefined;
  if (!(hasFlow || ties || graph || costs || rulers || cut || path || highlight)) return undefined;
  if (ties || costs && !cut) expectSolved(view.scene, ties ? "ties" : "costs");
  const { cuts, paths } = givenResults(view, options);

  const occupancy = new Occupancy(view);
  const linkOverhang = hasFlow || graph || path ? Math.ceil(OVERHANG * view.cell) : 0;
  const overhang = Math.max(linkOverhang, costs ? TAG_OVERHANG : 0);
  const ruler = rulers ? drawRulers(view, { first: firstNumber, offset: overhang }) : undefined;
  // The costs come last, since they give way to all else.
  const beneath = [
    ruler,
    ties && drawTies(view),
    cuts.length > 0 && drawGivenCuts(view, { cuts, occupancy }),
    graph && drawGraph(view, { showsCut: view.scene.isSolved && !hasFlow, occupancy }),
  ];
  const arrows = hasFlow ? drawFlow(view, { given: flow, occupancy }) : undefined;
  const layers = [
    ...beneath,
    arrows,
    highlight && drawHighlight(view, highlight),
    paths.length > 0 && drawPaths(view, { paths, occupancy }),
    costs && drawCosts(view, { cuts, amounts: arrows?.amounts ?? [], occupancy }),
  ].filter((layer) => typeof layer === "object" && layer !== null);
  const join = (part: "underlay" | "overlay" | "texts"): string =>
    layers.map((layer) => layer[part] ?? "").join("");
  return {
    underlay: join("underlay"),
    overlay: join("overlay"),
    texts: join("texts"),
    padding: { before: overhang + (ruler?.thickness ?? 0), after: overhang },
    fadesInk: Boolean(graph),
    isFree: (label) => occupancy.isFree(label),
    drawLegend: (width) => drawLegend(layers.flatMap(({ legend }) => legend), width),
  };
}

function givenResults(
  { scene }: View,
  { cut, path }: SvgOptions,
): { cuts: Cut[]; paths: FlowPath[] } {
  if (!cut && !path) return { cuts: [], paths: [] };
  const graph = wrapArcs(sheetEdges(scene.sheet));
  return {
    cuts: cut ? oneOrSeveral(cut, MARKER_COLOURS.length).map((one) => cutOf(one, graph)) : [],
    paths: path ? pathsOf(path, graph) : [],
  };
}
