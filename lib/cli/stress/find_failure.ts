import { formatAnswer } from "../../formats/sheets/format_answer.ts";
import { formatSheets } from "../../formats/sheets/format_sheets.ts";
import { FAMILY_NAMES } from "../../sheet/generator/families.ts";
import { MAX_SEED, type Random, seededRandom } from "../../common/random.ts";
import { randomSheet } from "../../sheet/generator/random_sheet.ts";
import { CONTEST, type Sheet } from "../../sheet/sheet.ts";
import { shrink } from "../../sheet/generator/shrink.ts";
import { solve } from "../../sheet/solve.ts";
import type { ProgramResult } from "./run_program.ts";

/** An input that a program got wrong. */
export interface Counterexample {
  readonly sheets: readonly Sheet[];
  readonly kind: string;
  readonly expected: string;
  readonly result: ProgramResult;
}

/** Runs the program under test on an input. */
export type Attempt = (input: string) => Promise<ProgramResult>;

/** Shrinking stops after this long, since a program that hangs makes each step slow. */
const SHRINK_MS = 120_000;

/** Tries generated inputs until one fails. Returns it shrunk, with the number of its run. */
export async function findFailure(
  attempt: Attempt,
  { seed, runs, report }: { seed: number; runs: number; report(status: string): void },
): Promise<Counterexample & { run: number } | undefined> {
  const random = seededRandom(seed);
  for (let run = 1; run <= runs; run++) {
    report(`run ${run} of ${runs}`);
    const failure = await judge(attempt, inputFor(run, random));
    if (failure) return { ...await shrinkFailure(attempt, { failure, report }), run };
  }
}

/**
 * Mostly many small cases, which find most mistakes; every tenth run is one of the largest size.
 */
function inputFor(run: number, random: Random): Sheet[] {
  const sheet = (rows: number, cols: number): Sheet => {
    const family = FAMILY_NAMES[random(FAMILY_NAMES.length)];
    return randomSheet({ family, rows, cols, seed: random(MAX_SEED) });
  };
  if (run % 10 === 0) {
    const rows = [100, 100, 2, 4, 2500, 5000][random(6)];
    return [sheet(rows, CONTEST.cells / rows)];
  }
  const side = (): number => CONTEST.minSide + random(Math.min(3 + run, 24));
  return Array.from(
    { length: run === 1 ? 1 : 1 + random(CONTEST.cases) },
    () => sheet(side(), side()),
  );
}

async function judge(
  attempt: Attempt,
  sheets: readonly Sheet[],
): Promise<Counterexample | undefined> {
  const expected = sheets.map((sheet) => formatAnswer(solve(sheet).costs)).join("");
  const result = await attempt(formatSheets(sheets));
  const kind = result.fault?.kind ??
    (tokens(result.stdout) === tokens(expected) ? undefined : "wrong answer");
  return kind && { sheets, kind, expected, result };
}

function tokens(text: string): string {
  return text.trim().split(/\s+/).join(" ");
}

/** Drops cases and then simplifies the rest, for as long as the failure stays of the same kind. */
async function shrinkFailure(
  attempt: Attempt,
  { failure, report }: { failure: Counterexample; report(status: string): void },
): Promise<Counterexample> {
  const deadline = performance.now() + SHRINK_MS;
  async function stillFails(sheets: readonly Sheet[]): Promise<boolean> {
    if (sheets.length === 0 || performance.now() > deadline) return false;
    const cells = failure.sheets.reduce((sum, { slants }) => sum + slants.length, 0);
    report(
      `shrinking a ${failure.kind}: ${cells} cells`,
    );
    const next = await judge(attempt, sheets);
    if (next?.kind === failure.kind) failure = next;
    return next === failure;
  }
  for (let size = failure.sheets.length >> 1; size >= 1; size >>= 1) {
    for (let start = 0; start < failure.sheets.length;) {
      if (!await stillFails(failure.sheets.toSpliced(start, size))) start += size;
    }
  }
  for (let i = 0; i < failure.sheets.length; i++) {
    await shrink(failure.sheets[i], (sheet) => stillFails(failure.sheets.with(i, sheet)));
  }
  return failure;
}
