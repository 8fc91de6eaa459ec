// @ts-nocheck: tests have no annotations.
/** Pricing any set of nodes, and a flow's steps and residual graphs. */
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  allMinCuts,
  augmentingPaths,
  createGraph,
  cutAround,
  DynamicMinCut,
  flowPaths,
  flowSteps,
  maxFlow,
  minCut,
  minNodeCut,
  renderDot,
  residualGraph,
} from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { range } from "../support/exhaustive.ts";
import { edgesOf, graphOf, randomArcs } from "../support/graphs.ts";
import { rounds } from "../support/rounds.ts";

const SPELLINGS = [
  (random) => random(6),
  (random) => random(30) / 10,
  (random) => random(9) / 3,
  (random) => random(1e6) * Math.PI * 10 ** -random(9),
  (random) => [Infinity, 1e15, 2, 0.1, Math.PI, 1 / 3][random(6)],
  (random) => [2 ** 48 + random(3), 1][random(2)],
];

function* networks(seed) {
  const random = seededRandom(seed);
  for (let round = 0; round < rounds(1500, 30_000); round++) {
    const nodes = 4 + random(6);
    const capacity = () => SPELLINGS[round % SPELLINGS.length](random);
    const graph = graphOf(nodes, randomArcs(random, { nodes, count: 3 * nodes, capacity }));
    const ends = { source: random(3) ? 0 : [0, 2], sink: random(3) ? 1 : [1, 3] };
    yield { graph, ends, random };
  }
}

function cutIfFinite(graph, ends) {
  try {
    return minCut(graph, ends);
  } catch (error) {
    assertStringIncludes(error.message, "expected");
  }
}

const isNear = (one, other) => one === other || Math.abs(one - other) <= 1e-9 * Math.abs(other);

Deno.test("cutAround agrees with plain counting, and with minCut on its side", () => {
  for (const { graph, ends, random } of networks(1)) {
    const side = range(graph.nodeCount).filter(() => random(2));
    const arcs = range(graph.arcCount).filter((arc) => {
      const { from, to, undirected } = graph.arc(arc);
      return side.includes(from) !== side.includes(to) && (undirected || side.includes(from));
    });
    const cut = cutAround(graph, new Set(side.toReversed()));
    assertEquals([cut.sourceSide, cut.arcs], [side, arcs]);
    assert(isNear(cut.value, arcs.reduce((sum, arc) => sum + graph.arc(arc).capacity, 0)));
    const best = cutIfFinite(graph, ends);
    if (best) assertEquals(cutAround(graph, best.sourceSide), best);
  }
});

Deno.test("each augmenting path is a shortest one with room, and leaves a feasible flow", () => {
  let againstFlow = 0;
  for (const { graph, ends } of networks(2)) {
    const best = cutIfFinite(graph, ends);
    if (!best) continue;
    const isEnd = (node) => [ends.source, ends.sink].flat().includes(node);
    let before = { value: 0, flow: new Float64Array(graph.arcCount), path: { arcs: [] } };
    for (const step of augmentingPaths(graph, ends)) {
      const { value, flow, path } = step;
      const outflow = range(graph.nodeCount).fill(0);
      for (const [arc, { from, to, capacity, undirected }] of [...graph.arcs()].entries()) {
        assert(flow[arc] <= capacity && flow[arc] >= (undirected ? -capacity : 0));
        outflow[from] += flow[arc];
        outflow[to] -= flow[arc];
        const change = Math.abs(flow[arc] - before.flow[arc]);
        assert(Math.abs(change - (path.arcs.includes(arc) ? path.amount : 0)) <= 1e-12 * value);
        if (Math.abs(flow[arc]) < Math.abs(before.flow[arc])) againstFlow++;
      }
      assert(outflow.every((amount, node) => isEnd(node) || Math.abs(amount) <= 1e-12 * value));
      assert(path.amount > 0 && path.arcs.length >= before.path.arcs.length);
      assert(isNear(value, before.value + path.amount));
      before = step;
    }
    assert(isNear(before.value, best.value));
  }
  assert(againstFlow > 0);
});

