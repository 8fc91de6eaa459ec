// @ts-nocheck: tests have no annotations.
/** Seeded tables in many dialects, from a writer that knows their graphs. */
import { assert, assertEquals } from "@std/assert";
import { parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { randomTable } from "../support/dialects.ts";
import { edgesOf } from "../support/graphs.ts";
import { graphOrError, offeredGraphs, offersIn } from "../support/offers.ts";
import { rounds } from "../support/rounds.ts";

function* tables(seed, options) {
  const random = seededRandom(seed);
  for (let round = 0; round < rounds(400, 6000); round++) yield randomTable(random, options);
}

Deno.test("a plain table is read rightly, with no warning", () => {
  for (const { text, edges } of tables(1, { isPlain: true })) {
    const graph = parseGraph(text);
    assertEquals(edgesOf(graph), edges, text);
    assertEquals(graph.warnings, [], text);
  }
});

Deno.test("a table is read rightly, or its error offers the right reading", () => {
  const outcomes = { right: 0, offered: 0, notOffered: 0, wrong: 0 };
  for (const { text, edges } of tables(2)) {
    const { graph, error } = graphOrError(text);
    const isRight = (graph) => edgesOf(graph) === edges;
    if (graph) outcomes[isRight(graph) ? "right" : "wrong"]++;
    else outcomes[offeredGraphs(text, error).some(isRight) ? "offered" : "notOffered"]++;
  }
  const { right, offered, notOffered, wrong } = outcomes;
  const isSound = right > 6 * offered && offered > 20 * notOffered && right > 1000 * wrong;
  assert(isSound, JSON.stringify(outcomes));
});

Deno.test("with its options, any table is read rightly, with no warning", () => {
  for (const { text, edges, options } of tables(3)) {
    const graph = parseGraph(text, options);
    assertEquals(edgesOf(graph), edges, text);
    assertEquals(graph.warnings, [], text);
  }
});

Deno.test("the options for a reading of an ambiguous table leave nothing to ask", () => {
  let followed = 0;
  for (const { text } of tables(4)) {
    const { error } = graphOrError(text);
    if (!error?.message.includes("an ambiguous file")) continue;
    for (const options of offersIn(error)) {
      assert(parseGraph(text, options).arcCount > 0, text);
      followed++;
    }
  }
  assert(followed > 50);
});

Deno.test("a textbook's short, wide list is no matrix without a matrix's evidence", () => {
  const random = seededRandom(5);
  for (let round = 0; round < rounds(400, 6000); round++) {
    const width = 4 + random(3);
    const rows = Array.from({ length: 3 + random(8) }, (_, row) => {
      const from = 1 + (row >> 1);
      const amounts = Array.from({ length: width - 2 }, () => 1 + random(20));
      return [from, from + 1 + row % 2, ...amounts];
    });
    const text = rows.map((row) => `${row.join([",", " ", "\t"][round % 3])}\n`).join("");
    const edges = rows.map(([from, to, capacity]) => `${from}-${to}:${capacity}`).join("|");
    const { graph, error } = graphOrError(text);
    const graphs = graph ? [graph] : offeredGraphs(text, error);
    assert(graphs.some((graph) => edgesOf(graph) === edges), `${text}${error?.message}`);
  }
});
