// @ts-nocheck: tests have no annotations.
/** Small seeded graphs, and oracles that try every cut. An arc is [from, to, capacity, undirected]. */
import { assertEquals } from "@std/assert";
import { cutTree } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { aroundThreshold } from "./capacities.ts";
import { randomArcs } from "./graphs.ts";
import { rounds } from "./rounds.ts";

export const ROUNDS = rounds(150, 1500);

/** In quarters, so that sums are exact. */
export const CAPACITIES = {
  threshold: (_, near) => Math.min(near(), 2 ** 47),
  ties: (random) => random(3),
  uneven: (random) => 2 ** random(40) + random(9),
  layered: (random) => random(2) ? 200 + random(3) : random(4),
  decimal: (random) => random(30) / 4,
  infinite: (random) => [Infinity, 1e18][random(12)] ?? random(9),
};

export const range = (count) => [...Array(count).keys()];

/** Every subset of some items, from none to all. */
export function subsetsOf(items) {
  if (items.length === 0) return [[]];
  const withoutFirst = subsetsOf(items.slice(1));
  return [...withoutFirst, ...withoutFirst.map((subset) => [items[0], ...subset])];
}

export function leaves([from, to, , undirected], side) {
  if (side.includes(from)) return !side.includes(to);
  return undirected && side.includes(to);
}

export function costOf(arcs, side) {
  let cost = 0;
  for (const arc of arcs) if (leaves(arc, side)) cost += arc[2];
  return cost;
}

/** Every side that has some nodes but not all, with its cost. */
export function allCuts(nodes, arcs) {
  return subsetsOf(range(nodes)).slice(1, -1).map((side) => ({ side, cost: costOf(arcs, side) }));
}

export const leastCostOf = (cuts) => Math.min(...cuts.map(({ cost }) => cost));

export const leastCostBetween = (cuts, one, other) =>
  leastCostOf(cuts.filter(({ side }) => side.includes(one) && !side.includes(other)));

export const arcsIn = (graph) => range(graph.arcCount).map((arc) => Object.values(graph.arc(arc)));

/** Edges alone, arcs alone, and a mixture, in turn. */
export const MIXES = (random, round) => [true, false, random(2) === 0][round % 3];

export function* smallGraphs(kind, { edges }) {
  const random = seededRandom(kind.length);
  for (let round = 0; round < ROUNDS; round++) {
    const nodes = 2 + random(7);
    const near = aroundThreshold(random);
    const capacity = () => CAPACITIES[kind](random, near);
    const options = {
      nodes,
      count: random(5 * nodes),
      capacity,
      edges: () => edges(random, round),
    };
    yield { nodes, arcs: randomArcs(random, options), capacity };
  }
}

/** The nodes that can be reached from some, along the given arcs. */
export function reach(arcs, starts) {
  const reached = new Set(starts);
  for (const node of reached) {
    for (const [from, to, , undirected] of arcs) {
      if (from === node) reached.add(to);
      if (to === node && undirected) reached.add(from);
    }
  }
  return reached;
}

export function assertTrueTree(graph, cheapest) {
  const arcs = arcsIn(graph);
  const tree = arcsIn(cutTree(graph));
  assertEquals(tree.length, graph.nodeCount - 1);
  assertEquals(reach(tree, [0]).size, graph.nodeCount);
  for (const [i, [from, to, value]] of tree.entries()) {
    const side = [...reach(tree.toSpliced(i, 1), [from])];
    assertEquals(costOf(arcs, side), value);
    assertEquals(cheapest(from, to), value);
  }
}
