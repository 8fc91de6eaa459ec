// @ts-nocheck: tests have no annotations.
/** Follows what the error about an ambiguous graph file offers. */
import { assert, assertMatch } from "@std/assert";
import { ParseError, parseGraph } from "../../mod.ts";

/** The graph, or else the error, which must have a place and a cause. */
export function graphOrError(text, options) {
  try {
    return { graph: parseGraph(text, options) };
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    assertMatch(error.message, /^\d+:\d+: found .+, expected ./);
    return { error };
  }
}

/** Each set of options that an error names. */
export function offersIn({ message }) {
  const literals = message.match(/(?<=give )\{ \w+: .*? \}/g) ?? [];
  return literals.map((literal) => new Function(`return ${literal}`)());
}

/** The graphs that an error's offers lead to. */
export function offeredGraphs(text, error) {
  return offersIn(error).flatMap((options) => graphOrError(text, options).graph ?? []);
}
