/**
 * Mends a cut after changes, by a local flow on each side. What a flow cannot place is stuck, and
 * all that it reaches goes over to the other side.
 */
import { firstBudget } from "../flow/portfolio.ts";
import { runPseudoflow } from "../flow/pseudoflow.ts";
import { BATCH, countWork, CUT_OFF, queue, work } from "../flow/state.ts";
import {
  clearTrees,
  overfilledAt,
  overfilledCount,
  touch,
  touched,
  touchedCount,
} from "../flow/trees.ts";
import { type Node, nodeAt, nodeCount } from "../layouts/adjacency.ts";
import { augmentFrom } from "./augment.ts";
import { clearListed, listed, listedCount } from "./changes.ts";
import { changeSide, IS_LISTED, isOnSourceSide, resetValue, settle } from "./sides.ts";

/** Augmenting paths get this many steps, and the pseudoflow then places whatever is left. */
const AUGMENTING_STEPS: i64 = 50_000;

/** Takes over from `cutSourceFromSink`, whose side has the label CUT_OFF. */
export function beginSides(): void {
  resetValue();
  clearTrees();
  for (let start = 0; start < nodeCount; start += BATCH) beginBatch(start);
  finishRun();
}

export function beginBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    node.flags = 0;
    if (node.label == CUT_OFF) touch(node);
    else settle(node, node.excess);
  }
}

/** Returns false, and leaves the graph of no use, if a flow stalls or passes the most steps. */
export function repair(maxSteps: f64): bool {
  const workLimit = work + i64(maxSteps);
  // The sides take turns, so that two ends of a closed link never change sides together.
  if (!repairSide(false, workLimit) || !repairSide(true, workLimit)) return false;
  for (let i = 0; i < listedCount; i++) listed[i].flags &= ~IS_LISTED;
  clearListed();
  return true;
}

function repairSide(isSourceSide: bool, workLimit: i64): bool {
  augmentFromListed(isSourceSide);
  clearTrees();
  for (let i = 0; i < listedCount; i++) {
    const node = listed[i];
    if (node.excess > 0 && isOnSourceSide(node) == isSourceSide) touch(node);
  }
  if (touchedCount == 0) return true;
  if (!runPseudoflow(firstBudget(), workLimit - work)) return false;
  finishRun();
  return true;
}

function augmentFromListed(isSourceSide: bool): void {
  const workLimit = work + min(AUGMENTING_STEPS, i64(nodeCount));
  for (let i = 0; i < listedCount && work < workLimit; i++) {
    const node = listed[i];
    if (isOnSourceSide(node) == isSourceSide && augmentFrom(node, workLimit)) finishRun();
  }
}

function finishRun(): void {
  const count = touchedCount + overfilledCount;
  for (let start = 0; start < count; start += BATCH) changeSideBatch(start, count);
  for (let start = 0; start < count; start += BATCH) settleBatch(start, count);
}

/** The nodes whose labels or links the last flow may have changed. */
function changedAt(index: i32): Node {
  return index < touchedCount ? touched[index] : overfilledAt(index - touchedCount);
}

export function changeSideBatch(start: i32, count: i32): void {
  for (let i = start; i < min(start + BATCH, count); i++) {
    const node = changedAt(i);
    if (node.label != CUT_OFF) continue;
    changeSide(node);
    countWork(node.degree);
  }
}

export function settleBatch(start: i32, count: i32): void {
  for (let i = start; i < min(start + BATCH, count); i++) settle(changedAt(i), changedAt(i).excess);
}

let reachedCount = 0;

/** Lists the indices of the inner nodes that the stuck excess reaches. Returns how many. */
export function listSmallestSide(): i32 {
  reachedCount = 0;
  for (let i = 0; i < nodeCount; i++) {
    if (isOnSourceSide(nodeAt(i)) && nodeAt(i).excess < 0) reach(nodeAt(i));
  }
  let done = 0;
  while (done < reachedCount) done = reachBatch(done);
  for (let i = 0; i < reachedCount; i++) {
    queue[i].flags &= ~IS_LISTED;
    store<i32>(queue.addressAt(i), queue[i].index);
  }
  return reachedCount;
}

export function smallestSideAddress(): usize {
  return queue.addressAt(0);
}

function reach(node: Node): void {
  node.flags |= IS_LISTED;
  queue[reachedCount++] = node;
}

export function reachBatch(done: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < reachedCount; done++) {
    const node = queue[done];
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      const isOpen = halfEdge.twin.residual > 0;
      if (isOpen && !(halfEdge.head.flags & IS_LISTED)) reach(halfEdge.head);
    }
  }
  return done;
}
