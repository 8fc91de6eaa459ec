import { escapeControls, plural } from "../../common/wording.ts";
import { formatSheets } from "../../formats/sheets/format_sheets.ts";
import { drawAscii } from "../../render/sheet/ascii.ts";
import { MAX_SEED } from "../../common/random.ts";
import { solve } from "../../sheet/solve.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, FAILED, usageFailure } from "../failure.ts";
import { type Counterexample, findFailure } from "../stress/find_failure.ts";
import type { Host } from "../hosts/host.ts";
import { withInterrupts } from "../interrupts.ts";
import { saveFiles, streamOf } from "../io/save.ts";
import { evenIfUnread, print, warn } from "../io/streams.ts";
import { withProgress } from "../progress.ts";
import { runProgram } from "../stress/run_program.ts";
import { terminalStyle } from "../terminal_style.ts";

export const switches = [];
export const options = ["seed", "runs", "timeout", "output"];

const MAX_LINES = 40;
const MAX_LINE_LENGTH = 200;

/** Looks for an input that someone's program gets wrong. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const command = args.trailing;
  if (command.length === 0 || args.leading.length > 0) {
    throw usageFailure("expected the program after --, as in: kisscut stress -- ./a.out");
  }
  const output = args.text("output");
  const seed = args.integer("seed", [0, MAX_SEED]) ?? 1;
  const runs = args.integer("runs", [1, 2 ** 31 - 1]) ?? 100;
  const seconds = args.decimal("timeout", [0.001, 86_400]) ?? 10;
  // A program in a session of its own does not hear Ctrl-C, so it has to be ended before we are.
  const failure = await withInterrupts(
    host,
    (signal) =>
      withProgress(
        host,
        (progress) =>
          findFailure((input) => runProgram(host, { command, input, seconds, signal }), {
            seed,
            runs,
            report: (status) => progress.update(status),
          }),
      ),
  );
  if (!failure) {
    print(host, `${plural(runs, "run")} passed (seed ${seed})\n`);
    return DONE;
  }
  const path = output ?? `stress-${seed}-${failure.run}.in`;
  // If the input goes to standard output, it has that to itself.
  const tell = (text: string): void =>
    streamOf(path) === "stdout" ? warn(host, text) : evenIfUnread(() => print(host, text));
  try {
    await saveFiles(host, [{ path, contents: formatSheets(failure.sheets) }]);
  } finally {
    // The search was long, so its result is shown even if it cannot be saved.
    tell(`Run ${failure.run} (seed ${seed}): ${describeFailure(failure, host)}`);
  }
  if (!streamOf(path)) tell(`\nThe input is saved as ${escapeControls(path)}\n`);
  return FAILED;
}

function describeFailure({ sheets, kind, expected, result }: Counterexample, host: Host): string {
  const { width, painter } = terminalStyle(host);
  const drawings = sheets.map((sheet) => drawAscii(solve(sheet), { width }, { painter })).join(
    "\n",
  );
  const detail = result.fault ? ` (${result.fault.detail})` : "";
  return [
    `${kind}${detail}\n`,
    `Input:\n${excerpt(formatSheets(sheets))}`,
    `Right answer:\n${excerpt(expected)}`,
    `The program's answer:\n${excerpt(result.stdout)}`,
    result.stderr && `Its standard error:\n${excerpt(result.stderr, { fromEnd: true })}`,
    `The right cuts:\n${drawings}`,
  ].filter(Boolean).join("\n");
}

/** The first lines of some text, or the last. */
function excerpt(text: string, { fromEnd = false } = {}): string {
  const lines = (text.trimEnd() || "(nothing)").split(/\r?\n/);
  const shown = (fromEnd ? lines.slice(-MAX_LINES) : lines.slice(0, MAX_LINES)).map((line) => {
    if (line.length <= MAX_LINE_LENGTH) return line;
    return fromEnd ? `...${line.slice(-MAX_LINE_LENGTH)}` : `${line.slice(0, MAX_LINE_LENGTH)}...`;
  });
  if (lines.length > MAX_LINES) shown.splice(fromEnd ? 0 : MAX_LINES, 0, "...");
  return shown.map((line) => `  ${escapeControls(line)}\n`).join("");
}
