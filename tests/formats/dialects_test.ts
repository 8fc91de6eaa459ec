// @ts-nocheck: tests have no annotations.
/** Seeded tables in many dialects, from a writer that knows their graphs. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { ParseError, parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { randomTable } from "../support/dialects.ts";
import { edgesOf } from "../support/graphs.ts";
import { rounds } from "../support/rounds.ts";

function* tables(seed, options) {
  const random = seededRandom(seed);
  for (let round = 0; round < rounds(400, 6000); round++) yield randomTable(random, options);
}

function attempt(text, options) {
  try {
    return parseGraph(text, options);
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    assertMatch(error.message, /^\d+:\d+: found .+, expected ./);
  }
}

Deno.test("a plain table is read rightly, with no warning", () => {
  for (const { text, edges } of tables(1, { isPlain: true })) {
    const graph = parseGraph(text);
    assertEquals(edgesOf(graph), edges, text);
    assertEquals(graph.warnings, [], text);
  }
});

Deno.test("any table is read rightly, or gets one warning, or is refused with a cause", () => {
  const outcomes = { right: 0, other: 0 };
  for (const { text, edges } of tables(2)) {
    const graph = attempt(text);
    const isRight = graph !== undefined && edgesOf(graph) === edges;
    if (graph && !isRight) assertEquals(graph.warnings.length, 1, text);
    outcomes[isRight ? "right" : "other"]++;
  }
  assert(outcomes.right > 3 * outcomes.other, JSON.stringify(outcomes));
});

Deno.test("with its options, any table is read rightly, with no warning", () => {
  for (const { text, edges, options } of tables(3)) {
    const graph = parseGraph(text, options);
    assertEquals(edgesOf(graph), edges, text);
    assertEquals(graph.warnings, [], text);
  }
});

Deno.test("the options that a warning names leave no warning", () => {
  let followed = 0;
  for (const { text } of tables(4)) {
    const [warning] = attempt(text)?.warnings ?? [];
    if (!warning) continue;
    const literal = /give (\{.*\})$/.exec(warning)[1];
    const options = new Function(`return ${literal}`)();
    assertEquals(parseGraph(text, options).warnings, [], `${text}\n${warning}`);
    followed++;
  }
  assert(followed > 100);
});