Deno.test("in a maximum flow's residual graph, the source reaches just the smallest side", () => {
  for (const { graph, ends } of networks(3)) {
    const best = cutIfFinite(graph, ends);
    if (!best) continue;
    const lastSteps = [augmentingPaths, flowSteps].flatMap((steps) =>
      [...steps(graph, ends)].slice(-1)
    );
    for (const result of [maxFlow(graph, ends), ...lastSteps]) {
      const { value, sourceSide } = minCut(residualGraph(graph, result), ends);
      assertEquals([value, sourceSide], [0, best.sourceSide], edgesOf(graph));
    }
  }
});

Deno.test("what a step's residual graph lets through is what the flow still lacks", () => {
  for (const { graph, ends } of networks(4)) {
    const best = cutIfFinite(graph, ends);
    const [step] = best ? augmentingPaths(graph, ends) : [];
    if (!step) continue;
    assert(isNear(step.value + minCut(residualGraph(graph, step), ends).value, best.value));
  }
});

const ends = { source: "s", sink: "t" };
const named = createGraph([["s", "a", 0.3], ["a", "t", 0.1], ["s", "t", 2], ["s", "t", 1]]);

Deno.test("a residual graph keeps the names, and its decimals are short", () => {
  const residual = residualGraph(named, maxFlow(named, ends));
  assertEquals(edgesOf(residual), "s>a:0.2|a>s:0.4|t>a:0.2|t>s:4|t>s:2");
  assertEquals(residual.nodes, named.nodes);
  const thirds = createGraph([["s", "a", 1 / 3], ["a", "t", 1]]);
  const copied = structuredClone(maxFlow(thirds, ends));
  assertEquals(residualGraph(thirds, copied).neighbors("s"), []);
});

Deno.test("a solver's graph has today's capacities, and keeps them", () => {
  const solver = new DynamicMinCut(named, ends);
  solver.setCapacity(1, 0.3);
  const changed = solver.graph();
  assertEquals(minCut(changed, ends), solver.cut());
  assertEquals([...allMinCuts(changed, ends)].length, 2);
  solver.setCapacity(1, Infinity);
  assertEquals([changed.arc(1).capacity, named.arc(1).capacity], [0.3, 0.1]);
});

Deno.test("a result of another graph is refused", () => {
  const solver = new DynamicMinCut(named, ends);
  solver.setCapacity(2, 1);
  const narrower = solver.graph();
  const rewired = createGraph([["s", "t", 2], ["s", "a", 0.3], ["a", "t", 0.1], ["s", "t", 1]]);
  const flow = maxFlow(named, ends);
  const [path] = flowPaths(named, ends);
  const mistakes = [
    () => residualGraph(narrower, flow),
    () => residualGraph(createGraph([["s", "t"]]), flow),
    () => renderDot(narrower, { cut: minCut(named, ends) }),
    () => renderDot(rewired, { cut: minCut(named, ends) }),
    () => renderDot(rewired, { path }),
  ];
  for (const mistake of mistakes) assertThrows(mistake, RangeError, "belongs to another graph");
  const cut = minNodeCut(createGraph([["s", "a"], ["a", "t"]]), ends);
  assertThrows(() => renderDot(named, { cut }), RangeError, "passes the nodes");
  assertThrows(() => cutAround(named, ["z"]), RangeError, '"z"');
  assertThrows(() => cutAround(named, "s"), TypeError, "a list of nodes");
});

Deno.test("DOT draws a path in bold, and the way that it goes", () => {
  const graph = createGraph([["a", "s", 2], ["a", "t", 3], ["s", "x", 1]]);
  const dot = renderDot(graph, { path: flowPaths(graph, ends) });
  assertEquals(dot.match(/dir=\w+(?=.*penwidth=3)/g), ["dir=back", "dir=forward"]);
  assertStringIncludes(dot, 'label="a path of 2"');
});
