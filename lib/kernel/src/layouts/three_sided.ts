/**
 * The layout for sheets, with the same members as adjacency.ts. A triangle and its three slots
 * fill half a cache line, and a slot is the address of its room:
 *
 * ```text
 * byte  0          4          8            12      16         20         24           28
 *     | diagonal | vertical | horizontal | label | diagonal | vertical | horizontal | up |
 *       '------------- rooms -----------'          '------------- twins -----------'
 * ```
 */
import { addressOf, after, allocate, allocateRecords, allocateTable, noTable } from "../memory.ts";

/** A node's excess is at most what its three sides bring in. */
export type Amount = i32;

const NODE_BYTES: usize = 32;
const ROOM_BYTES: usize = 4;
const TWIN_OFFSET: usize = 16;
export const DIAGONAL = 0;
export const VERTICAL = 1;
export const HORIZONTAL = 2;
const SIDE_COUNT = 3;

@unmanaged
export class Slot {
  room: Amount;

  get twin(): Slot {
    return load<Slot>(addressOf<Slot>(this), TWIN_OFFSET);
  }

  set twin(slot: Slot) {
    store<Slot>(addressOf<Slot>(this), slot, TWIN_OFFSET);
  }

  get tail(): Node {
    return changetype<Node>(addressOf<Slot>(this) & ~(NODE_BYTES - 1));
  }

  get head(): Node {
    return this.twin.tail;
  }

  get side(): i32 {
    return i32((addressOf<Slot>(this) % NODE_BYTES) / ROOM_BYTES);
  }

  get capacity(): Amount {
    const side = this.side;
    const straightCost = select(verticalCost, horizontalCost, side == VERTICAL);
    return select(this.tail.diagonalCost, straightCost, side == DIAGONAL);
  }

  get next(): Slot {
    return after<Slot>(this, 1);
  }
}

/** The fields of a node that searches do not read. */
@unmanaged
export class Annex {
  excess: Amount;
  behind: Node;
}

@unmanaged
export class Node {
  private diagonalRoom: Amount;
  private verticalRoom: Amount;
  private horizontalRoom: Amount;
  label: i32;
  private diagonalTwin: Slot;
  private verticalTwin: Slot;
  private horizontalTwin: Slot;
  up: Slot;

  side(side: i32): Slot {
    return after(changetype<Slot>(this), side);
  }

  get first(): Slot {
    return this.side(0);
  }

  get end(): Slot {
    return this.side(SIDE_COUNT);
  }

  get excess(): Amount {
    return this.annex.excess;
  }

  set excess(amount: Amount) {
    this.annex.excess = amount;
  }

  get behind(): Node {
    return this.annex.behind;
  }

  set behind(node: Node) {
    this.annex.behind = node;
  }

  get index(): i32 {
    return i32((addressOf<Node>(this) - addressOf(firstNode)) / NODE_BYTES);
  }

  get degree(): i32 {
    return SIDE_COUNT;
  }

  get diagonalCost(): Amount {
    return diagonalCosts[this.index >> 1];
  }

  restore(): void {
    this.diagonalRoom = this.diagonalCost;
    this.verticalRoom = verticalCost;
    this.horizontalRoom = horizontalCost;
  }

  private get annex(): Annex {
    return changetype<Annex>(annexOrigin + annexOffset(this));
  }
}

export const NO_NODE = changetype<Node>(0);
export const NO_SLOT = changetype<Slot>(0);
export const BOTTOMLESS: Amount = i32.MIN_VALUE;

export let nodeCount = 0;
export let slotCount = 0;
/** Cell → the cost of its diagonal. */
export let diagonalCosts = noTable<Amount>();
let horizontalCost: Amount = 0;
let verticalCost: Amount = 0;
let firstNode = NO_NODE;
/** Where the annex of a node at address 0 would be. */
let annexOrigin: usize = 0;

function annexOffset(node: Node): usize {
  return addressOf(node) / (NODE_BYTES / offsetof<Annex>());
}

export function allocateNodes(count: i32): void {
  nodeCount = count;
  slotCount = SIDE_COUNT * count;
  firstNode = allocateRecords<Node>(count);
  annexOrigin = allocate(count, offsetof<Annex>()) - annexOffset(firstNode);
  diagonalCosts = allocateTable<Amount>((count + 1) >> 1);
}

export function setStraightCosts(horizontal: Amount, vertical: Amount): void {
  horizontalCost = horizontal;
  verticalCost = vertical;
}

export function nodeAt(index: i32): Node {
  return after(firstNode, index);
}

export function slotAt(index: i32): Slot {
  return nodeAt(index / SIDE_COUNT).side(index % SIDE_COUNT);
}

export function indexOfSlot(slot: Slot): i32 {
  return SIDE_COUNT * slot.tail.index + slot.side;
}
