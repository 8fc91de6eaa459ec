/** Stands in for the part of `@std/testing/mock` that kisscut uses. */
import nodeAssert from "node:assert/strict";

interface Spy<Args extends unknown[], Result> {
  (...args: Args): Result;
  calls: { args: Args }[];
}

export function spy<Args extends unknown[], Result>(
  original: (...args: Args) => Result,
): Spy<Args, Result> {
  const calls: { args: Args }[] = [];
  function record(...args: Args): Result {
    calls.push({ args });
    return original(...args);
  }
  return Object.assign(record, { calls });
}

export function assertSpyCalls({ calls }: { calls: unknown[] }, count: number): void {
  nodeAssert.equal(calls.length, count);
}
