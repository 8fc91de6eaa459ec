// @ts-nocheck: tests have no annotations.
/** Each cut is right for its own size, by exhaustive search in BigInt. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as kisscut from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { arcsIn, leaves, range, reach, subsetsOf } from "../support/exhaustive.ts";
import { graphFrom, graphOf, randomArcs } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";

const { allMinCuts, cutTree, DynamicMinCut, isolatingCuts, maxFlow, minCut } = kisscut;
const ENDS = { source: 0, sink: 1 };
const KINDS = [
  (random) => random(9),
  (random) => random(999) / 100,
  (random) => (1 + random(999)) / 3,
  (random) => Math.PI * (1 + random(99)) * 10 ** -(random(5) * random(70)),
  (random) => (1 + random(99)) / 7 * 10 ** random(14),
  (random) => 10 ** (9 + random(7)) + random(3),
  (random) => [Infinity, 1e18, 1e300][random(3)],
];

/** Counts in a unit that divides every double that occurs, and every hundredth. */
const ONE = 100n << 1074n;
function exactly(capacity) {
  if (capacity === Infinity) return ONE << 2000n;
  if (isShort(capacity) && !Number.isInteger(capacity)) {
    return BigInt(Math.round(100 * capacity)) * ONE / 100n;
  }
  let places = 0n;
  for (; !Number.isInteger(capacity); places++) capacity *= 2;
  return BigInt(capacity) * ONE >> places;
}
const isShort = (capacity) => Math.round(100 * capacity) / 100 === capacity && capacity < 1e11;
const LIMIT = exactly(2 ** 53);

function* graphs({ edges }) {
  const random = seededRandom(50);
  for (let round = 0; round < rounds(120, 4000); round++) {
    const nodes = 3 + random(6);
    const kinds = range(2 + random(3)).map(() => KINDS[random(KINDS.length)]);
    const capacity = () => kinds[random(kinds.length)](random);
    const options = { nodes, count: nodes + random(2 * nodes), capacity, ...edges && { edges } };
    yield { nodes, arcs: randomArcs(random, options), capacity, random };
  }
}

/** Knows the true cost of every side. */
function oracleOf(nodes, arcs) {
  const amounts = arcs.map(([, , capacity]) => exactly(capacity));
  const costOf = (side) =>
    arcs.reduce((sum, arc, i) => leaves(arc, side) ? sum + amounts[i] : sum, 0n);
  const cuts = subsetsOf(range(nodes)).slice(1, -1).map((side) => ({ side, cost: costOf(side) }));
  const least = (inside, outside) =>
    cuts.filter(({ side }) =>
      inside.every((node) => side.includes(node)) && !outside.some((node) => side.includes(node))
    ).reduce((best, { cost }) => cost < best ? cost : best, LIMIT);

  /** Holds a cut to what the manual promises for its own true value. */
  function check({ value, sourceSide }, best) {
    const mattering = arcs.map((arc) => arc[2]).filter((_, i) => amounts[i] <= best + best / 1000n);
    const isExact = mattering.every(Number.isInteger) ||
      mattering.every(isShort) && best < exactly(1e11);
    const slack = isExact ? 0n : best * BigInt(arcs.length) / 10n ** 12n;
    const isNear = (cost) => cost - best <= slack && best - cost <= slack;
    assert(isNear(exactly(value)) && isNear(costOf(sourceSide)), JSON.stringify({ value, arcs }));
  }
  return { least, check };
}

testEachPath("every function between two ends is right for its cut's size", () => {
  for (const { nodes, arcs, capacity, random } of graphs({})) {
    const solver = new DynamicMinCut(graphOf(nodes, arcs), ENDS);
    for (let change = 0; change < 4; change++) {
      const graph = graphOf(nodes, arcs);
      const { least, check } = oracleOf(nodes, arcs);
      const best = least([0], [1]);
      if (best < LIMIT) {
        const flow = maxFlow(graph, ENDS);
        const ties = allMinCuts(graph, ENDS);
        const cuts = [minCut(graph, ENDS), flow, ties.smallest, ties.largest, solver.cut()];
        for (const cut of cuts) check(cut, best);
        kisscut.verifyCut(graph, ENDS, flow);
        assertEquals(solver.value, solver.cut().value);
      } else {
        assertThrows(() => minCut(graph, ENDS), RangeError);
        assertThrows(() => solver.value, RangeError);
      }
      if (least([], []) < LIMIT) check(kisscut.globalMinCut(graph), least([], []));
      const arc = random(arcs.length);
      arcs[arc][2] = capacity();
      solver.setCapacity(arc, arcs[arc][2]);
    }
  }
});

