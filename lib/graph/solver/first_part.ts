/**
 * Finds the edges of a cut tree that take no flow: infinite ones, and those that hold up leaves.
 */
import { makeSets, numberSets, union } from "../../common/union_find.ts";
import { type ArcList, type ArcWriter, contract, NONE, otherEnd } from "../arc_list.ts";
import { EXACT_LIMIT } from "./exactness.ts";
import type { Part } from "./tree_parts.ts";

/** Hands an edge of the graph to the tree, and makes `node` a part of the edge's other end. */
type Absorb = (node: number, edge: number) => void;

/** Puts those edges into the tree, and returns the rest of the graph. */
export function firstPart(edges: ArcList, tree: ArcWriter): Part {
  const { from, to, capacity } = edges;
  const sets = makeSets(edges.nodeCount);
  const absorb: Absorb = (node, edge) => {
    const wereApart = union(sets, node, otherEnd(edges, edge, node));
    if (wereApart) tree.add(from[edge], to[edge], capacity[edge]);
  };
  peelLeaves(edges, absorb);
  for (let edge = 0; edge < from.length; edge++) {
    if (capacity[edge] === Infinity) absorb(from[edge], edge);
  }
  const { setOf, count } = numberSets(sets);
  return {
    edges: contract(edges, setOf, count),
    terminalOf: sets.filter((parent, node) => parent === node),
    treeEdgeOf: new Int32Array(count).fill(NONE),
    floor: 0,
    unbalancedSplits: 0,
  };
}

/** Takes off each node that has one edge, and then those that this leaves with one. */
function peelLeaves(edges: ArcList, absorb: Absorb): void {
  const { nodeCount, from, to, capacity } = edges;
  const edgeCounts = new Int32Array(nodeCount);
  /** Node → the exclusive or of its edges, which for a leaf is its edge. */
  const lastEdge = new Int32Array(nodeCount);
  function count(edge: number, change: number): void {
    edgeCounts[from[edge]] += change;
    edgeCounts[to[edge]] += change;
    lastEdge[from[edge]] ^= edge;
    lastEdge[to[edge]] ^= edge;
  }
  for (let edge = 0; edge < from.length; edge++) count(edge, 1);
  // A cut that is too large is left for the flows to refuse.
  const isLeaf = (node: number): boolean =>
    edgeCounts[node] === 1 && capacity[lastEdge[node]] < EXACT_LIMIT;
  for (let start = 0; start < nodeCount; start++) {
    let node = start;
    while (isLeaf(node)) {
      const edge = lastEdge[node];
      absorb(node, edge);
      count(edge, -1);
      node = otherEnd(edges, edge, node);
    }
  }
}
