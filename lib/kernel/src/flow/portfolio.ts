/**
 * An algorithm portfolio. Every flow algorithm has inputs that take it quadratic time, but not the
 * same ones. So the pseudoflow runs on a budget, and when that ends the flow so far passes to
 * sweeps and to Dinic's algorithm, and back again, with a larger budget in each round.
 */
import { halfEdgeCount, INFINITE_DEFICIT, nodeAt, nodeCount } from "../layout.ts";
import { hasSpaceFor } from "../memory.ts";
import { dropHeuristic } from "./distance_heuristic.ts";
import { allocateDinic, dinicBytes, runDinic } from "./dinic.ts";
import { allocateLevels } from "./levels.ts";
import { runPseudoflow } from "./pseudoflow.ts";
import { allocateState, BATCH, FRESH, SINK, SOURCE, work } from "./state.ts";
import { allocateNotes, notesBytes, runSweeps } from "./sweep.ts";
import { allocateTreeSearch } from "./tree_search.ts";
import { allocateTrees, clearTrees, makeRoot, strand, touch } from "./trees.ts";

/** What each of the other algorithms gets first in a round: enough for one sweep by each rule. */
const TRIAL_BUDGETS = 2;
const DINIC_FIRST_BUDGETS = 8;
/** For a graph that leaves no memory for the other algorithms. */
const NO_LIMIT: i64 = 1 << 56;

/** The first round's budget, in steps for each node and half-edge. */
let workBudget: f64 = 0;
let hasHelpers = false;

/** Gets ready for flows on the nodes that were just allocated. */
export function allocateFlow(stepsPerNodeAndHalfEdge: f64): void {
  workBudget = stepsPerNodeAndHalfEdge;
  allocateState();
  allocateLevels();
  allocateTrees();
  allocateTreeSearch();
  dropHeuristic();
  hasHelpers = false;
}

/**
 * Moves the touched nodes' excess to the sinks. Afterwards the smallest source side is labelled
 * CUT_OFF, the excess there is `stranded`, and every node whose half-edges have changed is touched.
 */
export function maximiseFlow(startsWithDinic: bool = false): void {
  const canBeHelped = hasHelpers || hasSpaceFor(dinicBytes() + notesBytes());
  const budget = canBeHelped ? firstBudget() : NO_LIMIT;
  if (startsWithDinic && canBeHelped) {
    allocateHelpers();
    if (!runDinic(work + DINIC_FIRST_BUDGETS * budget)) runRounds(budget, 0);
  } else {
    const start = work;
    if (runPseudoflow(budget)) return;
    allocateHelpers();
    runRounds(budget, work - start);
  }
  clearTrees();
  for (let start = 0; start < nodeCount; start += BATCH) collectBatch(start);
}

export function firstBudget(): i64 {
  return 1 + i64(workBudget * (f64(nodeCount) + halfEdgeCount));
}

function allocateHelpers(): void {
  if (hasHelpers) return;
  allocateNotes();
  allocateDinic();
  hasHelpers = true;
}

/** `spent` is what the pseudoflow took before it gave up. The others' budget grows with it. */
function runRounds(budget: i64, spent: i64): void {
  let isMaximal = false;
  while (true) {
    const trial = TRIAL_BUDGETS * budget;
    if (!isMaximal) runSweeps(work + trial);
    // The easy moves are gone by now. The one that does better next gets the rest of the round.
    const atStart = totalExcess();
    if (finishes(trial)) return;
    const afterDinic = totalExcess();
    runSweeps(work + trial);
    const prefersSweeps = afterDinic - totalExcess() >= atStart - afterDinic;
    const rest = max(trial, spent);
    if (prefersSweeps) runSweeps(work + rest);
    if (finishes(prefersSweeps ? budget : rest)) return;
    resetForest();
    const start = work;
    isMaximal = runPseudoflow(2 * budget);
    spent = work - start;
    budget *= 2;
  }
}

/** Whichever algorithm moves the last of the excess, Dinic's search finds the side. */
function finishes(steps: i64): bool {
  resetForest();
  return runDinic(work + steps);
}

function totalExcess(): i64 {
  let total: i64 = 0;
  for (let i = 0; i < nodeCount; i++) total += max(nodeAt(i).excess, 0);
  return total;
}

/** Gives every node a fresh start for the pseudoflow, with the excess that it has now. */
export function resetForest(): void {
  clearTrees();
  for (let start = 0; start < nodeCount; start += BATCH) resetForestBatch(start);
}

export function resetForestBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.label == SOURCE) continue;
    makeRoot(node, node.excess < 0 ? SINK : FRESH, node.excess);
    if (node.excess > 0) touch(node);
  }
}

export function collectBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.excess != INFINITE_DEFICIT) touch(node);
    if (node.excess > 0) strand(node.excess);
  }
}
