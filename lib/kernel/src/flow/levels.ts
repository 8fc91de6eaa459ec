/** For each label, the roots that wait there and the number of nodes that have it. */
import { NO_NODE, type Node, nodeCount } from "../layout.ts";
import { after, allocateRecords } from "../memory.ts";
import { FRESH } from "./state.ts";

@unmanaged
export class Level {
  newest: Node;
  /** Meaningful above FRESH only, since counting fresh nodes would take a pass over the graph. */
  population: i32;
}

let levels = changetype<Level>(0);
/** Levels above this one have not been used in this run, and hold leftovers. */
let topLabel = FRESH;

function levelOf(label: i32): Level {
  return after(levels, label);
}

export function allocateLevels(): void {
  levels = allocateRecords<Level>(nodeCount + 3);
}

export function clearLevels(): void {
  topLabel = FRESH;
  levelOf(FRESH).newest = NO_NODE;
}

export function enqueue(root: Node): void {
  const level = levelOf(root.label);
  root.nextInQueue = level.newest;
  level.newest = root;
}

/** Returns NO_NODE if no root waits there. */
export function dequeue(label: i32): Node {
  const level = levelOf(label);
  const root = level.newest;
  if (root != NO_NODE) level.newest = root.nextInQueue;
  return root;
}

/** Records that some nodes went up by one from `label`. */
export function countRaised(label: i32, count: i32): void {
  const above = levelOf(label + 1);
  if (label == topLabel) {
    topLabel++;
    above.newest = NO_NODE;
    above.population = 0;
  }
  levelOf(label).population -= count;
  above.population += count;
}

export function countLeaving(label: i32): void {
  levelOf(label).population--;
}

/** Every path to a sink passes each lower label, so above an empty one there is no such path. */
export function isAboveGap(label: i32): bool {
  return label > FRESH + 1 && levelOf(label - 1).population == 0;
}
