// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { createGraph, cutTree, globalMinCut, minCut } from "../../mod.ts";
import { AWKWARD, drawGraph, USUAL } from "../../bench/graphs.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { aroundThreshold } from "../support/capacities.ts";
import {
  allCuts,
  arcsIn,
  assertTrueTree,
  CAPACITIES,
  costOf,
  leastCostOf,
  leaves,
  MIXES,
  range,
  ROUNDS,
  smallGraphs,
} from "../support/exhaustive.ts";
import { graphFrom, graphOf, randomArcs } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`globalMinCut agrees with exhaustive search: ${kind} capacities`, () => {
    for (const { nodes, arcs } of smallGraphs(kind, { edges: MIXES })) {
      const least = leastCostOf(allCuts(nodes, arcs));
      const cut = () => globalMinCut(graphOf(nodes, arcs));
      if (least >= 2 ** 53) {
        assertThrows(cut, RangeError, "expected a finite cut");
        continue;
      }
      const { value, sourceSide, arcs: listed } = cut();
      assertEquals(value, least);
      assertEquals(costOf(arcs, sourceSide), least);
      assertEquals(listed, range(arcs.length).filter((arc) => leaves(arcs[arc], sourceSide)));
      assert(
        sourceSide.length > 0 &&
          sourceSide.length <= (arcs.every((arc) => arc[3]) ? nodes / 2 : nodes - 1),
      );
    }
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
    const least = leastCostOf(allCuts(nodes, arcs));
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

testEachPath("fractions with no short form are cut within the tolerance", () => {
  const random = seededRandom(5);
  for (let round = 0; round < ROUNDS; round++) {
    const capacity = () => (1 + random(99)) / 7 * 10 ** -random(9);
    const arcs = randomArcs(random, { nodes: 7, count: 24, capacity, edges: () => true });
    const least = leastCostOf(allCuts(7, arcs));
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

Deno.test("one node has no cut", () => {
  const lone = createGraph([], { nodes: ["a"] });
  assertThrows(() => globalMinCut(lone), RangeError, "1 node, expected two");
});
