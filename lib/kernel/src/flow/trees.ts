/**
 * The pseudoflow's forest. Only roots hold excess, and flow has gone up every link, so a root can
 * reach its whole tree.
 */
import { type Amount, BOTTOMLESS, NO_SLOT, type Node, nodeCount, type Slot } from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";
import { countLeaving, enqueue } from "./levels.ts";
import { countWork, CUT_OFF, FRESH, queue, SINK } from "./state.ts";

/** The nodes that got excess in this run, in that order. No others need a reset. */
export let touched = noTable<Node>();
export let touchedCount = 0;
/** The excess of the trees that were cut off. */
export let stranded: i64 = 0;

export function allocateTrees(): void {
  touched = allocateTable<Node>(nodeCount + 1);
}

export function clearTrees(): void {
  touchedCount = 0;
  stranded = 0;
}

export function touch(node: Node): void {
  touched[touchedCount++] = node;
}

export function strand(amount: Amount): void {
  stranded += amount;
}

/** Makes a node a tree of its own. */
export function plant(node: Node, label: i32, excess: Amount): void {
  node.label = label;
  node.up = NO_SLOT;
  node.excess = excess;
}

export function isChildAt(slot: Slot): bool {
  return slot.head.up == slot.twin;
}

/** Adds excess to a root, and lines it up for a turn if it had none. */
export function deposit(root: Node, amount: Amount): void {
  const before = root.excess;
  const excess = select(before, before + amount, before == BOTTOMLESS);
  root.excess = excess;
  if (i32(root.label == SINK) & i32(excess > 0)) {
    root.label = FRESH;
    enqueue(root);
    return;
  }
  // Here and in the searches, an entry is always written but only sometimes kept: the processor
  // could not foresee a branch.
  touched[touchedCount] = root;
  touchedCount += i32(before == 0);
}

/** Hangs a tree from `slot` of its `node`, and sends the root's excess to the new root. */
export function merge(root: Node, node: Node, slot: Slot): void {
  reversePath(root, node, slot);
  pushUp(root);
}

function reversePath(root: Node, node: Node, slot: Slot): void {
  while (node != root) {
    const old = node.up;
    node.up = slot;
    node = old.head;
    slot = old.twin;
  }
  root.up = slot;
}

/** What a link cannot take stays behind, with a new root. */
function pushUp(node: Node): void {
  let amount = node.excess;
  let slot = node.up;
  let steps = 0;
  node.excess = 0;
  do {
    const room = slot.room;
    if (room < amount) {
      node.excess = amount - room;
      node.up = NO_SLOT;
      enqueue(node);
      if (room == 0) {
        countWork(steps);
        return;
      }
      amount = room;
    }
    slot.room = room - amount;
    slot.twin.room += amount;
    node = slot.head;
    slot = node.up;
    steps++;
  } while (slot != NO_SLOT);
  countWork(steps);
  deposit(node, amount);
}

/** Puts a whole tree on the source side. */
export function cutOff(root: Node): void {
  const stack = queue;
  strand(root.excess);
  stack[0] = root;
  for (let size = 1; size > 0;) {
    const node = stack[--size];
    countLeaving(node.label);
    node.label = CUT_OFF;
    for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
      stack[size] = slot.head;
      size += i32(isChildAt(slot));
    }
  }
}
