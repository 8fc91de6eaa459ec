/** The sheet of cells that is laid over the art, and the distances that the steps work to. */
import type { Point } from "../../sheet/geometry.ts";
import type { Settings } from "../options.ts";
import type { Mask } from "../pixels/mask.ts";
import type { Box } from "../tracing.ts";
import type { Raster } from "./flood.ts";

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
}

/** A value at each of the sheet's points, row by row. */
export type Field = Float32Array;

const USUAL_CELL = 0.25;
const FINEST_CELL = 0.05;
/** An A4 page at the usual size. A larger picture gets larger cells. */
const MAX_CELLS = 1_200_000;
/** With this many cells of margin, all four corners of a cell with art lie inside the outline. */
const MIN_MARGIN_CELLS = 1.5;
/** How far the final curves may fall short of the margin, and of each half of the gap. */
const MARGIN_SLACK = 0.04;
const GAP_SLACK = 0.03;

export function makePlan(
  art: Mask,
  { bounds, settings }: { bounds: Box; settings: Settings },
): Plan {
  const pixel = Math.max(art.box.width / art.width, art.box.height / art.height);
  const finest = Math.max(Math.min(USUAL_CELL, settings.margin / 4), FINEST_CELL);
  for (let cell = finest;; cell *= 1.05) {
    const margin = Math.max(settings.margin, MIN_MARGIN_CELLS * cell);
    // Coarse pixels leave steps that a curve should not follow.
    const tolerance = Math.max(cell / 4, Math.min(pixel / 3, 0.15, margin / 4));
    // Straight steps between the sheet's points, and then smoothing, cut the corners of a bend.
    const cornerLoss = 0.8 * cell * cell / margin;
    const offset = margin + cornerLoss + Math.max(0, tolerance - MARGIN_SLACK);
    const halfGap = Math.max(settings.gap / 2, cell) + Math.max(0, tolerance - GAP_SLACK);
    const border = offset + halfGap + 4 * cell;
    const cols = Math.ceil((bounds.width + 2 * border) / cell);
    const rows = Math.ceil((bounds.height + 2 * border) / cell);
    if (cols * rows > MAX_CELLS) continue;
    const round = Math.max(settings.round, halfGap + 2 * cell);
    const corner = { x: bounds.x - border, y: bounds.y - border };
    return { ...corner, cell, cols, rows, margin, tolerance, offset, halfGap, round };
  }
}

/** The sheet's points, for searches. */
export function pointsOf({ cols, rows }: Plan): Raster {
  return { width: cols + 1, size: (cols + 1) * (rows + 1) };
}

/** Where one of the sheet's points lies. */
export function positionOf({ x, y, cell, cols }: Plan, point: number): Point {
  return [x + cell * (point % (cols + 1)), y + cell * Math.floor(point / (cols + 1))];
}

/** A mask with one pixel for each cell. */
export function cellMask({ x, y, cell, cols, rows }: Plan, marks: Uint8Array): Mask {
  return {
    width: cols,
    height: rows,
    marks,
    box: { x, y, width: cols * cell, height: rows * cell },
  };
}
