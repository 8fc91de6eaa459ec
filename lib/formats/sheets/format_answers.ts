import { unexpected } from "../../common/expect.ts";
import type { Solution } from "../../sheet/solve.ts";
import { formatAnswer } from "./format_answer.ts";

/**
 * Writes the contest's output: for each solution, the number of stickers and then their costs.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatAnswers, parseSheets, solve } from "@kisscut/kisscut";
 *
 * const sheets = parseSheets("1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n");
 * assertEquals(formatAnswers(sheets.map(solve)), "1\n32\n");
 * ```
 */
export function formatAnswers(solutions: readonly Solution[]): string {
  if (!Array.isArray(solutions)) throw unexpected(solutions, "a list of solutions");
  return solutions.map((solution, index) => {
    if (Array.isArray(solution?.costs)) return formatAnswer(solution.costs);
    throw unexpected(solution, `a solution from solve as item ${index}`);
  }).join("");
}
