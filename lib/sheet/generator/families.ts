/** The patterns that {@link randomSheet} draws. They use exact arithmetic only. */
import { type SheetBuilder, STEPS } from "./sheet_builder.ts";
import { CONTEST } from "../sheet.ts";

/**
 * The kinds of random sheet.
 *
 * - `dots`: a crowd of single triangles.
 * - `blobs`: stickers of middling size and ragged shape.
 * - `few`: four large ones.
 * - `ties`: blobs where every segment costs 1, so that many cuts tie.
 * - `cross`: one cross, best cut well away from its inner corners.
 * - `rings`: nested rings, so stickers with holes.
 * - `funnel`: one sticker among diagonals that get cheaper outwards, so cut far from its ink.
 * - `mixed`: one large concave sticker beside a crowd.
 * - `strips`: long, thin, straight stickers.
 * - `contacts`: triangles that hang together at their corners.
 * - `rim`: small stickers around a large blank, into which their flows can stray.
 * - `spiral`, `comb` and `maze`: one winding sticker with long channels and pockets.
 * - `snakes`: two interlocking combs with one winding channel between them.
 */
export type Family =
  | "dots"
  | "blobs"
  | "few"
  | "ties"
  | "cross"
  | "rings"
  | "funnel"
  | "mixed"
  | "strips"
  | "contacts"
  | "rim"
  | "spiral"
  | "comb"
  | "maze"
  | "snakes";

/** Draws each family on a fresh builder. */
export const FAMILIES: Record<Family, (builder: SheetBuilder) => void> = {
  dots: (builder) => builder.scatter(builder.scaled(1000), () => {}),
  blobs: (builder) =>
    blobs(builder, 1 + builder.scaled(60), Math.min(60, builder.rows + builder.cols)),
  few: (builder) => blobs(builder, 4, 4 * (builder.rows + builder.cols)),
  ties,
  cross,
  rings,
  funnel,
  mixed,
  strips,
  contacts,
  rim,
  spiral,
  comb,
  maze,
  snakes,
};

/** The families' names. */
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

function blobs(builder: SheetBuilder, count: number, steps: number): void {
  builder.scatter(count, (row, col) => builder.wander(row, col, steps));
}

function ties(builder: SheetBuilder): void {
  builder.setStraightCosts(1, 1);
  builder.setDiagonalCosts(() => 1);
  blobs(builder, builder.scaled(150), 15);
}

function cross(builder: SheetBuilder): void {
  const { rows, cols, random } = builder;
  builder.setStraightCosts(300 + random(700), 300 + random(700));
  builder.line([rows >> 1, cols >> 3], [rows >> 1, cols - 1 - (cols >> 3)]);
  builder.line([rows >> 3, cols >> 1], [rows - 1 - (rows >> 3), cols >> 1]);
}

function rings(builder: SheetBuilder): void {
  const { rows, cols } = builder;
  const spacing = Math.min(rows, cols) < 40 ? 4 : 7;
  builder.eachCell((row, col) => {
    const depth = Math.min(row, col, rows - 1 - row, cols - 1 - col);
    if (depth % spacing === (spacing - 1) >> 1) builder.fill(row, col);
  });
}

function funnel(builder: SheetBuilder): void {
  const { rows, cols, random } = builder;
  const side = Math.min(rows, cols);
  const distance = (row: number, col: number): number =>
    Math.abs(row - (rows >> 1)) + Math.abs(col - (cols >> 1));
  // Diagonals that form diamonds let a cut close on diagonals alone.
  builder.setSlants((row, col) => (row + col) % 2);
  builder.setStraightCosts(CONTEST.cost, CONTEST.cost);
  builder.setDiagonalCosts((row, col) => {
    const away = 1 + distance(row, col);
    const fade = side * side / (8 * away * (side + 8 * away));
    return Math.min(CONTEST.cost, Math.ceil((700 + random(600)) * fade));
  });
  builder.eachCell((row, col) => 12 * distance(row, col) < side && builder.fill(row, col));
}

