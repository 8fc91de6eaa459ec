import { NONE } from "../../graph/arc_list.ts";
import { findTies } from "../../sheet/find_ties.ts";
import { across, outsideOf, SIDES } from "../../sheet/geometry.ts";
import { openSheet, type Sheet } from "../../sheet/sheet.ts";
import { openSolution, type Solution, type Sticker } from "../../sheet/solve.ts";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** What a renderer draws. */
export interface Scene {
  readonly sheet: Sheet;
  readonly isSolved: boolean;
  /** None for an unsolved sheet. */
  readonly stickers: readonly Sticker[];
  /** Triangle, or the outside → its sticker, or {@link NONE}. */
  readonly owner: Int32Array;
  /** Sticker → the triangles that its largest cheapest cut adds. They are found once. */
  findTies(): readonly number[][];
}

/** Lays out a sheet or a solution for drawing. */
export function sceneOf(subject: Sheet | Solution): Scene {
  const isSolved = typeof subject === "object" && subject !== null && "sheet" in subject;
  const { sheet, stickers } = isSolved
    ? openSolution(subject)
    : { sheet: openSheet(subject), stickers: [] };
  const owner = new Int32Array(outsideOf(sheet) + 1).fill(NONE);
  for (const [i, { triangles }] of stickers.entries()) {
    for (const triangle of triangles) owner[triangle] = i;
  }
  let ties: number[][] | undefined;
  return { sheet, isSolved, stickers, owner, findTies: () => ties ??= findTies(sheet, stickers) };
}

/** Throws if an option that describes cuts is given with a sheet that has none. */
export function expectSolved({ isSolved }: Scene, option: string): void {
  if (!isSolved) {
    throw new TypeError(`found ${option} with a sheet, expected a solution from solve`);
  }
}

/**
 * Gives each sticker one of `count` marks (colours, say), in turn where it can, and never that of a
 * sticker with which it shares a segment. Needs 6 marks or more.
 */
function assignMarks(scene: Scene, count: number): number[] {
  const neighbours = findNeighbours(scene);
  const marks = new Array<number>(neighbours.length).fill(NONE);
  for (const sticker of fewestNeighboursFirst(neighbours, count).reverse()) {
    const taken = new Set([...neighbours[sticker]].map((other) => marks[other]));
    let step = 0;
    while (step < count && taken.has((sticker + step) % count)) step++;
    marks[sticker] = (sticker + step) % count;
  }
  return marks;
}

/** Sticker → its letter in a drawing. Beyond 52 stickers, letters repeat. */
export function assignLetters(scene: Scene): string[] {
  return assignMarks(scene, LETTERS.length).map((mark) => LETTERS[mark]);
}

/** Marks in the reading order of the ink, so that a change of costs swaps no colours. */
export function assignTints(scene: Scene, count: number): number[] {
  const { sheet, stickers } = scene;
  const firstInk = stickers.map(({ triangles }) => triangles.find((one) => sheet.ink[one]) ?? 0);
  const byInk = [...stickers.keys()].sort((one, other) => firstInk[one] - firstInk[other]);
  const rankOf = new Array<number>(stickers.length);
  for (const [rank, sticker] of byInk.entries()) rankOf[sticker] = rank;
  const owner = scene.owner.map((sticker) => sticker === NONE ? NONE : rankOf[sticker]);
  const reordered = { ...scene, stickers: byInk.map((sticker) => stickers[sticker]), owner };
  const marks = assignMarks(reordered, count);
  return rankOf.map((rank) => marks[rank]);
}

function findNeighbours({ sheet, stickers, owner }: Scene): Set<number>[] {
  return stickers.map(({ triangles }, sticker) => {
    const found = new Set<number>();
    for (const triangle of triangles) {
      for (const side of SIDES) found.add(owner[across(sheet, triangle, side)]);
    }
    found.delete(sticker);
    found.delete(NONE);
    return found;
  });
}

/** Peels off stickers with fewer than `count` neighbours left. On a plane there always is one. */
function fewestNeighboursFirst(neighbours: Set<number>[], count: number): number[] {
  const left = neighbours.map((set) => set.size);
  const all = [...left.keys()];
  const order = all.filter((sticker) => left[sticker] < count);
  for (const sticker of order) {
    for (const other of neighbours[sticker]) if (left[other]-- === count) order.push(other);
  }
  return order.concat(all.filter((sticker) => left[sticker] >= count));
}
