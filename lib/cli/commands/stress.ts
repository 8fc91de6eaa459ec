import { MAX_SEED } from "../../common/random.ts";
import { escapeControls, plural } from "../../common/wording.ts";
import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import { type Family, FAMILY_NAMES } from "../../sheet/generator/families.ts";
import { CONTEST } from "../../sheet/sheet.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, FAILED, inFile, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { withInterrupts } from "../interrupts.ts";
import { type Origin, readInput, textFor } from "../io/input.ts";
import { saveFiles } from "../io/save.ts";
import { evenIfUnread, print, warn } from "../io/streams.ts";
import { findTargets, originOf, streamOf } from "../io/targets.ts";
import { type Progress, withProgress } from "../progress.ts";
import {
  describeFailure,
  describeKind,
  describeLimits,
  describeUse,
} from "../stress/describe_failure.ts";
import { explain } from "../stress/explain.ts";
import { findHint } from "../stress/hints.ts";
import { type Attempt, cellCountOf, judge, type Trial, type Verdict } from "../stress/judge.ts";
import { findLimits } from "../stress/limits.ts";
import { runProgram } from "../stress/run_program.ts";
import { shrinkFailure } from "../stress/shrink_failure.ts";
import { testFilesAt } from "../stress/test_files.ts";
import { generateTrials, type Plan } from "../stress/trials.ts";

export const switches = [];
export const options = ["seed", "runs", "timeout", "family", "output"];

/** A failure, what to call it, and the stem of its file's name unless the user has given one. */
interface Finding {
  readonly failure: Verdict;
  readonly hint?: string;
  readonly title: string;
  readonly stem: string;
}

interface Session {
  readonly attempt: Attempt;
  readonly progress: Progress;
  tell(text: string): void;
  /** The first failure, as small as it has become so far. */
  finding?: Finding;
}

type NamedTrial = Trial & Origin;

/** Looks for an input that someone's program gets wrong, or takes too long on. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const command = args.trailing;
  if (command.length === 0) {
    throw usageFailure("expected the program after --, as in: kisscut stress -- ./a.out");
  }
  const output = args.text("output");
  const plan = readPlan(args);
  const files = await readFiles(args, { host, seconds: plan.seconds ?? CONTEST.seconds });
  // The program and its source are inputs too. A clash is to be found before the long search.
  const inputs = output ? [...files, ...command.map((word) => originOf(host, word))] : [];
  if (output) refuseClash(host, { output, inputs });
  // If the input goes to standard output, it has that to itself.
  const tell = (text: string): void =>
    streamOf(output ?? "") === "stdout" ? warn(host, text) : evenIfUnread(() => print(host, text));

  const limits = await findLimits(host);
  // A program in a session of its own does not hear Ctrl-C, so it has to be ended before we are.
  const { finding, interruption } = await withInterrupts(
    host,
    (signal) =>
      withProgress(host, async (progress) => {
        const attempt: Attempt = (input, seconds) =>
          runProgram(host, { command, input, seconds, limits, signal });
        const session: Session = { attempt, progress, tell };
        try {
          await (files.length > 0 ? runFiles(session, files) : runGenerated(session, plan));
          await shrinkFinding(session);
          return { finding: session.finding };
        } catch (error) {
          if (!session.finding) throw error;
          return { finding: session.finding, interruption: error };
        }
      }),
  );
  if (!finding) {
    tell(describeLimits(limits));
    return DONE;
  }

  const path = output ?? freeName(host, finding.stem);
  try {
    await saveFiles(host, { outputs: [{ path, contents: finding.failure.input }], inputs });
  } finally {
    // The search was long, so its result is shown even if it cannot be saved.
    tell(`${finding.title}: ${describeFailure(finding.failure, host)}`);
  }
  if (!streamOf(path)) tell(`\nThe input is saved as ${escapeControls(path)}\n`);
  tell(explain(finding.failure, { path: streamOf(path) ? "INPUT.in" : path, hint: finding.hint }));
  tell(describeLimits(limits, finding.failure.kind));
  if (interruption) throw interruption;
  return FAILED;
}

/** Any other trouble with the output can wait, since the finding is shown in any case. */
function refuseClash(host: Host, { output, inputs }: { output: string; inputs: Origin[] }): void {
  if (originOf(host, output).id !== undefined) findTargets(host, { paths: [output], inputs });
}

/** An earlier finding may be all that the user has of another mistake. */
function freeName(host: Host, stem: string): string {
  for (let number = 1;; number++) {
    const path = number === 1 ? `${stem}.in` : `${stem}-${number}.in`;
    try {
      host.inspect(path);
    } catch {
      return path;
    }
  }
}

