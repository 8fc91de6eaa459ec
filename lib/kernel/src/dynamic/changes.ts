/** Changes capacities in a graph that has been cut, and lists the nodes that this unbalances. */
import { owner } from "../flow/groups.ts";
import { NONE } from "../flow/state.ts";
import { halfEdgeOf, joinsInnerNodes, recordHalfEdges } from "../graph/build.ts";
import { directionOf } from "../graph/source_sink.ts";
import { type HalfEdge, type Node, nodeAt, nodeCount } from "../layouts/adjacency.ts";
import { allocateTable, noTable } from "../memory.ts";
import {
  addToValue,
  IS_LISTED,
  isOnSourceSide,
  residualOf,
  settle,
  storeResiduals,
} from "./sides.ts";

/** The nodes that may have a stored excess. */
export let listed = noTable<Node>();
export let listedCount = 0;

/** Comes before the arcs are loaded. */
export function allocateChanges(arcCount: i32): void {
  recordHalfEdges(arcCount);
  listed = allocateTable<Node>(nodeCount);
  listedCount = 0;
}

export function clearListed(): void {
  listedCount = 0;
}

function addExcess(node: Node, amount: i64): void {
  const stored = isOnSourceSide(node) ? -amount : amount;
  if (isOnSourceSide(node)) addToValue(stored);
  settle(node, node.excess + stored);
  if (node.excess <= 0 || node.flags & IS_LISTED) return;
  node.flags |= IS_LISTED;
  listed[listedCount++] = node;
}

/** Adds a whole amount, of either sign, to an arc's capacity. */
export function changeArc(arc: i32, tail: i32, head: i32, isEdge: bool, amount: f64): void {
  const change = i64(amount);
  if (joinsInnerNodes(tail, head)) {
    if (tail != head) changeLink(halfEdgeOf[arc], change, isEdge ? change : 0);
    return;
  }
  const direction = directionOf(tail, head, isEdge);
  if (direction == 0) return;
  const start = direction > 0 ? tail : head;
  const end = direction > 0 ? head : tail;
  if (owner[start] == NONE) {
    addExcess(nodeAt(start), -change);
  } else {
    addToValue(change);
    if (owner[end] == NONE) addExcess(nodeAt(end), change);
  }
}

/** A link that is overfull gives flow back, and one that leaves the source side is saturated. */
function changeLink(halfEdge: HalfEdge, forwardChange: i64, backwardChange: i64): void {
  const tail = halfEdge.twin.head;
  const head = halfEdge.head;
  const forward = residualOf(halfEdge) + forwardChange;
  const backward = residualOf(halfEdge.twin) + backwardChange;
  const crosses = isOnSourceSide(tail) != isOnSourceSide(head);
  const fillsForward = crosses ? isOnSourceSide(tail) : forward < 0;
  const fillsBackward = crosses ? isOnSourceSide(head) : backward < 0;
  const pushed = fillsForward ? forward : fillsBackward ? -backward : 0;
  storeResiduals(halfEdge, forward - pushed, backward + pushed);
  if (pushed == 0) return;
  addExcess(tail, -pushed);
  addExcess(head, pushed);
}