testEachPath("each isolating cut, tree edge and bottleneck is right for its own size", () => {
  let treeCount = 0;
  for (const { nodes, arcs } of graphs({ edges: () => true })) {
    const graph = graphOf(nodes, arcs);
    const { least, check } = oracleOf(nodes, arcs);
    const terminals = range(Math.min(nodes - 1, 4));
    const bests = terminals.map((node) => least([node], terminals.toSpliced(node, 1)));
    if (bests.every((best) => best < LIMIT)) {
      const cuts = isolatingCuts(graph, terminals);
      for (const [i, cut] of cuts.entries()) check(cut, bests[i]);
      kisscut.verifyIsolatingCuts(graph, terminals, cuts);
    }
    const infinite = arcs.filter(([, , capacity]) => capacity === Infinity);
    const isTooLarge = (a, b) => least([a], [b]) === LIMIT && !reach(infinite, [a]).has(b);
    if (range(nodes).some((a) => range(a).some((b) => isTooLarge(a, b)))) {
      assertThrows(() => cutTree(graph), RangeError, "2^53");
      continue;
    }
    const tree = arcsIn(cutTree(graph));
    assertEquals(reach(tree, [0]).size, nodes);
    for (const [i, [from, to, value]] of tree.entries()) {
      const sourceSide = [...reach(tree.toSpliced(i, 1), [from])];
      if (value < Infinity) check({ value, sourceSide }, least([from], [to]));
    }
    for (const cut of kisscut.bottlenecks(graph)) {
      assert(tree.some(([, , value]) => value === cut.value));
      check(
        cut,
        least(cut.sourceSide, range(nodes).filter((node) => !cut.sourceSide.includes(node))),
      );
    }
    treeCount++;
  }
  assert(treeCount > 50);
});

testEachPath("a node cut is right for its size", () => {
  for (const { nodes, arcs, capacity } of graphs({})) {
    const costs = range(nodes).map(capacity);
    const links = arcs.filter(([from, to]) => from + to !== 1);
    const separates = (removed) =>
      !reach(links.filter(([a, b]) => !removed.includes(a) && !removed.includes(b)), [0]).has(1);
    const costOf = (removed) => removed.reduce((sum, node) => sum + exactly(costs[node]), 0n);
    const best = subsetsOf(range(nodes).slice(2)).filter(separates).map(costOf)
      .reduce((a, b) => a < b ? a : b);
    if (best >= LIMIT) continue;
    const cut = kisscut.minNodeCut(graphOf(nodes, links), { ...ENDS, cost: (node) => costs[node] });
    assert(separates(cut.nodes) && costOf(cut.nodes) - best <= best / 10n ** 10n);
  }
});

testEachPath("a heavy edge hides no cheap cut, from the solver or from the checker", () => {
  const tree = cutTree(graphFrom("0-1:1e15 2-3:10.5 1-2:1.5 0-3:0.5"));
  assertEquals(minCut(tree, { source: 1, sink: 2 }).value, 2);
  const graph = graphFrom("0-1:1e15 2-3:9.5 3-0:0.5");
  const cuts = isolatingCuts(graph, [0, 1, 2]);
  assertEquals(cuts[2].value, 0.5);
  const wrong = [{ value: 1e15 + 0.5, sourceSide: [0], arcs: [0, 2] }, cuts[1], {
    value: 9.5,
    sourceSide: [2],
    arcs: [1],
  }];
  const verify = () => kisscut.verifyIsolatingCuts(graph, [0, 1, 2], wrong);
  assertThrows(verify, kisscut.VerificationError, "cut 2");
});

testEachPath("a solver's value is that of its cut, and a dead end does not reach the limit", () => {
  const solver = new DynamicMinCut(graphFrom(`0>2:${Math.PI} 2>1:100 2>3:${1 / 3}`), ENDS);
  assertEquals([solver.value, solver.cut().value], [Math.PI, Math.PI]);
  for (const deadEnd of ["0>2:0.5", `0>2:${1 / 3} 2-3:0.25`]) {
    const graph = graphFrom(`0>1:${2 ** 53 - 1} ${deadEnd} 0>2:0.5`);
    for (const { value, arcs } of [minCut(graph, ENDS), new DynamicMinCut(graph, ENDS).cut()]) {
      assertEquals({ value, arcs }, { value: 2 ** 53 - 1, arcs: [0] });
    }
    kisscut.verifyCut(graph, ENDS, maxFlow(graph, ENDS));
  }
});

testEachPath("totals on both sides of each of the kernel's limits give the same cut", () => {
  // Each spoke is fed and drained without limit, and passes the one hub or else a link of its own.
  for (const bits of [30, 31, 32, 49, 50, 52]) {
    for (const count of [3, 2 ** 9, 2 ** 12 + 1].filter((_, i) => i < 2 || bits > 48)) {
      for (const neck of [2 ** bits - 1, 2 ** bits / 3]) {
        const fed = range(count).map((i) => [0, 5 + i, Infinity]);
        const chained = range(count).map((i) => [5 + i, i === 0 ? 2 : 4 + i, Infinity]);
        const gathered = range(count).map((i) => [5 + i, 2, Infinity]);
        const drained = range(count).map(() => [3, 1, Infinity]);
        for (const rest of [[...chained, drained[0]], [...gathered, ...drained]]) {
          const graph = graphOf(5 + count, [[2, 3, neck], ...fed, ...rest]);
          const flow = maxFlow(graph, ENDS);
          assertEquals([flow.value, flow.arcs], [neck, [0]]);
          assertEquals(new DynamicMinCut(graph, ENDS).value, neck);
          kisscut.verifyCut(graph, ENDS, flow);
        }
      }
    }
  }
  const pairs = range(2 ** 12).flatMap((i) => [[0, 2 + i, 2 ** 52], [2 + i, 1, 2 ** 52]]);
  assertThrows(() => minCut(graphOf(2 + 2 ** 12, pairs), ENDS), RangeError, "2^53");
});