function readPlan(args: Arguments): Plan {
  const families = args.texts("family").flatMap((list) => list.split(",")) as Family[];
  const unknown = families.find((family) => !FAMILY_NAMES.includes(family));
  if (unknown !== undefined) {
    throw usageFailure(`--family is "${unknown}", expected some of ${FAMILY_NAMES.join(", ")}`);
  }
  return {
    seed: args.integer("seed", [0, MAX_SEED]) ?? 1,
    runs: args.integer("runs", [1, 2 ** 31 - 1]),
    seconds: args.decimal("timeout", [0.001, 86_400]),
    families: families.length > 0 ? [...new Set(families)] : undefined,
  };
}

/** All are read first, so that a bad one is found before a long wait. */
async function readFiles(
  args: Arguments,
  { host, seconds }: { host: Host; seconds: number },
): Promise<NamedTrial[]> {
  const trials: NamedTrial[] = [];
  for (const path of args.leading.flatMap((path) => testFilesAt(host, path))) {
    const forGenerated = ["seed", "runs", "family"].find((flag) => args.texts(flag).length > 0);
    if (forGenerated) {
      throw usageFailure(`found --${forGenerated} and a file, expected one of them`);
    }
    const input = await readInput(host, path, textFor(parseSheets));
    const sheets = await inFile(input.name, () => parseSheets(input.bytes));
    trials.push({ ...input, seconds, sheets });
  }
  return trials;
}

/** Stops at the first failure. */
async function runGenerated(session: Session, plan: Plan): Promise<void> {
  const { seed } = plan;
  let smallCount = 0;
  let kilobytes = 0;
  const timed: { family: Family; verdict: Verdict }[] = [];
  for (const trial of generateTrials(plan)) {
    const { run, runCount, family } = trial;
    const atLimits = family ? `, ${family} at the contest's limits` : "";
    session.progress.update(`run ${run} of ${runCount}${atLimits}`, { isLong: Boolean(family) });
    const verdict = await judge(session.attempt, trial);
    if (verdict.kind) {
      const title = `Run ${run} (seed ${seed}${atLimits})`;
      session.finding = { failure: verdict, title, stem: `stress-${seed}-${run}` };
      return;
    }
    kilobytes = Math.max(kilobytes, verdict.result.kilobytes);
    if (family) timed.push({ family, verdict });
    else smallCount++;
  }
  session.progress.clear();
  session.tell(`${plural(smallCount, "run")} passed (seed ${seed})\n`);
  const [slowest] = timed.sort((a, b) => b.verdict.result.seconds - a.verdict.result.seconds);
  if (!slowest) return;
  const passed = `${plural(timed.length, "input")} at the contest's limits passed`;
  const time = `${slowest.verdict.result.seconds.toFixed(2)} s of ${slowest.verdict.seconds} s`;
  session.tell(`${passed}; the slowest, ${slowest.family}, took ${time}\n`);
  if (kilobytes === 0) return;
  session.tell(
    `The peak memory was ${Math.ceil(kilobytes / 1024)} MB of ${CONTEST.megabytes} MB\n`,
  );
}

/** Runs them all, and prints a line for each. */
async function runFiles(session: Session, files: NamedTrial[]): Promise<void> {
  let acceptedCount = 0;
  for (const trial of files) {
    const name = escapeControls(trial.name);
    session.progress.update(`running ${name}`);
    const verdict = await judge(session.attempt, trial);
    const place = verdict.wrongCase ? ` in case ${verdict.wrongCase}` : "";
    session.progress.clear();
    session.tell(`${name}: ${describeKind(verdict)}${place}, ${describeUse(verdict)}\n`);
    const stem = trial.name.replace(/^.*[/\\]|\.in(\.gz)?$|[<>]/g, "");
    if (verdict.kind) {
      session.finding ??= { failure: verdict, title: `\nFrom ${name}`, stem: `stress-${stem}` };
    } else acceptedCount++;
  }
  session.tell(`${acceptedCount} of ${plural(files.length, "file")} accepted\n`);
}

async function shrinkFinding(session: Session): Promise<void> {
  const first = session.finding;
  if (!first) return;
  function onSmaller(failure: Verdict): void {
    session.finding = { ...first!, failure };
    session.progress.update(`shrinking a ${failure.kind}: ${cellCountOf(failure)} cells`);
  }
  onSmaller(first.failure);
  await shrinkFailure(session.attempt, { failure: first.failure, onSmaller });
  const shrunk = session.finding!;
  session.finding = { ...shrunk, hint: await findHint(session.attempt, shrunk.failure) };
}
