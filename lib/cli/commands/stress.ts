import { formatSheets } from "../../formats/format_sheets.ts";
import { escapeControls, plural } from "../../formats/parse_error.ts";
import { drawAscii } from "../../render/ascii.ts";
import { MAX_SEED } from "../../sheet/generator/random.ts";
import { solve } from "../../sheet/solve.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, FAILED, usageFailure } from "../failure.ts";
import { type Counterexample, findFailure } from "../stress/find_failure.ts";
import type { Host } from "../hosts/host.ts";
import { print, saveFile } from "../io.ts";
import { withProgress } from "../progress.ts";
import { runProgram } from "../stress/run_program.ts";
import { terminalStyle } from "../terminal_style.ts";

export const switches = [];
export const options = ["seed", "runs", "timeout", "output"];

const MAX_LINES = 40, MAX_LINE_LENGTH = 200;

/** Looks for an input that someone's program gets wrong. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const command = args.trailing, output = args.text("output");
  if (command.length === 0 || args.leading.length > 0) {
    throw usageFailure("expected the program after --, as in: kisscut stress -- ./a.out");
  }
  const seed = args.integer("seed", [0, MAX_SEED]) ?? 1,
    runs = args.integer("runs", [1, 2 ** 31 - 1]) ?? 100;
  const seconds = args.decimal("timeout", [0.001, 86_400]) ?? 10;
  const failure = await withProgress(
    host,
    (progress) =>
      findFailure((input) => runProgram(host, { command, input, seconds }), {
        seed,
        runs,
        report: (status) => progress.update(status),
      }),
  );
  if (!failure) {
    print(host, `${plural(runs, "run")} passed (seed ${seed})\n`);
    return DONE;
  }
  const path = output ?? `stress-${seed}-${failure.run}.in`;
  try {
    saveFile(host, path, formatSheets(failure.sheets));
  } finally {
    // The search was long, so its result is shown even if it cannot be saved.
    print(host, `Run ${failure.run} (seed ${seed}): ${describeFailure(failure, host)}`);
  }
  print(host, `\nThe input is saved as ${escapeControls(path)}\n`);
  return FAILED;
}

function describeFailure({ sheets, kind, expected, result }: Counterexample, host: Host): string {
  const { width, painter } = terminalStyle(host);
  return [
    `${kind}${result.fault ? ` (${result.fault.detail})` : ""}\n`,
    `Input:\n${excerpt(formatSheets(sheets))}`,
    `Right answer:\n${excerpt(expected)}`,
    `The program's answer:\n${excerpt(result.stdout)}`,
    ...result.stderr ? [`Its standard error:\n${excerpt(result.stderr)}`] : [],
    `The right cuts:\n${
      sheets.map((sheet) => drawAscii(solve(sheet), { width }, painter)).join("\n")
    }`,
  ].join("\n");
}

function excerpt(text: string): string {
  const lines = (text.trimEnd() || "(nothing)").split(/\r?\n/, MAX_LINES + 1);
  return lines.map((line, i) => {
    const clipped = line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line;
    return `  ${i === MAX_LINES ? "..." : escapeControls(clipped)}\n`;
  }).join("");
}
