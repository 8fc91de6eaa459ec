/** The layout for any graph: each node owns a run of slots in one adjacency array. */
import { addressOf, after, allocateRecords } from "../memory.ts";
import type { StoredRoom } from "./room_32.ts";

export type Amount = i64;

@unmanaged
export class Slot {
  /** The node that it leads to. */
  head: Node;
  /** The slot that leads back. */
  twin: Slot;
  private stored: StoredRoom;

  /** How much more may flow through it. */
  get room(): Amount {
    return this.stored;
  }

  set room(amount: Amount) {
    this.stored = <StoredRoom> amount;
  }

  /** For an undirected edge, whose two rooms always add up to twice its capacity. */
  get capacity(): Amount {
    return (this.room + this.twin.room) >> 1;
  }

  get next(): Slot {
    return after<Slot>(this, 1);
  }
}

@unmanaged
export class Node {
  label: i32;
  /** The slot that leads to its parent, or NO_SLOT at a root. */
  up: Slot;
  first: Slot;
  /** The slot after its last. */
  end: Slot;
  /** Inflow less outflow. Below zero, how much more it can pass straight to a sink. */
  excess: Amount;
  /** The node after it in whichever queue it waits. */
  behind: Node;
  private padding: u32;

  get index(): i32 {
    return i32((addressOf<Node>(this) - addressOf(firstNode)) / offsetof<Node>());
  }

  get degree(): i32 {
    return i32((addressOf(this.end) - addressOf(this.first)) / offsetof<Slot>());
  }

  /** Takes all flow off its undirected edges. */
  restore(): void {
    for (let slot = this.first, end = this.end; slot != end; slot = slot.next) {
      const capacity = slot.capacity;
      slot.room = capacity;
      slot.twin.room = capacity;
    }
  }
}

export const NO_NODE = changetype<Node>(0);
export const NO_SLOT = changetype<Slot>(0);
/** The excess of a sink, which takes any amount. */
export const BOTTOMLESS: Amount = i64.MIN_VALUE;

export let nodeCount = 0;
export let slotCount = 0;
let firstNode = NO_NODE;
let firstSlot = NO_SLOT;

export function allocateNodes(count: i32): void {
  nodeCount = count;
  firstNode = allocateRecords<Node>(count);
}

export function allocateSlots(count: i32): void {
  slotCount = count;
  firstSlot = allocateRecords<Slot>(count);
}

export function nodeAt(index: i32): Node {
  return after(firstNode, index);
}

export function slotAt(index: i32): Slot {
  return after(firstSlot, index);
}

export function indexOfSlot(slot: Slot): i32 {
  return i32((addressOf(slot) - addressOf(firstSlot)) / offsetof<Slot>());
}
