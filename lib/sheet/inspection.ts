/** What `console.log` and the REPL print, in Deno and in Node. */

const INSPECT = Symbol.for("nodejs.util.inspect.custom");
const LISTED_NUMBERS = 12;

/**
 * Makes an object print as what `describe` returns. Its enumerable properties and its JSON stay as
 * they are. Objects of one kind should share the function, so that they can still compare equal.
 */
export function withInspection<Subject extends object>(
  subject: Subject,
  describe: (this: Subject) => string,
): Subject {
  return Object.defineProperty(subject, INSPECT, { value: describe });
}

/** Words a count, as in "1 case" and "2 cases". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of some numbers. */
export function briefList(numbers: readonly number[]): string {
  const rest = numbers.length - LISTED_NUMBERS;
  const items = [...numbers.slice(0, LISTED_NUMBERS), ...rest > 0 ? [`... ${rest} more`] : []];
  return items.length > 0 ? `[ ${items.join(", ")} ]` : "[]";
}
