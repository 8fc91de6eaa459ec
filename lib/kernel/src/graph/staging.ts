/**
 * Holds a file's arcs from when they are read until they become half-edges. The adjacency array is
 * laid over them, as high as it can be without overwriting an arc before that has been taken. Where
 * a file lists its arcs roughly in the order of their nodes, they cost no memory of their own:
 *
 * ```text
 * |........ never touched ........|                |  staged arcs  |
 *                                 |  adjacency array  ------------>|
 * ```
 */
import { owner } from "../flow/groups.ts";
import { NONE } from "../flow/state.ts";
import { type HalfEdge, layHalfEdgesAt } from "../layouts/adjacency.ts";
import { addressOf, after, allocate, allocateTable, noTable } from "../memory.ts";
import { capacity, from, to, undirected } from "./arc_window.ts";
import { placeNodes, sumDegrees } from "./build.ts";

@unmanaged
export class StagedArc {
  tail: i32;
  head: i32;
  capacity: i32;
}

let staged = changetype<StagedArc>(0);
let stagedCount = 0;
let windowSize = 0;
/** The greatest capacity, and the bits that any capacity but 0 lacks. */
let largest = 0;
let missingBits = 0;
/** Window → the last node that gets a half-edge from it. */
let lastNodes = noTable<i32>();

export function beginStaging(maxArcs: i32, arcsPerWindow: i32): void {
  windowSize = arcsPerWindow;
  lastNodes = allocateTable<i32>(maxArcs / windowSize + 1);
  const adjacencyBytes = 2 * offsetof<HalfEdge>();
  const start = allocate(maxArcs, adjacencyBytes + offsetof<StagedArc>());
  staged = changetype<StagedArc>(start + usize(maxArcs) * adjacencyBytes);
  stagedCount = 0;
  largest = 0;
  missingBits = 0;
  undirected.fillBytes(0, windowSize);
}

/**
 * Takes the window's arcs, once `owner` has the terminals. Returns false, and takes none, unless
 * all capacities are 31-bit integers.
 */
export function stageWindow(count: i32): bool {
  const tails = from;
  const heads = to;
  const amounts = capacity;
  const groups = owner;
  let arc = after(staged, stagedCount);
  let most = largest;
  let missing = missingBits;
  let lastNode = NONE;
  for (let i = 0; i < count; i++) {
    const tail = tails[i];
    const head = heads[i];
    const amount = i32(amounts[i]);
    if (f64(amount) != amounts[i]) return false;
    arc.tail = tail;
    arc.head = head;
    arc.capacity = amount;
    arc = after(arc, 1);
    most = max(most, amount);
    missing |= select(~amount, 0, amount != 0);
    const isInner = (groups[tail] & groups[head]) == NONE;
    lastNode = max(lastNode, select(max(tail, head), NONE, isInner));
  }
  lastNodes[stagedCount / windowSize] = lastNode;
  stagedCount += count;
  largest = most;
  missingBits = missing;
  return true;
}

/** Whether all capacities but 0 are the same. None is below the largest if each has all its bits. */
export function areStagedEqual(): bool {
  return (largest & missingBits) == 0;
}

/** Puts the arcs from `start` on back into the window. Returns how many. */
export function unstageWindow(start: i32): i32 {
  const tails = from;
  const heads = to;
  const amounts = capacity;
  const count = min(windowSize, stagedCount - start);
  let arc = after(staged, start);
  for (let i = 0; i < count; i++) {
    tails[i] = arc.tail;
    heads[i] = arc.head;
    amounts[i] = arc.capacity;
    arc = after(arc, 1);
  }
  return count;
}

/** Takes the place of `placeHalfEdges`. The pass that fills them then uses the staged arcs up. */
export function placeOverStaged(): void {
  const firstHalfEdges = sumDegrees();
  let address = addressOf(staged);
  for (let start = 0; start < stagedCount; start += windowSize) {
    // A window is copied out before its half-edges are written, which may then reach up to its end.
    const windowEnd = addressOf(after(staged, min(start + windowSize, stagedCount)));
    const written = firstHalfEdges[lastNodes[start / windowSize] + 1];
    address = min(address, windowEnd - usize(written) * offsetof<HalfEdge>());
  }
  layHalfEdgesAt(address);
  placeNodes();
}
