/**
 * Sorts arcs into the adjacency array: one pass counts each node's half-edges, and a second fills
 * them. Loops get none, nor do arcs at the nodes that `owner` marks as a source or a sink.
 */
import { allocateGroups, owner } from "../flow/groups.ts";
import { allocateFlow } from "../flow/portfolio.ts";
import { BATCH, FRESH, NONE } from "../flow/state.ts";
import { makeRoot } from "../flow/trees.ts";
import {
  allocateHalfEdges,
  allocateNodes,
  type HalfEdge,
  halfEdgeAt,
  indexOfHalfEdge,
  nodeAt,
  nodeCount,
} from "../layouts/adjacency.ts";
import { allocateTable, noTable, releaseAll } from "../memory.ts";
import { allocateWindow, capacity, from, isMirroredByNext, to, undirected } from "./arc_window.ts";
import { clearSupply, flowOnTerminalArc, foldTerminalArc } from "./source_sink.ts";
import { dropList } from "./terminals.ts";

/** Node index → the number of its half-edges, and later the index of its next free one. */
let cursor = noTable<i32>();

export function allocateGraph(nodes: i32, groups: i32, windowSize: i32, workBudget: f64): void {
  releaseAll();
  allocateWindow(windowSize);
  allocateNodes(nodes);
  allocateGroups(groups);
  allocateFlow(workBudget);
  clearSupply();
  dropList();
  owner.fillBytes(u8(NONE), nodes);
  cursor = allocateTable<i32>(nodes);
  cursor.fillBytes(0, nodes);
}

function joinsInnerNodes(tail: i32, head: i32): bool {
  return (owner[tail] & owner[head]) == NONE;
}

export function countHalfEdges(count: i32): void {
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const head = to[arc];
    if (tail == head || !joinsInnerNodes(tail, head)) continue;
    cursor[tail]++;
    cursor[head]++;
    if (isMirroredByNext(arc, count)) arc++;
  }
}

/** Comes between the two passes. */
export function placeHalfEdges(): void {
  let total = 0;
  for (let i = 0; i < nodeCount; i++) total += cursor[i];
  allocateHalfEdges(total);
  for (let start = 0, next = 0; start < nodeCount; start += BATCH) {
    next = placeHalfEdgeBatch(start, next);
  }
}

export function placeHalfEdgeBatch(start: i32, next: i32): i32 {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    const degree = cursor[i];
    makeRoot(node, FRESH, 0);
    node.first = halfEdgeAt(next);
    node.end = halfEdgeAt(next + degree);
    cursor[i] = next;
    next += degree;
  }
  return next;
}

function takeHalfEdge(node: i32): HalfEdge {
  const index = cursor[node];
  cursor[node] = index + 1;
  return halfEdgeAt(index);
}

export function fillHalfEdges(count: i32): void {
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
      if (isMirroredByNext(arc, count)) backward.residual = i64(capacity[++arc]);
      else backward.residual = select(forward.residual, 0, undirected[arc]);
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
      if (isMirroredByNext(arc, count)) capacity[++arc] = f64(max(-net, 0));
    }
  }
}
