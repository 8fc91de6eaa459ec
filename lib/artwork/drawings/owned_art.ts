/** The pixels that each drawing owns. */
import { Bounds } from "../raster/bounds.ts";
import { rowOf } from "../raster/grid.ts";
import type { Box } from "../boxes.ts";
import { boxOf, type Mask, pixelsUnder } from "../pixels/mask.ts";
import type { Drawings } from "./find_drawings.ts";

/** The box around each owner's art, if it has any. */
export function boxesOf(art: Mask, drawings: Drawings): (Box | undefined)[] {
  const bounds: Bounds[] = [];
  for (let y = 0; y < art.height; y++) {
    const row = rowOf(art, y);
    forEachRun(drawings, { y, left: 0, right: art.width }, (start, end, owner) => {
      const run = row.subarray(start, end);
      const first = run.indexOf(1);
      if (first < 0) return;
      bounds[owner] ??= new Bounds();
      bounds[owner].add(start + first, y);
      bounds[owner].add(start + run.lastIndexOf(1), y);
    });
  }
  return Array.from(bounds, (own) => own && boxOf(own, art));
}

/** The art in a box that belongs to some owners. */
export function artIn(
  box: Box,
  { art, drawings, isWanted }: { art: Mask; drawings: Drawings; isWanted(owner: number): boolean },
): Mask {
  const { left, top, ...part } = pixelsUnder(art, box);
  const values = new Uint8Array(part.width * part.height);
  for (let y = top; y < top + part.height; y++) {
    const row = rowOf(art, y);
    forEachRun(drawings, { y, left, right: left + part.width }, (start, end, owner) => {
      if (isWanted(owner)) {
        values.set(row.subarray(start, end), (y - top) * part.width + start - left);
      }
    });
  }
  return { ...part, values };
}

/** Visits each run of a row of pixels that has one owner. */
export function forEachRun(
  { blockSize, owners: { width, values: owners } }: Drawings,
  { y, left, right }: { y: number; left: number; right: number },
  visit: (start: number, end: number, owner: number) => void,
): void {
  const firstBlock = (Math.floor(y / blockSize) + 1) * width + 1;
  let start = left;
  let col = Math.floor(left / blockSize);
  while (start < right) {
    const owner = owners[firstBlock + col];
    while (col * blockSize < right && owners[firstBlock + col] === owner) col++;
    const end = Math.min(col * blockSize, right);
    visit(start, end, owner);
    start = end;
  }
}
