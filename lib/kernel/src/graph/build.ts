/**
 * Sorts arcs into the adjacency array: one pass counts each node's half-edges, and a second fills
 * them. Loops get none, nor do arcs at the nodes that `owner` marks as a source or a sink.
 */
import { allocateGroups, owner } from "../flow/groups.ts";
import { allocateFlow } from "../flow/portfolio.ts";
import { BATCH, FRESH, NONE } from "../flow/state.ts";
import { prepareSearch } from "../flow/tree_search.ts";
import { makeRoot } from "../flow/trees.ts";
import {
  allocateHalfEdges,
  allocateNodes,
  type HalfEdge,
  halfEdgeAt,
  indexOfHalfEdge,
  nodeAt,
  nodeCount,
  setHalfEdgeCount,
} from "../layouts/adjacency.ts";
import { allocateTable, noTable, releaseAll, type Table } from "../memory.ts";
import { allocateWindow, capacity, from, isMirroredByNext, to, undirected } from "./arc_window.ts";
import { clearSupply, flowOnTerminalArc, foldTerminalArc } from "./source_sink.ts";

/** Node index → the number of its half-edges, and later the index of its next free one. */
let cursor = noTable<i32>();
/** Arc → its half-edge from its tail, if it joins two inner nodes. Only some callers want it. */
export let halfEdgeOf = noTable<HalfEdge>();

export function allocateGraph(nodes: i32, groups: i32, windowSize: i32, workBudget: f64): void {
  releaseAll();
  allocateWindow(windowSize);
  allocateNodes(nodes);
  allocateGroups(groups);
  allocateFlow(workBudget);
  clearSupply();
  halfEdgeOf = noTable<HalfEdge>();
  owner.fillBytes(u8(NONE), nodes);
  cursor = allocateTable<i32>(nodes + 1);
  cursor.fillBytes(0, nodes);
}

export function recordHalfEdges(arcCount: i32): void {
  halfEdgeOf = allocateTable<HalfEdge>(arcCount);
}

export function joinsInnerNodes(tail: i32, head: i32): bool {
  return (owner[tail] & owner[head]) == NONE;
}

export function countHalfEdges(count: i32): void {
  const degrees = cursor;
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const head = to[arc];
    if (tail == head || !joinsInnerNodes(tail, head)) continue;
    degrees[tail]++;
    degrees[head]++;
    if (isMirroredByNext(arc, count)) arc++;
  }
}

/** Comes between the two passes. */
export function placeHalfEdges(): void {
  sumDegrees();
  allocateHalfEdges();
  placeNodes();
}

/**
 * Turns the counts into each node's first half-edge, and returns those. One more entry ends the
 * last.
 */
export function sumDegrees(): Table<i32> {
  let total = 0;
  for (let i = 0; i < nodeCount; i++) {
    const degree = cursor[i];
    cursor[i] = total;
    total += degree;
  }
  cursor[nodeCount] = total;
  setHalfEdgeCount(total);
  return cursor;
}

export function placeNodes(): void {
  for (let start = 0; start < nodeCount; start += BATCH) placeNodeBatch(start);
}

export function placeNodeBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    makeRoot(node, FRESH, 0);
    node.first = halfEdgeAt(cursor[i]);
    node.end = halfEdgeAt(cursor[i + 1]);
    prepareSearch(node);
  }
}

function takeHalfEdge(node: i32): HalfEdge {
  const index = cursor[node];
  cursor[node] = index + 1;
  return halfEdgeAt(index);
}

/** The window begins with arc `start`. */
export function fillHalfEdges(count: i32, start: i32): void {
  const isRecorded = halfEdgeOf != noTable<HalfEdge>();
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const head = to[arc];
    if (!joinsInnerNodes(tail, head)) {
      foldTerminalArc(arc);
    } else if (tail != head) {
      const forward = takeHalfEdge(tail);
      const backward = takeHalfEdge(head);
      forward.head = nodeAt(head);
      forward.twin = backward;
      forward.residual = i64(capacity[arc]);
      backward.head = nodeAt(tail);
      backward.twin = forward;
      backward.residual = select(forward.residual, 0, undirected[arc]);
      if (isRecorded) halfEdgeOf[start + arc] = forward;
      if (isMirroredByNext(arc, count)) {
        arc++;
        if (isRecorded) halfEdgeOf[start + arc] = backward;
        backward.residual = i64(capacity[arc]);
      }
    }
  }
}

/** Comes before a pass of `readFlows`, which meets the half-edges in the order they were filled. */
export function rewindHalfEdges(): void {
  for (let i = 0; i < nodeCount; i++) cursor[i] = indexOfHalfEdge(nodeAt(i).first);
}

/** Replaces each capacity in the window by the arc's flow, negative on an edge used backwards. */
export function readFlows(count: i32): void {
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const head = to[arc];
    if (!joinsInnerNodes(tail, head)) {
      capacity[arc] = f64(flowOnTerminalArc(arc));
    } else if (tail == head) {
      capacity[arc] = 0;
    } else {
      const net = i64(capacity[arc]) - takeHalfEdge(tail).residual;
      takeHalfEdge(head);
      capacity[arc] = f64(undirected[arc] ? net : max(net, 0));
      if (isMirroredByNext(arc, count)) {
        arc++;
        capacity[arc] = f64(max(-net, 0));
      }
    }
  }
}
