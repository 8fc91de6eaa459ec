// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  createGraph,
  cutTree,
  formatDimacs,
  globalMinCut,
  GraphBuilder,
  isolatingCuts,
  maxFlow,
  minCut,
  minNodeCut,
  renderDot,
  VerificationError,
  verifyCut,
  verifyIsolatingCuts,
} from "../../mod.ts";
import { runInProcess } from "../support/command.ts";

const graph = createGraph([["mill", 7, 3], [7, "7", 2.5], ["7", "__proto__", 4]], { nodes: ["7"] });
const ends = { source: "mill", sink: ["__proto__"] };

Deno.test("every function takes and returns names as given, in order of first appearance", () => {
  assertEquals(graph.nodes, ["7", "mill", 7, "__proto__"]);
  assertEquals(graph.arc(1), { from: 7, to: "7", capacity: 2.5, undirected: true });
  assertEquals(minCut(graph, ends), { value: 2.5, sourceSide: ["mill", 7], arcs: [1] });
  assert(verifyCut(graph, ends, maxFlow(graph, ends)));
  const cuts = isolatingCuts(graph, ["mill", ["7", "__proto__"]]);
  assertEquals(cuts.map(({ sourceSide }) => sourceSide), [["mill", 7], ["7", "__proto__"]]);
  assert(verifyIsolatingCuts(graph, ["mill", ["7", "__proto__"]], cuts));
  assertEquals(minNodeCut(graph, { ...ends, cost: (node) => node === 7 ? 5 : 2 }), {
    value: 2,
    nodes: ["7"],
    sourceSide: ["mill", 7],
  });
  assertEquals([cutTree(graph).nodes, minCut(cutTree(graph), ends).value], [graph.nodes, 2.5]);
  assertStringIncludes(formatDimacs({ graph, source: "mill", sink: "7" }), "n 2 s\nn 1 t\n");
  assertEquals(globalMinCut(createGraph([["a", "b"]], { nodes: ["c"] })).sourceSide, ["c"]);
});

Deno.test("errors speak of names too", () => {
  assertThrows(() => minCut(graph, { source: "mil", sink: 7 }), RangeError, 'source is "mil"');
  assertThrows(() => minCut(graph, { source: 0, sink: 7 }), RangeError, "source is 0");
  assertThrows(() => minCut(graph, { source: "7", sink: "7" }), RangeError, 'node "7" is in both');
  assertThrows(() => createGraph([["a", "b", -1]]), RangeError, '("a" to "b") is -1');
  const cut = { value: 3, sourceSide: [7], arcs: [0] };
  assertThrows(() => verifyCut(graph, ends, cut), VerificationError, 'its own node "mill"');
});

Deno.test("in DOT, names stay text and the cut is marked", () => {
  const odd = createGraph([['a"]; x [', "b\\", 2], ["b\\", "&lt;\x1b"]], { directed: true });
  const dot = renderDot(odd, { cut: minCut(odd, { source: odd.nodes[0], sink: odd.nodes[2] }) });
  for (
    const line of [
      '0 [label="a\\"]; x [", fill',
      '1 [label="b\\\\", fill',
      '2 [label="&amp;lt;\\\\x1b"]\n',
      '0 -> 1 [label="2"]\n',
      '1 -> 2 [label="1", color=',
    ]
  ) {
    assertStringIncludes(dot, line);
  }
});

Deno.test("among arcs, Graphviz draws an edge with no arrow", () => {
  const dot = renderDot(new GraphBuilder(3).addArc(0, 1, 1).addEdge(1, 2, 1).build());
  assertEquals(dot.match(/\d -> \d.*/g).map((line) => line.includes("dir=none")), [false, true]);
});

Deno.test("a Set of nodes, and a number for a string, are called what they are", () => {
  const graph = createGraph([["1", "2"]]);
  assertThrows(
    () => minCut(graph, { source: new Set(["1"]), sink: "2" }),
    TypeError,
    "found a Set",
  );
  assertThrows(() => minCut(graph, { source: 1, sink: "2" }), RangeError, 'has the string "1"');
});

Deno.test("an unbounded cut names an infinite path, and a missing end names the cure", async () => {
  const graph = createGraph([["s", "a", Infinity], ["a", "t", Infinity], ["s", "b"], ["b", "t"]]);
  const ends = { source: "s", sink: "t" };
  const calls = [
    () => minCut(graph, ends),
    () => isolatingCuts(graph, ["s", "t"]),
    () => minNodeCut(graph, { ...ends, cost: (node) => node === "a" ? Infinity : 1 }),
  ];
  for (const call of calls) assertThrows(call, RangeError, '"s" -> "a" -> "t"');
  const long = createGraph(Array.from({ length: 99 }, (_, i) => [i, i + 1, Infinity]));
  assertThrows(() => minCut(long, { source: 0, sink: 99 }), RangeError, "4 -> 90 more -> 95");
  assertThrows(() => minCut(graph, { ...ends, sink: "z" }), RangeError, "createGraph's nodes");
  const input = "p max 3 2\nn 1 s\nn 3 t\na 1 2 inf\na 2 3 inf\n";
  assert((await runInProcess(["maxflow"], { input })).stderr.includes("1 -> 2 -> 3"));
});
