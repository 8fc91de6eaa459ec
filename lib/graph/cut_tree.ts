import { ORDER_SEED } from "./solver/local_flows.ts";
import { type Random, seededRandom, shuffledRange } from "../common/random.ts";
import { ArcWriter, degreesOf, NONE } from "./arc_list.ts";
import type { Report, Sides } from "./cut.ts";
import { edgesOf, type Graph, type NamedGraph, partsOf, wrapNamedArcs } from "./graph.ts";
import { cutsFromRoot } from "./solver/cuts_from_root.ts";
import { EXACT_LIMIT } from "./solver/exactness.ts";
import { firstPart } from "./solver/first_part.ts";
import { inUnits } from "./solver/scale.ts";
import { inCallersTerms } from "./solver/scaling.ts";
import { type Part, splitPart } from "./solver/tree_parts.ts";
import { TreeProgress } from "./solver/tree_progress.ts";
import { scaleOfPart } from "./solver/tree_scale.ts";

/** How finely terminals are sorted by weight. */
const STEPS_PER_DOUBLING = 4;

/**
 * Builds a Gomory–Hu tree of an undirected graph, on the same nodes. If you remove an edge of the
 * tree, the two parts are the sides of a minimum cut between that edge's ends, and the edge's
 * capacity is the cut's value. So {@link minCut} on the tree gives the right value for any pair of
 * nodes. If several trees would do, it returns one of them.
 *
 * Each cut is as exact as one of {@link minCut}, and nodes that no finite cut separates get an edge
 * of `Infinity`. The method is that of Gomory and Hu's "Multi-terminal network flows", with all
 * cuts from one root taken at once. Most of its flows are local.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, cutTree, minCut } from "@kisscut/kisscut";
 *
 * const tree = cutTree(createGraph([["a", "b"], ["b", "c"], ["c", "a"], ["c", "d", 5]]));
 * assertEquals(tree.arcCount, 3);
 * assertEquals(minCut(tree, { source: "a", sink: "d" }).value, 2);
 * ```
 *
 * @throws {TypeError} If the graph has a one-way arc.
 * @throws {RangeError} If a finite minimum cut is 2^53 or more.
 */
export function cutTree<Node = number>(graph: Graph<Node>): NamedGraph<Node> {
  return cutTreeWithProgress(graph, () => {});
}

/** The same, saying how far it has come. */
export function cutTreeWithProgress<Node>(graph: Graph<Node>, report: Report): NamedGraph<Node> {
  const edges = edgesOf(graph);
  const tree = new ArcWriter(edges.nodeCount, Math.max(edges.nodeCount - 1, 0));
  const random = seededRandom(ORDER_SEED);
  const waiting = edges.nodeCount > 0 ? [firstPart(edges, tree)] : [];
  const progress = new TreeProgress(report);
  while (waiting.length > 0) {
    const part = waiting.pop()!;
    const cuts = cutPart(part, { random, report: progress.reportFor(part) });
    const sides = splitPart(part, { ...cuts, tree });
    progress.finish(part, sides);
    for (const side of sides) waiting.push(side);
  }
  return wrapNamedArcs(tree.asEdges(), partsOf(graph).names);
}

function cutPart(
  part: Part,
  { random, report }: { random: Random; report: Report },
): { root: number; sides: Sides; limit: number } {
  const { edges, terminalOf, pivot, unbalancedSplits, floor } = part;
  if (floor >= EXACT_LIMIT - 1) throw tooLarge();
  const degrees = degreesOf(edges);
  const shuffled = shuffledRange(edges.nodeCount, random).filter((node) =>
    terminalOf[node] !== NONE
  );
  const heaviest = shuffled.reduce((best, node) => degrees[node] > degrees[best] ? node : best);
  // A chain is best cut in the middle, so after unbalanced splits every other root is a random one.
  const root = unbalancedSplits > 0 && unbalancedSplits % 2 === 0 ? shuffled[0] : pivot ?? heaviest;
  // Sorted exactly, they could come in order along a chain, and each flow would run its length.
  const magnitudes = degrees.map((degree) =>
    Math.floor(STEPS_PER_DOUBLING * Math.log2(1 + Math.min(degree, EXACT_LIMIT)))
  );
  const terminals = shuffled.filter((node) => node !== root).sort((a, b) =>
    magnitudes[b] - magnitudes[a]
  );
  const dearest = shuffled.reduce(
    (most, node) => node === heaviest ? most : Math.max(most, degrees[node]),
    0,
  );
  const { scale, bound } = scaleOfPart(part, dearest);
  const wanted = { root, terminals, limit: scale.ceiling, random, report };
  const sides = inCallersTerms(edges, {
    sides: cutsFromRoot(inUnits(edges, scale), wanted),
    scale,
  });
  if (sides.values.some((value) => value >= EXACT_LIMIT && !scale.exact)) throw tooLarge();
  return { root, sides, limit: bound };
}

function tooLarge(): RangeError {
  return new RangeError(
    "the cut between some pair of nodes is 2^53 or more, expected less for every pair: make an edge that must not be cut infinite",
  );
}
