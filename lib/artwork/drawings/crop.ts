/** Exact boxes: a sticker's art is whatever lies in its cropped box, and nothing is guessed. */
import type { Box } from "../boxes.ts";
import { type Image, partOf } from "../image.ts";
import type { Settings } from "../options.ts";
import { type Art, findArt, markOnColours, parseBackground } from "../pixels/background.ts";
import { boundsOfLabels } from "../raster/bounds.ts";
import { type Binary, complement, emptyBinary, gridOf, NONE, rowOf } from "../raster/grid.ts";
import { label } from "../raster/label.ts";
import type { Drawings } from "./find_drawings.ts";
import { boxesWithArt } from "./in_boxes.ts";

/** The art within some boxes of whole pixels. On a named colour, each box is judged by itself. */
export function artWithin(
  image: Image,
  { windows, background: option, holes }: Settings & { windows: readonly Box[] },
): Art {
  const { background, marks: everywhere } = findArt(image, option);
  const colours = option === undefined ? undefined : parseBackground(option);
  const marks = emptyBinary(image);
  for (const window of windows.toReversed()) {
    const own = Array.isArray(colours)
      ? markOnColours(partOf(image, window), colours)
      : marksIn(everywhere, window);
    if (!holes) fillPockets(own);
    for (let y = 0; y < own.height; y++) rowOf(marks, window.y + y).set(rowOf(own, y), window.x);
  }
  return { background, marks };
}

function marksIn(marks: Binary, { x, y: top, width, height }: Box): Binary {
  const part = emptyBinary({ width, height });
  for (let y = 0; y < height; y++) rowOf(part, y).set(rowOf(marks, top + y).subarray(x, x + width));
  return part;
}

/**
 * What the art encloses is art, or a line that nicks a thin outline would go on into it. One side of
 * the box may help to enclose it, since that may have cut the outline open.
 */
function fillPockets(marks: Binary): void {
  const gaps = label(complement(marks), { diagonals: false });
  const isPocket = boundsOfLabels(gaps).map(({ left, top, right, bottom }) => {
    const touches = [left === 0, top === 0, right === marks.width, bottom === marks.height];
    return touches.filter(Boolean).length <= 1;
  });
  for (let pixel = 0; pixel < marks.values.length; pixel++) {
    if (marks.values[pixel] === 0 && isPocket[gaps.values[pixel]]) marks.values[pixel] = 1;
  }
}

/** Where windows overlap, the first has the pixel. */
export function drawingsInWindows(
  art: Binary,
  { boxes, windows }: { boxes: readonly Box[]; windows: readonly Box[] },
): Drawings {
  const width = art.width + 2;
  const owners = new Int32Array(width * (art.height + 2)).fill(NONE);
  function forEachRow(box: number, visit: (owned: Int32Array, marks: Uint8Array) => void): void {
    const { x, y: top, width: count, height } = windows[box];
    for (let y = top; y < top + height; y++) {
      const start = (y + 1) * width + x + 1;
      visit(owners.subarray(start, start + count), rowOf(art, y).subarray(x, x + count));
    }
  }
  let count = 0;
  const hasArt = windows.map((_, box) => {
    let found = false;
    forEachRow(box, (owned, marks) => {
      found ||= marks.some((mark, x) => mark === 1 && owned[x] === NONE);
    });
    if (!found) return false;
    forEachRow(box, (owned) => {
      for (let x = 0; x < owned.length; x++) if (owned[x] === NONE) owned[x] = count;
    });
    count++;
    return true;
  });
  const { used, warnings } = boxesWithArt(boxes, (box) => hasArt[box]);
  return {
    count,
    blockSize: 1,
    owners: gridOf({ width, height: art.height + 2 }, owners),
    boxes: used.map((box) => boxes[box]),
    warnings,
  };
}
