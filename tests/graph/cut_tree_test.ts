// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import { createGraph, cutTree, minCut } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import {
  allCuts,
  assertTrueTree,
  CAPACITIES,
  leastCostBetween,
  range,
  smallGraphs,
} from "../support/exhaustive.ts";
import { graphOf, randomArcs } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`each edge of cutTree leaves the sides of a minimum cut: ${kind} capacities`, () => {
    for (const { nodes, arcs } of smallGraphs(kind, { edges: () => true })) {
      const cuts = allCuts(nodes, arcs);
      const cheapest = (one, other) => leastCostBetween(cuts, one, other);
      const values = range(nodes).flatMap((one) => range(one).map((other) => cheapest(one, other)));
      if (values.some((value) => value >= 2 ** 53 && value < Infinity)) {
        assertThrows(() => cutTree(graphOf(nodes, arcs)), RangeError, "2^53");
      } else assertTrueTree(graphOf(nodes, arcs), cheapest);
    }
  });
}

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

Deno.test("a cut tree needs edges, but may have none", () => {
  const pair = createGraph([["a", "b"]], { directed: true });
  assertThrows(() => cutTree(pair), TypeError, '("a" to "b") is one-way');
  assertEquals(cutTree(createGraph([])).arcCount, 0);
  assertEquals(cutTree(createGraph([["a", "a"]])).nodes, ["a"]);
});
