/**
 * Flows from one node at a time to a growing set of sinks. Arcs to a sink are folded into their
 * tails' deficits, so a flow ends a step earlier. Between flows no arc carries any.
 */
import { owner } from "../flow/groups.ts";
import { maximiseFlow } from "../flow/portfolio.ts";
import { BATCH, countWork, CUT_OFF, FRESH, queue, SINK, SOURCE } from "../flow/state.ts";
import { clearTrees, makeRoot, stranded, touch } from "../flow/trees.ts";
import {
  halfEdgeAt,
  halfEdgeCount,
  indexOfHalfEdge,
  INFINITE_DEFICIT,
  NO_HALF_EDGE,
  type Node,
  nodeAt,
} from "../layouts/adjacency.ts";
import type { StoredResidual } from "../layouts/residual_32.ts";
import { allocateTable, noTable } from "../memory.ts";

/** A sink is out of the flows' way, as a source is. */
const GONE = SOURCE;
/** Waits in the queue to have its flow taken off. */
const LISTED = SOURCE + 1;

/** Half-edge index → its residual capacity with no flow. */
let capacities = noTable<StoredResidual>();
let listedCount = 0;
let sideCount = 0;
/** The capacity that the last `send` did not use. */
let leftOver: i64 = 0;

export function beginLocalFlows(): void {
  capacities = allocateTable<StoredResidual>(halfEdgeCount);
  for (let i = 0; i < halfEdgeCount; i++) capacities[i] = <StoredResidual> halfEdgeAt(i).residual;
}

export function addSink(index: i32): void {
  const node = nodeAt(index);
  makeRoot(node, GONE, INFINITE_DEFICIT);
  for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
    if (halfEdge.head.label != GONE) {
      settle(halfEdge.head, halfEdge.head.excess - halfEdge.twin.residual);
    }
  }
}

function settle(node: Node, excess: i64): void {
  makeRoot(node, select(SINK, FRESH, excess < 0), excess);
}

/** The number of nodes on the last cut's side. They are listed in `owner`. */
export function sideLength(): i32 {
  return sideCount;
}

/** Returns the cut between a node and the sinks, or the limit if that is less. */
export function cutFromSinks(index: i32, limit: f64): f64 {
  const source = nodeAt(index);
  const direct = -source.excess;
  const needed = i64(limit) - direct;
  if (needed <= 0 || hasShortPaths(source, needed)) return limit;
  // Most nodes reach the limit, and offering no more than that keeps their flows small.
  let sent = send(source, needed, needed);
  if (sent < needed && leftOver > 0) sent = send(source, needed, i64.MAX_VALUE);
  return f64(direct + min(sent, needed));
}

/** Whether paths of two arcs carry enough, as they do for most nodes once sinks are many. */
function hasShortPaths(source: Node, needed: i64): bool {
  let halfEdge = source.first;
  for (const end = source.end; halfEdge != end && needed > 0; halfEdge = halfEdge.next) {
    if (halfEdge.head.label != SINK) continue;
    needed -= min(halfEdge.residual, max(-halfEdge.head.excess, 0));
    // A parallel arc must not count on the same deficit.
    halfEdge.head.excess += halfEdge.residual;
  }
  for (let passed = source.first; passed != halfEdge; passed = passed.next) {
    if (passed.head.label == SINK) passed.head.excess -= passed.residual;
  }
  countWork(source.degree);
  return needed <= 0;
}

/** Offers flow along the source's arcs. Returns how much reaches the sinks. */
function send(source: Node, mostEach: i64, most: i64): i64 {
  const ownExcess = source.excess;
  let supply: i64 = 0;
  leftOver = 0;
  clearTrees();
  makeRoot(source, SOURCE, INFINITE_DEFICIT);
  for (let halfEdge = source.first, end = source.end; halfEdge != end; halfEdge = halfEdge.next) {
    if (halfEdge.head.label == GONE) continue;
    const amount = min(min(halfEdge.residual, mostEach), most - supply);
    const before = halfEdge.head.excess;
    settle(halfEdge.head, before + amount);
    if (before <= 0 && before + amount > 0) touch(halfEdge.head);
    halfEdge.residual -= amount;
    halfEdge.twin.residual += amount;
    supply += amount;
    leftOver += halfEdge.residual;
  }
  maximiseFlow();

  owner[0] = source.index;
  queue[0] = source;
  sideCount = 1;
  listedCount = 1;
  let done = 0;
  while (done < listedCount) done = undoBatch(done);
  for (let i = 1; i < listedCount; i++) settle(queue[i], queue[i].excess);
  settle(source, ownExcess);
  return supply - stranded;
}

/** Takes the flow off some listed nodes, and lists the neighbours that it has changed. */
export function undoBatch(done: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < listedCount; done++) {
    const node = queue[done];
    let index = indexOfHalfEdge(node.first);
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      const flow = i64(capacities[index++]) - halfEdge.residual;
      const other = halfEdge.head;
      halfEdge.residual += flow;
      node.excess += flow;
      if (other.label >= SOURCE || flow == 0 && other.label <= FRESH && other.up == NO_HALF_EDGE) {
        continue;
      }
      if (other.label == CUT_OFF) owner[sideCount++] = other.index;
      other.label = LISTED;
      queue[listedCount++] = other;
    }
  }
  return done;
}
