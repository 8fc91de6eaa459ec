// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { GraphBuilder, maxFlow, minCut, verifyCut } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import {
  assertCut,
  augmentingCut,
  enumerateCuts,
  graphFrom,
  graphOf,
  randomArcs,
  randomGroups,
} from "../support/graphs.ts";
import { aroundThreshold } from "../support/capacities.ts";
import { onEachPath, testEachPath } from "../support/paths.ts";
import { rounds } from "../support/rounds.ts";

// Faults reported against other libraries, and their neighbours: [arcs, sink, value, side].
const FAULTS = {
  "decimals pick the minimal cut": ["1>2:1 2>1:0.1 1>4:9 0>1:3 0>2:5 1>3:1 2>3:1 4>3:9", 3, 4.1, [
    0,
    2,
  ]],
  "decimals tie as written": ["0>1:0.1 0>1:0.2 1>2:0.3", 2, 0.3, [0]],
  "infinite capacities": ["0>1:inf 1>2:3 2>3:inf 1>3:1", 3, 4, [0, 1]],
  "huge capacities": ["0>1:1e18 1>2:3 2>3:1e18 1>3:1", 3, 4, [0, 1]],
  "huge capacities beside tiny ones": ["0>1:1e300 1>2:3e-9 2>3:1e300 1>3:1e-9", 3, 4e-9, [0, 1]],
  "a sum past 32 bits": ["0>2:2147483647 0>1:5 1>2:7", 2, 2147483652, [0]],
  "the largest exact value": ["0-1:inf 1-2:9007199254740991", 2, 2 ** 53 - 1, [0, 1]],
  "loops": ["0>0:9 0>1:4 1>1:7 1>2:3 2>2:1", 2, 3, [0, 1]],
  "arcs both ways": ["0>1:6 1>2:2 2>1:5 2>3:6", 3, 2, [0, 1]],
  "a sink out of reach": ["0>1:3 1>0:2 3>4:8", 4, 0, [0, 1]],
  "flow taken back": ["0>1:1 1>2:1 2>7:1 0>3:1 3>4:1 4>2:1 1>5:1 5>6:1 6>7:1", 7, 2, [0]],
  "tied cuts": ["0>1:4 1>2:9 2>3:4", 3, 4, [0]],
  "a stale bottleneck": ["0>1:5 1>2:4 1>3:4 2>4:4 3>4:4", 4, 5, [0]],
};

for (const [name, [arcs, sink, value, side]] of Object.entries(FAULTS)) {
  testEachPath(`minCut and maxFlow: ${name}`, () => {
    const graph = graphFrom(arcs);
    const ends = { source: 0, sink };
    const result = maxFlow(graph, ends);
    assertCut(minCut(graph, ends), { value, side });
    assertCut(result, { value, side });
    assert(verifyCut(graph, ends, result));
  });
}

testEachPath("loops carry nothing, and opposite arcs do not both carry flow", () => {
  assertEquals([...maxFlow(graphFrom(FAULTS.loops[0]), { source: 0, sink: 2 }).flow], [
    0,
    3,
    0,
    3,
    0,
  ]);
  assertEquals([...maxFlow(graphFrom(FAULTS["arcs both ways"][0]), { source: 0, sink: 3 }).flow], [
    2,
    2,
    0,
    2,
  ]);
});

testEachPath("bad terminals, unbounded flows and values past 2^53 are refused by name", () => {
  const refusals = [
    ["0>1:inf 1>2:inf", { source: 0, sink: 2 }, "unbounded"],
    ["0>1:4 1>0:4", { source: 0, sink: 0 }, "node 0 is in both the source and the sink"],
    ["0>1:4 1>2:4", { source: [0, 1], sink: [2, 1] }, "node 1 is in both"],
    ["0>1:4", { source: 0, sink: 2 }, "the sink is 2"],
    ["0>1:4", { source: 0.5, sink: 1 }, "the source is 0.5"],
    ["0>1:4", { source: [], sink: 1 }, "the source has no nodes"],
    ["0>1:9007199254740991 0>1:2", { source: 0, sink: 1 }, "2^53"],
    ["0>1:1e308 0>1:1e308", { source: 0, sink: 1 }, "2^53"],
  ];
  for (const [arcs, ends, words] of refusals) {
    for (const solve of [minCut, maxFlow]) {
      assertThrows(() => solve(graphFrom(arcs), ends), RangeError, words);
    }
  }
  assertThrows(() => minCut(graphFrom("0>1:4"), { source: 0 }), TypeError, "the sink");
  assertThrows(
    () => minCut(new GraphBuilder(2), { source: 0, sink: 1 }),
    TypeError,
    "GraphBuilder.build",
  );
});

