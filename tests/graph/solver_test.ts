// @ts-nocheck: tests have no annotations.
/** Each of these inputs takes some algorithm quadratic time. The kernel's steps are counted. */
import { assert, assertEquals } from "@std/assert";
import {
  cutTree,
  globalMinCut,
  GraphBuilder,
  isolatingCuts,
  maxFlow,
  minCut,
  randomSheet,
  solve,
  verifyCut,
} from "../../mod.ts";
import { draw } from "../../bench/networks/network_builder.ts";
import { EVERYDAY } from "../../bench/networks/everyday.ts";
import { HARD } from "../../bench/networks/hard.ts";
import { TWISTS } from "../../bench/networks/twists.ts";
import { tally, withSettings } from "../../lib/kernel/kernel.ts";
import { cutTreeWithProgress } from "../../lib/graph/cut_tree.ts";
import { globalSides } from "../../lib/graph/global_min_cut.ts";
import { partsOf } from "../../lib/graph/graph.ts";
import { onFallback, stepsOf } from "../support/paths.ts";
import { IS_LONG } from "../support/rounds.ts";
import { AWKWARD, drawGraph, USUAL } from "../../bench/graphs.ts";
import { REDUCTIONS, spelled, SPELLINGS } from "../../bench/networks/reductions.ts";

const { uneven, shuffled, reversed, braided } = TWISTS;
const SINGLE_TWISTS = [[uneven], [shuffled], [reversed], [braided]];
const VARIANTS = [[], ...IS_LONG ? SINGLE_TWISTS : [], [uneven, shuffled, reversed, braided]];

const sizeOf = ({ nodeCount, arcCount }) => nodeCount + 2 * arcCount;

function assertLinear(work, { size, limit, name }) {
  const steps = stepsOf(work) / size;
  assert(steps > 0 && steps <= limit, `${name}: ${steps} steps for each node and half-edge`);
}

for (const [name, family] of Object.entries(HARD)) {
  Deno.test(`${name} takes a few passes over the graph, however it is twisted`, () => {
    for (const twists of VARIANTS) {
      const draft = draw(family, { size: twists.includes(braided) ? 4000 : 12_000, twists });
      const problem = draft.finish();
      const edges = draft.finish({ undirected: true }).graph;
      const bound = { size: sizeOf(edges), name: twists.map((twist) => twist.name).join() };
      let flow;
      assertLinear(() => minCut(problem.graph, problem), { ...bound, limit: 100 });
      assertLinear(() => flow = maxFlow(problem.graph, problem), { ...bound, limit: 130 });
      assertLinear(() => isolatingCuts(edges, [0, 1, 7, edges.nodeCount >> 1]), {
        ...bound,
        limit: 200,
      });
      verifyCut(problem.graph, problem, flow);
    }
  });
}

Deno.test("the pseudoflow alone would break those bounds", () => {
  for (const name of ["fan", "shaft"]) {
    const problem = draw(HARD[name], { size: 12_000 }).finish();
    const steps = withSettings(
      { workBudget: 1e6 },
      () => stepsOf(() => minCut(problem.graph, problem)),
    );
    assert(steps > 200 * sizeOf(problem.graph), name);
  }
});

Deno.test("everyday networks are not held up by the guards", () => {
  for (const [name, family] of Object.entries(EVERYDAY)) {
    const problem = draw(family, { size: 20_000 }).finish();
    assertLinear(() => minCut(problem.graph, problem), {
      name,
      size: sizeOf(problem.graph),
      limit: 9,
    });
  }
});

Deno.test("the distance heuristic keeps excess from wandering, and a dominant sticker is cut from outside", () => {
  for (const [family, limit] of [["rim", 5], ["spiral", 0.2], ["maze", 0.2]]) {
    const sheet = randomSheet({ family, rows: 200, cols: 200 });
    assertLinear(() => solve(sheet), { name: family, size: 8 * sheet.slants.length, limit });
  }
});

for (const [name, family] of Object.entries({ ...USUAL, ...AWKWARD })) {
  Deno.test(`the global cut and the cut tree of ${name} take a few passes over the graph`, () => {
    // Real files number their nodes along the graph, which is the worst order for local flows.
    for (const isShuffled of [true, false]) {
      const graph = drawGraph(family, { size: 4000, isShuffled });
      const arcs = oneWayEach(graph);
      assert(stepsOf(() => globalMinCut(graph)) <= 60 * sizeOf(graph));
      assertLinear(() => globalMinCut(arcs), { name, size: sizeOf(graph), limit: 200 });
      // Uneven weights leave many bounds too high, and each of those costs a flow across the graph.
      const limit = ["uneven", "chords"].includes(name) ? 2000 : 200;
      assert(stepsOf(() => cutTree(graph)) <= limit * sizeOf(graph));
    }
  });
}

