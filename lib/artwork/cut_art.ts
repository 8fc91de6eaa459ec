/** From marked pixels to cuts, at one scale. */
import { type Point, signedArea } from "../common/loops.ts";
import { sumOf } from "../common/numbers.ts";
import { type Box, boxAround, roundedBox } from "./boxes.ts";
import { traceContours } from "./curves/contours.ts";
import { toMicrons } from "./curves/cubic.ts";
import { leastDistance } from "./curves/nearness.ts";
import { pathOf } from "./curves/path_data.ts";
import { lengthOf } from "./curves/points.ts";
import { type FittedCut, shapeStickers } from "./curves/stickers.ts";
import { boxOf, type Mask } from "./pixels/mask.ts";
import type { Bounds } from "./raster/bounds.ts";
import { bridgeNearComponents } from "./regions/bridges.ts";
import {
  type CrowdedSheet,
  type DrawingOutline,
  outlineAlone,
  outlineCrowd,
} from "./regions/crowd.ts";
import { cutPaper } from "./regions/cut_paper.ts";
import { distanceTo, type Plan } from "./regions/plan.ts";
import { reachOf, shapeField } from "./regions/shape.ts";
import type { Crowd, FullTracing, TracedSticker } from "./tracing.ts";

export interface Cutting {
  readonly lines: Pick<
    FullTracing,
    "stickers" | "margin" | "joins" | "boxes" | "leftOut" | "leastGap" | "leastRoom"
  >;
  /** Where a line enters the art. */
  readonly entries?: readonly Point[];
  readonly crowd?: Crowd;
}

type Report = (step: string) => void;

/** Components that are too near for their margins and the gap become one sticker. */
export function cutJoined(
  art: Mask,
  { plan, holes, report }: { plan: Plan; holes: boolean; report: Report },
): Cutting {
  report("measuring margins");
  const toArt = distanceTo(art, plan, reachOf(plan));
  const joins = bridgeNearComponents(toArt, plan);

  report("cutting");
  const owners = cutPaper(toArt, { plan, holes });

  report("fitting curves");
  const loops = traceContours(shapeField(toArt, { plan, owners }), plan);
  const stickers = shapeStickers(loops, { plan, holes }).map(describeSticker);
  return { lines: { stickers, margin: toMicrons(plan.margin), joins } };
}

/** Each drawing becomes one sticker, however near they are. */
export function cutApart(
  sheet: CrowdedSheet,
  { gap, report }: { gap: number; report: Report },
): Cutting {
  const { plan, holes } = sheet;
  report("cutting");
  const { outlines, farMarks } = outlineCrowd(sheet);

  report("fitting curves");
  const cuts = shapeStickers(outlines.flatMap(({ loops }) => loops), {
    plan,
    holes,
    isSticker: true,
  });
  const stickers = cuts.map(describeSticker);
  const margin = outlines.reduce(
    (least, { margin = least }) => Math.min(least, margin),
    plan.margin,
  );
  const outlineOf = new Map<unknown, DrawingOutline>(
    outlines.map((outline) => [outline.loops[0], outline]),
  );
  const inCuttingOrder = cuts.map((own) => outlineOf.get(own.at(-1)!.loop)!);
  const { boxes } = sheet.drawings;
  const lines = {
    stickers,
    margin: toMicrons(margin),
    joins: [],
    ...boxes &&
      {
        boxes: inCuttingOrder.map(({ drawing }) =>
          roundedBox(boxOf(edgesOf(boxes[drawing]), sheet.art))
        ),
      },
    leftOut: farMarks.concat(outlines.flatMap(({ islands }) => islands)).map(roundedBox),
    ...measureCrowding(cuts, { outlines, plan, gap }),
  };
  const byPath = new Map(stickers.map(({ path }, i) => [path, inCuttingOrder[i]]));
  const entries = outlines.map(({ entry }) => entry).filter((entry) => entry !== undefined);
  return { lines, entries, crowd: crowdOf(sheet, byPath) };
}

function edgesOf({ x, y, width, height }: Box): Pick<Bounds, "left" | "top" | "width" | "height"> {
  return { left: x, top: y, width, height };
}

function measureCrowding(
  cuts: FittedCut[][],
  { outlines, plan, gap }: { outlines: DrawingOutline[]; plan: Plan; gap: number },
): Pick<FullTracing, "leastRoom" | "leastGap"> {
  const clearance = outlines.reduce((least, { clearance }) => Math.min(least, clearance), Infinity);
  if (clearance >= 2 * (plan.offset + plan.halfGap)) return {};
  const points = cuts.map((own) => own.flatMap(({ points }) => points));
  return {
    leastRoom: toMicrons(clearance),
    leastGap: gap === 0 ? 0 : toMicrons(leastDistance(points, gap)),
  };
}

function crowdOf(sheet: CrowdedSheet, byPath: Map<string, DrawingOutline>): Crowd {
  const { plan, holes, drawings } = sheet;
  return {
    drawings,
    margin: toMicrons(plan.margin),
    cutAlone(sticker) {
      const outline = byPath.get(sticker.path);
      if (!outline) return undefined;
      const { drawing, panel, margin } = outline;
      if (margin === undefined) return { drawing, panel, sticker };
      const [cuts] = shapeStickers(outlineAlone(sheet, outline), { plan, holes });
      return { drawing, panel, sticker: describeSticker(cuts) };
    },
  };
}

function describeSticker(cuts: FittedCut[]): Required<TracedSticker> {
  const total = (measure: (points: Point[]) => number): number =>
    toMicrons(sumOf(cuts.map(({ points }) => measure(points))));
  return {
    length: total(lengthOf),
    area: total(signedArea),
    path: cuts.map(({ curve }) => pathOf(curve)).join(""),
    box: roundedBox(boxAround(cuts.at(-1)!.points)),
  };
}
