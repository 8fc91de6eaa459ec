/** From marked pixels to cuts, at one scale. */
import { signedArea } from "../common/loops.ts";
import { boxAround, roundedBox } from "./boxes.ts";
import { traceContours } from "./curves/contours.ts";
import { toMicrons } from "./curves/cubic.ts";
import { leastDistance } from "./curves/nearness.ts";
import { pathOf } from "./curves/path_data.ts";
import { lengthOf } from "./curves/points.ts";
import { type FittedCut, shapeStickers } from "./curves/stickers.ts";
import type { Drawings } from "./drawings/find_drawings.ts";
import type { Settings } from "./options.ts";
import type { Mask } from "./pixels/mask.ts";
import { bridgeNearComponents } from "./regions/bridges.ts";
import { outlineCrowd } from "./regions/crowd.ts";
import { cutPaper } from "./regions/cut_paper.ts";
import { distanceTo, type Plan } from "./regions/plan.ts";
import { shapeField } from "./regions/shape.ts";
import type { FullTracing, TracedSticker } from "./tracing.ts";

export type CutLines = Pick<
  FullTracing,
  "stickers" | "margin" | "joins" | "leftOut" | "leastGap" | "leastRoom"
>;

interface Cutting {
  readonly plan: Plan;
  readonly settings: Settings;
  report(step: string): void;
}

/** Parts that are too near for their margins and the gap become one sticker. */
export function cutJoined(art: Mask, { plan, settings: { holes }, report }: Cutting): CutLines {
  report("measuring margins");
  const toArt = distanceTo(art, plan);
  const joins = bridgeNearComponents(toArt, plan);

  report("cutting");
  const owners = cutPaper(toArt, { plan, holes });

  report("fitting curves");
  const loops = traceContours(shapeField(toArt, { plan, owners }), plan);
  const stickers = shapeStickers(loops, { plan, holes }).map(describeSticker);
  return { stickers, margin: toMicrons(plan.margin), joins };
}

/** Each drawing becomes one sticker, however near they are. */
export function cutApart(
  art: Mask,
  { plan, settings: { holes, gap }, report, drawings }: Cutting & { drawings: Drawings },
): CutLines {
  report("cutting");
  const { loops, leftOut, margin, clearance } = outlineCrowd(art, { drawings, plan, holes });

  report("fitting curves");
  const cuts = shapeStickers(loops, { plan, holes, isSticker: true });
  const least = clearance === undefined || gap === 0
    ? gap
    : leastDistance(cuts.map((own) => own.flatMap(({ points }) => points)), gap);
  return {
    stickers: cuts.map(describeSticker),
    margin: toMicrons(margin),
    joins: [],
    leftOut: leftOut.map(roundedBox),
    ...clearance !== undefined && { leastRoom: toMicrons(clearance), leastGap: toMicrons(least) },
  };
}

function describeSticker(cuts: FittedCut[]): Required<TracedSticker> {
  const total = (measure: (points: FittedCut["points"]) => number): number =>
    toMicrons(cuts.reduce((sum, { points }) => sum + measure(points), 0));
  return {
    length: total(lengthOf),
    area: total(signedArea),
    path: cuts.map(({ curve }) => pathOf(curve)).join(""),
    box: roundedBox(boxAround(cuts.at(-1)!.points)),
  };
}
