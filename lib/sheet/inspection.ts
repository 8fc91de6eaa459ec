/** What `console.log` and the REPL print, in Deno and in Node. */

const INSPECT = Symbol.for("nodejs.util.inspect.custom");
const LISTED_NUMBERS = 12;

/** Makes an object print as some text. Its properties and its JSON stay as they are. */
export function withInspection<Subject extends object>(
  subject: Subject,
  describe: (subject: Subject) => string,
): Subject {
  return Object.defineProperty(subject, INSPECT, { value: () => describe(subject) });
}

/** The first few of some numbers. */
export function briefList(numbers: readonly number[]): string {
  const rest = numbers.length - LISTED_NUMBERS;
  const items = [...numbers.slice(0, LISTED_NUMBERS), ...rest > 0 ? [`... ${rest} more`] : []];
  return items.length > 0 ? `[ ${items.join(", ")} ]` : "[]";
}
