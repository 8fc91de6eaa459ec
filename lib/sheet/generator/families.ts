/** The patterns that {@link randomSheet} draws. They use exact arithmetic only. */
import { type Draft, STEPS } from "./draft.ts";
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

/** Draws each family on a fresh draft. */
export const FAMILIES: Record<Family, (draft: Draft) => void> = {
  dots: (draft) => draft.scatter(draft.scaled(1000), () => {}),
  blobs: (draft) => blobs(draft, 1 + draft.scaled(60), Math.min(60, draft.rows + draft.cols)),
  few: (draft) => blobs(draft, 4, 4 * (draft.rows + draft.cols)),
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

function blobs(draft: Draft, count: number, steps: number): void {
  draft.scatter(count, (row, col) => draft.wander(row, col, steps));
}

function ties(draft: Draft): void {
  draft.setStraightCosts(1, 1);
  draft.setDiagonalCosts(() => 1);
  blobs(draft, draft.scaled(150), 15);
}

function cross(draft: Draft): void {
  const { rows, cols, random } = draft;
  draft.setStraightCosts(300 + random(700), 300 + random(700));
  draft.line([rows >> 1, cols >> 3], [rows >> 1, cols - 1 - (cols >> 3)]);
  draft.line([rows >> 3, cols >> 1], [rows - 1 - (rows >> 3), cols >> 1]);
}

function rings(draft: Draft): void {
  const { rows, cols } = draft;
  const spacing = Math.min(rows, cols) < 40 ? 4 : 7;
  draft.eachCell((row, col) => {
    const depth = Math.min(row, col, rows - 1 - row, cols - 1 - col);
    if (depth % spacing === (spacing - 1) >> 1) draft.fill(row, col);
  });
}

function funnel(draft: Draft): void {
  const { rows, cols, random } = draft;
  const side = Math.min(rows, cols);
  const distance = (row: number, col: number): number =>
    Math.abs(row - (rows >> 1)) + Math.abs(col - (cols >> 1));
  // Diagonals that form diamonds let a cut close on diagonals alone.
  draft.setSlants((row, col) => (row + col) % 2);
  draft.setStraightCosts(CONTEST.cost, CONTEST.cost);
  draft.setDiagonalCosts((row, col) => {
    const away = 1 + distance(row, col);
    const fade = side * side / (8 * away * (side + 8 * away));
    return Math.min(CONTEST.cost, Math.ceil((700 + random(600)) * fade));
  });
  draft.eachCell((row, col) => 12 * distance(row, col) < side && draft.fill(row, col));
}

function mixed(draft: Draft): void {
  const bottom = draft.rows - 3;
  const middle = draft.cols >> 1;
  if (bottom > 2 && middle > 2) {
    draft.line([2, 2], [bottom, 2]);
    for (const row of [2, bottom]) draft.line([row, 2], [row, middle - 1]);
  }
  draft.scatter(draft.scaled(500), (row, col) => draft.fill(row, col), middle);
}

function strips(draft: Draft): void {
  const { random } = draft;
  draft.scatter(1 + draft.scaled(200), (row, col) => {
    const [down, right] = STEPS[random(4)];
    for (let left = 4 + random(20); left > 0 && draft.fill(row, col); left--) {
      row += down;
      col += right;
    }
  });
}

function contacts(draft: Draft): void {
  const { random } = draft;
  // A triangle always reaches two opposite corners of its cell, so these steps often just touch.
  draft.scatter(1 + draft.scaled(150), (row, col) => {
    for (let step = 0; step < 5; step++) {
      const down = 2 * random(2) - 1;
      const right = 2 * random(2) - 1;
      if (draft.mark(row + down, col + right, random(2))) {
        row += down;
        col += right;
      }
    }
  });
}

function rim(draft: Draft): void {
  const { rows, cols } = draft;
  let left = draft.scaled(CONTEST.stickers);
  draft.eachCell((row, col) => {
    if (
      left === 0 || Math.min(row, col, rows - 1 - row, cols - 1 - col) !== 2 || (row + col) % 3 > 0
    ) return;
    draft.usePen();
    left -= +draft.fill(row, col);
  });
}

/** The distance between the walls of a channel. */
function pitch({ random }: Draft): number {
  return 4 + random(3);
}

function spiral(draft: Draft): void {
  const gap = pitch(draft);
  for (let inset = 1; 2 * inset < Math.min(draft.rows, draft.cols); inset += gap) {
    const [top, left, bottom, right] = [
      inset,
      inset,
      draft.rows - 1 - inset,
      draft.cols - 1 - inset,
    ];
    const entry = Math.max(1, inset - gap);
    draft.line([top, entry], [top, right]);
    draft.line([top, right], [bottom, right]);
    if (top + gap > bottom) return;
    draft.line([bottom, right], [bottom, left]);
    if (left + gap <= right) draft.line([bottom, left], [top + gap, left]);
  }
}

function comb(draft: Draft): void {
  const gap = pitch(draft);
  const { rows, cols } = draft;
  draft.line([1, 1], [rows - 2, 1]);
  for (let row = 1; row < rows - 1; row += gap) draft.line([row, 1], [row, cols - 2]);
}

function snakes(draft: Draft): void {
  const gap = pitch(draft);
  const { rows, cols } = draft;
  for (const [pen, spine, tip] of [[1, 1, cols - 2 - gap], [2, cols - 2, 1 + gap]]) {
    draft.usePen(pen);
    draft.line([1, spine], [rows - 2, spine]);
    for (let row = 1 + (pen - 1) * gap; row < rows - 1 && cols > 2 * gap; row += 2 * gap) {
      draft.line([row, spine], [row, tip]);
    }
  }
}

/** Walls that form a random spanning tree, grown depth first. */
function maze(draft: Draft): void {
  const gap = pitch(draft);
  const { rows, cols, random } = draft;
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
    draft.line(here, next);
    reached.add(next[0] * cols + next[1]);
    path.push(next);
  }
}
