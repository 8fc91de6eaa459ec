/** The layout for any graph: each node owns a run of half-edges in one adjacency array. */
import { addressOf, after, allocateRecords } from "../memory.ts";
import type { StoredResidual } from "./residual_32.ts";

export type Amount = i64;
export const MAY_HAVE_HUBS = true;

@unmanaged
export class HalfEdge {
  /** The node that it leads to. */
  head: Node;
  /** The half-edge that leads back. */
  twin: HalfEdge;
  private stored: StoredResidual;

  /** How much more may flow through it. */
  get residual(): Amount {
    return this.stored;
  }

  set residual(amount: Amount) {
    this.stored = <StoredResidual> amount;
  }

  /** For an undirected edge, whose two residual capacities always add up to twice its capacity. */
  get capacity(): Amount {
    return (this.residual + this.twin.residual) >> 1;
  }

  /** About how much its head can take through it, if that is a sink. */
  get intake(): Amount {
    return min(this.residual, ~this.head.excess);
  }

  get next(): HalfEdge {
    return after<HalfEdge>(this, 1);
  }
}

@unmanaged
export class Node {
  label: i32;
  /** The half-edge that leads to its parent, or NO_HALF_EDGE at a root. */
  up: HalfEdge;
  first: HalfEdge;
  /** The half-edge after its last. */
  end: HalfEdge;
  /** Inflow less outflow. Below zero, how much more it can pass straight to a sink. */
  excess: Amount;
  /** The node after it in whichever queue it waits. */
  nextInQueue: Node;
  /** Is used only by a cut that is solved again: see dynamic/sides.ts. */
  flags: u32;

  get index(): i32 {
    return i32((addressOf<Node>(this) - addressOf(firstNode)) / offsetof<Node>());
  }

  get degree(): i32 {
    return i32((addressOf(this.end) - addressOf(this.first)) / offsetof<HalfEdge>());
  }

  /** Takes all flow off its undirected edges. */
  restore(): void {
    for (let halfEdge = this.first, end = this.end; halfEdge != end; halfEdge = halfEdge.next) {
      const capacity = halfEdge.capacity;
      halfEdge.residual = capacity;
      halfEdge.twin.residual = capacity;
    }
  }
}

export const NO_NODE = changetype<Node>(0);
export const NO_HALF_EDGE = changetype<HalfEdge>(0);
/** The excess of a sink, which takes any amount. */
export const INFINITE_DEFICIT: Amount = i64.MIN_VALUE;

export let nodeCount = 0;
export let halfEdgeCount = 0;
let firstNode = NO_NODE;
let firstHalfEdge = NO_HALF_EDGE;

export function allocateNodes(count: i32): void {
  nodeCount = count;
  firstNode = allocateRecords<Node>(count);
}

export function setHalfEdgeCount(count: i32): void {
  halfEdgeCount = count;
}

export function allocateHalfEdges(): void {
  firstHalfEdge = allocateRecords<HalfEdge>(halfEdgeCount);
}

/** For memory that has been allocated already. */
export function layHalfEdgesAt(address: usize): void {
  firstHalfEdge = changetype<HalfEdge>(address);
}

export function nodeAt(index: i32): Node {
  return after(firstNode, index);
}

export function halfEdgeAt(index: i32): HalfEdge {
  return after(firstHalfEdge, index);
}

export function indexOfHalfEdge(halfEdge: HalfEdge): i32 {
  return i32((addressOf(halfEdge) - addressOf(firstHalfEdge)) / offsetof<HalfEdge>());
}
