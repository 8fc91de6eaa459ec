/** What `console.log` and the REPL print, in Deno and in Node. */

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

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
