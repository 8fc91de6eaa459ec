/** Checks on what callers pass, so that a wrong argument is named where it comes in. */

/** The error for a value of the wrong kind. */
export function unexpected(found: unknown, expected: string): TypeError {
  return new TypeError(`found ${kindOf(found)}, expected ${expected}`);
}

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return value === null ? "null" : "nothing";
  if (Array.isArray(value)) return "an array";
  if (value instanceof Set) return "a Set";
  if (value instanceof Map) return "a Map";
  if (value instanceof Promise) return "a promise that was not awaited";
  return typeof value === "object" ? "another object" : `a ${typeof value}`;
}

/** Whether a value is an array, a typed array or the like, and no string. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && Number.isInteger((value as ArrayLike<unknown>)?.length);
}

/** Throws unless an option is text, or is left out. */
export function expectText(value: unknown, name: string): void {
  if (value && typeof value !== "string") throw unexpected(value, `text for ${name}`);
}

/** Throws unless an option is a finite number above 0. */
export function expectPositive(value: number, name: string): void {
  if (value > 0 && value < Infinity) return;
  throw new RangeError(`${name} is ${value}, expected a positive number`);
}
