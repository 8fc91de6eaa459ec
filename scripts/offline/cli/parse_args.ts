/**
 * Stands in for the part of `@std/cli/parse-args` that kisscut uses, which gives it every flag as
 * `--name=value`. It does without `node:util`, which would add half of Deno's own start-up time.
 */

interface ParseOptions {
  boolean: readonly string[];
  string: readonly string[];
  collect: readonly string[];
  "--": true;
}

interface Args extends Record<string, unknown> {
  _: string[];
  "--": string[];
}

export function parseArgs(args: readonly string[], options: ParseOptions): Args {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const result: Args = { _: [], "--": args.slice(end + 1) };
  for (const name of options.collect) result[name] = [];
  for (const arg of args.slice(0, end)) {
    const [, name, value] = /^--([^=]+)=(.*)$/s.exec(arg) ?? [];
    if (name === undefined) result._.push(arg);
    else if (options.boolean.includes(name)) result[name] = value !== "false";
    else (result[name] as string[]).push(value);
  }
  return result;
}
