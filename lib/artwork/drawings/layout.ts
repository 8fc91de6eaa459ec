/** The options `boxes`, `grid` and `crop`, by which a user says where the stickers are. */
import { unexpected } from "../../common/expect.ts";
import { type Box, isBox } from "../boxes.ts";
import type { Size } from "../raster/grid.ts";

export interface Layout {
  readonly boxes?: readonly Box[];
  readonly grid?: { readonly cols: number; readonly rows: number };
  readonly crop?: number;
}

const MAX_CELLS = 10_000;

export function hasLayout({ boxes, grid }: Layout): boolean {
  return boxes !== undefined || grid !== undefined;
}

/** As `--box` takes it. */
export function spellBox({ x, y, width, height }: Box): string {
  return [x, y, width, height].map((value) => Number(value.toFixed(1))).join(",");
}

/** Throws for a layout that fits no picture. */
export function checkLayout({ boxes, grid, crop }: Layout): void {
  if (crop !== undefined && !(Number.isInteger(crop) && crop >= 0)) {
    throw new RangeError(`crop is ${crop}, expected a whole number of pixels, 0 or more`);
  }
  if (crop !== undefined && !hasLayout({ boxes, grid })) {
    throw new RangeError("found crop alone, expected boxes or a grid to crop");
  }
  if (boxes !== undefined && !(Array.isArray(boxes) && boxes.length > 0)) {
    throw unexpected(boxes, "the boxes, a list of one or more { x, y, width, height }");
  }
  for (const [i, box] of (boxes ?? []).entries()) {
    if (!isBox(box)) throw unexpected(box, `box ${i + 1} as { x, y, width, height }, in pixels`);
    if (box.width < 1 || box.height < 1) {
      throw new RangeError(`box ${i + 1} is ${spellBox(box)}, expected sides of 1 pixel or more`);
    }
  }
  const isCount = (count: unknown): boolean => Number.isInteger(count) && Number(count) >= 1;
  if (grid !== undefined && !(isCount(grid?.cols) && isCount(grid.rows))) {
    throw unexpected(grid, "the grid as { cols, rows }, whole numbers of 1 or more");
  }
  const count = (boxes?.length ?? 1) * (grid?.cols ?? 1) * (grid?.rows ?? 1);
  if (count > MAX_CELLS) {
    throw new RangeError(`found ${count} boxes, expected at most ${MAX_CELLS}`);
  }
}

/** A box for each sticker, in pixels, row by row. Throws unless they lie within the picture. */
export function boxesIn({ boxes, grid }: Layout, { width, height }: Size): Box[] {
  const { cols, rows } = grid ?? { cols: 1, rows: 1 };
  return (boxes ?? [{ x: 0, y: 0, width, height }]).flatMap((box, i) => {
    if (box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height) {
      const expected = `it within the picture's ${width} x ${height} pixels`;
      throw new RangeError(`box ${i + 1} is ${spellBox(box)}, expected ${expected}`);
    }
    if (cols > box.width || rows > box.height) {
      const found = `the grid is ${cols}x${rows} on ${box.width} x ${box.height} pixels`;
      throw new RangeError(`${found}, expected cells of 1 pixel or more`);
    }
    const size = { width: box.width / cols, height: box.height / rows };
    return Array.from({ length: cols * rows }, (_, cell) => ({
      x: box.x + size.width * (cell % cols),
      y: box.y + size.height * Math.floor(cell / cols),
      ...size,
    }));
  });
}

/** The whole pixels of each box that lie at least `crop` from its sides. */
export function croppedBoxes(boxes: readonly Box[], crop: number): Box[] {
  return boxes.map((box, i) => {
    const [x, y] = [box.x, box.y].map((start) => Math.round(start) + crop);
    const width = Math.round(box.x + box.width) - crop - x;
    const height = Math.round(box.y + box.height) - crop - y;
    if (width > 0 && height > 0) return { x, y, width, height };
    const found = `a crop of ${crop} leaves nothing of box ${i + 1} (${spellBox(box)})`;
    throw new RangeError(`${found}, expected less than half of its sides`);
  });
}
