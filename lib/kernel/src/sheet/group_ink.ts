/**
 * Finds the stickers, in the reading order of their first ink. Each group has a sticker's ink and
 * the blank triangles beside it, which no cut may take away.
 *
 * A cell's two triangles touch, so the search goes from cell to cell. It numbers them on a grid
 * with an empty border, where no neighbour is out of bounds, and calls those numbers spots.
 */
import { closeGroup, members } from "../flow/groups.ts";
import { FRESH, SINK } from "../flow/state.ts";
import { HORIZONTAL, INFINITE_DEFICIT, type Node, VERTICAL } from "../layouts/three_sided.ts";
import { allocateTable, noTable } from "../memory.ts";
import { cols, ink, leftOf, rightOf, rows, slants } from "./cells.ts";

const TOP_LEFT = 1;
const TOP_RIGHT = 2;
const BOTTOM_LEFT = 4;
const BOTTOM_RIGHT = 8;
const ALL_CORNERS = 15;

/** The number of bits that the corners take. */
const SPOT_SHIFT = 4;

/** Spot → the corners that its ink touches, until a sticker claims it. */
let unclaimed = noTable<u8>();
/** Spots, each with its corners in the low bits. */
let stack = noTable<i32>();
let memberCount = 0;

function spotAt(row: i32, col: i32): i32 {
  return (row + 1) * (cols + 1) + col + 1;
}

function cellOfSpot(spot: i32): i32 {
  const inner = spot - spotAt(0, 0);
  return inner - inner / (cols + 1);
}

export function groupInk(): void {
  const spotCount = spotAt(rows, cols) + 1;
  unclaimed = allocateTable<u8>(spotCount);
  unclaimed.fillBytes(0, spotCount);
  stack = allocateTable<i32>(rows * cols + 1);
  memberCount = 0;
  for (let row = 0; row < rows; row++) markCorners(row);
  for (let row = 0; row < rows; row++) claimRow(row);
}

export function markCorners(row: i32): void {
  const firstSpot = spotAt(row, 0);
  for (let col = 0; col < cols; col++) {
    const cell = row * cols + col;
    // A triangle touches all of its cell's corners but one.
    const leftCorners = ALL_CORNERS ^ select(TOP_RIGHT, BOTTOM_RIGHT, slants[cell]);
    const rightCorners = ALL_CORNERS ^ select(BOTTOM_LEFT, TOP_LEFT, slants[cell]);
    unclaimed[firstSpot + col] = u8(
      (leftCorners * ink[2 * cell]) | (rightCorners * ink[2 * cell + 1]),
    );
  }
}

export function claimRow(row: i32): void {
  for (let spot = spotAt(row, 0), end = spot + cols; spot < end; spot++) {
    if (unclaimed[spot] == 0) continue;
    let depth = stackIf(spot, ALL_CORNERS, 0);
    while (depth > 0) depth = claimNext(depth);
    closeGroup(memberCount);
  }
}

/** Claims the cell on top of the stack, and stacks those that it touches. Returns the new depth. */
export function claimNext(depth: i32): i32 {
  depth--;
  const own = stack[depth];
  const spot = own >> SPOT_SHIFT;
  const cell = cellOfSpot(spot);
  claimWithNeighbours(leftOf(cell), ink[2 * cell]);
  claimWithNeighbours(rightOf(cell), ink[2 * cell + 1]);

  const above = spot - (cols + 1);
  const below = spot + (cols + 1);
  // Each neighbour is asked about those of its own corners that lie on this cell's ink.
  depth = stackIf(above - 1, (own & TOP_LEFT) << 3, depth);
  depth = stackIf(above, (own & (TOP_LEFT | TOP_RIGHT)) << 2, depth);
  depth = stackIf(above + 1, (own & TOP_RIGHT) << 1, depth);
  depth = stackIf(spot - 1, (own & (TOP_LEFT | BOTTOM_LEFT)) << 1, depth);
  depth = stackIf(below - 1, (own & BOTTOM_LEFT) >> 1, depth);
  depth = stackIf(below + 1, (own & BOTTOM_RIGHT) >> 3, depth);
  depth = stackIf(below, (own & (BOTTOM_LEFT | BOTTOM_RIGHT)) >> 2, depth);
  return stackIf(spot + 1, (own & (TOP_RIGHT | BOTTOM_RIGHT)) >> 1, depth);
}

/** Stacks a spot if its ink touches one of these corners. */
function stackIf(spot: i32, corners: i32, depth: i32): i32 {
  const inked = i32(unclaimed[spot]);
  const touches = (inked & corners) != 0;
  stack[depth] = (spot << SPOT_SHIFT) | inked;
  unclaimed[spot] = u8(select(0, inked, touches));
  return depth + i32(touches);
}

function claimWithNeighbours(triangle: Node, isInked: u8): void {
  claim(triangle);
  if (!isInked) return;
  claim(triangle.side(VERTICAL).head);
  claim(triangle.side(HORIZONTAL).head);
}

function claim(triangle: Node): void {
  members[memberCount] = triangle;
  memberCount += i32(triangle.label == FRESH);
  triangle.label = SINK;
  triangle.excess = INFINITE_DEFICIT;
}
