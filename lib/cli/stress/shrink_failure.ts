import { shrink } from "../../sheet/generator/shrink.ts";
import { CONTEST, type Sheet } from "../../sheet/sheet.ts";
import { type Attempt, cellCountOf, judge, type Verdict } from "./judge.ts";

/** Shrinking stops after this long, since a program that hangs makes each step slow. */
const SHRINK_MS = 120_000;
/** On more cells than this, passing a limit shows a costly program and not an endless one. */
const LARGE_INPUT = 3 * CONTEST.cells;

/**
 * Drops cases and then simplifies the rest, for as long as the failure stays of the same kind.
 * `onSmaller` is told of each step, so that nothing is lost if the search is interrupted.
 */
export async function shrinkFailure(
  attempt: Attempt,
  { failure, onSmaller }: { failure: Verdict; onSmaller(failure: Verdict): void },
): Promise<void> {
  const isOverLimit = failure.kind === "time-out" || failure.kind === "too much memory";
  if (isOverLimit && cellCountOf(failure) > LARGE_INPUT) return;
  const deadline = performance.now() + SHRINK_MS;
  async function stillFails(sheets: readonly Sheet[]): Promise<boolean> {
    if (sheets.length === 0 || performance.now() > deadline) return false;
    const next = await judge(attempt, { sheets, seconds: failure.seconds });
    if (next.kind !== failure.kind) return false;
    failure = next;
    onSmaller(failure);
    return true;
  }
  for (let size = failure.sheets.length >> 1; size >= 1; size >>= 1) {
    for (let start = 0; start < failure.sheets.length;) {
      if (!await stillFails(failure.sheets.toSpliced(start, size))) start += size;
    }
  }
  for (let i = 0; i < failure.sheets.length; i++) {
    await shrink(failure.sheets[i], (sheet) => stillFails(failure.sheets.with(i, sheet)));
  }
}
