import { formatAnswer } from "../../formats/sheets/format_answer.ts";
import { formatSheets } from "../../formats/sheets/format_sheets.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { solve } from "../../sheet/solve.ts";
import type { TextOrBytes } from "../io/streams.ts";
import type { ProgramResult } from "./run_program.ts";

/** An input to try. */
export interface Trial {
  readonly sheets: readonly Sheet[];
  /** The time that the program may take. */
  readonly seconds: number;
  /** The user's own file, which the program gets as it is. */
  readonly bytes?: Uint8Array;
}

export interface Verdict extends Trial {
  /** Is absent if the answer is accepted. */
  readonly kind?: string;
  /** For a wrong answer, the first case that is wrong, from 1. */
  readonly wrongCase?: number;
  readonly input: TextOrBytes;
  readonly expected: string;
  readonly result: ProgramResult;
}

/** Runs the program under test. */
export type Attempt = (input: TextOrBytes, seconds: number) => Promise<ProgramResult>;

/** Compares the program's output with the right one, token by token. */
export async function judge(attempt: Attempt, trial: Trial): Promise<Verdict> {
  const answers = trial.sheets.map((sheet) => formatAnswer(solve(sheet).costs));
  const input = trial.bytes ?? formatSheets(trial.sheets);
  const result = await attempt(input, trial.seconds);
  const wrongCase = result.fault ? undefined : firstWrongCase(result.stdout, answers);
  const kind = result.fault?.kind ?? (wrongCase ? "wrong answer" : undefined);
  return { ...trial, kind, wrongCase, input, expected: answers.join(""), result };
}

/** Kattis's default validator splits at ASCII whitespace only, and a null character ends a token. */
export function tokensOf(text: string): string[] {
  const tokens = text.match(/[^ \t\n\v\f\r]+/g) ?? [];
  return text.includes("\0") ? tokens.map((token) => token.split("\0")[0] || token) : tokens;
}

/** Output beyond the last answer makes the last case wrong. */
function firstWrongCase(output: string, answers: string[]): number | undefined {
  const found = tokensOf(output);
  let at = 0;
  for (const [index, answer] of answers.entries()) {
    for (const token of tokensOf(answer)) if (found[at++] !== token) return index + 1;
  }
  return at < found.length ? Math.max(answers.length, 1) : undefined;
}

export function cellCountOf({ sheets }: Trial): number {
  return sheets.reduce((sum, { slants }) => sum + slants.length, 0);
}
