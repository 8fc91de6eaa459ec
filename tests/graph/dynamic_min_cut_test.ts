// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { createGraph, DynamicMinCut, minCut } from "../../mod.ts";
import { roundsOf } from "../../bench/dynamic/edits.ts";
import { EVERYDAY } from "../../bench/networks/everyday.ts";
import { HARD } from "../../bench/networks/hard.ts";
import { draw } from "../../bench/networks/network_builder.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { arcsIn, CAPACITIES, range } from "../support/exhaustive.ts";
import { flowProblems } from "../support/flow_problems.ts";
import { graphFrom, graphOf } from "../support/graphs.ts";
import { stepsOf, testEachPath } from "../support/paths.ts";
import { longTest, rounds } from "../support/rounds.ts";

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return error.message;
  }
}

/** Makes random changes, and calls `check` with the solver and the changed graph after each few. */
function play({ graph, ends }, { random, capacity, check }) {
  const solver = new DynamicMinCut(graph, ends);
  const arcs = [...graph.arcs()];
  const nodes = graph.nodes ?? range(graph.nodeCount);
  for (let round = 0; round < 8 && arcs.length > 0; round++) {
    for (let count = random(4); count > 0; count--) {
      const arc = random(arcs.length);
      arcs[arc] = { ...arcs[arc], capacity: capacity() };
      solver.setCapacity(arc, arcs[arc].capacity);
    }
    check(solver, createGraph(arcs, { nodes }), ends);
  }
}

function assertSameCut(solver, changed, ends) {
  const expected = outcomeOf(() => minCut(changed, ends));
  assertEquals(outcomeOf(() => solver.value), expected.value ?? expected);
  assertEquals(outcomeOf(() => solver.cut()), expected);
}

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`after every round the cut is a fresh one's: ${kind} capacities`, () => {
    const random = seededRandom(42);
    const extremes = [0, Infinity, 2 ** 53 - 1, 2 ** 52];
    for (const problem of flowProblems(kind)) {
      // Beside a huge value, minCut itself rounds decimals.
      const capacity = () =>
        extremes[random(kind === "decimal" ? 2 : 4) + 4 * random(4)] ?? problem.capacity();
      play(problem, { random, capacity, check: assertSameCut });
    }
  });
}

testEachPath("decimals are exact, and long fractions are as close as a fresh cut's", () => {
  const random = seededRandom(42);
  const kinds = [
    () => random(9),
    () => random(99) / 10,
    () => random(9999) / 1000,
    () => random(9) / 7,
    () => 10 ** -random(12) / 3,
  ];
  function check(solver, changed, ends) {
    const isShort = [...changed.arcs()].every(({ capacity }) => String(capacity).length < 7);
    if (isShort) return assertSameCut(solver, changed, ends);
    const { value } = minCut(changed, ends);
    const tolerance = 2e-12 * changed.arcCount * value;
    for (const found of [solver.value, solver.cut().value]) {
      assert(Math.abs(found - value) <= tolerance, `${found} is not ${value}`);
    }
  }
  for (const problem of flowProblems("ties")) {
    play(problem, { random, capacity: () => kinds[random(kinds.length)](), check });
  }
});

testEachPath("on larger networks, every kind of round agrees with a fresh cut", () => {
  for (const family of Object.values({ ...EVERYDAY, ...HARD })) {
    const problem = draw(family, { size: rounds(400, 3600) }).finish();
    const arcs = arcsIn(problem.graph);
    const solver = new DynamicMinCut(problem.graph, problem);
    for (const kind of ["one", "frame", "stroke", "frame"]) {
      for (const edits of roundsOf(problem, { kind, count: rounds(3, 12) })) {
        for (const [arc, capacity] of edits) {
          solver.setCapacity(arc, capacity);
          arcs[arc][2] = capacity;
        }
        assertSameCut(solver, graphOf(problem.graph.nodeCount, arcs), problem);
      }
    }
  }
});

testEachPath("a change that spoils the cut can be undone, and a bad one changes nothing", () => {
  const graph = graphFrom("0>1:0.1 0>1:0.2 1-2:inf");
  const solver = new DynamicMinCut(graph, { source: 0, sink: 2 });
  assertThrows(() => solver.setCapacity(3, 1), RangeError, "arc number is 3");
  assertThrows(() => solver.setCapacity(0, NaN), RangeError, "arc 0 (0 to 1) is NaN");
  assertThrows(() => solver.setCapacity(0, "1"), TypeError, "of type string");
  for (const [capacity, words] of [[Infinity, "unbounded"], [2 ** 53, "2^53"], [1 / 3]]) {
    assertEquals(solver.value, 0.3);
    solver.setCapacity(0, capacity);
    if (words) assertThrows(() => solver.cut(), RangeError, words);
    else assert(Math.abs(solver.value - 8 / 15) < 1e-12);
    solver.setCapacity(0, 0.1);
  }
  assertEquals([solver.value, graph.arc(0).capacity], [0.3, 0.1]);
});

Deno.test("infinite arcs whose units add up to 2^64 are not taken for a cut of 0", () => {
  const count = 4096;
  const arcs = range(count).flatMap((i) => [[0, 2 + i, Infinity], [2 + i, 1, 0]]);
  const solver = new DynamicMinCut(graphOf(2 + count, arcs), { source: 0, sink: 1 });
  assertEquals(solver.value, 0);
  for (const i of range(count)) solver.setCapacity(2 * i + 1, Infinity);
  assertThrows(() => solver.value, RangeError, "unbounded");
});

Deno.test("several solvers live at once, between other calls", () => {
  const graph = graphFrom("0>1:5 1>2:9 2>3:7");
  const ends = { source: 0, sink: 3 };
  const solvers = range(3).map(() => new DynamicMinCut(graph, ends));
  for (const capacity of [2, 4, 1]) {
    for (const [i, solver] of solvers.entries()) {
      solver.setCapacity(1, capacity + i);
      assertEquals(minCut(graph, ends).value, 5);
      assertEquals(solver.value, Math.min(capacity + i, 5));
    }
  }
});

Deno.test("a small change takes few steps, also where capacities are fractions", () => {
  const whole = draw(EVERYDAY.picture, { size: 40_000 }).finish();
  for (const factor of [1, 0.1, 1 / 7]) {
    const arcs = arcsIn(whole.graph).map((
      [from, to, capacity],
    ) => [from, to, capacity / (1 / factor)]);
    const solver = new DynamicMinCut(graphOf(whole.graph.nodeCount, arcs), whole);
    const fresh = stepsOf(() => solver.value);
    const later = stepsOf(() => {
      for (const [[arc, capacity]] of roundsOf(whole, { kind: "one", count: 200 })) {
        solver.setCapacity(arc, capacity / (1 / factor));
        solver.value;
      }
    });
    assert(later > 0 && later < fresh / 4, `${later} steps for 200 changes, and ${fresh} at first`);
  }
});

longTest("forty thousand solvers can live at once", async () => {
  const code = `import { createGraph, DynamicMinCut } from "${import.meta.resolve("../../mod.ts")}";
    const graph = createGraph([[0, 1, 5], [1, 2, 3]]);
    const solvers = Array.from({ length: 40_000 }, () => new DynamicMinCut(graph, { source: 0, sink: 2 }));
    console.log(String(solvers.reduce((sum, solver) => sum + solver.value, 0)));`;
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["eval", code] }).output();
  assertEquals(new TextDecoder().decode(stdout), "120000\n");
});
