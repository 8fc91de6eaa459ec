import { messageOf } from "../../common/wording.ts";
import { readSheets } from "../../formats/sheets/parse_sheets.ts";
import type { Chunks } from "../../formats/text/chunks.ts";
import { compiledModule, sharedInstance } from "../../kernel/kernel.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { Helper, Host } from "../hosts/host.ts";
import type { Progress } from "../progress.ts";
import { type AnswerOptions, answerPart, type WorkerPart } from "./worker_part.ts";
import { createQueue, fillQueue, takeFromQueue } from "./sheet_queue.ts";

/** How to solve a file. */
export interface SolveOptions extends AnswerOptions {
  host: Host;
  progress: Progress;
  /** The most threads to use. By default, as many as help. */
  jobs?: number;
}

/** Below this no worker starts, whatever was asked for. */
const SMALL_BYTES = 100_000;
/** By default, each thread gets at least this much input. */
const BYTES_PER_THREAD = 1_000_000;
/** Memory follows the cases being solved at once, so by default their text stays within this. */
const BYTES_AT_ONCE = 32_000_000;
const LONG_CASE_CELLS = 500_000;

/** Solves a file's cases, on several threads if that helps. Returns each thread's part. */
export async function solveFile(
  text: Uint8Array | Chunks,
  options: SolveOptions,
): Promise<WorkerPart[]> {
  const { host, progress, json, verify } = options;
  const { count, sheets } = readSheets(text, { reusesArrays: true });
  const size = text.length;
  const report = (index: number, { slants }: Sheet): void =>
    progress.update(`solving case ${index + 1} of ${count}`, {
      isLong: slants.length >= LONG_CASE_CELLS,
    });
  const threads = chooseThreads({ size, count }, options);
  if (threads <= 1) return [await answerPart(numbered(sheets), options, report)];

  const queue = createQueue({ size, count });
  const job = { queue, json, verify, module: compiledModule("sheet") };
  const helpers: Helper[] = [];
  try {
    while (helpers.length < threads - 1) helpers.push(host.startHelper(job));
  } catch {
    // The threads that did start take all the cases between them.
  }
  const outcomes = helpers.map(({ reply }) =>
    reply.then((part) => part as WorkerPart | string, messageOf)
  );
  try {
    fillQueue(queue, sheets);
    const own = await answerPart(takeFromQueue(queue), options, report);
    return await gather([Promise.resolve(own), ...outcomes], count);
  } finally {
    for (const helper of helpers) helper.stop();
  }
}

function* numbered(sheets: Iterable<Sheet>): Generator<[index: number, sheet: Sheet]> {
  let index = 0;
  for (const sheet of sheets) yield [index++, sheet];
}

function chooseThreads(
  { size, count }: { size: number; count: number },
  { jobs, host }: SolveOptions,
): number {
  // Where there is no space for the kernel, a new thread could abort the whole process.
  if (size < SMALL_BYTES || compiledModule("sheet") && !sharedInstance("sheet")) return 1;
  return Math.min(
    count,
    jobs ??
      Math.floor(Math.min(host.cores(), size / BYTES_PER_THREAD, BYTES_AT_ONCE * count / size)),
  );
}

/**
 * Waits until every case has an answer, and no longer: a worker that is still starting, or that
 * failed before it took a case, is not missed. A string stands for a worker's failure.
 */
function gather(outcomes: Promise<WorkerPart | string>[], count: number): Promise<WorkerPart[]> {
  const parts: WorkerPart[] = [];
  const failures: string[] = [];
  return new Promise((resolve, reject) => {
    for (const outcome of outcomes) {
      outcome.then((result) => {
        if (typeof result === "string") failures.push(result);
        else parts.push(result);
        const answered = parts.reduce((sum, { indices }) => sum + indices.length, 0);
        if (answered === count) resolve(parts);
        else if (parts.length + failures.length === outcomes.length) {
          reject(new Error(`a worker failed: ${failures[0]}`));
        }
      });
    }
  });
}
