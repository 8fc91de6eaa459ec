/**
 * Looks among a tree's nodes of the root's label for a half-edge that leads one label down. It goes
 * breadth first, since near mergers keep trees shallow.
 *
 * A hub's row is too long to read at each turn. It is read in short runs, round and round from
 * where the last search succeeded, and the children in each run are searched before the next.
 */
import { type HalfEdge, MAY_HAVE_HUBS, NO_HALF_EDGE, type Node, nodeCount } from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";
import { countRaised } from "./levels.ts";
import { countWork, queue } from "./state.ts";
import { isChildAt } from "./trees.ts";

const HUB_DEGREE = 32;
const RUN_LENGTH = 16;

/** A hub's index → the half-edge with which its next search begins. */
let resumeAt = noTable<HalfEdge>();
/** The hubs that this search has found. */
let hubs = noTable<Node>();
let hubCount = 0;
/** The nodes that this search has found are in the queue. */
let foundCount = 0;

export function allocateTreeSearch(): void {
  if (!MAY_HAVE_HUBS) return;
  resumeAt = allocateTable<HalfEdge>(nodeCount);
  hubs = allocateTable<Node>(nodeCount);
}

/** Comes once a node has its half-edges. */
export function prepareSearch(node: Node): void {
  if (isHub(node)) resumeAt[node.index] = node.first;
}

function isHub(node: Node): bool {
  return MAY_HAVE_HUBS && node.degree > HUB_DEGREE;
}

/** Raises all of those nodes if there is no such half-edge. */
export function searchTree(root: Node, label: i32): HalfEdge {
  queue[0] = root;
  let halfEdge = inline.always(searchQueue(0, 1, label));
  if (MAY_HAVE_HUBS && hubCount > 0) {
    for (let i = 0; halfEdge == NO_HALF_EDGE && i < hubCount; i++) {
      halfEdge = searchHub(hubs[i], label);
    }
    hubCount = 0;
  }
  if (halfEdge != NO_HALF_EDGE) return halfEdge;
  const found = queue;
  for (let i = 0, count = foundCount; i < count; i++) found[i].label = label + 1;
  countRaised(label, foundCount);
  return NO_HALF_EDGE;
}

/** Searches the queue's nodes from `start` on, and their descendants. Hubs are set aside. */
function searchQueue(start: i32, size: i32, label: i32): HalfEdge {
  const found = queue;
  let steps = 0;
  for (let i = start; i < size; i++) {
    const node = found[i];
    if (isHub(node)) {
      hubs[hubCount++] = node;
      continue;
    }
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      const headLabel = halfEdge.head.label;
      steps++;
      if (i32(headLabel == label - 1) & i32(halfEdge.residual > 0)) {
        countWork(steps);
        return halfEdge;
      }
      found[size] = halfEdge.head;
      size += i32(headLabel == label) & i32(isChildAt(halfEdge));
    }
  }
  foundCount = size;
  countWork(steps);
  return NO_HALF_EDGE;
}

function searchHub(hub: Node, label: i32): HalfEdge {
  let halfEdge = resumeAt[hub.index];
  for (let unread = hub.degree; unread > 0; unread -= RUN_LENGTH) {
    const start = foundCount;
    resumeAt[hub.index] = halfEdge;
    for (let left = min(unread, RUN_LENGTH); left > 0; left--) {
      const headLabel = halfEdge.head.label;
      countWork(1);
      if (i32(headLabel == label - 1) & i32(halfEdge.residual > 0)) return halfEdge;
      queue[foundCount] = halfEdge.head;
      foundCount += i32(headLabel == label) & i32(isChildAt(halfEdge));
      halfEdge = halfEdge.next == hub.end ? hub.first : halfEdge.next;
    }
    const fromChild = searchQueue(start, foundCount, label);
    if (fromChild != NO_HALF_EDGE) return fromChild;
  }
  return NO_HALF_EDGE;
}
