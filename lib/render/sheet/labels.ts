import { NONE } from "../../graph/arc_list.ts";
import { across, centreOf, outsideOf, SIDES, triangleAt } from "../../sheet/geometry.ts";
import { forEachBoundarySide } from "../../sheet/outlines.ts";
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
/** A sticker must be this many times the size of its label. */
const MIN_AREA_IN_LABELS = 3;

/**
 * Places labels for text `fontSize` cells high: deep inside their own stickers, and off the ink if
 * there is room. One that would hide much of its sticker, or touch another, is left out.
 */
export function placeLabels(
  scene: Scene,
  { fontSize, letters, isFree }: {
    fontSize: number;
    letters?: readonly string[];
    isFree(label: Label): boolean;
  },
): Label[] {
  const labels: Label[] = [];
  const covered = new Set<number>();
  for (const [sticker, { cost, triangles }] of scene.stickers.entries()) {
    const text = letters ? `${letters[sticker]} ${cost}` : String(cost);
    const width = fontSize * (0.64 * text.length + 0.5);
    const height = 1.25 * fontSize;
    const area = triangles.length / 2;
    if (!letters && MIN_AREA_IN_LABELS * width * height > area) continue;
    let best: { label: Label; under: number[]; flaws: number } | undefined;
    let tries = 0;
    for (const triangle of deepestFirst(scene, sticker)) {
      const label = { text, width, height, ...centreOf(scene.sheet, triangle) };
      if (!isFree(label)) continue;
      if (tries++ === MAX_TRIES) break;
      const under = trianglesUnder(scene, label);
      const flaws = flawsOf(scene, under, sticker);
      if (flaws >= (best?.flaws ?? Infinity) || under.some((other) => covered.has(other))) continue;
      best = { label, under, flaws };
      if (flaws === 0) break;
    }
    if (!best) continue;
    for (const other of best.under) covered.add(other);
    labels.push(best.label);
  }
  return labels;
}

/**
 * Hiding ink is a flaw, hiding a cut is a worse one, and straying from the sticker rules a place
 * out.
 */
function flawsOf({ sheet, owner }: Scene, samples: number[], sticker: number): number {
  const astray = samples.filter((triangle) => owner[triangle] !== sticker);
  const isOnWaste = (triangle: number): boolean =>
    owner[triangle] === NONE && triangle !== outsideOf(sheet);
  if (astray.length > 0.2 * samples.length || !astray.every(isOnWaste)) return Infinity;
  return samples.filter((triangle) => sheet.ink[triangle]).length + samples.length * astray.length;
}

function deepestFirst({ sheet, stickers, owner }: Scene, sticker: number): number[] {
  const has = (triangle: number): boolean => owner[triangle] === sticker;
  const reached = new Set<number>();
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
  const columns = Math.min(Math.ceil(3 * width), 24);
  const down = Math.min(Math.ceil(3 * height), 8);
  const samples = [];
  for (let i = 0; i <= columns; i++) {
    for (let j = 0; j <= down; j++) {
      samples.push(
        triangleAt(sheet, x + width * (i / columns - 0.5), y + height * (j / down - 0.5)),
      );
    }
  }
  return samples;
}
