/**
 * The parts of a graph whose cut tree is still to be found. One split, with the root r:
 *
 * ```text
 *        the part                 the tree gains        the part that is left
 *
 *   a --- b -|- r -|- c           b --- r --- c           a --- b --- *
 *    b's side       c's side
 * ```
 *
 * The side of c has no other terminal, so it is done. In b's side, the contracted node * is all the
 * rest as one node. The edge from b to r is there for now only: its start moves to whichever
 * terminal is left with the contracted node. If the root keeps terminals whose cuts are too dear for
 * this scale, they are a part too, in which each side is a contracted node.
 */
import { numberSets } from "../../common/union_find.ts";
import { type ArcList, ArcWriter, contract, NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";

/** Each node is a terminal, which is a node of the graph, or else a contracted node. */
export interface Part {
  readonly edges: ArcList;
  /** Node → the graph's node, or NONE for a contracted node. */
  readonly terminalOf: Int32Array;
  /**
   * Contracted node → the tree's edge that leads to all that it stands for, or `~edge` if it is
   * that edge's end that lies in this part.
   */
  readonly treeEdgeOf: Int32Array;
  /** No cut between its terminals is below this. */
  readonly floor: number;
  /** The best connected terminal known. With it as the root, most sides are small. */
  readonly pivot?: number;
  /** How many splits in a row have left most nodes in one part. */
  readonly unbalancedSplits: number;
}

/** The cuts from a part's root, and the tree that they go into. */
interface Split {
  readonly root: number;
  readonly sides: Sides;
  /** The cuts from the root that are not among the sides are this much or more. */
  readonly limit: number;
  readonly tree: ArcWriter;
}

/** A side that has more terminals, on its way to being a part. */
interface PartBuilder {
  readonly terminalOf: number[];
  readonly treeEdgeOf: number[];
}

/** In a new part, the contracted node for the rest. */
const REST = 0;
const MOST_NODES = 0.75;

/** Puts the cuts into the tree, and returns the parts that are left. */
export function splitPart(part: Part, split: Split): Part[] {
  const { owner } = split.sides;
  const { builders, treeEdgeOfSide } = joinSidesToRoot(part, split);
  const placeOf = distributeNodes(part, { ...split, builders });
  const writers = distributeEdges(part.edges, { owner, builders, placeOf });
  const { pivot = NONE, unbalancedSplits, edges: { nodeCount } } = part;
  const parts: Part[] = Array.from(builders, ([side, { terminalOf, treeEdgeOf }]) => ({
    floor: part.floor,
    edges: writers.get(side)!.asEdges(),
    terminalOf: Int32Array.from(terminalOf),
    treeEdgeOf: Int32Array.from(treeEdgeOf),
    pivot: placeOf[owner[pivot] === side ? pivot : side],
    unbalancedSplits: terminalOf.length > MOST_NODES * nodeCount ? unbalancedSplits + 1 : 0,
  }));
  const rootKeepsMore = owner.some((side, node) =>
    side === NONE && node !== split.root && part.terminalOf[node] !== NONE
  );
  return rootKeepsMore ? [...parts, rootsPart(part, { ...split, treeEdgeOfSide })] : parts;
}

/** What stays with the root, and each side as one contracted node. */
function rootsPart(
  part: Part,
  { root, sides: { owner }, limit, treeEdgeOfSide }: Split & { treeEdgeOfSide: Int32Array },
): Part {
  const { setOf, count } = numberSets(owner.map((side, node) => side === NONE ? node : side));
  const terminalOf = new Int32Array(count);
  const treeEdgeOf = new Int32Array(count);
  for (const [node, side] of owner.entries()) {
    terminalOf[setOf[node]] = side === NONE ? part.terminalOf[node] : NONE;
    treeEdgeOf[setOf[node]] = side === NONE ? part.treeEdgeOf[node] : ~treeEdgeOfSide[side];
  }
  const edges = contract(part.edges, setOf, count);
  return { edges, terminalOf, treeEdgeOf, floor: limit, pivot: setOf[root], unbalancedSplits: 0 };
}

/** Gives each side its edge of the tree. Those with more terminals get a builder. */
function joinSidesToRoot(
  { terminalOf }: Part,
  { root, sides, tree }: Split,
): { builders: Map<number, PartBuilder>; treeEdgeOfSide: Int32Array } {
  const terminalCounts = new Int32Array(terminalOf.length);
  for (const [node, side] of sides.owner.entries()) {
    if (side !== NONE && terminalOf[node] !== NONE) terminalCounts[side]++;
  }
  const builders = new Map<number, PartBuilder>();
  const treeEdgeOfSide = new Int32Array(terminalOf.length);
  for (const [side, count] of terminalCounts.entries()) {
    treeEdgeOfSide[side] = tree.count;
    if (count > 1) builders.set(side, { terminalOf: [NONE], treeEdgeOf: [tree.count] });
    if (count > 0) tree.add(terminalOf[side], terminalOf[root], sides.values[side]);
  }
  return { builders, treeEdgeOfSide };
}

/**
 * Returns each node's place in its builder. A contracted node in no builder has found its terminal.
 */
function distributeNodes(
  { terminalOf, treeEdgeOf }: Part,
  { root, sides, tree, builders }: Split & { builders: Map<number, PartBuilder> },
): Int32Array {
  const placeOf = new Int32Array(terminalOf.length);
  for (const [node, side] of sides.owner.entries()) {
    const builder = builders.get(side);
    if (builder) {
      placeOf[node] = builder.terminalOf.length;
      builder.terminalOf.push(terminalOf[node]);
      builder.treeEdgeOf.push(treeEdgeOf[node]);
    } else if (terminalOf[node] === NONE) {
      tree.moveEnd(treeEdgeOf[node], terminalOf[side === NONE ? root : side]);
    }
  }
  return placeOf;
}

/** Each builder gets the edges with an end in it. */
function distributeEdges(
  { nodeCount, from, to, capacity }: ArcList,
  { owner, builders, placeOf }: {
    owner: Int32Array;
    builders: Map<number, PartBuilder>;
    placeOf: Int32Array;
  },
): Map<number, ArcWriter> {
  function forEachEnd(visit: (side: number, edge: number) => void): void {
    for (let edge = 0; edge < from.length; edge++) {
      const [one, other] = [owner[from[edge]], owner[to[edge]]];
      if (placeOf[from[edge]] !== REST) visit(one, edge);
      if (placeOf[to[edge]] !== REST && other !== one) visit(other, edge);
    }
  }
  const edgeCounts = new Int32Array(nodeCount);
  forEachEnd((side) => edgeCounts[side]++);
  const writers = new Map<number, ArcWriter>();
  for (const [side, { terminalOf }] of builders) {
    writers.set(side, new ArcWriter(terminalOf.length, edgeCounts[side]));
  }
  forEachEnd((side, edge) => {
    const within = (node: number): number => owner[node] === side ? placeOf[node] : REST;
    writers.get(side)!.add(within(from[edge]), within(to[edge]), capacity[edge]);
  });
  return writers;
}
