/** Lists the flow from a group, which proves its cut. */
import { halfEdgeCount, indexOfHalfEdge, type Node } from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";
import { groupStart, members } from "./groups.ts";
import { SOURCE } from "./state.ts";
import { touched, touchedCount } from "./trees.ts";

/** Pairs of a half-edge's index and its flow. */
let listed = noTable<f64>();
let listedCount = 0;

export function allocateFlowList(): void {
  listed = allocateTable<f64>(halfEdgeCount);
}

export function listedAddress(): usize {
  return listed.addressAt(0);
}

/** Lists the half-edges that carry the flow from a group. Returns how many numbers that takes. */
export function listFlows(group: i32): i32 {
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
