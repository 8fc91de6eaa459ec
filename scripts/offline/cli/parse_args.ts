/**
 * Stands in for the part of `@std/cli/parse-args` that kisscut uses. It does without `node:util`,
 * which would add half of Deno's own start-up time to every run.
 */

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
  for (let i = 0; i < end; i++) {
    const [, long, short, inline] = /^(?:--([^=]+)|-([^-=][^=]*))(?:=(.*))?$/s.exec(args[i]) ?? [];
    const name = long ?? (short && (options.alias[short] ?? `-${short}`));
    if (name === undefined) {
      result._.push(args[i]);
    } else if (options.boolean.includes(name)) {
      result[name] = inline !== "false";
    } else if (name !== "_" && options.string.includes(name)) {
      result[name] = inline ?? (i + 1 < end && !args[i + 1].startsWith("-") ? args[++i] : "");
    } else {
      options.unknown(args[i], name);
    }
  }
  return result;
}
