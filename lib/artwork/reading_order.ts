import type { Box } from "./boxes.ts";

/**
 * Rows interlock a little, as their margins do. Only the middle of a box counts, less this at each
 * end.
 */
const INTERLOCK = 0.15;

const middleOf = ({ y, height }: Box): number => y + height / 2;
const centreOf = ({ x, width }: Box): number => x + width / 2;

/** Row by row, and from left to right. */
export function inReadingOrder<Item extends { box: Box }>(items: readonly Item[]): Item[] {
  return bandsOf(items).flatMap((band) => hasStack(band) ? rowsOf(band) : [band])
    .flatMap((row) => row.sort((a, b) => centreOf(a.box) - centreOf(b.box)));
}

/** An X-Y cut: splits the items wherever a level line passes between them all. */
function bandsOf<Item extends { box: Box }>(items: readonly Item[]): Item[][] {
  const topOf = ({ box }: Item): number => box.y + INTERLOCK * box.height;
  const bands: Item[][] = [];
  let bottom = -Infinity;
  for (const item of items.toSorted((a, b) => topOf(a) - topOf(b))) {
    if (topOf(item) > bottom) bands.push([]);
    bands.at(-1)!.push(item);
    bottom = Math.max(bottom, item.box.y + (1 - INTERLOCK) * item.box.height);
  }
  return bands;
}

/** Whether one of the items stands above another. */
function hasStack(items: readonly { box: Box }[]): boolean {
  const boxes = items.map(({ box }) => box).sort((a, b) => centreOf(a) - centreOf(b));
  return boxes.slice(1).some((box, i) =>
    centreOf(box) - centreOf(boxes[i]) < Math.min(box.width, boxes[i].width) / 2
  );
}

/** Where no line passes, a row is the items that lie beside its highest. */
function rowsOf<Item extends { box: Box }>(items: readonly Item[]): Item[][] {
  const rows: Item[][] = [];
  for (const item of items.toSorted((a, b) => middleOf(a.box) - middleOf(b.box))) {
    const first = rows.at(-1)?.[0].box;
    const isBeside = first &&
      (middleOf(item.box) < first.y + first.height || item.box.y < middleOf(first));
    if (isBeside) rows.at(-1)!.push(item);
    else rows.push([item]);
  }
  return rows;
}
