/**
 * Sorts arcs into the adjacency array: one pass counts each node's slots, and a second fills them.
 * Loops get none, nor do arcs at the nodes that `owner` marks as a source or a sink.
 */
import { allocateGroups, owner } from "../flow/groups.ts";
import { allocateFlow } from "../flow/relay.ts";
import { BATCH, FRESH, NONE } from "../flow/state.ts";
import { plant } from "../flow/trees.ts";
import {
  allocateNodes,
  allocateSlots,
  indexOfSlot,
  nodeAt,
  nodeCount,
  type Slot,
  slotAt,
} from "../layouts/adjacency.ts";
import { allocateTable, noTable, releaseAll } from "../memory.ts";
import { allocateWindow, capacity, from, isMirroredByNext, to, undirected } from "./arc_window.ts";
import { clearSupply, flowOnTerminalArc, foldTerminalArc } from "./source_sink.ts";
import { dropList } from "./terminals.ts";

/** Node index → the number of its slots, and later the index of its next free one. */
let cursor = noTable<i32>();

export function allocateGraph(nodes: i32, groups: i32, windowSize: i32, patience: f64): void {
  releaseAll();
  allocateWindow(windowSize);
  allocateNodes(nodes);
  allocateGroups(groups);
  allocateFlow(patience);
  clearSupply();
  dropList();
  owner.fillBytes(u8(NONE), nodes);
  cursor = allocateTable<i32>(nodes);
  cursor.fillBytes(0, nodes);
}

function joinsInnerNodes(tail: i32, tip: i32): bool {
  return (owner[tail] & owner[tip]) == NONE;
}

export function countSlots(count: i32): void {
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const tip = to[arc];
    if (tail == tip || !joinsInnerNodes(tail, tip)) continue;
    cursor[tail]++;
    cursor[tip]++;
    if (isMirroredByNext(arc, count)) arc++;
  }
}

/** Comes between the two passes. */
export function placeSlots(): void {
  let total = 0;
  for (let i = 0; i < nodeCount; i++) total += cursor[i];
  allocateSlots(total);
  for (let start = 0, next = 0; start < nodeCount; start += BATCH) {
    next = placeSlotBatch(start, next);
  }
}

export function placeSlotBatch(start: i32, next: i32): i32 {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    const degree = cursor[i];
    plant(node, FRESH, 0);
    node.first = slotAt(next);
    node.end = slotAt(next + degree);
    cursor[i] = next;
    next += degree;
  }
  return next;
}

function takeSlot(node: i32): Slot {
  const index = cursor[node];
  cursor[node] = index + 1;
  return slotAt(index);
}

export function fillSlots(count: i32): void {
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const tip = to[arc];
    if (!joinsInnerNodes(tail, tip)) {
      foldTerminalArc(arc);
    } else if (tail != tip) {
      const forward = takeSlot(tail);
      const backward = takeSlot(tip);
      forward.head = nodeAt(tip);
      forward.twin = backward;
      forward.room = i64(capacity[arc]);
      backward.head = nodeAt(tail);
      backward.twin = forward;
      if (isMirroredByNext(arc, count)) backward.room = i64(capacity[++arc]);
      else backward.room = select(forward.room, 0, undirected[arc]);
    }
  }
}

/** Comes before a pass of `readFlows`, which meets the slots in the order they were filled. */
export function rewindSlots(): void {
  for (let i = 0; i < nodeCount; i++) cursor[i] = indexOfSlot(nodeAt(i).first);
}

/** Replaces each capacity in the window by the arc's flow, negative on an edge used backwards. */
export function readFlows(count: i32): void {
  for (let arc = 0; arc < count; arc++) {
    const tail = from[arc];
    const tip = to[arc];
    if (!joinsInnerNodes(tail, tip)) {
      capacity[arc] = f64(flowOnTerminalArc(arc));
    } else if (tail == tip) {
      capacity[arc] = 0;
    } else {
      const net = i64(capacity[arc]) - takeSlot(tail).room;
      takeSlot(tip);
      capacity[arc] = f64(undirected[arc] ? net : max(net, 0));
      if (isMirroredByNext(arc, count)) capacity[++arc] = f64(max(-net, 0));
    }
  }
}
