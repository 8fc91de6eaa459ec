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
import { countHalfEdges, fillHalfEdges, placeNodes, sumDegrees } from "./build.ts";

@unmanaged
export class StagedArc {
  tail: i32;
  head: i32;
  capacity: i32;
}

let staged = changetype<StagedArc>(0);
let stagedCount = 0;
let windowSize = 0;
let largest = 0;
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
  undirected.fillBytes(0, windowSize);
}

/**
 * Takes the window's arcs. Returns false, and takes none, unless all capacities are 31-bit
 * integers.
 */
export function stageWindow(count: i32): bool {
  let arc = after(staged, stagedCount);
  let most = largest;
  for (let i = 0; i < count; i++) {
    const amount = i32(capacity[i]);
    if (f64(amount) != capacity[i]) return false;
    arc.tail = from[i];
    arc.head = to[i];
    arc.capacity = amount;
    arc = after(arc, 1);
    most = max(most, amount);
  }
  stagedCount += count;
  largest = most;
  return true;
}

export function largestStaged(): i32 {
  return largest;
}

/** Puts the arcs from `start` on back into the window. Returns how many. */
export function unstageWindow(start: i32): i32 {
  const count = min(windowSize, stagedCount - start);
  let arc = after(staged, start);
  for (let i = 0; i < count; i++) {
    from[i] = arc.tail;
    to[i] = arc.head;
    capacity[i] = arc.capacity;
    arc = after(arc, 1);
  }
  return count;
}

/** Builds the adjacency array, once `owner` has the terminals. The staged arcs are then gone. */
export function buildFromStaged(): void {
  for (let start = 0; start < stagedCount; start += windowSize) {
    const count = unstageWindow(start);
    countHalfEdges(count);
    lastNodes[start / windowSize] = lastInnerNode(count);
  }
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
  for (let start = 0; start < stagedCount; start += windowSize) fillHalfEdges(unstageWindow(start));
}

export function lastInnerNode(count: i32): i32 {
  let last = NONE;
  for (let i = 0; i < count; i++) {
    const isInner = (owner[from[i]] & owner[to[i]]) == NONE;
    last = max(last, select(max(from[i], to[i]), NONE, isInner));
  }
  return last;
}
