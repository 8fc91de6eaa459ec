/** Draws a tracing: at true size for printing and cutting, or as a preview for a screen. */
import { describeTracing, type Image, type Tracing } from "../../artwork/tracing.ts";
import { type Deflate, encodePng } from "./png/encode_png.ts";
import { shrinkImage } from "./png/shrink_image.ts";
import {
  dataAddress,
  element,
  escapeText,
  millimetreDocument,
  SVG_NAMESPACE,
  viewBoxOf,
} from "../svg_markup.ts";

/** The name by which print shops' software knows a cut line, and the colour that it is shown in. */
export const CUT_NAME = "CutContour";
const CUT_COLOUR = "#ec008c";
/** A quarter of a point, in millimetres. */
const CUT_WIDTH = 0.088;

const LINER_COLOUR = "#d5dae0";
/** In pixels. */
const PREVIEW_SIDE = 600;

/** The art and the cuts in two groups, at true size. */
export function tracingSvg(
  tracing: Tracing,
  { title, deflate }: { title?: string; deflate?: Deflate },
): string {
  return millimetreDocument(tracing.page, [
    ...title ? [element("title", {}, escapeText(title))] : [],
    element("g", { id: "art" }, drawArt(tracing, { image: tracing.image, deflate })),
    element(
      "g",
      { id: CUT_NAME },
      drawCuts(tracing, { fill: "none", stroke: CUT_COLOUR, "stroke-width": CUT_WIDTH }),
    ),
  ]);
}

/** The stickers on their liner, with the art at the screen's resolution. */
export function previewSvg(tracing: Tracing, { title }: { title?: string } = {}): string {
  const { page } = tracing;
  const scale = PREVIEW_SIDE / Math.max(page.width, page.height);
  const parts = [
    element("rect", { ...page, fill: LINER_COLOUR }),
    drawCuts(tracing, { fill: "#ffffff" }),
    drawArt(tracing, { image: tracing.image && shrinkImage(tracing.image, PREVIEW_SIDE) }),
    drawCuts(tracing, { fill: "none", stroke: CUT_COLOUR, "stroke-width": 1.25 / scale }),
  ];
  const root = {
    xmlns: SVG_NAMESPACE,
    width: Math.ceil(scale * page.width),
    height: Math.ceil(scale * page.height),
    viewBox: viewBoxOf(page),
    role: "img",
    "aria-label": title || describeTracing(tracing),
  };
  return `${element("svg", root, `\n${parts.join("\n")}\n`)}\n`;
}

function drawArt(
  { picture }: Tracing,
  { image, deflate }: { image?: Image; deflate?: Deflate },
): string {
  if (!image) return "";
  // Readers of SVG 1.1 know only the xlink form of the address.
  return element("image", {
    ...picture,
    preserveAspectRatio: "none",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    "xlink:href": dataAddress("image/png", encodePng(image, deflate)),
  });
}

function drawCuts({ stickers }: Tracing, style: Record<string, string | number>): string {
  return stickers.map(({ path }) => element("path", { d: path, "fill-rule": "evenodd", ...style }))
    .join("\n");
}
