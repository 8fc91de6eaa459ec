/**
 * Outlines drawings that lie too near for their margins and the gap. Each is outlined as if it were
 * alone, and then held to its own side of the line half way to its neighbours. Lengths are in
 * millimetres.
 */
import { type Nest, nestLoops, type Point } from "../../common/loops.ts";
import { type Field, gridOf, isEmpty } from "../raster/grid.ts";
import { type Box, boxAround, grown } from "../boxes.ts";
import { traceContours } from "../curves/contours.ts";
import type { Drawings } from "../drawings/find_drawings.ts";
import { artIn, boxesOf } from "../drawings/owned_art.ts";
import type { Mask } from "../pixels/mask.ts";
import { bridgeNearComponents } from "./bridges.ts";
import { cutPaper } from "./cut_paper.ts";
import { giveWay, keepWithin } from "./give_way.ts";
import { distanceTo, type Plan, planAround } from "./plan.ts";
import { shapeField } from "./shape.ts";

/**
 * An island that is cut off and smaller than this is a crumb of a neighbour's rim. In square
 * millimetres.
 */
const LEAST_ISLAND = 4;
/** A panel that no divider bounds goes on this far. */
const UNBOUNDED = 1e5;

export interface CrowdedSheet {
  readonly art: Mask;
  readonly drawings: Drawings;
  readonly dividers: readonly Box[];
  readonly plan: Plan;
  readonly holes: boolean;
}

export interface DrawingOutline {
  readonly drawing: number;
  /** The box around its art, and the space between the dividers around that. */
  readonly box: Box;
  readonly panel: Box;
  /** The outside first, and then any holes. */
  readonly loops: Point[][];
  /** Parts of it that a neighbour has cut off. */
  readonly islands: Box[];
  /** The least distance to another drawing, or Infinity if none is near. */
  readonly clearance: number;
  /** The least distance that a curve along the outside keeps from the art, if that gave way. */
  readonly margin?: number;
  /** A place where the outside enters the art, or comes so near that its curve may. */
  readonly entry?: Point;
}

/**
 * Returns each drawing's outline, from the top down or by its box, and the marks that belong to
 * none.
 */
export function outlineCrowd(sheet: CrowdedSheet): { outlines: DrawingOutline[]; farMarks: Box[] } {
  const { count } = sheet.drawings;
  const boxes = boxesOf(sheet.art, sheet.drawings);
  const outlines = Array.from({ length: count }, (_, drawing) => {
    const box = boxes[drawing];
    if (!box) {
      throw new RangeError("a drawing is only a speck at this size, expected a greater width");
    }
    return outlineAmongNeighbours(sheet, { drawing, box });
  });
  const startOf = ({ loops }: DrawingOutline): Point => loops[0][0];
  if (!sheet.drawings.boxes) {
    outlines.sort((a, b) => startOf(a)[1] - startOf(b)[1] || startOf(a)[0] - startOf(b)[0]);
  }
  return { outlines, farMarks: boxes.slice(count).filter((box) => box !== undefined) };
}

type Subject = Pick<DrawingOutline, "drawing" | "box">;

/** A drawing's loops with the full margin, as if it had no neighbour. */
export function outlineAlone(sheet: CrowdedSheet, subject: Subject): Point[][] {
  const { shape, plan } = shapeAlone(sheet, subject);
  return loopsOf(outsidesOf(shape, plan)[0]);
}

function shapeAlone(
  { art, drawings, plan: whole, holes }: CrowdedSheet,
  { drawing, box }: Subject,
) {
  const plan = planAround(whole, box);
  const toArt = distanceTo(
    artIn(box, { art, drawings, isWanted: (owner) => owner === drawing }),
    plan,
  );
  const toBridged = gridOf(toArt, toArt.values.slice());
  bridgeNearComponents(toBridged, plan);
  const shape = shapeField(toBridged, { plan, owners: cutPaper(toBridged, { plan, holes }) });
  return { plan, toArt, toBridged, shape };
}

function outlineAmongNeighbours(sheet: CrowdedSheet, { drawing, box }: Subject): DrawingOutline {
  const { art, drawings, dividers } = sheet;
  const { plan, toArt, toBridged, shape } = shapeAlone(sheet, { drawing, box });
  const reach = 2 * (plan.neck + plan.offset + plan.halfGap + plan.step) + plan.cell;
  const isWanted = (owner: number): boolean => owner !== drawing && owner < drawings.count;
  const others = artIn(grown(box, reach), { art, drawings, isWanted });
  const clearance = isEmpty(others) ? Infinity : giveWay(shape, { plan, others, toArt, toBridged });
  const panel = panelAround(box, dividers);
  const isTrimmed = dividers.length > 0 && keepWithin(shape, { plan, panel });

  const [main, ...islands] = outsidesOf(shape, plan);
  const gaveWay = isTrimmed || clearance < 2 * (plan.offset + plan.halfGap);
  return {
    drawing,
    box,
    panel,
    loops: loopsOf(main),
    islands: islands.filter(({ area }) => area >= LEAST_ISLAND).map(({ loop }) => boxAround(loop)),
    clearance,
    ...gaveWay && measureMargin(main.loop, { plan, toArt }),
  };
}

/** The largest first. */
function outsidesOf(shape: Field, plan: Plan): Nest[] {
  const outsides = nestLoops(traceContours(shape, plan)).filter(({ parent }) => !parent);
  if (outsides.length > 0) return outsides.sort((a, b) => b.area - a.area);
  throw new RangeError("a drawing is too small for a cut of its own, expected a greater width");
}

function loopsOf(outside: Nest): Point[][] {
  return [outside, ...outside.children].map(({ loop }) => loop as Point[]);
}

function panelAround(box: Box, dividers: readonly Box[]): Box {
  const panel = { left: -UNBOUNDED, top: -UNBOUNDED, right: UNBOUNDED, bottom: UNBOUNDED };
  for (const { x, y, width, height } of dividers) {
    if (width > height) {
      if (y < box.y + box.height / 2) panel.top = Math.max(panel.top, y + height);
      else panel.bottom = Math.min(panel.bottom, y);
    } else if (x < box.x + box.width / 2) panel.left = Math.max(panel.left, x + width);
    else panel.right = Math.min(panel.right, x);
  }
  return {
    x: panel.left,
    y: panel.top,
    width: panel.right - panel.left,
    height: panel.bottom - panel.top,
  };
}

function measureMargin(
  loop: readonly Point[],
  { plan, toArt }: { plan: Plan; toArt: Field },
): Pick<DrawingOutline, "margin" | "entry"> {
  const distances = loop.map((point) => bilinear(toArt, plan, point));
  const least = distances.reduce((a, b) => Math.min(a, b));
  const fittingLoss = plan.tolerance + plan.cell / 4;
  const entry = least < fittingLoss ? loop[distances.indexOf(least)] : undefined;
  return { margin: Math.max(least - fittingLoss, 0), entry };
}

function bilinear({ width, values }: Field, plan: Plan, point: Point): number {
  const x = (point[0] - plan.x) / plan.cell;
  const y = (point[1] - plan.y) / plan.cell;
  const col = Math.floor(x);
  const row = Math.floor(y);
  const alongRow = (at: number): number => values[at] + (x - col) * (values[at + 1] - values[at]);
  const above = alongRow(row * width + col);
  const below = alongRow((row + 1) * width + col);
  return above + (y - row) * (below - above);
}
