import { find, makeSets } from "../common/union_find.ts";
import { NONE } from "../graph/arc_list.ts";
import { type Groups, listGroups } from "../graph/terminals.ts";
import { across, cornerOpposite, DIAGONAL, outsideOf, pointCount, SIDES } from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/** A sheet's terminals: one group for each sticker, and a last one for the outside. */
export interface InkGroups extends Groups {
  /** The number of stickers. */
  readonly count: number;
}

/**
 * Finds the stickers of a sheet with no ink on its edge, in the reading order of their first ink.
 * Each group has a sticker's ink and the blank triangles beside it, which no cut may take away.
 */
export function groupInk(sheet: Sheet): InkGroups {
  const outside = outsideOf(sheet);
  const sets = joinInkedPoints(sheet);
  const groupOfLeader = new Int32Array(sets.length).fill(NONE);
  const groupOf = new Int32Array(outside + 1).fill(NONE);
  let count = 0;
  for (let triangle = 0; triangle < outside; triangle++) {
    if (!sheet.ink[triangle]) continue;
    const parent = find(sets, cornerOpposite(sheet, triangle, DIAGONAL));
    if (groupOfLeader[parent] === NONE) groupOfLeader[parent] = count++;
    groupOf[triangle] = groupOfLeader[parent];
    for (const side of SIDES) groupOf[across(sheet, triangle, side)] = groupOfLeader[parent];
  }
  groupOf[outside] = count;
  return { count, ...listGroups(groupOf, count + 1) };
}

/** The group whose ink is among a sticker's triangles, or {@link NONE} if they have no ink. */
export function groupOfInk(
  sheet: Sheet,
  { groups, triangles }: { groups: Groups; triangles: readonly number[] },
): number {
  const inked = triangles.find((triangle) => sheet.ink[triangle] === 1);
  return inked === undefined ? NONE : groups.groupOf[inked];
}

/** A union–find forest on the grid's points, in which each inked triangle joins its corners. */
function joinInkedPoints(sheet: Sheet): Int32Array {
  const sets = makeSets(pointCount(sheet));
  for (let triangle = 0; triangle < sheet.ink.length; triangle++) {
    if (!sheet.ink[triangle]) continue;
    const parent = find(sets, cornerOpposite(sheet, triangle, DIAGONAL));
    for (const side of SIDES) {
      sets[find(sets, cornerOpposite(sheet, triangle, side))] = parent;
    }
  }
  return sets;
}
