/**
 * Goldberg and Tarjan's push–relabel algorithm, first in first out, with global relabelling. It
 * takes O(n³) steps. A node keeps its place among its slots, so hubs cost it nothing extra.
 */
import {
  type Amount,
  BOTTOMLESS,
  NO_NODE,
  type Node,
  nodeAt,
  nodeCount,
  slotCount,
} from "../layout.ts";
import { BATCH, countWork, CUT_OFF, queue, SINK, work } from "./state.ts";

/** The label of a node from which no sink could be reached. */
const ADRIFT = CUT_OFF - 1;

let oldest = NO_NODE;
let newest = NO_NODE;
let reachedCount = 0;

/** Moves all excess that can reach a sink. Returns false if `work` passes the limit first. */
export function runPushRelabel(workLimit: i64): bool {
  while (work <= workLimit) {
    relabelGlobally();
    const relabelAt = work + (i64(nodeCount) + slotCount) / 2;
    while (oldest != NO_NODE && work < relabelAt) dischargeBatch();
    if (oldest == NO_NODE) return true;
  }
  return false;
}

function activate(node: Node): void {
  node.behind = NO_NODE;
  if (oldest == NO_NODE) oldest = node;
  else newest.behind = node;
  newest = node;
}

/** Sets each label to the true distance to a sink, and lines up the nodes with excess. */
function relabelGlobally(): void {
  oldest = NO_NODE;
  reachedCount = 0;
  for (let start = 0; start < nodeCount; start += BATCH) forgetLabels(start);
  for (let done = 0; done < reachedCount;) done = spreadLabels(done);
  countWork(nodeCount + slotCount);
}

export function forgetLabels(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.label >= CUT_OFF) continue;
    const isSink = node.excess < 0;
    node.label = isSink ? SINK : ADRIFT;
    node.up = node.first;
    queue[reachedCount] = node;
    reachedCount += i32(isSink);
  }
}

export function spreadLabels(done: i32): i32 {
  const reached = queue;
  let count = reachedCount;
  for (const stop = done + BATCH; done < stop && done < count; done++) {
    const node = reached[done];
    if (node.excess > 0) activate(node);
    for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
      const other = slot.head;
      if (other.label != ADRIFT || slot.twin.room == 0) continue;
      other.label = node.label + 1;
      reached[count++] = other;
    }
  }
  reachedCount = count;
  return done;
}

export function dischargeBatch(): void {
  for (let turn = 0; turn < BATCH && oldest != NO_NODE; turn++) {
    const node = oldest;
    oldest = node.behind;
    while (!pushDown(node) && relabel(node));
  }
}

/** Pushes one label down, from the node's saved place on. Returns whether all its excess left. */
function pushDown(node: Node): bool {
  const below = node.label - 1;
  let excess = node.excess;
  let steps = 0;
  for (let slot = node.up, end = node.end; slot != end; slot = slot.next) {
    steps++;
    if (slot.room == 0 || slot.head.label != below) continue;
    const amount = min(excess, slot.room);
    slot.room -= amount;
    slot.twin.room += amount;
    receive(slot.head, amount);
    excess -= amount;
    if (excess == 0) {
      node.up = slot;
      break;
    }
  }
  node.excess = excess;
  countWork(steps);
  return excess == 0;
}

function receive(node: Node, amount: Amount): void {
  const before = node.excess;
  if (before == BOTTOMLESS) return;
  node.excess = before + amount;
  if (before <= 0 && node.excess > 0) activate(node);
}

/** Lifts a node just above its lowest open neighbour. Returns whether it may still reach a sink. */
function relabel(node: Node): bool {
  let lowest = ADRIFT;
  let steps = 0;
  for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
    steps++;
    if (slot.room == 0 || slot.head.label >= lowest) continue;
    lowest = slot.head.label;
    node.up = slot;
  }
  countWork(steps);
  node.label = lowest < nodeCount ? lowest + 1 : ADRIFT;
  return lowest < nodeCount;
}
