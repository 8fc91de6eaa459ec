/**
 * The layout for sheets, with the same members as adjacency.ts. A triangle and its three half-edges
 * fill half a cache line, and a half-edge is the address of its residual capacity:
 *
 * ```text
 * byte  0          4          8            12      16         20         24           28
 *     | diagonal | vertical | horizontal | label | diagonal | vertical | horizontal | up |
 *       '------------residuals----------'          '------------- twins -----------'
 * ```
 */
import { addressOf, after, allocate, allocateRecords, allocateTable, noTable } from "../memory.ts";

/** A node's excess is at most what its three sides bring in. */
export type Amount = i32;
export const MAY_HAVE_HUBS = false;

const NODE_BYTES: usize = 32;
const RESIDUAL_BYTES: usize = 4;
const TWIN_OFFSET: usize = 16;
export const DIAGONAL = 0;
export const VERTICAL = 1;
export const HORIZONTAL = 2;
const SIDE_COUNT = 3;

@unmanaged
export class HalfEdge {
  residual: Amount;

  get twin(): HalfEdge {
    return load<HalfEdge>(addressOf<HalfEdge>(this), TWIN_OFFSET);
  }

  set twin(halfEdge: HalfEdge) {
    store<HalfEdge>(addressOf<HalfEdge>(this), halfEdge, TWIN_OFFSET);
  }

  get tail(): Node {
    return changetype<Node>(addressOf<HalfEdge>(this) & ~(NODE_BYTES - 1));
  }

  get head(): Node {
    return this.twin.tail;
  }

  get side(): i32 {
    return i32((addressOf<HalfEdge>(this) % NODE_BYTES) / RESIDUAL_BYTES);
  }

  get capacity(): Amount {
    const side = this.side;
    const straightCost = select(verticalCost, horizontalCost, side == VERTICAL);
    return select(this.tail.diagonalCost, straightCost, side == DIAGONAL);
  }

  /** A sheet's sinks take any amount. */
  get intake(): Amount {
    return this.residual;
  }

  get next(): HalfEdge {
    return after<HalfEdge>(this, 1);
  }
}

/** The fields of a node that searches do not read. */
@unmanaged
export class Annex {
  excess: Amount;
  nextInQueue: Node;
}

@unmanaged
export class Node {
  private diagonalResidual: Amount;
  private verticalResidual: Amount;
  private horizontalResidual: Amount;
  label: i32;
  private diagonalTwin: HalfEdge;
  private verticalTwin: HalfEdge;
  private horizontalTwin: HalfEdge;
  up: HalfEdge;

  side(side: i32): HalfEdge {
    return after(changetype<HalfEdge>(this), side);
  }

  get first(): HalfEdge {
    return this.side(0);
  }

  get end(): HalfEdge {
    return this.side(SIDE_COUNT);
  }

  get excess(): Amount {
    return this.annex.excess;
  }

  set excess(amount: Amount) {
    this.annex.excess = amount;
  }

  get nextInQueue(): Node {
    return this.annex.nextInQueue;
  }

  set nextInQueue(node: Node) {
    this.annex.nextInQueue = node;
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
    this.diagonalResidual = this.diagonalCost;
    this.verticalResidual = verticalCost;
    this.horizontalResidual = horizontalCost;
  }

  private get annex(): Annex {
    return changetype<Annex>(annexOrigin + annexOffset(this));
  }
}

export const NO_NODE = changetype<Node>(0);
export const NO_HALF_EDGE = changetype<HalfEdge>(0);
export const INFINITE_DEFICIT: Amount = i32.MIN_VALUE;

export let nodeCount = 0;
export let halfEdgeCount = 0;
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
  halfEdgeCount = SIDE_COUNT * count;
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

export function halfEdgeAt(index: i32): HalfEdge {
  return nodeAt(index / SIDE_COUNT).side(index % SIDE_COUNT);
}

export function indexOfHalfEdge(halfEdge: HalfEdge): i32 {
  return SIDE_COUNT * halfEdge.tail.index + halfEdge.side;
}
