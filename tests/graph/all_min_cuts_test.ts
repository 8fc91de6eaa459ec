// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { allMinCuts, flowPaths, flowSteps, GraphBuilder, minCut, parseDimacs } from "../../mod.ts";
import { CAPACITIES, leaves, range } from "../support/exhaustive.ts";
import { flowProblems } from "../support/flow_problems.ts";
import { graphFrom } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`allMinCuts agrees with an exhaustive search: ${kind} capacities`, () => {
    for (const { graph, ends, arcs, value, bestSides, nameOf } of flowProblems(kind)) {
      const bySize = bestSides.toSorted((a, b) => a.length - b.length);
      const expected = bySize.map((side) => ({
        value,
        sourceSide: side.map(nameOf),
        arcs: range(arcs.length).filter((arc) => leaves(arcs[arc], side)),
      }));
      const wideArcs = range(arcs.length).filter((arc) => arcs[arc][2] > 0);
      const keyOf = (cut) => cut.arcs.filter((arc) => wideArcs.includes(arc)).join();
      const isIn = (arc) => (cut) => cut.arcs.includes(arc);

      const cuts = allMinCuts(graph, ends);
      assertEquals(cuts.value, value);
      assertEquals(cuts.smallest, expected[0]);
      assertEquals(cuts.largest, expected.at(-1));
      assertEquals(cuts.arcsInAll, wideArcs.filter((arc) => expected.every(isIn(arc))));
      assertEquals(cuts.arcsInSome, wideArcs.filter((arc) => expected.some(isIn(arc))));
      const listed = [...cuts];
      assertEquals(listed[0], minCut(graph, ends));
      assertEquals(listed.map(keyOf).sort(), [...new Set(expected.map(keyOf))].sort());
      for (const cut of listed) {
        assertEquals(cut, expected.find((other) => keyOf(other) === keyOf(cut)));
      }
    }
  });
}

testEachPath("decimals tie as they are written", () => {
  const cuts = allMinCuts(graphFrom("0>1:0.1 0>1:0.2 1>2:0.3"), { source: 0, sink: 2 });
  assertEquals([...cuts].map(({ arcs }) => arcs), [[0, 1], [2]]);
});

function parallelPaths(count, length) {
  const builder = new GraphBuilder(2 + count * (length - 1));
  for (let path = 0; path < count; path++) {
    const nodes = [0, ...range(length - 1).map((i) => 2 + path * (length - 1) + i), 1];
    for (let i = 0; i < length; i++) builder.addArc(nodes[i], nodes[i + 1], 1);
  }
  return builder.build();
}

Deno.test("parallel paths have a cut for each choice of arcs, and listing them is lazy", () => {
  const ends = { source: 0, sink: 1 };
  const few = allMinCuts(parallelPaths(4, 5), ends);
  assertEquals(new Set([...few].map(({ arcs }) => arcs.join())).size, 5 ** 4);
  assertEquals([...few].length, 5 ** 4);
  const [first, second] = allMinCuts(parallelPaths(300, 50), ends);
  assert(first.arcs.join() !== second.arcs.join());
});

Deno.test("a wrong end or option is named at once", () => {
  const graph = graphFrom("0>1:5");
  const problem = parseDimacs("p max 2 1\nn 1 s\nn 2 t\na 1 2 5\n");
  for (const find of [allMinCuts, flowPaths, flowSteps]) {
    assertThrows(() => find(graph, { source: 0, sink: 9 }), RangeError, "the sink is 9");
    assertThrows(
      () => find(graph, { source: 0, sink: 1, directed: true }),
      TypeError,
      '"directed"',
    );
    assertThrows(() => find(graphFrom("0>1:inf"), { source: 0, sink: 1 }), RangeError, "unbounded");
    assertEquals([...find(problem.graph, problem)].length, 1);
  }
});
