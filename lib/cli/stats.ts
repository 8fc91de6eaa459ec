/** The lines of `--stats`. */
import { escapeControls, plural } from "../common/wording.ts";
import { tally } from "../kernel/kernel.ts";

/** How many sheets or graphs each path has cut. */
export interface Runs {
  readonly kernelRuns: number;
  readonly fallbackRuns: number;
}

/** The runs on this thread since `before` was copied from the tally. */
export function runsSince(before: Runs): Runs {
  return {
    kernelRuns: tally.kernelRuns - before.kernelRuns,
    fallbackRuns: tally.fallbackRuns - before.fallbackRuns,
  };
}

/** Says which path found the cuts. */
export function describePaths(runs: Runs[]): string {
  const paths = [
    ...runs.some(({ kernelRuns }) => kernelRuns > 0) ? ["WebAssembly kernel"] : [],
    ...runs.some(({ fallbackRuns }) => fallbackRuns > 0) ? ["plain TypeScript"] : [],
  ];
  return `path: ${paths.join(" and ") || "none"}\n`;
}

/** Gives a file's sizes, and the time since `start`. */
export function describeFile(
  name: string,
  { counts, start }: { counts: Record<string, number>; start: number },
): string {
  const parts = Object.entries(counts).map(([noun, count]) => plural(count, noun));
  const milliseconds = (performance.now() - start).toFixed(1);
  return `${escapeControls(name)}: ${parts.join(", ")}, ${milliseconds} ms\n`;
}