// Capacities as BigInts, and how many of them make 1.
const KINDS = {
  "threshold": [(_, near) => BigInt(near()), 1],
  "small integer": [(random) => BigInt(random(4)), 1],
  "decimal": [(random) => BigInt(random(8) * [1, 10, 100][random(3)]), 100],
  "near 32 bits": [(random) => 2n ** BigInt(30 + random(2)) - BigInt(random(3)), 1],
  "infinite": [(random) => random(4) ? BigInt(random(6)) : Infinity, 1],
  "decimal and infinite": [(random) => random(5) ? BigInt(random(9)) : Infinity, 10],
  "huge": [
    (random) =>
      [
        BigInt(random(9)),
        2n ** 51n + BigInt(random(3)),
        2n ** 53n - 1n,
        2n ** 70n,
        Infinity,
      ][random(5)],
    1,
  ],
};

for (const [kind, [capacity, perOne]] of Object.entries(KINDS)) {
  testEachPath(`random graphs agree with enumeration: ${kind} capacities`, () => {
    const random = seededRandom(kind.length);
    let solved = 0;
    for (let round = 0; round < rounds(1000, 1500); round++) {
      const nodes = 2 + random(8);
      const [source, sink] = randomGroups(random, nodes, 2);
      const ends = { source, sink };
      const near = aroundThreshold(random);
      const arcs = randomArcs(random, {
        nodes,
        count: random(4 * nodes),
        capacity: () => capacity(random, near),
      });
      const graph = graphOf(nodes, arcs.map((arc) => arc.with(2, Number(arc[2]) / perOne)));
      const { value, side } = enumerateCuts(nodes, arcs, source, sink);
      if (value >= 2n ** 53n) {
        assertThrows(
          () => minCut(graph, ends),
          RangeError,
          value === Infinity ? "unbounded" : "2^53",
        );
        continue;
      }
      for (const result of [minCut(graph, ends), maxFlow(graph, ends)]) {
        assertCut(result, { value: Number(value) / perOne, side }, `round ${round}`);
        verifyCut(graph, ends, result);
      }
      solved++;
    }
    assert(solved > 500);
  });
}

testEachPath("capacities with no short decimal form are cut within the tolerance", () => {
  const random = seededRandom(5);
  const unit = 2 ** -140;
  for (let round = 0; round < rounds(250, 1000); round++) {
    const nodes = 2 + random(7);
    const ends = { source: [0], sink: [1] };
    const capacity = () => Math.sqrt(random(1000)) * 2 ** -random(round % 2 ? 70 : 3);
    const arcs = randomArcs(random, { nodes, count: 4 * nodes, capacity });
    const graph = graphOf(nodes, arcs);
    const least = Number(
      enumerateCuts(
        nodes,
        arcs.map((arc) => arc.with(2, BigInt(arc[2] / unit))),
        [0],
        [1],
      ).value,
    ) * unit;
    const result = maxFlow(graph, ends);
    assert(Math.abs(result.value - least) <= least * arcs.length * 1e-12, `round ${round}`);
    assertEquals(result.arcs.reduce((sum, arc) => sum + arcs[arc][2], 0), result.value);
    verifyCut(graph, ends, result);
  }
});

testEachPath("a cut far below the first bound on it is found again with more digits", () => {
  const arcs = Array.from({ length: 5000 }, () => [0, 1, 1.5]);
  const graph = graphOf(4, [...arcs, [1, 2, 1.500000000002], [2, 3, 1.500000000001]]);
  assertCut(minCut(graph, { source: [0, 0], sink: 3 }), { value: 1.500000000001, side: [0, 1, 2] });
});

