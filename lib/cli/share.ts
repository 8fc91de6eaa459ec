import { formatAnswer, formatAnswerAsJson } from "../formats/format_answer.ts";
import { readSheets } from "../formats/parse_sheets.ts";
import { cutSheet, sortedCosts } from "../sheet/cut_sheet.ts";
import type { Sheet } from "../sheet/sheet.ts";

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
  const answer = job.json || job.verify ? await loadFullAnswerer(job) : answerCosts;
  const share: Share = { indices: [], answers: [], cells: 0, stickers: 0 };
  let index = -1;
  for (const sheet of readSheets(job.bytes).sheets) {
    if (Atomics.compareExchange(job.nextCase, 0, ++index, index + 1) !== index) continue;
    onCase?.(index, sheet);
    const { text, stickers } = answer(sheet, index);
    share.indices.push(index);
    share.answers.push(text);
    share.cells += sheet.slants.length;
    share.stickers += stickers;
  }
  return share;
}

type Answerer = (sheet: Sheet, index: number) => { text: string; stickers: number };

const answerCosts: Answerer = (sheet) => {
  const costs = sortedCosts(cutSheet(sheet, { valuesOnly: true }));
  return { text: formatAnswer(costs), stickers: costs.length };
};

/** Outlines and proofs need modules that plain answers do without. */
async function loadFullAnswerer(job: Job): Promise<Answerer> {
  const { solve } = await import("../sheet/solve.ts"),
    { verify } = await import("../sheet/verify.ts");
  return (sheet, index) => {
    const solution = solve(sheet), { costs } = solution;
    try {
      if (job.verify) verify(solution);
    } catch (error) {
      throw new Error(`case ${index + 1} failed its check: ${(error as Error).message}`);
    }
    return {
      text: job.json ? formatAnswerAsJson(solution) : formatAnswer(costs),
      stickers: costs.length,
    };
  };
}

/** A worker's reply: its share, or else what went wrong. */
export function replyTo(job: Job): Promise<Share | string> {
  return answerShare(job).catch((error: Error) => error.message);
}
