// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { flowSteps } from "../../mod.ts";
import { withSettings } from "../../lib/kernel/kernel.ts";
import { CAPACITIES, range } from "../support/exhaustive.ts";
import { flowProblems } from "../support/flow_problems.ts";
import { graphFrom } from "../support/graphs.ts";
import { PATHS } from "../support/paths.ts";

/** The fewest arcs on a path with room, by Bellman and Ford. */
function residualDistance({ nodes, arcs, sources, sinks }, flow) {
  const distances = range(nodes).map((node) => sources.includes(node) ? 0 : Infinity);
  for (const _ of distances) {
    for (const [arc, [from, to, capacity, undirected]] of arcs.entries()) {
      if (flow[arc] < capacity) distances[to] = Math.min(distances[to], distances[from] + 1);
      if (flow[arc] > (undirected ? -capacity : 0)) {
        distances[from] = Math.min(distances[from], distances[to] + 1);
      }
    }
  }
  return Math.min(...sinks.map((sink) => distances[sink]));
}

function assertFeasible({ nodes, arcs, sources, sinks }, { value, flow }) {
  const balances = range(nodes).fill(0);
  for (const [arc, [from, to, capacity, undirected]] of arcs.entries()) {
    assert(flow[arc] <= capacity && flow[arc] >= (undirected ? -capacity : 0));
    balances[from] -= flow[arc];
    balances[to] += flow[arc];
  }
  assertEquals(sinks.reduce((sum, sink) => sum + balances[sink], 0), value);
  assert(balances.every((sum, node) => sum === 0 || [...sources, ...sinks].includes(node)));
}

for (const [path, settings] of Object.entries(PATHS)) {
  Deno.test(`each step is a flow that leaves only longer paths, on the ${path}`, () => {
    for (const problem of Object.keys(CAPACITIES).flatMap((kind) => [...flowProblems(kind)])) {
      const steps = withSettings(settings, () => [...flowSteps(problem.graph, problem.ends)]);
      let distance = residualDistance(problem, problem.arcs.map(() => 0));
      for (const step of steps) {
        assertFeasible(problem, step);
        assert(residualDistance(problem, step.flow) > distance);
        distance = residualDistance(problem, step.flow);
      }
      assertEquals(steps.at(-1)?.value ?? 0, problem.value);
    }
  });
}

Deno.test("a phase uses the shortest paths alone", () => {
  const graph = graphFrom("0>1:1 0>2:2 2>1:2 0>3:4 3>4:4 4>1:4");
  assertEquals([...flowSteps(graph, { source: 0, sink: 1 })].map(({ value }) => value), [1, 3, 7]);
});