function assertAgreesWithAugmenting(nodes, arcs, ends) {
  const graph = graphOf(nodes, arcs);
  const expected = augmentingCut(nodes, arcs, ends.source, ends.sink);
  onEachPath(() => {
    const result = maxFlow(graph, ends);
    assertCut(result, expected);
    verifyCut(graph, ends, result);
  });
}

Deno.test("medium graphs, sparse and dense, agree with augmenting paths", () => {
  const random = seededRandom(6);
  for (let round = 0; round < rounds(30, 150); round++) {
    const nodes = 20 + random(150);
    const [source, sink] = randomGroups(random, nodes, 2);
    const count = nodes * (round % 15 ? 3 : 60);
    const arcs = randomArcs(random, { nodes, count, capacity: () => random(20) });
    for (let i = 0; i < nodes; i++) {
      arcs.push(
        i % 2 ? [source[0], random(nodes), random(200)] : [random(nodes), sink[0], random(200)],
      );
    }
    assertAgreesWithAugmenting(nodes, arcs, { source, sink });
  }
});

Deno.test("graphs with hubs agree with augmenting paths", () => {
  const random = seededRandom(7);
  for (let round = 0; round < 25; round++) {
    const nodes = 600;
    const hubs = [2, 3, 4];
    const arcs = hubs.map((hub) => [0, hub, 200 + random(1500)]);
    for (let node = 5; node < nodes; node++) {
      arcs.push([hubs[random(3)], node, 1 + random(9), random(2)], [
        node,
        5 + random(nodes - 5),
        random(6),
        random(2),
      ]);
      if (random(2)) arcs.push([node, 1, random(12)]);
    }
    assertAgreesWithAugmenting(nodes, arcs, { source: [0], sink: [1] });
  }
});

Deno.test("matchings and disjoint paths agree with augmenting paths", () => {
  const random = seededRandom(8);
  for (let round = 0; round < rounds(150, 600); round++) {
    // Node 2i passes at most one unit to node 2i + 1. Nodes 0 to 3 are the terminals.
    const pairs = 3 + random(40);
    const nodes = 2 * pairs;
    const ends = { source: [0, 1], sink: [2, 3] };
    const arcs = [];
    for (let i = 2; i < pairs; i++) {
      arcs.push([2 * i, 2 * i + 1, 1]);
      if (random(3) === 0) arcs.push([random(4), 2 * i, 1]);
      if (random(3) === 0) arcs.push([2 * i + 1, random(4), 1]);
    }
    for (let i = random(2 * pairs); i > 0; i--) {
      arcs.push([2 * random(pairs) + 1, 2 * random(pairs), +(random(9) > 0)]);
    }
    assertAgreesWithAugmenting(nodes, arcs, ends);
  }
});

Deno.test("a chain fed at every node, sink end first, agrees with augmenting paths", () => {
  const length = 900;
  const ends = { source: [length + 1], sink: [length] };
  const arcs = [];
  for (let node = length - 1; node >= 0; node--) {
    arcs.push([length + 1, node, 1 + node % 3], [node, node + 1, node === 100 ? 50 : 9999]);
  }
  assertAgreesWithAugmenting(length + 2, arcs, ends);
});

testEachPath("a long path needs no deep recursion, and earlier results outlive it", () => {
  const small = maxFlow(graphFrom("0>1:4 1>2:3"), { source: 0, sink: 2 });
  const kept = structuredClone(small);
  const length = 200_000;
  const from = Int32Array.from({ length }, (_, i) => i);
  const path = new GraphBuilder(length + 1).addArcs({
    from,
    to: from.map((i) => i + 1),
    capacity: from.map((i) => length - i),
  });
  const { value, arcs, flow } = maxFlow(path.build(), { source: 0, sink: length });
  assertEquals([value, arcs, flow.every((amount) => amount === 1)], [1, [length - 1], true]);
  assertEquals(small, kept);
});
