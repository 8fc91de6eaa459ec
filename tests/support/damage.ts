// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { ParseError } from "../../mod.ts";
import { onFallback } from "./paths.ts";

const POOL = [...new TextEncoder().encode("0019 \n\r\t#./\\-apnse`\0\x1a\u00a0\u200b")];

/** A file after one to three random edits. */
export function damaged(text, random) {
  const bytes = [...new TextEncoder().encode(text)];
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const at = random(bytes.length + 1);
    const from = random(bytes.length + 1);
    const insertions = [
      [],
      [POOL[random(POOL.length)]],
      [random(256)],
      bytes.slice(from, from + random(30)),
    ];
    bytes.splice(at, [0, 1, 1, random(400)][random(4)], ...insertions[random(4)]);
  }
  return Uint8Array.from(bytes);
}

/** What a reader makes of some input: a result, or a located error that is safe to print. */
export function outcomeOf(read, input) {
  try {
    return { result: read(input) };
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    const { line, column, message, excerpt } = error;
    assert(
      line >= 1 && column >= 1 && !/\p{Cc}/u.test(message + excerpt.replace("\n", "")),
      message,
    );
    return { message, excerpt };
  }
}

/** Returns the outcome, which must be the same on the kernel and on the TypeScript fallback. */
export function sameOnBothPaths(read, input) {
  const outcome = outcomeOf(read, input);
  const plain = onFallback(() => outcomeOf(read, input));
  if (JSON.stringify(outcome) !== JSON.stringify(plain)) {
    assertEquals(outcome, plain, `on ${input}`);
  }
  return outcome;
}
