/** Global cuts, node cuts and cut trees, against exhaustive search and the s-t engine. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import { createGraph, cutTree, globalMinCut, minCut, minNodeCut } from "../../mod.ts";
import { AWKWARD, drawGraph, USUAL } from "../../bench/graphs.ts";
import { firstAtMost } from "../../lib/common/first_at_most.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { graphFrom, graphOf, randomArcs } from "../support/graphs.ts";
import { aroundThreshold } from "../support/capacities.ts";
import { testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";

const ROUNDS = rounds(150, 1500);

/** In quarters, so that sums are exact. */
const CAPACITIES = {
  threshold: (_, near) => Math.min(near(), 2 ** 47),
  ties: (random) => random(3),
  uneven: (random) => 2 ** random(40) + random(9),
  layered: (random) => random(2) ? 200 + random(3) : random(4),
  decimal: (random) => random(30) / 4,
  infinite: (random) => [Infinity, 1e18][random(12)] ?? random(9),
};

const range = (count) => [...Array(count).keys()];
const maskOf = (nodes) => nodes.reduce((mask, node) => mask | 1 << node, 0);
const leaves = (has) => ([from, to, , undirected]) =>
  has(from) !== has(to) && (has(from) || undirected);
const costOf = (arcs, has) => arcs.filter(leaves(has)).reduce((sum, arc) => sum + arc[2], 0);
const allCosts = (nodes, arcs) =>
  range(1 << nodes).map((side) => costOf(arcs, (node) => Boolean(side >> node & 1)));
const arcsIn = (graph) => range(graph.arcCount).map((arc) => Object.values(graph.arc(arc)));

function* smallGraphs(kind, { edges }) {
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
function reach(arcs, starts) {
  const reached = new Set(starts);
  for (const node of reached) {
    for (const [from, to, , undirected] of arcs) {
      if (from === node) reached.add(to);
      if (to === node && undirected) reached.add(from);
    }
  }
  return reached;
}

function assertTrueTree(graph, cheapest) {
  const [arcs, tree] = [arcsIn(graph), arcsIn(cutTree(graph))];
  assertEquals([tree.length, reach(tree, [0]).size], [graph.nodeCount - 1, graph.nodeCount]);
  for (const [i, [from, to, value]] of tree.entries()) {
    const side = reach(tree.toSpliced(i, 1), [from]);
    assertEquals([costOf(arcs, (node) => side.has(node)), cheapest(from, to)], [value, value]);
  }
}

const MIXES = (random, round) => [true, false, random(2) === 0][round % 3];

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`globalMinCut agrees with exhaustive search: ${kind} capacities`, () => {
    for (const { nodes, arcs } of smallGraphs(kind, { edges: MIXES })) {
      const least = Math.min(...allCosts(nodes, arcs).slice(1, -1));
      const cut = () => globalMinCut(graphOf(nodes, arcs));
      if (least >= 2 ** 53) {
        assertThrows(cut, RangeError, "expected a finite cut");
        continue;
      }
      const { value, sourceSide, arcs: listed } = cut();
      const has = (node) => sourceSide.includes(node);
      assertEquals([value, costOf(arcs, has)], [least, least]);
      assertEquals(listed, range(arcs.length).filter((arc) => leaves(has)(arcs[arc])));
      assert(
        sourceSide.length > 0 &&
          sourceSide.length <= (arcs.every((arc) => arc[3]) ? nodes / 2 : nodes - 1),
      );
    }
  });

  testEachPath(`each edge of cutTree leaves the sides of a minimum cut: ${kind} capacities`, () => {
    for (const { nodes, arcs } of smallGraphs(kind, { edges: () => true })) {
      const costs = allCosts(nodes, arcs);
      const cheapest = (one, other) =>
        Math.min(...costs.filter((_, side) => (side >> one ^ side >> other) & 1));
      const values = range(nodes).flatMap((one) => range(one).map((other) => cheapest(one, other)));
      if (values.some((value) => value >= 2 ** 53 && value < Infinity)) {
        assertThrows(() => cutTree(graphOf(nodes, arcs)), RangeError, "2^53");
      } else assertTrueTree(graphOf(nodes, arcs), cheapest);
    }
  });

  testEachPath(`minNodeCut agrees with exhaustive search: ${kind} costs`, () => {
    let solved = 0;
    for (const { nodes, arcs: all, capacity } of smallGraphs(kind, { edges: MIXES })) {
      const arcs = all.filter(([from, to]) => from + to !== 1);
      const costs = range(nodes).map(capacity);
      const choices = range(1 << nodes - 2).map((choice) => {
        const removed = range(nodes).filter((node) => choice << 2 >> node & 1);
        const left = arcs.filter(([from, to]) => !removed.includes(from) && !removed.includes(to));
        return {
          removed,
          side: reach(left, [0]),
          value: removed.reduce((sum, node) => sum + costs[node], 0),
        };
      }).filter(({ side }) => !side.has(1));
      const least = Math.min(...choices.map(({ value }) => value));
      const cut = () =>
        minNodeCut(graphOf(nodes, arcs), { source: 0, sink: 1, cost: (node) => costs[node] });
      if (least >= 2 ** 53) {
        assertThrows(cut, RangeError, least === Infinity ? "infinite cost" : "2^53");
        continue;
      }
      const { value, nodes: removed, sourceSide } = cut();
      const tied = choices.filter((choice) => choice.value === least);
      const own = tied.find((choice) => String(choice.removed) === String(removed));
      assertEquals([value, maskOf(sourceSide)], [least, maskOf([...own.side])]);
      assertEquals(sourceSide.length, Math.min(...tied.map(({ side }) => side.size)));
      solved += Number(value > 0);
    }
    assert(solved > ROUNDS / 10);
  });
}

