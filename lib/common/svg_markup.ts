import type { Box } from "./box.ts";
import type { Point } from "./loops.ts";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
/** The name by which most print shops' software knows a cut line. */
export const DEFAULT_SPOT = "CutContour";
/** A multiple of three, so that chunks need no padding. */
const BASE64_CHUNK = 3 << 12;

/** Writes an element. `content` must be markup already; attribute values are escaped here. */
export function element(
  name: string,
  attributes: Record<string, string | number>,
  content = "",
): string {
  const list = Object.entries(attributes)
    .map(([key, value]) =>
      ` ${key}="${typeof value === "number" ? rounded(value) : escapeText(value)}"`
    ).join("");
  return content ? `<${name}${list}>${content}</${name}>` : `<${name}${list}/>`;
}

/** Keeps text from being read as markup, and replaces the characters that XML forbids. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"'\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** Drops the noise that floating point adds to a coordinate. */
export function rounded(value: number): number {
  return Number(value.toFixed(6));
}

/** A document whose view box has one unit to the millimetre, with one part a line. */
export function millimetreDocument(page: Box, parts: readonly string[]): string {
  const root = {
    xmlns: SVG_NAMESPACE,
    width: `${rounded(page.width)}mm`,
    height: `${rounded(page.height)}mm`,
    viewBox: viewBoxOf(page),
  };
  return `${element("svg", root, `\n${parts.map((part) => `${part}\n`).join("")}`)}\n`;
}

/** A group that Inkscape shows as a layer. */
export function inkscapeLayer(label: string, content: string): string {
  return element("g", {
    "xmlns:inkscape": "http://www.inkscape.org/namespaces/inkscape",
    "inkscape:groupmode": "layer",
    "inkscape:label": label,
  }, content);
}

export function viewBoxOf({ x, y, width, height }: Box): string {
  return [x, y, width, height].map(rounded).join(" ");
}

/** An URL that holds a file itself. */
export function dataUrl(type: string, bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += BASE64_CHUNK) {
    chunks.push(btoa(String.fromCharCode(...bytes.subarray(at, at + BASE64_CHUNK))));
  }
  return `data:${type};base64,${chunks.join("")}`;
}

/** Path data with one closed subpath for each outline, and no points along straight runs. */
export function pathData(outlines: readonly (readonly Point[])[], scale = 1): string {
  return outlines.map((outline) => `${polyline(outline.filter(isTurning), scale)}Z`).join("");
}

/** The points at which a line turns, and the ends of an open one. */
export function cornersOf(points: readonly Point[], { isClosed }: { isClosed: boolean }): Point[] {
  const isEnd = (i: number): boolean => !isClosed && (i === 0 || i === points.length - 1);
  return points.filter((point, i) => isEnd(i) || isTurning(point, i, points));
}

export function polyline(points: readonly Point[], scale = 1): string {
  return `M${points.map(([x, y]) => `${rounded(x * scale)} ${rounded(y * scale)}`).join("L")}`;
}

function isTurning([x, y]: Point, i: number, points: readonly Point[]): boolean {
  const [lastX, lastY] = points.at(i - 1)!;
  const [nextX, nextY] = points[(i + 1) % points.length];
  return x - lastX !== nextX - x || y - lastY !== nextY - y;
}
