/**
 * Places one node's excess along shortest augmenting paths, as Edmonds and Karp do. If a small
 * change leaves excess stuck, one search shows that, where the pseudoflow would raise every label
 * that the excess can reach many times.
 */
import { countWork, CUT_OFF, SINK, work } from "../flow/state.ts";
import { clearTrees, touch, touched, touchedCount } from "../flow/trees.ts";
import { NO_HALF_EDGE, NO_NODE, type Node } from "../layouts/adjacency.ts";
import { settle } from "./sides.ts";

/**
 * Returns true if the excess is stuck. All that it reaches is then touched, with the label CUT_OFF.
 * Otherwise it has been placed, or the work has reached its limit.
 */
export function augmentFrom(root: Node, workLimit: i64): bool {
  while (root.excess > 0 && work < workLimit) {
    const sink = searchForSink(root, workLimit);
    const isStuck = sink == NO_NODE && work < workLimit;
    if (sink != NO_NODE) augment(root, sink);
    for (let i = 0; i < touchedCount; i++) {
      touched[i].up = NO_HALF_EDGE;
      if (isStuck) touched[i].label = CUT_OFF;
    }
    if (isStuck) return true;
  }
  return false;
}

/** Searches breadth first. Each touched node's `up` is the half-edge that led to it. */
function searchForSink(root: Node, workLimit: i64): Node {
  clearTrees();
  touch(root);
  for (let i = 0; i < touchedCount && work < workLimit; i++) {
    const node = touched[i];
    countWork(node.degree);
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      const head = halfEdge.head;
      if (halfEdge.residual <= 0 || head.up != NO_HALF_EDGE || head == root) continue;
      head.up = halfEdge;
      touch(head);
      if (head.label == SINK) return head;
    }
  }
  return NO_NODE;
}

function augment(root: Node, sink: Node): void {
  let amount = min(root.excess, -sink.excess);
  for (let node = sink; node != root; node = node.up.twin.head) {
    amount = min(amount, node.up.residual);
  }
  for (let node = sink; node != root; node = node.up.twin.head) {
    node.up.residual -= amount;
    node.up.twin.residual += amount;
  }
  settle(root, root.excess - amount);
  settle(sink, sink.excess + amount);
}
