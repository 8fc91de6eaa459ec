// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { bottlenecks, createGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { allCuts, costOf, leastCostBetween, leaves, range } from "../support/exhaustive.ts";
import { graphFrom, graphOf, randomArcs } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";

testEachPath("each bottleneck is a minimum cut between some pair, by exhaustive search", () => {
  const random = seededRandom(1);
  let listed = 0;
  for (let round = 0; round < rounds(200, 2000); round++) {
    const nodes = 2 + random(8);
    const capacity = () => random(12) ? random(6) / 2 : Infinity;
    const arcs = randomArcs(random, {
      nodes,
      count: random(3 * nodes),
      capacity,
      edges: () => true,
    });
    const crossing = (side) => range(arcs.length).filter((arc) => leaves(arcs[arc], side));
    const everyCut = allCuts(nodes, arcs);
    const cheapest = (one, other) => leastCostBetween(everyCut, one, other);
    const cuts = bottlenecks(graphOf(nodes, arcs), { count: 9 });
    for (const [i, { value, sourceSide, arcs: cut }] of cuts.entries()) {
      assertEquals(value, costOf(arcs, sourceSide));
      assertEquals(cut, crossing(sourceSide));
      const component = range(nodes).filter((node) =>
        node === sourceSide[0] || cheapest(sourceSide[0], node) > 0
      );
      const rest = component.filter((node) => !sourceSide.includes(node));
      assert(
        sourceSide.every((node) => component.includes(node)) && sourceSide.length <= rest.length,
      );
      assert(sourceSide.some((one) => rest.some((other) => cheapest(one, other) === value)));
      assert(
        i === 0 || sourceSide.length / value <= cuts[i - 1].sourceSide.length / cuts[i - 1].value,
      );
      listed++;
    }
  }
  assert(listed > 300);
});

Deno.test("nearly the same side is listed once, whichever end of a path it is", () => {
  const path = createGraph(range(99).map((node) => [node, node + 1]));
  const cuts = bottlenecks(path);
  assertEquals(cuts.map(({ sourceSide }) => sourceSide.length), [50, 37, 37, 27, 27]);
  assertEquals(bottlenecks(path, { count: 1 }), cuts.slice(0, 1));
});

Deno.test("bottlenecks takes edges and a count", () => {
  assertEquals([bottlenecks(createGraph([])), bottlenecks(graphFrom("0-1:0 1-2:inf"))], [[], []]);
  assertThrows(() => bottlenecks(graphFrom("0>1:1")), TypeError, "one-way");
  assertThrows(() => bottlenecks(graphFrom("0-1:1"), { count: 0 }), RangeError, "count is 0");
});

Deno.test("every component has its bottlenecks, and of equal ratios the larger side is first", () => {
  const graph = graphFrom("0-1:1 2-3:9 3-4:2 4-5:9 6-7:9 7-8:9 8-9:1 9-10:9 10-11:9");
  const cuts = bottlenecks(graph, { count: 3 });
  assertEquals(cuts.map(({ arcs }) => arcs), [[6], [2], [0]]);
});
