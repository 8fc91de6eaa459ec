// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { flowPaths, minCut, parseDimacs, verifyCut } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { FlowWalker } from "../../lib/graph/flow_walker.ts";
import { partsOf } from "../../lib/graph/graph.ts";
import { pathOf } from "../support/command.ts";
import { CAPACITIES, range, reach } from "../support/exhaustive.ts";
import { flowProblems } from "../support/flow_problems.ts";
import { graphOf, randomArcs } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";

function assertNoCycle(arcs, flow) {
  const used = arcs.flatMap(([from, to], arc) => {
    if (flow[arc] === 0) return [];
    return [flow[arc] > 0 ? [from, to] : [to, from]];
  });
  for (const [tail, head] of used) assert(!reach(used, [head]).has(tail), "a cycle is left");
}

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`flowPaths are simple, and add up to a maximum flow: ${kind} capacities`, () => {
    for (const { graph, ends, arcs, value } of flowProblems(kind)) {
      const flow = new Float64Array(arcs.length);
      let total = 0;
      for (const { nodes, arcs: route, amount } of flowPaths(graph, ends)) {
        assert(amount > 0);
        assertEquals(new Set(nodes).size, route.length + 1);
        assertEquals(nodes.filter((node) => ends.source.includes(node)), [nodes[0]]);
        assertEquals(nodes.filter((node) => ends.sink.includes(node)), [nodes.at(-1)]);
        for (const [i, arc] of route.entries()) {
          const { from, to } = graph.arc(arc);
          const isForward = from === nodes[i];
          assertEquals(isForward ? [from, to] : [to, from], nodes.slice(i, i + 2));
          flow[arc] += isForward ? amount : -amount;
        }
        total += amount;
      }
      assertEquals(total, value);
      verifyCut(graph, ends, { ...minCut(graph, ends), flow });
      assertNoCycle(arcs, flow);
    }
  });
}

testEachPath("the paths leave out a cycle that maxFlow may use", () => {
  const problem = parseDimacs(Deno.readFileSync(pathOf("tests/files/flow-cycle.max")));
  const used = [...flowPaths(problem.graph, problem)].flatMap(({ arcs }) => arcs);
  assertEquals(used.includes(0), false);
});

Deno.test("cancelling cycles keeps each node's balance, and never adds flow", () => {
  const random = seededRandom(40);
  for (let round = 0; round < 200; round++) {
    const arcs = randomArcs(random, { nodes: 7, count: 16, capacity: () => 9 });
    const before = Float64Array.from(arcs, () => random(9) - 4);
    const balancesOf = (flow) => {
      const balances = range(7).fill(0);
      for (const [arc, [from, to]] of arcs.entries()) {
        balances[from] -= flow[arc];
        balances[to] += flow[arc];
      }
      return balances;
    };
    // The engines leave loops empty.
    for (const [arc, [from, to]] of arcs.entries()) if (from === to) before[arc] = 0;
    const after = before.slice();
    new FlowWalker(partsOf(graphOf(7, arcs)).arcs, after).cancelCycles();
    assertEquals(balancesOf(after), balancesOf(before));
    assert(after.every((amount, arc) => amount * before[arc] >= amount * amount));
    assertNoCycle(arcs, after);
  }
});
