/** Draws a tracing: at true size for printing and cutting, or as a preview for a screen. */
import type { PrintOptions } from "../finish.ts";
import { describeTracing, type Tracing } from "../tracing.ts";
import {
  DEFAULT_SPOT,
  element,
  escapeText,
  inkscapeLayer,
  millimetreDocument,
  SVG_NAMESPACE,
  viewBoxOf,
} from "../../common/svg_markup.ts";
import { type Job, jobOf } from "../print/job.ts";
import { type Compressing, compressSync } from "./png/compression.ts";
import { shrinkImage } from "./png/shrink_image.ts";
import { drawLayer, svgLayersOf } from "./svg_images.ts";

type Options = PrintOptions & { title?: string };

const CUT_COLOUR = "#ec008c";
/** A quarter of a point, in millimetres. */
const CUT_WIDTH = 0.088;

const LINER_COLOUR = "#d5dae0";
/** In pixels. */
const PREVIEW_SIDE = 600;

/** The art and the cuts in two layers, at true size. Cutting programs pass over one named Print. */
export function* tracingSvg(tracing: Tracing, options: Options): Compressing<string> {
  const job = jobOf(tracing, options);
  const images: string[] = [];
  for (const layer of svgLayersOf(job)) images.push(...yield* drawLayer(layer));
  const art = images.join("\n");
  const cuts = drawCuts(job, { fill: "none", stroke: CUT_COLOUR, "stroke-width": CUT_WIDTH });
  const parts = [
    inkscapeLayer("Print", element("g", { id: "art" }, art)),
    inkscapeLayer(job.spot ?? DEFAULT_SPOT, element("g", { id: DEFAULT_SPOT }, cuts)),
  ];
  if (options.title) parts.unshift(element("title", {}, escapeText(options.title)));
  return millimetreDocument(job.page, parts);
}

/** The stickers on their liner, with what is printed at the screen's resolution. */
export function previewSvg(tracing: Tracing, options: Options = {}): string {
  const job = jobOf(tracing, options);
  const { page } = job;
  const scale = PREVIEW_SIDE / Math.max(page.width, page.height);
  const parts = [
    element("rect", { ...page, fill: LINER_COLOUR }),
    drawCuts(job, { fill: "#ffffff" }),
    ...svgLayersOf(job).flatMap(({ image, box }) =>
      compressSync(drawLayer({ image: shrinkImage(image, PREVIEW_SIDE), box }))
    ),
    drawCuts(job, { fill: "none", stroke: CUT_COLOUR, "stroke-width": 1.25 / scale }),
  ];
  const root = {
    xmlns: SVG_NAMESPACE,
    width: Math.ceil(scale * page.width),
    height: Math.ceil(scale * page.height),
    viewBox: viewBoxOf(page),
    role: "img",
    "aria-label": options.title || describeTracing(tracing),
  };
  return `${element("svg", root, `\n${parts.join("\n")}\n`)}\n`;
}

function drawCuts(job: Job, style: Record<string, string | number>): string {
  return job.paths.map((d) => element("path", { d, "fill-rule": "evenodd", ...style })).join(
    "\n",
  );
}