function mixed(builder: SheetBuilder): void {
  const bottom = builder.rows - 3;
  const middle = builder.cols >> 1;
  if (bottom > 2 && middle > 2) {
    builder.line([2, 2], [bottom, 2]);
    for (const row of [2, bottom]) builder.line([row, 2], [row, middle - 1]);
  }
  builder.scatter(builder.scaled(500), (row, col) => builder.fill(row, col), middle);
}

function strips(builder: SheetBuilder): void {
  const { random } = builder;
  builder.scatter(1 + builder.scaled(200), (row, col) => {
    const [down, right] = STEPS[random(4)];
    for (let left = 4 + random(20); left > 0 && builder.fill(row, col); left--) {
      row += down;
      col += right;
    }
  });
}

function contacts(builder: SheetBuilder): void {
  const { random } = builder;
  // A triangle always reaches two opposite corners of its cell, so these steps often just touch.
  builder.scatter(1 + builder.scaled(150), (row, col) => {
    for (let step = 0; step < 5; step++) {
      const down = 2 * random(2) - 1;
      const right = 2 * random(2) - 1;
      if (builder.mark(row + down, col + right, random(2))) {
        row += down;
        col += right;
      }
    }
  });
}

function rim(builder: SheetBuilder): void {
  const { rows, cols } = builder;
  let left = builder.scaled(CONTEST.stickers);
  builder.eachCell((row, col) => {
    if (
      left === 0 || Math.min(row, col, rows - 1 - row, cols - 1 - col) !== 2 || (row + col) % 3 > 0
    ) return;
    builder.usePen();
    left -= +builder.fill(row, col);
  });
}

/** The distance between the walls of a channel. */
function pitch({ random }: SheetBuilder): number {
  return 4 + random(3);
}

function spiral(builder: SheetBuilder): void {
  const gap = pitch(builder);
  for (let inset = 1; 2 * inset < Math.min(builder.rows, builder.cols); inset += gap) {
    const [top, left, bottom, right] = [
      inset,
      inset,
      builder.rows - 1 - inset,
      builder.cols - 1 - inset,
    ];
    const entry = Math.max(1, inset - gap);
    builder.line([top, entry], [top, right]);
    builder.line([top, right], [bottom, right]);
    if (top + gap > bottom) return;
    builder.line([bottom, right], [bottom, left]);
    if (left + gap <= right) builder.line([bottom, left], [top + gap, left]);
  }
}

function comb(builder: SheetBuilder): void {
  const gap = pitch(builder);
  const { rows, cols } = builder;
  builder.line([1, 1], [rows - 2, 1]);
  for (let row = 1; row < rows - 1; row += gap) builder.line([row, 1], [row, cols - 2]);
}

function snakes(builder: SheetBuilder): void {
  const gap = pitch(builder);
  const { rows, cols } = builder;
  for (const [pen, spine, head] of [[1, 1, cols - 2 - gap], [2, cols - 2, 1 + gap]]) {
    builder.usePen(pen);
    builder.line([1, spine], [rows - 2, spine]);
    for (let row = 1 + (pen - 1) * gap; row < rows - 1 && cols > 2 * gap; row += 2 * gap) {
      builder.line([row, spine], [row, head]);
    }
  }
}

/** Walls that form a random spanning tree, grown depth first. */
function maze(builder: SheetBuilder): void {
  const gap = pitch(builder);
  const { rows, cols, random } = builder;
  const reached = new Set([cols + 1]);
  const path = [[1, 1]];
  while (path.length > 0) {
    const here = path[path.length - 1];
    const open = STEPS.map(([down, right]) => [here[0] + gap * down, here[1] + gap * right]).filter(
      ([row, col]) =>
        row > 0 && col > 0 && row < rows - 1 && col < cols - 1 && !reached.has(row * cols + col),
    );
    if (open.length === 0) {
      path.pop();
      continue;
    }
    const next = open[random(open.length)];
    builder.line(here, next);
    reached.add(next[0] * cols + next[1]);
    path.push(next);
  }
}
