/**
 * Every flow algorithm has inputs that take it quadratic time, but not the same ones. So the
 * pseudoflow runs on a budget, and when that ends the flow so far passes to sweeps, then to
 * push–relabel, and back again, with a larger budget in each lap.
 */
import { BOTTOMLESS, nodeAt, nodeCount, slotCount } from "../layout.ts";
import { dropCompass } from "./compass.ts";
import { allocateLevels } from "./levels.ts";
import { runPseudoflow } from "./pseudoflow.ts";
import { runPushRelabel } from "./push_relabel.ts";
import { allocateState, BATCH, CUT_OFF, FRESH, queue, SINK, SOURCE, work } from "./state.ts";
import { dropNotes, sweep } from "./sweep.ts";
import { allocateTrees, clearTrees, plant, strand, touch } from "./trees.ts";

/** The pseudoflow's first budget, in steps for each node and slot. */
let patience: f64 = 0;

/** Gets ready for flows on the nodes that were just allocated. */
export function allocateFlow(stepsPerItem: f64): void {
  patience = stepsPerItem;
  allocateState();
  allocateLevels();
  allocateTrees();
  dropCompass();
  dropNotes();
}

/**
 * Moves the touched nodes' excess to the sinks. Afterwards the smallest source side is labelled
 * CUT_OFF, the excess there is `stranded`, and every node whose slots have changed is touched.
 */
export function maximiseFlow(): void {
  let budget = 1 + i64(patience * (f64(nodeCount) + slotCount));
  if (runPseudoflow(work + budget)) return;
  while (!runSweeps(work + budget / 2) && !runPushRelabel(work + budget / 2)) {
    budget *= 4;
    replant();
    if (runPseudoflow(work + budget)) break;
  }
  markSourceSide();
}

/** The same by push–relabel alone, which is the fastest of the three on unit capacities. */
export function maximiseUnitFlow(): void {
  if (runPushRelabel(work + i64(patience * (f64(nodeCount) + slotCount)))) markSourceSide();
  else {
    replant();
    maximiseFlow();
    markSourceSide();
  }
}

let sweepCount = 0;

function runSweeps(workLimit: i64): bool {
  sweepCount = 0;
  while (work <= workLimit) if (sweep(sweepCount++)) return true;
  return false;
}

/** Gives every node a fresh start for the pseudoflow, with the excess that it has now. */
export function replant(): void {
  clearTrees();
  for (let start = 0; start < nodeCount; start += BATCH) replantBatch(start);
}

export function replantBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.label >= CUT_OFF) continue;
    plant(node, node.excess < 0 ? SINK : FRESH, node.excess);
    if (node.excess > 0) touch(node);
  }
}

let sideCount = 0;

/** The smallest source side is all that the remaining excess can reach. */
function markSourceSide(): void {
  clearTrees();
  sideCount = 0;
  for (let start = 0; start < nodeCount; start += BATCH) findStranded(start);
  for (let done = 0; done < sideCount;) done = spreadSide(done);
}

export function findStranded(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.label == SOURCE) continue;
    plant(node, node.excess > 0 ? CUT_OFF : node.excess < 0 ? SINK : FRESH, node.excess);
    if (node.excess != BOTTOMLESS) touch(node);
    if (node.excess <= 0) continue;
    strand(node.excess);
    queue[sideCount++] = node;
  }
}

export function spreadSide(done: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < sideCount; done++) {
    const node = queue[done];
    for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
      if (slot.room == 0 || slot.head.label >= CUT_OFF) continue;
      slot.head.label = CUT_OFF;
      queue[sideCount++] = slot.head;
    }
  }
  return done;
}
