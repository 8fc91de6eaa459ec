/** The sheet of cells that is laid over the art, and the distances that the steps work to. */
import type { Point } from "../../common/loops.ts";
import { distanceTransform } from "../raster/distance_transform.ts";
import type { Field } from "../raster/grid.ts";
import { type Box, grown } from "../boxes.ts";
import { isDivided, type Settings } from "../options.ts";
import type { Mask, Placed } from "../pixels/mask.ts";

/** All lengths are in millimetres. */
export interface Plan {
  /** The sheet's top left corner. */
  readonly x: number;
  readonly y: number;
  /** The side of a cell. */
  readonly cell: number;
  readonly cols: number;
  readonly rows: number;
  /** The margin that is promised. */
  readonly margin: number;
  /** How far a curve may stray from the outline that it is fitted to. */
  readonly tolerance: number;
  /** The outlines' distance from the art: the margin, and what later steps may lose of it. */
  readonly offset: number;
  /** Each sticker keeps this much waste to itself: half the gap, and what later steps may lose. */
  readonly halfGap: number;
  /** The radius to which notches are rounded. */
  readonly round: number;
  /**
   * The size of the steps that coarse pixels leave in the margin, and that outlines should hide.
   */
  readonly step: number;
  /** Whether all parts are bridged, however far apart. */
  readonly isOne: boolean;
  /** Half the width of a bridge, without its margins. */
  readonly neck: number;
}

const USUAL_CELL = 0.25;
const FINEST_CELL = 0.05;
/** An A5 page. Beyond it, sixteen times the area gets cells of twice the side. */
const USUAL_AREA = 148 * 210;
const MAX_CELLS = 2_000_000;
/** With this many cells of margin, all four corners of a cell with art lie inside the outline. */
const MIN_MARGIN_CELLS = 1.5;
/** How far the final curves may fall short of the margin, and of each half of the gap. */
const MARGIN_SLACK = 0.04;
const GAP_SLACK = 0.03;
/** With its margins, a bridge that makes all art one sticker is wide enough to peel. */
const MIN_BRIDGE = 3;

export function makePlan(
  art: Mask,
  { bounds, settings }: { bounds: Box; settings: Settings },
): Plan {
  const pixel = Math.max(art.box.width / art.width, art.box.height / art.height);
  const usual = USUAL_CELL * Math.max(1, bounds.width * bounds.height / USUAL_AREA) ** (1 / 4);
  const finest = Math.max(Math.min(usual, settings.margin / 4), FINEST_CELL);
  for (let cell = finest;; cell *= 1.05) {
    const margin = Math.max(settings.margin, MIN_MARGIN_CELLS * cell);
    const step = Math.min(pixel, margin);
    const tolerance = Math.max(cell / 4, Math.min(step / 4, 0.15));
    // Straight steps between the sheet's points, and then smoothing, cut the corners of a bend.
    const cornerLoss = 0.8 * cell * cell / margin;
    const offset = margin + cornerLoss + Math.max(0, tolerance - MARGIN_SLACK);
    const halfGap = Math.max(settings.gap / 2, cell) + Math.max(0, tolerance - GAP_SLACK);
    const isOne = settings.one || isDivided(settings);
    const neck = isOne ? Math.max(MIN_BRIDGE / 2 - margin, 0) : 0;
    const border = borderOf({ neck, offset, halfGap, step, cell });
    const cols = Math.ceil((bounds.width + 2 * border) / cell);
    const rows = Math.ceil((bounds.height + 2 * border) / cell);
    if (cols * rows > MAX_CELLS) continue;
    const round = Math.max(settings.round, halfGap + 2 * cell);
    const corner = { x: bounds.x - border, y: bounds.y - border };
    return {
      ...corner,
      cell,
      cols,
      rows,
      margin,
      tolerance,
      offset,
      halfGap,
      round,
      step,
      isOne,
      neck,
    };
  }
}

/** How far the sheet reaches beyond the art. */
function borderOf(
  { neck, offset, halfGap, step, cell }: Pick<
    Plan,
    "neck" | "offset" | "halfGap" | "step" | "cell"
  >,
): number {
  return neck + offset + halfGap + step + 4 * cell;
}

/** The part of a plan that some of the art needs, on the same points. */
export function planAround(plan: Plan, bounds: Box): Plan {
  const { x, y, width, height } = grown(bounds, borderOf(plan));
  const snapped = (place: number, origin: number): number =>
    origin + Math.floor((place - origin) / plan.cell) * plan.cell;
  const [cols, rows] = [width, height].map((length) => Math.ceil(length / plan.cell) + 1);
  return { ...plan, x: snapped(x, plan.x), y: snapped(y, plan.y), cols, rows };
}

/**
 * The distance in millimetres from each of the sheet's points to a mask's foreground, up to a
 * limit.
 */
export function distanceTo(mask: Mask, { x, y, cell, cols, rows }: Plan, limit?: number): Field {
  const { box, width, height } = mask;
  return distanceTransform(mask, {
    limit,
    pixel: { width: box.width / width, height: box.height / height },
    lattice: { x: x - box.x, y: y - box.y, spacing: cell, width: cols + 1, height: rows + 1 },
  });
}

/** Where one of the sheet's points lies. */
export function positionOf({ x, y, cell, cols }: Plan, point: number): Point {
  return [x + cell * (point % (cols + 1)), y + cell * Math.floor(point / (cols + 1))];
}

/** The sheet's cells, as pixels. */
export function cellsOf({ x, y, cell, cols, rows }: Plan): Placed {
  return { width: cols, height: rows, box: { x, y, width: cols * cell, height: rows * cell } };
}
