import { parseArgs } from "@std/cli/parse-args";
import { usageFailure } from "./failure.ts";
import type { Host } from "./hosts/host.ts";

/** What a file under `lib/cli/commands` exports. */
export interface Command {
  /** Flags that stand alone. */
  readonly switches: readonly string[];
  /** Flags that take a value. */
  readonly options: readonly string[];
  /** Returns the exit status. */
  run(args: Arguments, host: Host): number | Promise<number>;
}

/** A command's arguments, checked against the flags that it knows. */
export class Arguments {
  /** The arguments that are not flags, up to any `--`. */
  readonly leading: string[];
  /** All that follows `--`. */
  readonly trailing: string[];
  readonly #flags: Record<string, unknown>;

  constructor(args: readonly string[], { switches, options }: Command) {
    const parsed = parseArgs(args, {
      boolean: [...switches, "help", "version"],
      string: [...options, "_"],
      alias: { h: "help", ...(options.includes("output") && { o: "output" }) },
      "--": true,
      unknown(arg: string, key?: string) {
        if (key !== undefined) throw usageFailure(`unknown option ${arg}`);
      },
    });
    this.#flags = parsed;
    this.leading = Array.from(parsed._, String);
    this.trailing = parsed["--"] ?? [];
  }

  has(name: string): boolean {
    return this.#flags[name] === true;
  }

  text(name: string): string | undefined {
    const value = this.#flags[name] as string | undefined;
    if (value === "") throw usageFailure(`--${name} needs a value`);
    return value;
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name) as Choice | undefined;
    if (value === undefined || choices.includes(value)) return value;
    throw usageFailure(`--${name} is "${value}", expected one of ${choices.join(", ")}`);
  }

  integer(name: string, range: Range): number | undefined {
    return this.#inRange(name, range, { pattern: /^\d+$/, kind: "a whole number" });
  }

  decimal(name: string, range: Range): number | undefined {
    return this.#inRange(name, range, { pattern: /^\d*\.?\d+$/, kind: "a number" });
  }

  #inRange(
    name: string,
    [min, max]: Range,
    { pattern, kind }: { pattern: RegExp; kind: string },
  ): number | undefined {
    const text = this.text(name), value = Number(text);
    if (text === undefined) return undefined;
    if (pattern.test(text) && value >= min && value <= max) return value;
    throw usageFailure(`--${name} is "${text}", expected ${kind} from ${min} to ${max}`);
  }

  /** The input files, one or more; `-` is standard input. */
  files(host: Host): string[] {
    const files = [...this.leading, ...this.trailing];
    if (files.length === 0 && host.isTerminal("stdin")) throw new NoInput();
    return files.length === 0 ? ["-"] : files;
  }

  /** The one input file. */
  file(host: Host): string {
    const files = this.files(host);
    if (files.length > 1) throw usageFailure(`found ${files.length} files, expected one`);
    return files[0];
  }
}

/** No file was named and nothing is piped in, so reading would only wait for someone to type. */
export class NoInput extends Error {}

type Range = readonly [min: number, max: number];