Deno.test("heavy rings with light chords, and chains of tied cuts, take steps in proportion", () => {
  const withChords = (capacityOf) => ({ add, random }, size) => {
    for (let node = 0; node < size; node++) {
      add(node, (node + 1) % size, capacityOf(size, random));
      add(node, (node + 1 + random(size - 1)) % size);
    }
  };
  const ladder = ({ add }, size) => {
    for (let node = 0; node + 1 < size; node += 2) {
      add(node, node + 1, node + 30);
      if (node > 0) { for (const rail of [node, node + 1]) add(rail - 2, rail, 5); }
    }
  };
  const cases = {
    chords: [AWKWARD.chords, globalMinCut, 2],
    "uneven chords": [withChords((size, random) => size + random(size)), globalMinCut, 10],
    "one-way chords": [AWKWARD.chords, (graph) => globalMinCut(oneWayEach(graph)), 300],
    leaves: [AWKWARD.leaves, cutTree, 1],
    ladder: [ladder, cutTree, 1000],
  };
  for (const [name, [family, cut, limit]] of Object.entries(cases)) {
    const graph = drawGraph(family, { size: cut === cutTree ? 6000 : 30_000 });
    const steps = stepsOf(() => cut(graph)) / sizeOf(graph);
    assert(steps <= limit, `${name}: ${steps} steps for each node and half-edge`);
  }
});

Deno.test("progress never falls, and stays within its range", () => {
  for (const [name, family] of Object.entries({ ...USUAL, ...AWKWARD })) {
    const graph = drawGraph(family, { size: 400 });
    for (
      const work of [
        (report) => cutTreeWithProgress(graph, report),
        (report) => globalSides(partsOf(graph).arcs, report),
        (report) => globalSides(partsOf(oneWayEach(graph)).arcs, report),
      ]
    ) {
      let last = 0;
      work((share) => {
        assert(share > last - 1e-9 && share <= 1, `${name}: ${last}, then ${share}`);
        last = share;
      });
    }
  }
});

/** The same cuts with arcs, which are never contracted. */
function oneWayEach(graph) {
  const builder = new GraphBuilder(graph.nodeCount);
  for (let edge = 0; edge < graph.arcCount; edge++) {
    const { from, to, capacity } = graph.arc(edge);
    builder.addArc(from, to, capacity).addArc(to, from, capacity);
  }
  return builder.build();
}

Deno.test("where the cut is far below a usual node's, contraction leaves next to no flows", () => {
  for (const family of [USUAL.social, USUAL.mesh, AWKWARD.grid]) {
    const graph = drawGraph(family, { size: 6000 });
    assert(stepsOf(() => globalMinCut(graph)) < sizeOf(graph));
  }
});

Deno.test("a few large stickers far apart do not send their flows wandering", () => {
  const sheet = randomSheet({ family: "few", rows: 400, cols: 400 });
  assertLinear(() => solve(sheet), { name: "few", size: 4 * sheet.ink.length, limit: 4.5 });
});

Deno.test("a hub's row is not read again at each turn, at any size", () => {
  for (const name of ["densest", "projects", "depots", "segments"]) {
    for (const size of [15_000, 60_000]) {
      const problem = spelled(draw(REDUCTIONS[name], { size }), "whole");
      const steps = stepsOf(() => minCut(problem.graph, problem)) / problem.graph.arcCount;
      assert(steps < 20, `${name} of ${size} took ${steps} steps an arc`);
    }
  }
});

Deno.test("every spelling of a reduction takes one run, and about the same steps", () => {
  for (const [name, family] of Object.entries(REDUCTIONS)) {
    const network = draw(family, { size: 6000 });
    const whole = spelled(network, "whole");
    const expected = onFallback(() => minCut(whole.graph, whole)).value;
    const wholeSteps = stepsOf(() => minCut(whole.graph, whole));
    for (const [spelling, { factor }] of Object.entries(SPELLINGS)) {
      const problem = spelled(network, spelling);
      const runsBefore = tally.kernelRuns;
      let value;
      const steps = stepsOf(() => value = minCut(problem.graph, problem).value);
      const context = `${name}, ${spelling}: ${steps} steps beside ${wholeSteps}`;
      assert(Math.abs(value / factor - expected) < 1e-6 * expected, context);
      assertEquals(tally.kernelRuns - runsBefore, 1, context);
      assert(name === "matching" ? steps === wholeSteps : steps < 1.6 * wholeSteps, context);
    }
  }
});
