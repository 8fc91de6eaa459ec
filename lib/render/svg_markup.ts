import type { Point } from "../sheet/geometry.ts";
import type { Outline } from "../sheet/outlines.ts";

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
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** Drops the noise that floating point adds to a coordinate. */
export function rounded(value: number): number {
  return Number(value.toFixed(6));
}

/** Path data with one closed subpath for each outline, and no points along straight runs. */
export function pathData(outlines: readonly Outline[], scale = 1): string {
  return outlines.map((outline) =>
    `M${
      turningPoints(outline).map(([x, y]) => `${rounded(x * scale)} ${rounded(y * scale)}`).join(
        "L",
      )
    }Z`
  ).join("");
}

function turningPoints(outline: Outline): Point[] {
  return outline.filter(([x, y], i) => {
    const [lastX, lastY] = outline.at(i - 1)!, [nextX, nextY] = outline[(i + 1) % outline.length];
    return x - lastX !== nextX - x || y - lastY !== nextY - y;
  });
}
