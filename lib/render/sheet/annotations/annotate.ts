import { expectSolved } from "../scene.ts";
import type { SvgOptions } from "../svg_options.ts";
import type { Annotations, View } from "../view.ts";
import { drawCosts } from "./costs.ts";
import { drawFlow } from "./flow.ts";
import { drawGraph } from "./graph.ts";
import { OVERHANG } from "./layer.ts";
import { drawLegend } from "./legend.ts";
import { Occupancy } from "./occupancy.ts";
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
  const { flow, ties, graph, costs, rulers } = options;
  const hasFlow = flow !== undefined;
  if (!(hasFlow || ties || graph || costs || rulers)) return undefined;
  if (ties || costs) expectSolved(view.scene, ties ? "ties" : "costs");

  const occupancy = new Occupancy(view);
  const linkOverhang = hasFlow || graph ? Math.ceil(OVERHANG * view.cell) : 0;
  const overhang = Math.max(linkOverhang, costs ? TAG_OVERHANG : 0);
  const ruler = rulers ? drawRulers(view, { first: firstNumber, offset: overhang }) : undefined;
  // The costs come last, since they give way to all else.
  const layers = [
    ruler,
    ties && drawTies(view),
    graph && drawGraph(view, { showsCut: view.scene.isSolved && !hasFlow, occupancy }),
    hasFlow && drawFlow(view, { given: flow, occupancy }),
    costs && drawCosts(view, occupancy),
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
