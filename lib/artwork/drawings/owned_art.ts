/** The pixels that each drawing owns. */
import { type Box, grown } from "../boxes.ts";
import { type Mask, PixelBounds, pixelsUnder } from "../pixels/mask.ts";
import type { Plan } from "../regions/plan.ts";
import type { Drawings } from "./find_drawings.ts";

/** The box around each owner's art, if it has any. */
export function boxesOf(art: Mask, drawings: Drawings): (Box | undefined)[] {
  const { width, height, marks } = art;
  const bounds: PixelBounds[] = [];
  for (let y = 0; y < height; y++) {
    forStretchesOf(drawings, { y, left: 0, right: width }, (start, end, owner) => {
      const stretch = marks.subarray(y * width + start, y * width + end);
      const first = stretch.indexOf(1);
      if (first < 0) return;
      (bounds[owner] ??= new PixelBounds()).add(start + first, y);
      bounds[owner].add(start + stretch.lastIndexOf(1), y);
    });
  }
  return Array.from(bounds, (part) => part?.boxIn(art));
}

/** The art of the drawing that has a box, and that of others which lie near enough to matter. */
export function masksAround(
  box: Box,
  { art, drawings, drawing, plan }: { art: Mask; drawings: Drawings; drawing: number; plan: Plan },
): { mine: Mask; others: Mask } {
  function maskIn(box: Box, isWanted: (owner: number) => boolean): Mask {
    const { left, top, ...part } = pixelsUnder(art, box);
    const marks = new Uint8Array(part.width * part.height);
    for (let y = top; y < top + part.height; y++) {
      forStretchesOf(drawings, { y, left, right: left + part.width }, (start, end, owner) => {
        if (!isWanted(owner)) return;
        marks.set(
          art.marks.subarray(y * art.width + start, y * art.width + end),
          (y - top) * part.width + start - left,
        );
      });
    }
    return { ...part, marks };
  }
  const reach = 2 * (plan.neck + plan.offset + plan.halfGap + plan.step) + plan.cell;
  return {
    mine: maskIn(box, (owner) => owner === drawing),
    others: maskIn(grown(box, reach), (owner) => owner !== drawing && owner < drawings.count),
  };
}

/** Tells of each stretch of a row of pixels that has one owner. */
function forStretchesOf(
  { side, cols, owners }: Drawings,
  { y, left, right }: { y: number; left: number; right: number },
  visit: (start: number, end: number, owner: number) => void,
): void {
  const first = (Math.floor(y / side) + 1) * cols + 1;
  for (let start = left, col = Math.floor(left / side); start < right;) {
    const owner = owners[first + col];
    while (col * side < right && owners[first + col] === owner) col++;
    const end = Math.min(col * side, right);
    visit(start, end, owner);
    start = end;
  }
}
