/** What the flow algorithms share: the meaning of labels, a queue, and a count of their work. */
import { type Node, nodeCount } from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";

// A label is a lower bound on a node's distance to a sink, or else one of the last two.
export const SINK = 0;
export const FRESH = 1;
/** It can reach no sink, and lies on the smallest source side. */
export const CUT_OFF = 1 << 29;
export const SOURCE = CUT_OFF + 1;

/** No group. */
export const NONE = -1;

/**
 * V8 moves a function to its optimising compiler only between calls, so a long loop is a series of
 * calls that each take this many items.
 */
export const BATCH = 64;

/** Scratch space for one search at a time. */
export let queue = noTable<Node>();

/** Steps taken since the graph was loaded: half-edges looked at, and links pushed through. */
export let work: i64 = 0;

export function allocateState(): void {
  queue = allocateTable<Node>(nodeCount + 1);
  work = 0;
}

export function countWork(steps: i32): void {
  work += steps;
}
