/**
 * Splits connected art between boxes where it is narrowest: a marker-controlled watershed of its
 * distance transform. Each box's markers are the deep art in its middle.
 */
import { areasWithin, type Bounds } from "../raster/bounds.ts";
import { distanceTransform } from "../raster/distance_transform.ts";
import { floodFromMarkers } from "../raster/flood_from_markers.ts";
import {
  type Binary,
  complement,
  type Field,
  gridOf,
  type Labels,
  NONE,
  where,
} from "../raster/grid.ts";
import { areasOf, type Components } from "../raster/label.ts";
import { fillHollows } from "./hollows.ts";

/** A box's middle is this fraction of its sides. */
const MIDDLE = 0.5;
/**
 * A marker has this fraction of the greatest depth in the middle, which a neighbour's arm has not.
 */
const DEEP = 0.5;
/** A hollow lies in a box if this fraction of it does. */
const INSIDE = 0.8;
/** Art that is deeper than this fraction of a box has no waist, and is split half way. */
const GREATEST_DEPTH = 0.25;

interface Claims {
  readonly components: Components;
  readonly cells: readonly Bounds[];
  /** Component → the boxes that want it. */
  readonly boxesOfMain: Map<number, number[]>;
}

/** Block → its box, for the components that several boxes want. All other art is NONE. */
export function splitAtWaists(art: Binary, { components, cells, boxesOfMain }: Claims): Labels {
  const boxAt = gridOf(art, new Int32Array(art.values.length).fill(NONE));
  const shared = [...boxesOfMain].filter(([, boxes]) => boxes.length > 1);
  if (shared.length === 0) return boxAt;
  const isShared = new Uint8Array(components.count);
  for (const [component] of shared) isShared[component] = 1;
  const sharedArt = where(art, (block) => art.values[block] && isShared[components.values[block]]);

  const wanting = shared.flatMap(([, boxes]) => boxes).map((box) => cells[box]);
  const depths = distanceTransform(complement(withInsidesFilled(sharedArt, wanting)));
  for (const [component, boxes] of shared) {
    const isOwn = (block: number): boolean =>
      art.values[block] ? components.values[block] === component : depths.values[block] > 0;
    for (const box of boxes) placeMarkers(boxAt, { box, cells, depths, isOwn });
  }
  const longestSide = Math.max(...wanting.map(({ width, height }) => Math.min(width, height)));
  floodFromMarkers(boxAt, { heights: depths, ceiling: GREATEST_DEPTH * longestSide });
  for (let block = 0; block < boxAt.values.length; block++) {
    if (!sharedArt.values[block]) boxAt.values[block] = NONE;
  }
  return boxAt;
}

/**
 * Fills the hollows of line art, but none that lies across boxes, as a space between drawings does.
 */
function withInsidesFilled(art: Binary, cells: readonly Bounds[]): Binary {
  const filled = gridOf(art, art.values.slice());
  const hollows = fillHollows(filled);
  const areas = areasOf(hollows);
  const isInside = new Uint8Array(hollows.count);
  for (const cell of cells) {
    for (const [hollow, area] of areasWithin(hollows, cell)) {
      if (area >= INSIDE * areas[hollow]) isInside[hollow] = 1;
    }
  }
  for (let block = 0; block < filled.values.length; block++) {
    const hollow = hollows.values[block];
    if (hollow !== NONE && !isInside[hollow]) filled.values[block] = 0;
  }
  return filled;
}

/** If the box's middle has none of the art, all of the box is searched. */
function placeMarkers(
  { width, values: boxAt }: Labels,
  { box, cells, depths, isOwn }: {
    box: number;
    cells: readonly Bounds[];
    depths: Field;
    isOwn(block: number): boolean;
  },
): void {
  const offCentreIn = (box: number, block: number): number =>
    offCentre(cells[box], block % width + 0.5, Math.floor(block / width) + 0.5);
  const within = (fraction: number): number[] => blocksAround(cells[box], { fraction, width });
  let blocks = within(MIDDLE).filter(isOwn);
  if (blocks.length === 0) blocks = within(1).filter(isOwn);
  const deepest = blocks.reduce((most, block) => Math.max(most, depths.values[block]), 0);
  for (const block of blocks) {
    if (depths.values[block] < DEEP * deepest) continue;
    const rival = boxAt[block];
    if (rival === NONE || offCentreIn(box, block) < offCentreIn(rival, block)) boxAt[block] = box;
  }
}

/** The blocks about the centre of some bounds, up to a fraction of their sides. */
function blocksAround(
  bounds: Bounds,
  { fraction, width }: { fraction: number; width: number },
): number[] {
  const [insetX, insetY] = [bounds.width, bounds.height].map((side) =>
    Math.floor(side * (1 - fraction) / 2)
  );
  const blocks: number[] = [];
  for (let y = bounds.top + insetY; y < bounds.bottom - insetY; y++) {
    for (let x = bounds.left + insetX; x < bounds.right - insetX; x++) blocks.push(y * width + x);
  }
  return blocks;
}

/** 0 at the centre of the bounds, and 1 along their sides. */
function offCentre(bounds: Bounds, x: number, y: number): number {
  return Math.max(
    Math.abs(2 * x - bounds.left - bounds.right) / bounds.width,
    Math.abs(2 * y - bounds.top - bounds.bottom) / bounds.height,
  );
}
