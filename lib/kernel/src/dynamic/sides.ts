/**
 * The two sides of a cut that is solved again. The source side holds all the excess that is stuck,
 * the sink side all the deficit, and no residual arc leads from the first to the second.
 *
 * The source side is stored as its mirror image: each link's two residual capacities are swapped,
 * and each excess is negated. So on both sides a stored excess is something to mend, a stored
 * deficit is what mends it, and the one flow algorithm serves both.
 *
 * A link between the sides is closed to flows. Its half-edge from the source side has 0, and the
 * one that leads back has the negative of its residual capacity.
 */
import { CUT_OFF, FRESH, SINK } from "../flow/state.ts";
import { makeRoot } from "../flow/trees.ts";
import { supply, supplyHigh } from "../graph/source_sink.ts";
import type { HalfEdge, Node } from "../layouts/adjacency.ts";

/** The bits of a node's `flags`. */
export const ON_SOURCE_SIDE: u32 = 1;
export const IS_LISTED: u32 = 2;

/**
 * The cut's value is the sources' capacity less the source side's excess. With many infinite arcs
 * that passes 64 bits, so the high and the low halves of its terms are added apart.
 */
let valueHigh: i64 = 0;
let valueLow: i64 = 0;

/** Starts with an empty source side. */
export function resetValue(): void {
  valueHigh = supplyHigh;
  valueLow = 0;
  addToValue(supply - (supplyHigh << 32));
}

export function addToValue(amount: i64): void {
  const low = valueLow + (amount & 0xffffffff);
  valueHigh += (amount >> 32) + (low >> 32);
  valueLow = low & 0xffffffff;
}

export function cutValue(): f64 {
  return f64(valueHigh) * 2 ** 32 + f64(valueLow);
}

export function isOnSourceSide(node: Node): bool {
  return (node.flags & ON_SOURCE_SIDE) != 0;
}

/** Gives a node the label with which a flow expects to find it. */
export function settle(node: Node, storedExcess: i64): void {
  makeRoot(node, select(SINK, FRESH, storedExcess < 0), storedExcess);
}

/** The true residual capacity of a half-edge. */
export function residualOf(halfEdge: HalfEdge): i64 {
  const leavesSourceSide = isOnSourceSide(halfEdge.twin.head);
  if (!isOnSourceSide(halfEdge.head)) return halfEdge.residual;
  return leavesSourceSide ? halfEdge.twin.residual : -halfEdge.residual;
}

/** Stores a link's true residual capacities. One that leaves the source side must be 0. */
export function storeResiduals(halfEdge: HalfEdge, forward: i64, backward: i64): void {
  const isTailInside = isOnSourceSide(halfEdge.twin.head);
  if (isTailInside != isOnSourceSide(halfEdge.head)) {
    halfEdge.residual = -forward;
    halfEdge.twin.residual = -backward;
  } else {
    halfEdge.residual = select(backward, forward, isTailInside);
    halfEdge.twin.residual = select(forward, backward, isTailInside);
  }
}

/**
 * Moves one of the nodes that a flow has cut off to the other side. They must keep the label CUT_OFF
 * until all have moved, and no stored residual arc leaves them.
 */
export function changeSide(node: Node): void {
  const wasInside = isOnSourceSide(node);
  for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
    const twin = halfEdge.twin;
    const own = halfEdge.residual;
    const other = twin.residual;
    if (halfEdge.head.label != CUT_OFF) {
      // A link to the old side closes, and one to the new side opens.
      const total = -(own + other);
      const isInwards = wasInside && total < 0;
      halfEdge.residual = select<i64>(total, 0, isInwards);
      twin.residual = select<i64>(0, total, isInwards);
    } else if (changetype<usize>(halfEdge) < changetype<usize>(twin)) {
      halfEdge.residual = other;
      twin.residual = own;
    }
  }
  // The value counts the source side's stored excess, which this takes out or adds negated.
  addToValue(-node.excess);
  node.excess = -node.excess;
  node.flags ^= ON_SOURCE_SIDE;
}
