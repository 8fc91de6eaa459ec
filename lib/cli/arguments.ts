import { parseArgs } from "@std/cli/parse-args";
import { usageFailure } from "./failure.ts";
import type { Host } from "./hosts/host.ts";

/** What a file under `lib/cli/commands` exports. */
export interface Command {
  /** Flags that stand alone. */
  readonly switches: readonly string[];
  /** Flags that take a value. */
  readonly options: readonly string[];
  /** With this switch, unknown flags are left out instead of refused. */
  readonly lenientSwitch?: string;
  /** Returns the exit status. */
  run(args: Arguments, host: Host): number | Promise<number>;
}

const MILLIMETRES: Record<string, number | undefined> = { cm: 10, in: 25.4 };
const SHORT_NAMES: Record<string, string> = { h: "help", o: "output" };

/**
 * Writes every flag as `--name=value`. Parsers differ on the other forms: on `-o -`, on `-o/path`,
 * and on whether `--json true` has a file name in it.
 */
function spellOut(
  args: readonly string[],
  { switches, options, lenientSwitch }: Command,
): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const isLenient = lenientSwitch !== undefined &&
    args.slice(0, end).includes(`--${lenientSwitch}`);
  const spelled: string[] = [];
  for (let i = 0; i < end; i++) {
    const flag = readFlag(args[i]);
    const takeValue = (): string => i + 1 < end && !/^-[^\d.]/.test(args[i + 1]) ? args[++i] : "";
    if (!flag) spelled.push(args[i]);
    else if (switches.includes(flag.name)) spelled.push(spellSwitch(flag));
    else if (options.includes(flag.name)) {
      spelled.push(`--${flag.name}=${flag.value ?? takeValue()}`);
    } else if (!isLenient) throw usageFailure(`unknown option ${args[i]}`);
    else if (flag.value === undefined) takeValue();
  }
  return [...spelled, ...args.slice(end)];
}

function spellSwitch({ name, value = "true" }: { name: string; value?: string }): string {
  if (value === "true" || value === "false") return `--${name}=${value}`;
  throw usageFailure(`--${name} is "${value}", expected no value`);
}

function readFlag(arg: string): { name: string; value?: string } | undefined {
  if (!arg.startsWith("-") || arg === "-") return undefined;
  const long = /^--([^=]*)(?:=(.*))?$/s.exec(arg);
  if (long) return { name: long[1], value: long[2] };
  const value = arg.length > 2 ? arg.slice(2).replace(/^=/, "") : undefined;
  return { name: arg === "-h" || arg[1] === "o" ? SHORT_NAMES[arg[1]] : arg, value };
}

/** A command's arguments, checked against the flags that it knows. */
export class Arguments {
  /** The arguments that are not flags, up to any `--`. */
  readonly leading: string[];
  /** All that follows `--`. */
  readonly trailing: string[];
  readonly #flags: Record<string, unknown>;

  constructor(args: readonly string[], command: Command) {
    const switches = [...command.switches, "help", "version"];
    const { options } = command;
    const parsed = parseArgs(spellOut(args, { ...command, switches }), {
      boolean: switches,
      string: [...options, "_"],
      collect: options,
      "--": true,
    });
    this.#flags = parsed;
    this.leading = Array.from(parsed._, String);
    this.trailing = parsed["--"] ?? [];
  }

  has(name: string): boolean {
    return this.#flags[name] === true;
  }

  /** Each value of a flag that may be repeated. */
  texts(name: string): string[] {
    const values = [this.#flags[name] ?? []].flat() as string[];
    if (values.includes("")) throw usageFailure(`--${name} needs a value`);
    return values;
  }

  /** The value of a flag that takes only one. */
  text(name: string): string | undefined {
    const [value, other = value] = new Set(this.texts(name));
    if (other === value) return value;
    throw usageFailure(`--${name} is both "${value}" and "${other}", expected one value`);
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

  /** In millimetres. A bare number is that already. */
  length(name: string, range: Range): number | undefined {
    const kind = "a length (a number, perhaps with mm, cm or in), in millimetres";
    return this.#inRange(name, range, { pattern: /^\d*\.?\d+ ?(mm|cm|in)?$/i, kind });
  }

  #inRange(
    name: string,
    [min, max]: Range,
    { pattern, kind }: { pattern: RegExp; kind: string },
  ): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parseFloat(text) * (MILLIMETRES[text.slice(-2).toLowerCase()] ?? 1);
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
