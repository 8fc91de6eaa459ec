/** Pictures side by side, for the notebooks and the docs. */
import { display } from "../../lib/render/display.ts";
import type { Image } from "../../mod.ts";
import { encodePng } from "../../lib/render/stickers/png/encode_png.ts";
import { dataUrl, element, escapeText, SVG_NAMESPACE } from "../../lib/render/svg_markup.ts";
import { view } from "./view.ts";

const GAP = 8;
const CAPTION_HEIGHT = 24;

function sizeOf(svg: string): { width: number; height: number } {
  const [width, height] = ["width", "height"].map((name) =>
    Number(new RegExp(` ${name}="([\\d.]+)"`).exec(svg)![1])
  );
  return { width, height };
}

/** What a picture says that it shows. */
function labelOf(svg: string): string {
  const label = / aria-label="(.*?)"/.exec(svg)?.[1] ?? "A picture";
  return label.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
}

function document(
  parts: string[],
  { width, height, label }: { width: number; height: number; label: string },
): string {
  const root = {
    xmlns: SVG_NAMESPACE,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": label,
  };
  return element("svg", root, parts.join(""));
}

/** Sets SVG pictures in a row, as one. */
export function row(svgs: string[]): string {
  const parts: string[] = [];
  let x = 0;
  for (const svg of svgs) {
    parts.push(element("g", { transform: `translate(${x})` }, svg));
    x += sizeOf(svg).width + GAP;
  }
  const height = Math.max(...svgs.map((svg) => sizeOf(svg).height));
  return document(parts, { width: x - GAP, height, label: svgs.map(labelOf).join("; ") });
}

/** Scales an SVG picture to a width, under a caption. */
export function captioned(svg: string, { title, width }: { title: string; width: number }): string {
  const scale = width / sizeOf(svg).width;
  const height = CAPTION_HEIGHT + Math.ceil(scale * sizeOf(svg).height);
  const font = { "font-family": "sans-serif", "font-size": 12, "font-weight": "bold" };
  return document([
    element("rect", { width, height, fill: "#ffffff" }),
    element("text", { x: 4, y: 16, ...font }, escapeText(title)),
    element("g", { transform: `translate(0 ${CAPTION_HEIGHT}) scale(${scale})` }, svg),
  ], { width, height, label: title });
}

/** Draws pixels under a caption. */
export function drawImage(image: Image, caption: { title: string; width: number }): string {
  const size = { width: image.width, height: image.height };
  const style = image.width < caption.width ? "image-rendering: pixelated" : "";
  const pixels = element("image", {
    ...size,
    style,
    href: dataUrl("image/png", encodePng(image)),
  });
  return captioned(document([pixels], { ...size, label: caption.title }), caption);
}

/** Shows SVG pictures side by side, with their labels as the text fallback. */
export function viewRow(...svgs: string[]): Promise<void> {
  const svg = row(svgs);
  return view(display(svg, { text: labelOf(svg) }));
}