testEachPath("in a heavy ring, the light chords decide the global cut", () => {
  const random = seededRandom(5);
  for (let round = 0; round < ROUNDS; round++) {
    const nodes = 6 + random(5);
    const arcs = range(nodes).flatMap((node) => [
      [node, (node + 1) % nodes, 500, true],
      [node, random(4) ? node - node % 3 + (node + 1) % 3 : random(nodes), 1 + random(2), true],
    ]).filter(([, to]) => to < nodes);
    const least = Math.min(...allCosts(nodes, arcs).slice(1, -1));
    assertEquals(globalMinCut(graphOf(nodes, arcs)).value, least);
  }
});

testEachPath("medium graphs of every family agree with cuts between pairs", () => {
  for (const family of Object.values({ ...USUAL, ...AWKWARD })) {
    const graph = drawGraph(family, { size: 64 });
    const cheapest = (source, sink) => minCut(graph, { source, sink }).value;
    assertTrueTree(graph, cheapest);
    assertEquals(
      globalMinCut(graph).value,
      Math.min(...range(graph.nodeCount - 1).map((node) => cheapest(node, node + 1))),
    );
  }
});

/** Clusters whose cuts all lie near one value, so that the cheapest is seldom a node's own. */
function clusteredArcs(random, nodes) {
  const capacity = aroundThreshold(random);
  const arcs = randomArcs(random, { nodes, count: random(nodes), capacity, edges: () => true });
  for (let node = 1; node < nodes; node++) {
    const amount = Math.min(capacity(), 2 ** 45) * [1, 1, 2, 9][random(4)];
    arcs.push([node, Math.max(0, node - 1 - random(2)), amount, true]);
  }
  return arcs.map((arc) => arc.with(2, Math.min(arc[2], 2 ** 47)));
}

testEachPath("cuts that nearly tie are told apart, at every magnitude", () => {
  const random = seededRandom(9);
  for (let round = 0; round < rounds(400, 4000); round++) {
    const nodes = 4 + random(14);
    const graph = graphOf(nodes, clusteredArcs(random, nodes));
    const cheapest = (source, sink) => minCut(graph, { source, sink }).value;
    const least = Math.min(...range(nodes - 1).map((node) => cheapest(node, node + 1)));
    assertEquals(globalMinCut(graph).value, least, `round ${round}`);
    if (round % 2) assertTrueTree(graph, cheapest);
  }
});

