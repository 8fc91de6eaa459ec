/** A graph's groups for isolating cuts, and the flows that prove those cuts. */
import { closeGroup, groupCount, groupStart, members } from "../flow/groups.ts";
import { SINK, SOURCE } from "../flow/state.ts";
import { makeRoot, touched, touchedCount } from "../flow/trees.ts";
import {
  halfEdgeCount,
  indexOfHalfEdge,
  INFINITE_DEFICIT,
  type Node,
  nodeAt,
} from "../layouts/adjacency.ts";
import { allocateTable, noTable } from "../memory.ts";

/** Pairs of a half-edge's index and its flow. */
let listed = noTable<f64>();
let listedCount = 0;

/** Where the caller writes the indices of all members, one group after the other. */
export function stagingAddress(): usize {
  return members.addressAt(0);
}

/** Makes a group of the staged members up to `end`. */
export function addGroup(end: i32): void {
  for (let i = groupStart[groupCount]; i < end; i++) {
    members[i] = nodeAt(load<i32>(members.addressAt(i)));
    makeRoot(members[i], SINK, INFINITE_DEFICIT);
  }
  closeGroup(end);
}

export function dropList(): void {
  listed = noTable<f64>();
}

export function listedAddress(): usize {
  return listed.addressAt(0);
}

/** Lists the half-edges that carry the flow from a group. Returns how many numbers that takes. */
export function listFlows(group: i32): i32 {
  if (listed == noTable<f64>()) listed = allocateTable<f64>(halfEdgeCount);
  listedCount = 0;
  for (let i = groupStart[group]; i < groupStart[group + 1]; i++) listOutflow(members[i]);
  for (let i = 0; i < touchedCount; i++) listOutflow(touched[i]);
  return listedCount;
}

function listOutflow(node: Node): void {
  for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
    const flow = node.label == SOURCE ? halfEdge.capacity : halfEdge.capacity - halfEdge.residual;
    if (flow <= 0 || halfEdge.head.label == SOURCE) continue;
    listed[listedCount++] = indexOfHalfEdge(halfEdge);
    listed[listedCount++] = f64(flow);
  }
}
