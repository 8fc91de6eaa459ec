import { ORDER_SEED } from "./solver/local_flows.ts";
import { type Random, seededRandom, shuffledRange } from "../common/random.ts";
import { leaderOf, numberSets, singleSets } from "../common/union_find.ts";
import { type ArcList, ArcWriter, contract, degreesOf, NONE } from "./arc_list.ts";
import type { Report, Sides } from "./cut.ts";
import { edgesOf, type Graph, type NamedGraph, partsOf, wrapNamedArcs } from "./graph.ts";
import { cutsFromRoot } from "./solver/cuts_from_root.ts";
import { tooLarge } from "./solver/exactness.ts";
import { solveScaled } from "./solver/scaling.ts";

/** One side of a cut that is in the tree, with all that lies beyond each such cut as one node. */
interface Part {
  readonly edges: ArcList;
  /** Node → the graph's node, for a terminal, or else `~edge` for the tree's edge that leads there. */
  readonly meaning: Int32Array;
  /** The best connected terminal known. With it as the root, most sides are small. */
  readonly favourite?: number;
  /** How many splits in a row have left most nodes in one part. */
  readonly setbacks: number;
}

/**
 * Builds a Gomory–Hu tree of a graph that has edges only, on the same nodes. Taking out one of its
 * edges leaves the two sides of a minimum cut between that edge's ends, of the edge's capacity. So
 * {@link minCut} on the tree gives the value for any pair. Of tied trees it returns any.
 *
 * Capacities behave as in {@link isolatingCuts}, but nodes that no finite cut parts get an edge of
 * `Infinity`. The method is that of Gomory and Hu's "Multi-terminal network flows", with all cuts
 * from one root taken at once. Most of its flows are local.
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
  const parts = edges.nodeCount > 0 ? [withoutInfiniteEdges(edges, tree)] : [];
  for (let part; (part = parts.pop());) {
    const done = tree.count / edges.nodeCount;
    const share = part.edges.nodeCount / edges.nodeCount;
    const { root, sides } = cutPart(part, {
      random,
      report: (ofPart) => report(Math.min(done + ofPart * share, 1)),
    });
    for (const smaller of split(part, { root, sides, tree })) parts.push(smaller);
  }
  return wrapNamedArcs(tree.asEdges(), partsOf(graph).names);
}

/** Puts a forest of the infinite edges into the tree, and makes one node of each of its pieces. */
function withoutInfiniteEdges(edges: ArcList, tree: ArcWriter): Part {
  const leaders = singleSets(edges.nodeCount);
  for (let edge = 0; edge < edges.from.length; edge++) {
    if (edges.capacity[edge] < Infinity) continue;
    const [one, other] = [edges.from[edge], edges.to[edge]].map((end) => leaderOf(leaders, end));
    if (one !== other) tree.add(edges.from[edge], edges.to[edge], Infinity);
    leaders[one] = other;
  }
  const { setOf, count } = numberSets(leaders);
  const meaning = leaders.filter((leader, node) => leader === node);
  return { edges: contract(edges, setOf, count), meaning, setbacks: 0 };
}

function cutPart(
  { edges, meaning, favourite, setbacks }: Part,
  { random, report }: { random: Random; report: Report },
): { root: number; sides: Sides } {
  const degrees = degreesOf(edges);
  const all = shuffledRange(edges.nodeCount, random).filter((node) => meaning[node] >= 0)
    .sort((a, b) => degrees[b] - degrees[a]);
  // A chain is best cut in the middle, so after setbacks every other root is a random one.
  const root = setbacks > 0 && setbacks % 2 === 0 ? all[random(all.length)] : favourite ?? all[0];
  const terminals = all.filter((node) => node !== root);
  const sides = solveScaled(
    edges,
    { findBound: () => degrees[all[1]] ?? 0, tooLarge },
    (whole) => cutsFromRoot(whole, { root, terminals, report }),
  );
  return { root, sides };
}

/**
 * Gives each side an edge to the root. That edge's other end is the side's own terminal for now, and
 * moves to whichever root is left with the node that stands for the rest. Returns the sides that
 * have more terminals.
 */
function split(
  { edges, meaning, favourite = NONE, setbacks }: Part,
  { root, sides: { values, owner }, tree }: { root: number; sides: Sides; tree: ArcWriter },
): Part[] {
  const terminalCounts = new Int32Array(edges.nodeCount);
  for (const [node, side] of owner.entries()) {
    if (side !== NONE && meaning[node] >= 0) terminalCounts[side]++;
  }

  /** Side → what its nodes mean. The first is the rest, and `placeOf` has the others' places. */
  const meanings = new Map<number, number[]>();
  const placeOf = new Int32Array(edges.nodeCount);
  for (const [side, count] of terminalCounts.entries()) {
    if (count > 1) meanings.set(side, [~tree.count]);
    if (count > 0) tree.add(meaning[side], meaning[root], values[side]);
  }
  for (const [node, side] of owner.entries()) {
    if (meanings.has(side)) placeOf[node] = meanings.get(side)!.push(meaning[node]) - 1;
    else if (meaning[node] < 0) {
      tree.moveStart(~meaning[node], meaning[side === NONE ? root : side]);
    }
  }

  const edgeCounts = new Int32Array(edges.nodeCount);
  const forEachEnd = (visit: (side: number, edge: number) => void): void => {
    for (let edge = 0; edge < edges.from.length; edge++) {
      const [one, other] = [owner[edges.from[edge]], owner[edges.to[edge]]];
      if (terminalCounts[one] > 1) visit(one, edge);
      if (terminalCounts[other] > 1 && other !== one) visit(other, edge);
    }
  };
  forEachEnd((side) => edgeCounts[side]++);
  const writers = new Map(
    Array.from(meanings, ([side, { length }]) => [side, new ArcWriter(length, edgeCounts[side])]),
  );
  forEachEnd((side, edge) => {
    const within = (node: number): number => owner[node] === side ? placeOf[node] : 0;
    writers.get(side)!.add(within(edges.from[edge]), within(edges.to[edge]), edges.capacity[edge]);
  });
  return Array.from(meanings, ([side, list]) => ({
    edges: writers.get(side)!.asEdges(),
    meaning: Int32Array.from(list),
    favourite: placeOf[owner[favourite] === side ? favourite : side],
    setbacks: list.length > 0.75 * edges.nodeCount ? setbacks + 1 : 0,
  }));
}
