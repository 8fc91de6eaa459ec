import { formatAnswer } from "../../formats/sheets/format_answer.ts";
import { adoptModule, tally } from "../../kernel/kernel.ts";
import { kernelCuts } from "../../sheet/kernel_sheet.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { TextOrBytes } from "../io/streams.ts";
import { type Runs, runsSince } from "../stats.ts";
import { takeFromQueue } from "./sheet_queue.ts";

/** What to make of each case. */
export interface AnswerOptions {
  readonly json: boolean;
  readonly verify: boolean;
}

/** What a worker is sent. */
export interface Job extends AnswerOptions {
  readonly queue: Int32Array;
  /** The compiled sheet kernel, if there is one. */
  readonly module: WebAssembly.Module | undefined;
}

/** The cases that one thread solved. */
export interface WorkerPart {
  readonly indices: number[];
  readonly answers: TextOrBytes[];
  cells: number;
  stickers: number;
  readonly runs: Runs;
}

/** Solves the cases that fall to this thread. */
export async function answerPart(
  cases: Iterable<[index: number, sheet: Sheet]>,
  options: AnswerOptions,
  onCase?: (index: number, sheet: Sheet) => void,
): Promise<WorkerPart> {
  const before = { ...tally };
  const part: Omit<WorkerPart, "runs"> = { indices: [], answers: [], cells: 0, stickers: 0 };
  let answerInFull: Answerer | undefined;
  for (const [index, sheet] of cases) {
    onCase?.(index, sheet);
    const { text, stickers } = answerQuickly(sheet, options) ??
      (answerInFull ??= await loadFullAnswerer(options))(sheet, index);
    part.indices.push(index);
    part.answers.push(text);
    part.cells += sheet.slants.length;
    part.stickers += stickers;
  }
  return { ...part, runs: runsSince(before) };
}

interface Answer {
  text: TextOrBytes;
  stickers: number;
}

type Answerer = (sheet: Sheet, index: number) => Answer;

/** Gives the costs, if nothing else is wanted and the kernel finds them all. */
function answerQuickly(sheet: Sheet, { json, verify }: AnswerOptions): Answer | undefined {
  const cuts = json || verify ? undefined : kernelCuts(sheet, { valuesOnly: true });
  if (!cuts || cuts.postponed.length > 0) return undefined;
  return { text: formatAnswer(cuts.values.sort()), stickers: cuts.values.length };
}

/** Outlines, proofs and the TypeScript fallback are modules that most runs need not load. */
async function loadFullAnswerer(options: AnswerOptions): Promise<Answerer> {
  const { cutSheet } = await import("../../sheet/cut_sheet.ts");
  const { solutionOf } = await import("../../sheet/solve.ts");
  const { formatAnswerAsJson } = await import("../../formats/sheets/format_json.ts");
  const prover = options.verify ? await import("../../sheet/verify.ts") : undefined;
  return (sheet, index) => {
    const sides = cutSheet(sheet);
    try {
      prover?.verify(solutionOf(sheet, sides));
    } catch (error) {
      throw new Error(`case ${index + 1} failed its check: ${(error as Error).message}`);
    }
    const text = options.json
      ? formatAnswerAsJson(sheet, sides)
      : formatAnswer(sides.values.toSorted());
    return { text, stickers: sides.values.length };
  };
}

/** A worker's reply: its part, or else what went wrong. */
export function replyTo(job: Job): Promise<WorkerPart | string> {
  adoptModule("sheet", job.module);
  return answerPart(takeFromQueue(job.queue), job).catch((error: Error) => error.message);
}
