import type { Solution } from "../../sheet/solve.ts";

/** One case of the contest's output. */
export function formatAnswer(costs: readonly number[] | Float64Array): string {
  return `${costs.length}\n${costs.join(" ")}\n`;
}

/** One element of the array that `solve --json` prints. */
export function formatAnswerAsJson({ stickers }: Solution): string {
  return JSON.stringify({
    stickers: stickers.map(({ cost, segments, outlines }) => ({ cost, segments, outlines })),
  });
}
