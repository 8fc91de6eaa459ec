// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { createGraph, minNodeCut } from "../../mod.ts";
import {
  CAPACITIES,
  MIXES,
  range,
  reach,
  ROUNDS,
  smallGraphs,
  subsetsOf,
} from "../support/exhaustive.ts";
import { graphOf } from "../support/graphs.ts";
import { testEachPath } from "../support/paths.ts";

for (const kind of Object.keys(CAPACITIES)) {
  testEachPath(`minNodeCut agrees with exhaustive search: ${kind} costs`, () => {
    let solved = 0;
    for (const { nodes, arcs: all, capacity } of smallGraphs(kind, { edges: MIXES })) {
      const arcs = all.filter(([from, to]) => from + to !== 1);
      const costs = range(nodes).map(capacity);
      const choices = subsetsOf(range(nodes).slice(2)).map((removed) => {
        const left = arcs.filter(([from, to]) => !removed.includes(from) && !removed.includes(to));
        return {
          removed,
          side: reach(left, [0]),
          value: removed.reduce((sum, node) => sum + costs[node], 0),
        };
      }).filter(({ side }) => !side.has(1));
      const least = Math.min(...choices.map(({ value }) => value));
      const cut = () =>
        minNodeCut(graphOf(nodes, arcs), { source: 0, sink: 1, cost: (node) => costs[node] });
      if (least >= 2 ** 53) {
        assertThrows(cut, RangeError, least === Infinity ? "infinite cost" : "2^53");
        continue;
      }
      const { value, nodes: removed, sourceSide } = cut();
      const tied = choices.filter((choice) => choice.value === least);
      const own = tied.find((choice) => String(choice.removed) === String(removed));
      assertEquals(value, least);
      assertEquals(sourceSide, [...own.side].sort());
      assertEquals(sourceSide.length, Math.min(...tied.map(({ side }) => side.size)));
      solved += Number(value > 0);
    }
    assert(solved > ROUNDS / 10);
  });
}

Deno.test("an arc from the source to the sink has no node to remove", () => {
  const pair = createGraph([["a", "b"]], { directed: true });
  const cut = (source, sink) => minNodeCut(pair, { source, sink });
  assertThrows(() => cut("a", "b"), RangeError, '("a" to "b") joins the source');
  assertEquals(cut("b", "a").value, 0);
});
