/**
 * One cut between sources and sinks. Their arcs are folded into the other nodes: what comes from a
 * source is excess, and what may go to a sink is a deficit.
 */
import { owner } from "../flow/groups.ts";
import { maximiseFlow, resetForest } from "../flow/portfolio.ts";
import { CUT_OFF, NONE } from "../flow/state.ts";
import { stranded } from "../flow/trees.ts";
import { halfEdgeCount, nodeAt, nodeCount } from "../layouts/adjacency.ts";
import { capacity, from, to, undirected } from "./arc_window.ts";

/** The two groups in `owner`. */
const SOURCES = 0;
const SINKS = 1;

const DENSE_DEGREE = 200;

/** The capacity of all arcs that leave the sources. */
export let supply: i64 = 0;
/** The sum of their high halves, which tells the true supply where that passes 64 bits. */
export let supplyHigh: i64 = 0;

export function clearSupply(): void {
  supply = 0;
  supplyHigh = 0;
}

/** 1 if an arc at a terminal can carry flow from its tail, -1 if to its tail, and 0 if neither. */
export function directionOf(tail: i32, head: i32, isEdge: bool): i32 {
  const tailGroup = owner[tail];
  const headGroup = owner[head];
  if (tailGroup == headGroup) return 0;
  if (tailGroup == SOURCES || headGroup == SINKS) return 1;
  return isEdge ? -1 : 0;
}

export function foldTerminalArc(arc: i32): void {
  const direction = directionOf(from[arc], to[arc], undirected[arc] == 1);
  if (direction == 0) return;
  const start = direction > 0 ? from[arc] : to[arc];
  const end = direction > 0 ? to[arc] : from[arc];
  const amount = i64(capacity[arc]);
  if (owner[start] == NONE) {
    nodeAt(start).excess -= amount;
  } else {
    supply += amount;
    supplyHigh += amount >> 32;
    if (owner[end] == NONE) nodeAt(end).excess += amount;
  }
}

/** Arcs from a source are full. So are those to a sink, but for what is left of the deficit. */
export function flowOnTerminalArc(arc: i32): i64 {
  const direction = directionOf(from[arc], to[arc], undirected[arc] == 1);
  if (direction == 0) return 0;
  const start = nodeAt(direction > 0 ? from[arc] : to[arc]);
  const amount = i64(capacity[arc]);
  const unused = min(max(-start.excess, 0), amount);
  start.excess += unused;
  return direction * (amount - unused);
}

/** Leaves a maximum preflow in the graph, and returns its value. */
export function cutSourceFromSink(hasEqualCapacities: bool): f64 {
  resetForest();
  // On these the pseudoflow's trees grow wide, or each of its searches reads long rows again.
  maximiseFlow(hasEqualCapacities || halfEdgeCount / nodeCount > DENSE_DEGREE);
  return f64(supply - stranded);
}

/** Gives the smallest source side to the sources. */
export function markOwners(): void {
  for (let i = 0; i < nodeCount; i++) if (nodeAt(i).label == CUT_OFF) owner[i] = SOURCES;
}
