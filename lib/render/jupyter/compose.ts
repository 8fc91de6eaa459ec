/** Builds SVG pictures from others. Each brings white paper, so that it reads in a dark theme. */
import { element, escapeText, SVG_NAMESPACE } from "../../common/svg_markup.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In pixels. A notebook's page is about this wide. */
const LINE_WIDTH = 940;
const GAP = 8;
const TEXT = { size: 12, height: 20, charWidth: 7, margin: 8 };
const PIXELS_IN: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};
/** What browsers give a picture that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const PROLOG = /^(\s|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>]*>)*/i;
const ROOT = /^<svg\b("[^"]*"|'[^']*'|[^"'>])*>/;

/** SVG text from its root element on, or nothing if it is no SVG. */
export function svgElementIn(text: string): string | undefined {
  const markup = text.replace(PROLOG, "");
  return ROOT.test(markup) ? markup : undefined;
}

export function sizeOf(svg: string): Size {
  const [root] = ROOT.exec(svg)!;
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1].trim() ?? "";
  const [width, height] = ["width", "height"].map((name) => {
    const [, number, unit = "px"] = /^([\d.]+)([a-z]{2})?$/.exec(attribute(name)) ?? [];
    return Number(number) * PIXELS_IN[unit];
  });
  const [, , boxWidth, boxHeight] = attribute("viewBox").split(/[\s,]+/).map(Number);
  const shape = boxWidth > 0 && boxHeight > 0
    ? { width: boxWidth, height: boxHeight }
    : DEFAULT_SIZE;
  const scale = width / shape.width || height / shape.height || 1;
  return {
    width: Math.ceil(width || scale * shape.width),
    height: Math.ceil(height || scale * shape.height),
  };
}

function documentOf(markup: string, { width, height }: Size): string {
  const root = { xmlns: SVG_NAMESPACE, width, height, viewBox: `0 0 ${width} ${height}` };
  return element("svg", { ...root, role: "img" }, markup);
}

/** A picture in a viewport of its own, so that its percentages keep their meaning. */
function placed(svg: string, { x, y }: { x: number; y: number }): string {
  return element("svg", { x, y, ...sizeOf(svg) }, svg);
}

export function scaledBy(svg: string, scale: number): string {
  const size = sizeOf(svg);
  const width = Math.round(scale * size.width);
  const scaled = element("g", { transform: `scale(${scale})` }, placed(svg, { x: 0, y: 0 }));
  return documentOf(scaled, { width, height: Math.ceil(scale * size.height) });
}

/** Puts a picture on white paper, perhaps with a title above it and lines of notes below. */
export function framed(
  svg: string | undefined,
  { title, notes = [], padding = 0 }: {
    title?: string;
    notes?: readonly string[];
    padding?: number;
  },
): string {
  const inner = svg ? sizeOf(svg) : { width: 0, height: 0 };
  const size = { width: inner.width + 2 * padding, height: inner.height + 2 * padding };
  const top = title ? TEXT.height + TEXT.margin : 0;
  const longest = Math.max(title?.length ?? 0, ...notes.map(({ length }) => length));
  const width = Math.max(size.width, TEXT.charWidth * longest + 2 * TEXT.margin);
  const height = top + size.height + TEXT.height * notes.length + (notes.length ? TEXT.margin : 0);
  const write = (text: string, y: number, style: object): string =>
    element("text", {
      x: TEXT.margin,
      y,
      "font-family": "sans-serif",
      "font-size": TEXT.size,
      ...style,
    }, escapeText(text));
  const parts = [
    element("rect", { width, height, rx: 4, fill: "#ffffff" }),
    title ? write(title, TEXT.height + 2, { "font-weight": "bold", fill: "#11151a" }) : "",
    svg ? element("g", { color: "#000000" }, placed(svg, { x: padding, y: top + padding })) : "",
    ...notes.map((note, i) =>
      write(note, top + size.height + TEXT.height * (i + 0.8), { fill: "#a33a00" })
    ),
  ];
  return documentOf(parts.join(""), { width, height });
}

/** Lays pictures side by side, and begins a new line where a page would end. */
export function sideBySide(svgs: readonly string[]): string {
  let x = 0;
  let y = 0;
  let width = 0;
  let height = 0;
  const parts = svgs.map((svg) => {
    const size = sizeOf(svg);
    if (x > 0 && x + size.width > LINE_WIDTH) [x, y] = [0, height + GAP];
    const part = placed(svg, { x, y });
    width = Math.max(width, x + size.width);
    height = Math.max(height, y + size.height);
    x += size.width + GAP;
    return part;
  });
  return documentOf(parts.join(""), { width, height });
}
