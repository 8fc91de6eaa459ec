// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import { adjacencyArray, createGraph, parseGraph } from "../../mod.ts";
import { range } from "../support/exhaustive.ts";
import { flowProblems } from "../support/flow_problems.ts";
import { AWKWARD_NAMES } from "../support/names.ts";

Deno.test("a graph's adjacency is what a scan of its arcs finds", () => {
  for (const { graph, nodes, arcs, nameOf } of flowProblems("ties")) {
    assertEquals([...graph.arcs()], range(arcs.length).map((arc) => graph.arc(arc)));
    const adjacency = adjacencyArray(graph);
    for (const node of range(nodes)) {
      const halfEdges = arcs.flatMap(([from, to, , undirected], arc) => [
        ...from === node ? [{ arc, head: to, leads: true }] : [],
        ...to === node ? [{ arc, head: from, leads: undirected }] : [],
      ]);
      const ownPart = (array) => [...array.subarray(...adjacency.offsets.subarray(node, node + 2))];
      assertEquals(ownPart(adjacency.arcs), halfEdges.map(({ arc }) => arc));
      assertEquals(ownPart(adjacency.heads), halfEdges.map(({ head }) => head));
      assertEquals(graph.arcsAt(nameOf(node)), [...new Set(halfEdges.map(({ arc }) => arc))]);
      const heads = halfEdges.filter(({ leads }) => leads).map(({ head }) => nameOf(head));
      assertEquals(graph.neighbors(nameOf(node)), [...new Set(heads)]);
    }
  }
});

Deno.test("the adjacency array is a copy, and an unknown node is named", () => {
  const graph = createGraph([["a", "b"]]);
  for (const array of Object.values(adjacencyArray(graph))) array.fill(9);
  assertEquals(graph.neighbors("a"), ["b"]);
  assertThrows(() => graph.neighbors("c"), RangeError, 'the node is "c"');
  assertThrows(() => graph.arcsAt(0), RangeError, "the node is 0");
});

function assertSurvivesJson(graph, nodes) {
  const read = parseGraph(JSON.stringify(graph));
  const asText = (arc) => ({ ...arc, from: String(arc.from), to: String(arc.to) });
  assertEquals([...read.arcs()], [...graph.arcs()].map(asText));
  assertEquals(read.nodes, nodes.map(String));
  assertEquals(read.warnings, []);
}

Deno.test("a graph survives createGraph and JSON, with its isolated nodes and Infinity", () => {
  for (const kind of ["ties", "decimal", "infinite"]) {
    for (const { graph, nodes, nameOf } of flowProblems(kind)) {
      assertEquals([...createGraph(graph.arcs()).arcs()], [...graph.arcs()]);
      assertSurvivesJson(graph, range(nodes).map(nameOf));
    }
  }
});

Deno.test("JSON keeps awkward names, and an edge that was added from both ends", () => {
  const names = [...AWKWARD_NAMES, "", "Infinity", 2.5, 1e300];
  assertSurvivesJson(createGraph(names.slice(1).map((name, i) => [names[i], name])), names);
  assertSurvivesJson(createGraph([["a", "b", 2], ["b", "a", 2]]), ["a", "b"]);
  assertSurvivesJson(createGraph([], { nodes: ["a"] }), ["a"]);
});

Deno.test("a parsed graph's JSON still has what it had", () => {
  const { nodes, format, warnings, nodeCount } = JSON.parse(JSON.stringify(parseGraph("a b\n")));
  assertEquals({ nodes, format, warnings, nodeCount }, {
    nodes: ["a", "b"],
    format: "edges",
    warnings: [],
    nodeCount: 2,
  });
});

Deno.test("an arc's own direction outranks the option, and its parts are checked", () => {
  const graph = createGraph([{ from: 1, to: 2 }, { from: 2, to: 3, undirected: true }], {
    directed: true,
  });
  assertEquals([...graph.arcs()].map(({ undirected }) => undirected), [false, true]);
  assertThrows(() => createGraph([{ from: 1, to: 2, undirected: "no" }]), TypeError, "edge 0");
  assertThrows(() => createGraph([{ from: 1, to: 2, capacity: -1 }]), RangeError, "edge 0");
});
