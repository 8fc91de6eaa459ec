/** Stands in for the part of `@std/assert` that kisscut uses. */
import nodeAssert from "node:assert/strict";

export function assert(value: unknown, message = "expected a true value"): asserts value {
  nodeAssert.ok(value, message);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  try {
    nodeAssert.deepEqual(actual, expected);
  } catch (error) {
    if (message) (error as Error).message += `\n${message}`;
    throw error;
  }
}

export function assertMatch(actual: string, expected: RegExp): void {
  nodeAssert.match(actual, expected);
}

export function assertStringIncludes(actual: string, expected: string): void {
  assert(actual.includes(expected), `expected ${JSON.stringify(actual)} to include "${expected}"`);
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  type: abstract new (...args: never[]) => E,
  messagePart = "",
): E {
  try {
    action();
  } catch (error) {
    assert(error instanceof type, `expected ${type.name}, found ${error}`);
    assertStringIncludes(error.message, messagePart);
    return error;
  }
  return nodeAssert.fail(`expected ${type.name}, but nothing was thrown`);
}
