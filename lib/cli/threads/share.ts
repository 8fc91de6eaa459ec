import { formatAnswer, formatAnswerAsJson } from "../../formats/format_answer.ts";
import { cutSheet, sortedCosts } from "../../sheet/cut_sheet.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { takeFromQueue } from "./sheet_queue.ts";

/** What to make of each case. */
export interface AnswerOptions {
  readonly json: boolean;
  readonly verify: boolean;
}

/** What a worker is sent. */
export interface Job extends AnswerOptions {
  readonly queue: Int32Array;
}

/** The cases that one thread solved. */
export interface Share {
  readonly indices: number[];
  readonly answers: string[];
  cells: number;
  stickers: number;
}

/** Solves the cases that fall to this thread. */
export async function answerShare(
  cases: Iterable<[index: number, sheet: Sheet]>,
  options: AnswerOptions,
  onCase?: (index: number, sheet: Sheet) => void,
): Promise<Share> {
  const answer = options.json || options.verify ? await loadFullAnswerer(options) : answerCosts;
  const share: Share = { indices: [], answers: [], cells: 0, stickers: 0 };
  for (const [index, sheet] of cases) {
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
async function loadFullAnswerer(options: AnswerOptions): Promise<Answerer> {
  const { solve } = await import("../../sheet/solve.ts"),
    { verify } = await import("../../sheet/verify.ts");
  return (sheet, index) => {
    const solution = solve(sheet), { costs } = solution;
    try {
      if (options.verify) verify(solution);
    } catch (error) {
      throw new Error(`case ${index + 1} failed its check: ${(error as Error).message}`);
    }
    return {
      text: options.json ? formatAnswerAsJson(solution) : formatAnswer(costs),
      stickers: costs.length,
    };
  };
}

/** A worker's reply: its share, or else what went wrong. */
export function replyTo(job: Job): Promise<Share | string> {
  return answerShare(takeFromQueue(job.queue), job).catch((error: Error) => error.message);
}
