// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { isolatingCuts, verifyIsolatingCuts } from "../../mod.ts";
import { listCuts } from "../../lib/graph/cut.ts";
import { partsOf } from "../../lib/graph/graph.ts";
import { isolateGroups } from "../../lib/graph/solver/isolate_groups.ts";
import { toGroups } from "../../lib/graph/terminals.ts";
import { seededRandom } from "../../lib/common/random.ts";
import {
  assertCut,
  augmentingCut,
  enumerateCuts,
  graphFrom,
  graphOf,
  othersThan,
  randomArcs,
  randomGroups,
} from "../support/graphs.ts";
import { aroundThreshold } from "../support/capacities.ts";
import { testEachPath } from "../support/paths.ts";
import { numbering } from "../../lib/graph/names.ts";
import { rounds } from "../support/rounds.ts";

const edges = () => true;

const KINDS = {
  threshold: [(_, near) => BigInt(near()), 1],
  integer: [(random) => BigInt(random(5)), 1],
  decimal: [(random) => BigInt(random(7)), 10],
  infinite: [(random) => random(8) ? BigInt(random(5)) : Infinity, 1],
  huge: [(random) => random(5) ? BigInt(random(5)) : [2n ** 51n + 1n, 2n ** 60n][random(2)], 1],
};

for (const [kind, [capacity, perOne]] of Object.entries(KINDS)) {
  testEachPath(`isolatingCuts agrees with enumeration: ${kind} capacities`, () => {
    const random = seededRandom(kind.charCodeAt(2));
    for (let round = 0; round < rounds(250, 1000); round++) {
      const nodes = 2 + random(8);
      const near = aroundThreshold(random);
      const groups = randomGroups(random, nodes, 1 + random(Math.min(nodes, 4)));
      const arcs = randomArcs(random, {
        nodes,
        count: random(3 * nodes),
        capacity: () => capacity(random, near),
        edges,
      });
      const graph = graphOf(nodes, arcs.map((arc) => arc.with(2, Number(arc[2]) / perOne)));
      const expected = groups.map((group, i) =>
        enumerateCuts(nodes, arcs, group, othersThan(groups, i))
      );
      let cuts;
      try {
        cuts = isolatingCuts(graph, groups);
      } catch (error) {
        assert(
          error instanceof RangeError &&
            expected.reduce((sum, { value }) => sum + Number(value), 0) >= 2 ** 53,
          `${error}`,
        );
        continue;
      }
      for (const [i, { value, side }] of expected.entries()) {
        assertCut(cuts[i], { value: Number(value) / perOne, side }, `round ${round}`);
      }
      verifyIsolatingCuts(graph, groups, cuts);
    }
  });
}

testEachPath("local runs, halving, and a switch between them all match augmenting paths", () => {
  const random = seededRandom(3);
  for (let round = 0; round < 200; round++) {
    const nodes = 30 + random(60);
    const groups = randomGroups(random, nodes, 2 + random(12));
    const arcs = randomArcs(random, { nodes, count: 3 * nodes, capacity: () => random(9), edges });
    // A dominant terminal, which is cut from the outside.
    if (round % 4 === 0) {
      groups.length = Math.min(groups.length, 4);
      groups[1] = [...Array(15).keys()].filter((node) => !othersThan(groups, 1).includes(node));
      for (const node of groups[1]) arcs.push([node, random(nodes), 500, true]);
    }
    const edgeList = partsOf(graphOf(nodes, arcs)).arcs;
    const expected = groups.map((group, i) =>
      augmentingCut(nodes, arcs, group, othersThan(groups, i))
    );
    for (const budget of [Infinity, 0, 100]) {
      const sides = isolateGroups(edgeList, {
        groups: toGroups(numbering(nodes), groups),
        count: groups.length,
        budget,
      });
      for (const [i, cut] of listCuts(graphOf(nodes, arcs), sides).entries()) {
        assertCut(cut, expected[i], `round ${round}, budget ${budget}`);
      }
    }
  }
});

testEachPath("terminals that each flood the graph run past the default budget", () => {
  const count = 3000;
  const terminals = Array.from({ length: count }, (_, i) => i + 1);
  const cuts = isolatingCuts(
    graphOf(count + 1, terminals.map((node) => [0, node, node, true])),
    terminals,
  );
  assertEquals(
    cuts,
    terminals.map((node) => ({ value: node, sourceSide: [node], arcs: [node - 1] })),
  );
});

testEachPath("isolatingCuts on no terminals, one terminal and bad ones", () => {
  const graph = graphFrom("0-1:2 1-2:0", 4);
  assertEquals(isolatingCuts(graph, []), []);
  assertEquals(isolatingCuts(graphFrom("0-1:0.5"), []), []);
  assertEquals(isolatingCuts(graph, [0]), [{ value: 0, sourceSide: [0, 1], arcs: [1] }]);
  assertThrows(
    () => isolatingCuts(graph, [[0, 1], [2], [1]]),
    RangeError,
    "node 1 is in both terminal 0 and terminal 2",
  );
  assertThrows(() => isolatingCuts(graph, [[0], [7]]), RangeError, "terminal 1 is 7");
  assertThrows(
    () => isolatingCuts(graphFrom("0-1:1 1>2:1"), [0, 2]),
    TypeError,
    "arc 1 (1 to 2) is one-way",
  );
  assertThrows(() => isolatingCuts(graphFrom("0-1:inf 1-2:inf"), [0, 2]), RangeError, "unbounded");
});
