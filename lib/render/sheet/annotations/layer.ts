/** What the annotations share. */
import type { Point } from "../../../common/loops.ts";
import { hasCell } from "../../../sheet/cell.ts";
import {
  cellOf,
  centreOf,
  HORIZONTAL,
  outsideOf,
  placeOf,
  type Side,
} from "../../../sheet/geometry.ts";
import { forEachSegment } from "../../../sheet/sheet_edges.ts";
import type { View } from "../view.ts";

/** One annotation. Its parts are measured as those of `Annotations` are. */
export interface Layer {
  readonly underlay?: string;
  readonly overlay?: string;
  readonly texts?: string;
  readonly legend: readonly LegendItem[];
}

/** In cells. */
export type Line = readonly [from: Point, to: Point];

/** What an arrow carries. */
export interface Amount {
  readonly edge: number;
  readonly text: string;
  readonly colour: string;
  readonly points: Line;
  readonly width: number;
}

export interface LegendItem {
  /** Markup for a space of 24 by 14 pixels, with its origin at the middle of the left side. */
  readonly icon?: string;
  readonly text: string;
}

/** An edge of the sheet's graph, from the centre of one triangle to that of the next. */
export interface Link {
  readonly edge: number;
  readonly ends: readonly [from: number, to: number];
  /** An end that is out of view lies just past the region's border. */
  readonly points: Line;
}

/** How far a link reaches past the region, in cells. */
export const OVERHANG = 0.3;

/** Darker shades of the stickers' tints, for thin lines. */
export const SHADES = ["#2b8cc4", "#b87c00", "#00805d", "#b0568a", "#9a9000", "#005a8f", "#b34f00"];
export const VERMILION = "#d9480f";
/** For the cuts and paths that a caller gives. No flow has these colours. */
export const MARKER_COLOURS = ["#7b2fbe", "#00a05a", "#f0a000", "#00b4d8"];

export function isInView({ scene: { sheet }, region }: View, triangle: number): boolean {
  return triangle !== outsideOf(sheet) && hasCell(region, placeOf(sheet, cellOf(triangle)));
}

/** The chosen edges that have an end in view. */
export function linksIn(view: View, isChosen: (edge: number) => boolean): Link[] {
  const links: Link[] = [];
  let edgeCount = 0;
  forEachSegment(view.scene.sheet, (from, side, to) => {
    const edge = edgeCount++;
    if (!isChosen(edge) || !isInView(view, from) && !isInView(view, to)) return;
    const points = [
      endPoint(view, { triangle: from, other: to, side }),
      endPoint(view, { triangle: to, other: from, side }),
    ] as const;
    links.push({ edge, ends: [from, to], points });
  });
  return links;
}

function endPoint(
  view: View,
  { triangle, other, side }: { triangle: number; other: number; side: Side },
): Point {
  const isOwn = isInView(view, triangle);
  const { x, y } = centreOf(view.scene.sheet, isOwn ? triangle : other);
  if (isOwn) return [x, y];
  // A centre lies nearest to the straight sides of its own triangle.
  const past = (position: number): number =>
    Math.round(position) + OVERHANG * Math.sign(Math.round(position) - position);
  return side === HORIZONTAL ? [x, past(y)] : [past(x), y];
}

/** A length in cells, to a precision that no screen can show. */
export function brief(length: number): string {
  return String(Math.round(100 * length) / 100).replace(/^(-?)0\./, "$1.");
}

/** Drops the noise from a sum of fractions. */
export function shortened(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(6));
}

/** Path data for a straight line. */
export function lineData([[x, y], [toX, toY]]: Line): string {
  return `M${brief(x)} ${brief(y)}l${brief(toX - x)} ${brief(toY - y)}`;
}
