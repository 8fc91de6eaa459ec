// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import { GraphBuilder, minCut } from "../../mod.ts";

Deno.test("a graph is changed neither by its builder nor by the arrays it came from", () => {
  const arrays = { from: Int32Array.of(0), to: Int32Array.of(1), capacity: Float64Array.of(5) };
  const builder = new GraphBuilder(2).addArcs(arrays);
  const graph = builder.build();
  arrays.capacity[0] = 99;
  for (let i = 0; i < 20; i++) builder.addEdge(1, 0, 1);
  assertEquals([graph.arcCount, minCut(graph, { source: 0, sink: 1 }).value], [1, 5]);
  assertEquals(minCut(builder.build(), { source: 0, sink: 1 }).value, 25);
  assertThrows(() => graph.nodeCount = 3, TypeError);
  assertThrows(() => graph.arc(1), RangeError, "arc number is 1");
});

Deno.test("bad nodes and capacities are named, and add nothing", () => {
  const builder = new GraphBuilder(3).addArc(0, 1, 1);
  assertThrows(() => builder.addArc(0, 1, -2), RangeError, "arc 1 (0 to 1) is -2");
  assertThrows(() => builder.addEdge(0, 1, NaN), RangeError, "is NaN");
  assertThrows(() => builder.addArc(0, 1, "4"), TypeError, "of type string");
  assertThrows(
    () => builder.addArc(3, 1, 1),
    RangeError,
    "the start of arc 1 is 3, expected a node from 0 to 2",
  );
  assertThrows(
    () => builder.addArcs({ from: [0, 1], to: [1, 1.5], capacity: [1, 1] }),
    RangeError,
    "the end of arc 2 is 1.5",
  );
  assertThrows(
    () => builder.addEdges({ from: [0], to: [], capacity: [1] }),
    RangeError,
    "lengths 1, 0 and 1",
  );
  assertEquals(builder.build().arcCount, 1);
  for (const count of [-1, 1.5, 1e9]) {
    assertThrows(() => new GraphBuilder(count), RangeError, `node count is ${count}`);
  }
});
