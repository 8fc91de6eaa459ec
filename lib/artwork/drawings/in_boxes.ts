/**
 * Divides a picture's art among the user's boxes, by its connected components.
 *
 * 1. A box's main component is the one with most art in it. If it is the main component of several
 *    boxes, it is split between them where it is narrowest.
 * 2. Any other component goes whole to the box that holds more than half of it.
 * 3. What is left gets no cut.
 */
import { append } from "../../common/append.ts";
import { sumOf } from "../../common/numbers.ts";
import { plural } from "../../common/wording.ts";
import type { Box } from "../boxes.ts";
import { areasWithin, Bounds, boundsOfLabels } from "../raster/bounds.ts";
import { type Binary, emptyBinary, gridOf, type Labels, NONE, padded } from "../raster/grid.ts";
import { growLabels } from "../raster/grow_labels.ts";
import { areasOf, type Components, label } from "../raster/label.ts";
import { reduceToAny } from "../raster/reduce.ts";
import { spellBox } from "./layout.ts";
import { type Drawings, MAX_BLOCKS } from "./find_drawings.ts";
import { splitAtWaists } from "./split.ts";

/**
 * A neighbour's art is only a sliver if it is this fraction of the box, and of the neighbour's
 * share.
 */
const SLIVER = 0.1;
/** A box that loses more than this fraction of its art gets a warning. */
const MUCH = 0.1;
const LISTED_BOXES = 4;
export const NO_ART_IN_BOXES = "found no art in any box, expected a drawing in each";

/** What is left out is reported as one mark if its pieces are within `nearPixels` of each other. */
export function drawingsInBoxes(
  art: Binary,
  { boxes, nearPixels }: { boxes: readonly Box[]; nearPixels: number },
): Drawings {
  const blockSize = Math.ceil(Math.sqrt(art.values.length / MAX_BLOCKS));
  const blocks = padded(reduceToAny(art, blockSize));
  const cells = boxes.map((box) => blocksUnder(box, blockSize));
  const components = label(blocks, { diagonals: true });
  const shares = cells.map((cell) => areasWithin(components, cell));
  const boxesOfMain = findMainComponents(shares, cells);
  const boxAt = splitAtWaists(blocks, { components, cells, boxesOfMain });
  claim(boxAt, {
    components,
    boxOf: new Map(Array.from(boxesOfMain, ([main, [box]]) => [main, box])),
  });
  claim(boxAt, { components, boxOf: findHolders(components, { shares, mainBoxAt: boxAt }) });

  const areas = areasOf({ ...boxAt, count: boxes.length });
  const { used, warnings } = boxesWithArt(boxes, (box) => areas[box] > 0);
  warnings.push(...warnOfTakenArt(boxAt, cells));
  return {
    count: used.length,
    blockSize,
    owners: numberOwners(boxAt, { blocks, used, near: nearPixels / blockSize }),
    boxes: used.map((box) => boxes[box]),
    warnings,
  };
}

/** The blocks have a rim of one more all round. */
function blocksUnder({ x, y, width, height }: Box, blockSize: number): Bounds {
  const edgeAt = (pixel: number): number => Math.round(pixel / blockSize) + 1;
  const bounds = new Bounds();
  bounds.add(edgeAt(x), edgeAt(y));
  bounds.add(
    Math.max(edgeAt(x + width) - 1, bounds.left),
    Math.max(edgeAt(y + height) - 1, bounds.top),
  );
  return bounds;
}

/** Component → the boxes whose main component it is. `shares` is box → component → area. */
function findMainComponents(
  shares: readonly Map<number, number>[],
  cells: readonly Bounds[],
): Map<number, number[]> {
  const boxesOfMain = new Map<number, number[]>();
  for (const [box, areas] of shares.entries()) {
    if (areas.size === 0) continue;
    const [main] = [...areas].reduce((best, other) => other[1] > best[1] ? other : best);
    append(boxesOfMain, main, box);
  }
  for (const [main, boxes] of boxesOfMain) {
    const areas = boxes.map((box) => shares[box].get(main)!);
    const most = Math.max(...areas);
    boxesOfMain.set(
      main,
      boxes.filter((box, i) =>
        areas[i] > SLIVER * Math.min(most, cells[box].width * cells[box].height)
      ),
    );
  }
  return boxesOfMain;
}