testEachPath("the cut tree of graphs with nested clusters agrees with cuts between pairs", () => {
  const random = seededRandom(10);
  for (let round = 0; round < rounds(150, 1500); round++) {
    const nodes = 8 + random(24);
    const capacity = () => 1 + random(2 ** random(6));
    const arcs = randomArcs(random, { nodes, count: 2 * nodes, capacity, edges: () => true });
    const graph = graphOf(nodes, arcs);
    assertTrueTree(graph, (source, sink) => minCut(graph, { source, sink }).value);
  }
});

testEachPath("fractions with no short form are cut within the tolerance", () => {
  const random = seededRandom(5);
  for (let round = 0; round < ROUNDS; round++) {
    const capacity = () => (1 + random(99)) / 7 * 10 ** -random(9);
    const arcs = randomArcs(random, { nodes: 7, count: 24, capacity, edges: () => true });
    const least = Math.min(...allCosts(7, arcs).slice(1, -1));
    assert(Math.abs(globalMinCut(graphOf(7, arcs)).value - least) <= 24e-12 * least);
    const values = arcsIn(cutTree(graphOf(7, arcs))).map((edge) => edge[2]);
    assert(Math.abs(Math.min(...values) - least) <= 24e-12 * Math.max(...values));
  }
});

Deno.test("a node whose edges add up to more than 64 bits can hold is cut exactly", () => {
  const heavy = range(5000).map((i) => [0, 1 + i % 2, 2 ** 52, true]);
  const graph = graphOf(5, [...heavy, [1, 3, 2 ** 52, true], [2, 4, 2 ** 52, false], [
    4,
    2,
    2 ** 52 + 1,
    false,
  ], [3, 4, 0, true]]);
  assertEquals(globalMinCut(graph).value, 2 ** 52);
  const thick = graphOf(4, [...range(4096).map((i) => [i % 2 * 2, i % 2 * 2 + 1, 2 ** 52, true]), [
    1,
    2,
    2 ** 52,
    false,
  ], [3, 0, 2 ** 52 - 1, false]]);
  assertEquals(globalMinCut(thick), { value: 2 ** 52 - 1, sourceSide: [2, 3], arcs: [4097] });
});

/** An early place would make a wrong sink, but only on graphs too rare to meet by chance. */
Deno.test("the search for where a terminal may become a sink agrees with a walk", () => {
  const numbers = [9, 7, 7, 7, 4, 3, 3, 0];
  for (const start of range(9)) {
    for (const value of range(11)) {
      const place = [...numbers, -1].findIndex((number, i) => i >= start && number <= value);
      assertEquals(firstAtMost(numbers, { value, start }), place);
    }
  }
});

testEachPath("faults reported against other libraries", () => {
  const values = {
    "0-1:3 0-2:2 0-3:2 2-3:2": 3,
    "0-1:.5 1-2:.25 0-2:.125": 0.375,
    "0-1:1 0-1:1 1-2:3": 2,
    "0-1:5 1-2:0 2-3:5": 0,
    "0-1:0.1 0-1:0.2 1-2:3": 0.3,
  };
  for (const [edges, value] of Object.entries(values)) {
    assertEquals(globalMinCut(graphFrom(edges)).value, value);
  }
  assert(
    ["0,1", "2,3"].includes(String(globalMinCut(graphFrom("0-1:3 1-2:1 2-3:3 3-0:1")).sourceSide)),
  );
  assertTrueTree(graphFrom("0-1:1 0-2:1 0-3:1 1-2:1 1-3:1 2-3:1"), () => 3);
});

Deno.test("what cannot be cut is refused by name", () => {
  const pair = createGraph([["a", "b"]], { directed: true });
  assertThrows(
    () => globalMinCut(createGraph([], { nodes: ["a"] })),
    RangeError,
    "1 node, expected two",
  );
  assertThrows(() => cutTree(pair), TypeError, '("a" to "b") is one-way');
  assertThrows(
    () => minNodeCut(pair, { source: "a", sink: "b" }),
    RangeError,
    '("a" to "b") joins the source',
  );
  assertEquals(minNodeCut(pair, { source: "b", sink: "a" }).value, 0);
  assertEquals([cutTree(createGraph([])).arcCount, cutTree(createGraph([["a", "a"]])).nodes], [0, [
    "a",
  ]]);
});
