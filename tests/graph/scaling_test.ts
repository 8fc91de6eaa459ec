// @ts-nocheck: tests have no annotations.
/** Capacities just around the cut's value, where lowering and scaling them is most delicate. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import { maxFlow, minCut, parseDimacs, VerificationError, verifyCut } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { pathOf } from "../support/command.ts";
import { graphFrom, graphOf, randomArcs } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";
import { partsOf } from "../../lib/graph/graph.ts";
import { sourceAndSink } from "../../lib/graph/terminals.ts";
import { fromUnits } from "../../lib/graph/solver/scale.ts";
import { scaledCut } from "../../lib/graph/solver/scaled_flow.ts";
import { numbering } from "../../lib/graph/names.ts";
import { rounds } from "../support/rounds.ts";

/** `deno task test:flows` tries a million on each path. */
const GRAPHS = rounds(2000, 20_000);

for (const [name, value] of [["overfull", 2], ["verify-refuses", 2 ** 53 - 6]]) {
  testEachPath(`${name}.max gets a flow that proves its cut`, () => {
    const problem = parseDimacs(Deno.readFileSync(pathOf(`tests/files/${name}.max`)));
    const cut = minCut(problem.graph, problem);
    verifyCut(problem.graph, problem, cut);
    assertEquals(cut.value, value);
  });
}

Deno.test("flow in circles is added up exactly, however large", () => {
  const graph = graphFrom("0>1:3 1>3:9 1>2:inf 2>1:inf 1>2:inf 2>1:inf");
  const ends = { source: 0, sink: 3 };
  const proof = (...flow) => ({ ...minCut(graph, ends), flow: Float64Array.from(flow) });
  verifyCut(graph, ends, proof(3, 3, 1e300, 1e300, 1, 1));
  assertThrows(() => verifyCut(graph, ends, proof(3, 3, 1e300, 1e300, 1, 0)), VerificationError);
});

/** Only a rare flow would use room that an arc does not have, so the room itself is checked. */
function assertNoneRaised(arcs, groups) {
  const { whole, scale } = scaledCut(arcs, { groups });
  assert(whole.capacity.every((units, arc) => fromUnits(scale, units) <= arcs.capacity[arc]));
}

testEachPath("flows keep to capacities that lie just around the cut's value", () => {
  const random = seededRandom(17);
  let solved = 0;
  for (let round = 0; round < GRAPHS; round++) {
    const base = [2, 7, 1000, 2 ** 20, 3e6, 2 ** 31, 2 ** 45, 2 ** 51, 2 ** 52][random(9)];
    const near = () => base * (1 + random(2)) + random(5) - 2;
    const kinds = [
      near,
      near,
      () => near() + [0.5, 0.25, 0.1, 1 / 3][random(4)],
      () => Math.ceil(base * (1 + 2 ** -20)) + random(2),
      () => random(4),
      () => [Infinity, 1e18, 2 ** 53][random(3)],
    ].filter((_, i) => i === 0 || random(3) > 0);
    const nodes = 3 + random(12);
    const capacity = () => kinds[random(kinds.length)]();
    // A long path with a few arcs back leaves room for flow to go in circles.
    const path = Array.from({ length: nodes - 1 }, (_, i) => [i, i + 1, capacity(), false]);
    const others = randomArcs(random, { nodes, count: random(2 * nodes), capacity });
    const arcs = [...path, ...others];
    const graph = graphOf(nodes, arcs);
    const ends = { source: 0, sink: nodes - 1 };
    let result;
    try {
      result = maxFlow(graph, ends);
    } catch (error) {
      assert(/unbounded|2\^53/.test(error.message), error.stack);
      continue;
    }
    for (const [arc, [, , most, undirected]] of arcs.entries()) {
      const flow = result.flow[arc];
      assert(flow <= most && flow >= (undirected ? -most : 0), `round ${round}, arc ${arc}`);
    }
    verifyCut(graph, ends, result);
    assertNoneRaised(partsOf(graph).arcs, sourceAndSink(numbering(nodes), ends));
    solved++;
  }
  assert(solved > GRAPHS / 2);
});

Deno.test("a lowered capacity is never taken for the cut, however the bound rounds", () => {
  for (let cents = 1; cents < 300; cents++) {
    const graph = graphFrom(`0>1:1e18 1>0:${2 ** 20 * cents / 100}`);
    assertThrows(() => minCut(graph, { source: 0, sink: 1 }), RangeError, "2^53");
  }
});
