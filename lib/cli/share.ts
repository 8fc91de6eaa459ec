import { formatAnswer, formatAnswerAsJson } from "../formats/format_answer.ts";
import { readSheets } from "../formats/parse_sheets.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { solveValid } from "../sheet/solve.ts";

/** A file that one or more threads solve together. */
export interface Job {
  readonly bytes: Uint8Array;
  /** Holds one number: the first case that no thread has taken. */
  readonly nextCase: Int32Array;
  readonly json: boolean;
  readonly verify: boolean;
}

/** The cases that one thread solved. */
export interface Share {
  readonly indices: number[];
  readonly answers: string[];
  cells: number;
  stickers: number;
}

/**
 * Reads the whole file, and solves each case that this thread is the first to take. Reading is so
 * much faster than solving that it costs less than sending sheets between threads.
 */
export async function answerShare(
  job: Job,
  onCase?: (index: number, sheet: Sheet) => void,
): Promise<Share> {
  const verify = job.verify ? (await import("../sheet/verify.ts")).verify : undefined;
  const share: Share = { indices: [], answers: [], cells: 0, stickers: 0 };
  let index = -1;
  for (const sheet of readSheets(job.bytes).sheets) {
    if (Atomics.compareExchange(job.nextCase, 0, ++index, index + 1) !== index) continue;
    onCase?.(index, sheet);
    const solution = solveValid(sheet);
    try {
      verify?.(solution);
    } catch (error) {
      throw new Error(`case ${index + 1} failed its check: ${(error as Error).message}`);
    }
    share.indices.push(index);
    share.answers.push(job.json ? formatAnswerAsJson(solution) : formatAnswer(solution));
    share.cells += sheet.slants.length;
    share.stickers += solution.costs.length;
  }
  return share;
}

/** A worker's reply: its share, or else what went wrong. */
export function replyTo(job: Job): Promise<Share | string> {
  return answerShare(job).catch((error: Error) => error.message);
}
