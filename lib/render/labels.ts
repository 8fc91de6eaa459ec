import { NONE } from "../graph/network.ts";
import { across, centreOf, SIDES, triangleAt } from "../sheet/geometry.ts";
import { forEachBoundarySide } from "../sheet/outlines.ts";
import type { Scene } from "./scene.ts";

/** A box that holds a sticker's cost, in cells, placed by its centre. */
export interface Label {
  text: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Places to try on one sticker before its label gives way. */
const MAX_TRIES = 400;

/**
 * Places labels for text `fontSize` cells high, each as deep inside its own sticker as it fits. A
 * label is left out if it would hide most of its sticker, or touch another sticker or label.
 */
export function placeLabels(scene: Scene, fontSize: number): Label[] {
  const labels: Label[] = [], covered = new Set<number>();
  for (const [sticker, { cost, triangles }] of scene.stickers.entries()) {
    const text = String(cost),
      width = fontSize * (0.64 * text.length + 0.5),
      height = 1.25 * fontSize;
    if (2 * width * height > triangles.length / 2) continue;
    for (const triangle of deepestFirst(scene, sticker).slice(0, MAX_TRIES)) {
      const label = { text, width, height, ...centreOf(scene.sheet, triangle) };
      const under = trianglesUnder(scene, label);
      if (!sitsOn(scene, under, sticker) || under.some((other) => covered.has(other))) continue;
      for (const other of under) covered.add(other);
      labels.push(label);
      break;
    }
  }
  return labels;
}

/** Whether most of the samples are on the sticker, and the others on waste. */
function sitsOn({ owner }: Scene, samples: number[], sticker: number): boolean {
  return samples.every((triangle) =>
    triangle < owner.length - 1 && [sticker, NONE].includes(owner[triangle])
  ) &&
    samples.filter((triangle) => owner[triangle] === sticker).length >= 0.8 * samples.length;
}

function deepestFirst({ sheet, stickers, owner }: Scene, sticker: number): number[] {
  const has = (triangle: number): boolean => owner[triangle] === sticker,
    reached = new Set<number>();
  forEachBoundarySide(
    sheet,
    { triangles: stickers[sticker].triangles, has },
    (triangle) => reached.add(triangle),
  );
  for (const triangle of reached) {
    for (const side of SIDES) {
      if (has(across(sheet, triangle, side))) reached.add(across(sheet, triangle, side));
    }
  }
  return [...reached].reverse();
}

/** Samples the box about three times a cell each way. */
function trianglesUnder({ sheet }: Scene, { x, y, width, height }: Label): number[] {
  const columns = Math.min(Math.ceil(3 * width), 24),
    down = Math.min(Math.ceil(3 * height), 8),
    samples = [];
  for (let i = 0; i <= columns; i++) {
    for (let j = 0; j <= down; j++) {
      samples.push(
        triangleAt(sheet, x + width * (i / columns - 0.5), y + height * (j / down - 0.5)),
      );
    }
  }
  return samples;
}
