/**
 * Every flow algorithm has inputs that take it quadratic time, but not the same ones. So the
 * pseudoflow runs on a budget, and when that ends the flow so far passes to sweeps, then to
 * Dinic's algorithm, and back again, with a larger budget in each lap.
 */
import { BOTTOMLESS, nodeAt, nodeCount, slotCount } from "../layout.ts";
import { dropCompass } from "./compass.ts";
import { dropDinic, runDinic } from "./dinic.ts";
import { allocateLevels } from "./levels.ts";
import { runPseudoflow } from "./pseudoflow.ts";
import { allocateState, BATCH, FRESH, SINK, SOURCE, work } from "./state.ts";
import { dropNotes, runSweeps } from "./sweep.ts";
import { allocateTrees, clearTrees, plant, strand, touch } from "./trees.ts";

/** The steps that the pseudoflow may take in the first lap, for each node and slot. */
let patience: f64 = 0;

/** Gets ready for flows on the nodes that were just allocated. */
export function allocateFlow(stepsPerNodeAndSlot: f64): void {
  patience = stepsPerNodeAndSlot;
  allocateState();
  allocateLevels();
  allocateTrees();
  dropCompass();
  dropNotes();
  dropDinic();
}

/**
 * Moves the touched nodes' excess to the sinks. Afterwards the smallest source side is labelled
 * CUT_OFF, the excess there is `stranded`, and every node whose slots have changed is touched.
 *
 * On unit capacities the pseudoflow's trees grow wide, and Dinic's algorithm goes first.
 */
export function maximiseFlow(hasUnitCapacities: bool = false): void {
  let budget = 1 + i64(patience * (f64(nodeCount) + slotCount));
  if (!hasUnitCapacities) {
    if (runPseudoflow(work + budget)) return;
    runSweeps(work + budget);
    replant();
  }
  // Whichever algorithm moves the last of the excess, Dinic's search finds the side.
  while (!runDinic(work + (hasUnitCapacities ? budget : budget / 2))) {
    budget *= 2;
    replant();
    if (!runPseudoflow(work + budget)) runSweeps(work + budget);
    replant();
  }
  clearTrees();
  for (let start = 0; start < nodeCount; start += BATCH) collectBatch(start);
}

/** Gives every node a fresh start for the pseudoflow, with the excess that it has now. */
export function replant(): void {
  clearTrees();
  for (let start = 0; start < nodeCount; start += BATCH) replantBatch(start);
}

export function replantBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.label == SOURCE) continue;
    plant(node, node.excess < 0 ? SINK : FRESH, node.excess);
    if (node.excess > 0) touch(node);
  }
}

export function collectBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.excess != BOTTOMLESS) touch(node);
    if (node.excess > 0) strand(node.excess);
  }
}
