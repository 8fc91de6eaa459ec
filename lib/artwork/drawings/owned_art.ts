/** The pixels that each drawing owns. */
import { grown } from "../boxes.ts";
import { type Mask, PixelBounds, pixelsUnder } from "../pixels/mask.ts";
import type { Plan } from "../regions/plan.ts";
import type { Box } from "../tracing.ts";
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

/** One drawing's art, and that of the others, as far as a plan reaches. */
export function masksWithin(
  plan: Plan,
  { art, drawings, drawing }: { art: Mask; drawings: Drawings; drawing: number },
): { mine: Mask; others: Mask } {
  // A neighbour matters from one margin and half a gap beyond the plan's own.
  const sheet = {
    x: plan.x,
    y: plan.y,
    width: plan.cols * plan.cell,
    height: plan.rows * plan.cell,
  };
  const { left, top, width, height, box } = pixelsUnder(
    art,
    grown(sheet, plan.offset + plan.halfGap),
  );
  const [mine, others] = [0, 1].map(() => ({
    width,
    height,
    box,
    marks: new Uint8Array(width * height),
  }));
  for (let row = 0; row < height; row++) {
    const y = top + row;
    forStretchesOf(drawings, { y, left, right: left + width }, (start, end, owner) => {
      if (owner >= drawings.count) return;
      const stretch = art.marks.subarray(y * art.width + start, y * art.width + end);
      (owner === drawing ? mine : others).marks.set(stretch, row * width + start - left);
    });
  }
  return { mine, others };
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
