/**
 * The pseudoflow's forest. Only roots hold excess, and flow has gone up every link, so a root can
 * reach its whole tree.
 */
import {
  type Amount,
  type HalfEdge,
  INFINITE_DEFICIT,
  NO_HALF_EDGE,
  type Node,
  nodeCount,
} from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";
import { countLeaving, enqueue } from "./levels.ts";
import { countWork, CUT_OFF, FRESH, queue, SINK } from "./state.ts";

/** The nodes that got excess in this run, in that order. No others need a reset. */
export let touched = noTable<Node>();
export let touchedCount = 0;
/** The sinks that got more than their deficit in this run. They fill `touched` from its far end. */
export let overfilledCount = 0;
/** The excess of the trees that were cut off. */
export let stranded: i64 = 0;

export function allocateTrees(): void {
  touched = allocateTable<Node>(nodeCount + 1);
}

export function clearTrees(): void {
  touchedCount = 0;
  overfilledCount = 0;
  stranded = 0;
}

export function touch(node: Node): void {
  touched[touchedCount++] = node;
}

export function overfilledAt(index: i32): Node {
  return touched[nodeCount - index];
}

export function strand(amount: Amount): void {
  stranded += amount;
}

/** Makes a node a tree of its own. */
export function makeRoot(node: Node, label: i32, excess: Amount): void {
  node.label = label;
  node.up = NO_HALF_EDGE;
  node.excess = excess;
}

export function isChildAt(halfEdge: HalfEdge): bool {
  return halfEdge.head.up == halfEdge.twin;
}

/** Adds excess to a root, and lines it up for a turn if it had none. */
export function deposit(root: Node, amount: Amount): void {
  const before = root.excess;
  const excess = select(before, before + amount, before == INFINITE_DEFICIT);
  root.excess = excess;
  if (i32(root.label == SINK) & i32(excess > 0)) {
    root.label = FRESH;
    enqueue(root);
    touched[nodeCount - overfilledCount] = root;
    overfilledCount++;
    return;
  }
  // Here and in the searches, an entry is always written but only sometimes kept: the processor
  // could not foresee a branch.
  touched[touchedCount] = root;
  touchedCount += i32(before == 0);
}

/** Hangs a tree from `halfEdge` of its `node`, and sends the root's excess to the new root. */
export function merge(root: Node, node: Node, halfEdge: HalfEdge): void {
  reversePath(root, node, halfEdge);
  pushUp(root);
}

function reversePath(root: Node, node: Node, halfEdge: HalfEdge): void {
  while (node != root) {
    const old = node.up;
    node.up = halfEdge;
    node = old.head;
    halfEdge = old.twin;
  }
  root.up = halfEdge;
}

/** What a link cannot take stays behind, with a new root. */
function pushUp(node: Node): void {
  let amount = node.excess;
  let halfEdge = node.up;
  let steps = 0;
  node.excess = 0;
  do {
    const residual = halfEdge.residual;
    if (residual < amount) {
      node.excess = amount - residual;
      node.up = NO_HALF_EDGE;
      enqueue(node);
      if (residual == 0) {
        countWork(steps);
        return;
      }
      amount = residual;
    }
    halfEdge.residual = residual - amount;
    halfEdge.twin.residual += amount;
    node = halfEdge.head;
    halfEdge = node.up;
    steps++;
  } while (halfEdge != NO_HALF_EDGE);
  countWork(steps);
  deposit(node, amount);
}

/** Puts a whole tree on the source side. */
export function cutOff(root: Node): void {
  const stack = queue;
  strand(root.excess);
  stack[0] = root;
  let size = 1;
  while (size > 0) {
    size--;
    const node = stack[size];
    countLeaving(node.label);
    node.label = CUT_OFF;
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      stack[size] = halfEdge.head;
      size += i32(isChildAt(halfEdge));
    }
  }
}