/** Gives each of some components to a box, wherever it has none yet. */
function claim(
  { values: boxAt }: Labels,
  { components, boxOf }: { components: Components; boxOf: Map<number, number> },
): void {
  const boxes = Int32Array.from(
    { length: components.count },
    (_, component) => boxOf.get(component) ?? NONE,
  );
  for (let block = 0; block < boxAt.length; block++) {
    const component = components.values[block];
    if (component !== NONE && boxAt[block] === NONE) boxAt[block] = boxes[component];
  }
}

/**
 * Component → the box that holds more than half of it. Of several, that of the nearest main art.
 */
function findHolders(
  components: Components,
  { shares, mainBoxAt }: { shares: readonly Map<number, number>[]; mainBoxAt: Labels },
): Map<number, number> {
  const areas = areasOf(components);
  const holders = new Map<number, number[]>();
  for (const [box, held] of shares.entries()) {
    for (const [component, area] of held) {
      if (2 * area > areas[component]) append(holders, component, box);
    }
  }
  const boxOf = new Map(Array.from(holders, ([component, [first]]) => [component, first]));
  const contested = [...holders].filter(([, boxes]) => boxes.length > 1);
  if (contested.length === 0) return boxOf;

  const nearest = gridOf(mainBoxAt, mainBoxAt.values.slice());
  growLabels(nearest);
  const bounds = boundsOfLabels(components);
  for (const [component, boxes] of contested) {
    const { left, right, top, bottom } = bounds[component];
    const box = nearest.values[((top + bottom) >> 1) * nearest.width + ((left + right) >> 1)];
    if (boxes.includes(box)) boxOf.set(component, box);
  }
  return boxOf;
}

/** Numbers the drawings in place, and then the marks that are left. A blank block goes with the nearest. */
function numberOwners(
  boxAt: Labels,
  { blocks, used, near }: { blocks: Binary; used: number[]; near: number },
): Labels {
  const { width, values: owners } = boxAt;
  const drawingOf = new Int32Array(used.at(-1)! + 1);
  for (const [drawing, box] of used.entries()) drawingOf[box] = drawing;
  const leftOver = emptyBinary(blocks);
  for (let block = 0; block < owners.length; block++) {
    if (owners[block] === NONE) leftOver.values[block] = blocks.values[block];
    else owners[block] = drawingOf[owners[block]];
  }

  const side = Math.ceil(near / 2) || 1;
  const marks = label(reduceToAny(leftOver, side), { diagonals: true });
  const isLeft = leftOver.values;
  for (let block = isLeft.indexOf(1); block >= 0; block = isLeft.indexOf(1, block + 1)) {
    const col = Math.floor(block % width / side);
    const row = Math.floor(block / width / side);
    owners[block] = used.length + marks.values[row * marks.width + col];
  }
  growLabels(boxAt);
  return boxAt;
}

/** Names the first box that has lost much of its art to another, whose box does not hold that art. */
function warnOfTakenArt(boxAt: Labels, cells: readonly Bounds[]): string[] {
  for (const [box, cell] of cells.entries()) {
    const shares = areasWithin(boxAt, cell);
    const total = sumOf([...shares.values()]);
    for (const [taker, area] of shares) {
      if (taker === box || area <= MUCH * total) continue;
      // All that an empty box holds may be a sliver, so it is measured against its neighbour.
      const whole = shares.has(box) ? total : areasWithin(boxAt, cells[taker]).get(taker) ?? 0;
      const shared = areasWithin(boxAt, cell.overlapWith(cells[taker])).get(taker) ?? 0;
      if (area - shared <= MUCH * whole) continue;
      const found = `the sticker of box ${taker + 1} takes much of the art in box ${box + 1}`;
      return [`${found}: --crop 0 keeps each sticker to its own box`];
    }
  }
  return [];
}

/** The boxes that give a sticker. Throws if none does. */
export function boxesWithArt(
  boxes: readonly Box[],
  hasArt: (box: number) => boolean,
): { used: number[]; warnings: string[] } {
  const used = [...boxes.keys()].filter(hasArt);
  if (used.length === 0) throw new RangeError(NO_ART_IN_BOXES);
  const empty = [...boxes.keys()].filter((box) => !hasArt(box));
  if (empty.length === 0) return { used, warnings: [] };
  const listed = empty.slice(0, LISTED_BOXES).map((box) =>
    `box ${box + 1} (${spellBox(boxes[box])})`
  );
  const more = empty.length > LISTED_BOXES ? ` and ${empty.length - LISTED_BOXES} more` : "";
  const fewer = `${plural(empty.length, "sticker")} fewer than boxes`;
  return { used, warnings: [`${fewer}: found no art in ${listed.join(", ")}${more}`] };
}
