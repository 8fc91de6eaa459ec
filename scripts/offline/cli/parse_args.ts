/** Stands in for the part of `@std/cli/parse-args` that kisscut uses. */
import { parseArgs as parseWithNode } from "node:util";

interface ParseOptions {
  boolean: readonly string[];
  string: readonly string[];
  /** Short name → long name. */
  alias: Record<string, string | undefined>;
  "--": true;
  unknown(arg: string, key?: string): unknown;
}

interface Args extends Record<string, unknown> {
  _: string[];
  "--": string[];
}

export function parseArgs(args: readonly string[], options: ParseOptions): Args {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const result: Args = { _: [], "--": args.slice(end + 1) };
  const { tokens } = parseWithNode({ args: args.slice(0, end), strict: false, tokens: true });
  let waiting: string | undefined;
  for (const token of tokens) {
    const owner = waiting;
    waiting = undefined;
    if (token.kind === "positional") {
      if (owner && token.value !== "-") result[owner] = token.value;
      else result._.push(token.value);
    } else if (token.kind === "option") {
      const name = options.alias[token.name] ?? token.name;
      if (options.boolean.includes(name)) {
        result[name] = token.value !== "false";
      } else if (name !== "_" && options.string.includes(name)) {
        result[name] = token.value ?? "";
        if (token.value === undefined) waiting = name;
      } else options.unknown(args[token.index], name);
    }
  }
  return result;
}
