import { readSheets } from "../../formats/parse_sheets.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { messageOf } from "../failure.ts";
import type { Helper, Host } from "../hosts/host.ts";
import type { Progress } from "../progress.ts";
import { type AnswerOptions, answerShare, type Share } from "./share.ts";
import { createQueue, fillQueue, takeFromQueue } from "./sheet_queue.ts";

/** How to solve a file. */
export interface SolveOptions extends AnswerOptions {
  host: Host;
  progress: Progress;
  /** The most threads to use. By default, as many as pay. */
  jobs?: number;
}

/** Below this no worker starts, whatever was asked for. */
const SMALL_BYTES = 100_000;
/** By default, each thread gets at least this much input. */
const BYTES_PER_THREAD = 1_000_000;
/** From this size on workers pay however easy the cases are. Below it, the first cases are timed. */
const LARGE_BYTES = 10_000_000;
/** The first cases run before the compiler has caught up, and say little about the rest. */
const WARM_UP_CASES = 3;
/** A pace taken over less time than this is mostly noise. */
const SAMPLE_MS = 50;
/** A worker has to start and warm up, which pays only with this much work left. */
const WORTHWHILE_MS = 400;
/** Memory follows the cases being solved at once, so by default their text stays within this. */
const BYTES_AT_ONCE = 32_000_000;
const LONG_CASE_CELLS = 500_000;

/** Solves a file's cases, on several threads if that helps. Returns each thread's share. */
export async function solveFile(bytes: Uint8Array, options: SolveOptions): Promise<Share[]> {
  const { host, progress, json, verify } = options, { count, sheets } = readSheets(bytes);
  const report = (index: number, { slants }: Sheet): void =>
    progress.update(`solving case ${index + 1} of ${count}`, {
      isLong: slants.length >= LONG_CASE_CELLS,
    });
  const threads = chooseThreads({ size: bytes.length, count }, options);
  if (threads <= 1) return [await answerShare(numbered(sheets), options, report)];

  const queue = createQueue({ size: bytes.length, count }), helpers: Helper[] = [];
  const outcomes: Promise<Share | string>[] = [];
  let isAlone = true;
  function startHelpers(): void {
    isAlone = false;
    try {
      while (helpers.length < threads - 1) helpers.push(host.startHelper({ queue, json, verify }));
    } catch {
      // The threads that did start take all the cases between them.
    }
    outcomes.push(
      ...helpers.map(({ reply }) => reply.then((share) => share as Share | string, messageOf)),
    );
  }

  try {
    if (options.jobs !== undefined || bytes.length >= LARGE_BYTES) startHelpers();
    fillQueue(queue, sheets);
    const timeLeft = estimator(count);
    const own = await answerShare(takeFromQueue(queue), options, (index, sheet) => {
      report(index, sheet);
      if (isAlone && timeLeft(index) > WORTHWHILE_MS) startHelpers();
    });
    return await gather([Promise.resolve(own), ...outcomes], count);
  } finally {
    for (const helper of helpers) helper.stop();
  }
}

/** Called as each case begins, gives the milliseconds left at the pace so far, or 0 if unknown. */
function estimator(count: number): (index: number) => number {
  let start = 0;
  return (index) => {
    if (index <= WARM_UP_CASES) start = performance.now();
    const spent = performance.now() - start, timed = index - WARM_UP_CASES;
    return timed > 0 && spent >= SAMPLE_MS ? spent / timed * (count - index) : 0;
  };
}

function* numbered(sheets: Iterable<Sheet>): Generator<[index: number, sheet: Sheet]> {
  let index = 0;
  for (const sheet of sheets) yield [index++, sheet];
}

function chooseThreads(
  { size, count }: { size: number; count: number },
  { jobs, host }: SolveOptions,
): number {
  if (size < SMALL_BYTES) return 1;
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
function gather(outcomes: Promise<Share | string>[], count: number): Promise<Share[]> {
  const shares: Share[] = [], failures: string[] = [];
  return new Promise((resolve, reject) => {
    for (const outcome of outcomes) {
      outcome.then((result) => {
        if (typeof result === "string") failures.push(result);
        else shares.push(result), count -= result.indices.length;
        if (count === 0 && shares.length > 0) resolve(shares);
        else if (shares.length + failures.length === outcomes.length) {
          reject(new Error(`a worker failed: ${failures[0]}`));
        }
      });
    }
  });
}
