import { accumulate, NONE } from "../graph/network.ts";
import type { Groups } from "../graph/terminals.ts";
import {
  across,
  cornerOpposite,
  DIAGONAL,
  HORIZONTAL,
  outsideOf,
  pointCount,
  VERTICAL,
} from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/** A sheet's terminals: one group for each sticker, and a last one for the outside. */
export interface InkGroups extends Groups {
  /** The number of stickers. */
  readonly count: number;
}

/**
 * Finds the stickers, in the reading order of their first ink. Each group has a sticker's ink and
 * the blank triangles beside it, which no cut may take away.
 */
export function groupInk(sheet: Sheet): InkGroups {
  const outside = outsideOf(sheet);
  const groupOf = new Int32Array(outside + 1).fill(NONE);
  const members: number[] = [];
  const inked = listInk(sheet.ink);
  const count = claimTriangles(sheet, { inked, points: joinCorners(sheet, inked) }, {
    groupOf,
    members,
  });
  groupOf[outside] = count;
  members.push(outside);
  return { count, groupOf, ...sortByGroup(members, groupOf, count + 1) };
}

function listInk(ink: Uint8Array): number[] {
  const inked: number[] = [];
  for (let triangle = 0; triangle < ink.length; triangle++) {
    if (ink[triangle] === 1) inked.push(triangle);
  }
  return inked;
}

/** A union-find forest over the points: a parent, or a negative number at a root. */
function joinCorners(sheet: Sheet, inked: number[]): Int32Array {
  const points = new Int32Array(pointCount(sheet)).fill(NONE);
  for (let i = 0; i < inked.length; i++) {
    const a = rootOf(points, cornerOpposite(sheet, inked[i], DIAGONAL));
    const b = rootOf(points, cornerOpposite(sheet, inked[i], VERTICAL));
    const c = rootOf(points, cornerOpposite(sheet, inked[i], HORIZONTAL));
    const root = Math.min(a, b, c);
    points[a] = points[b] = points[c] = root;
    points[root] = NONE;
  }
  return points;
}

function rootOf(points: Int32Array, point: number): number {
  while (points[point] >= 0) {
    const above = points[point];
    if (points[above] >= 0) points[point] = points[above];
    point = points[point];
  }
  return point;
}

/** Fills `groupOf` and `members`, and returns the number of groups. */
function claimTriangles(
  sheet: Sheet,
  { inked, points }: { inked: number[]; points: Int32Array },
  { groupOf, members }: { groupOf: Int32Array; members: number[] },
): number {
  const claim = (triangle: number, group: number): void => {
    if (groupOf[triangle] !== NONE) return;
    groupOf[triangle] = group;
    members.push(triangle);
  };
  let count = 0;
  for (let i = 0; i < inked.length; i++) {
    const triangle = inked[i];
    let group = groupOf[triangle];
    if (group === NONE) {
      // A root keeps its group as -2, -3 and so on.
      const root = rootOf(points, cornerOpposite(sheet, triangle, DIAGONAL));
      if (points[root] === NONE) points[root] = -2 - count++;
      group = -2 - points[root];
      claim(triangle, group);
    }
    claim(across(sheet, triangle, DIAGONAL), group);
    claim(across(sheet, triangle, VERTICAL), group);
    claim(across(sheet, triangle, HORIZONTAL), group);
  }
  return count;
}

function sortByGroup(
  members: number[],
  groupOf: Int32Array,
  count: number,
): Pick<Groups, "start" | "nodes"> {
  const start = new Int32Array(count + 1), nodes = new Int32Array(members.length);
  for (let i = 0; i < members.length; i++) start[groupOf[members[i]] + 1]++;
  accumulate(start);
  const nextFree = start.slice();
  for (let i = 0; i < members.length; i++) nodes[nextFree[groupOf[members[i]]]++] = members[i];
  return { start, nodes };
}
