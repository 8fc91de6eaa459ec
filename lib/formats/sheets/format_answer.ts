/** One case of the contest's output. */
export function formatAnswer(costs: readonly number[] | Float64Array): string {
  return `${costs.length}\n${costs.join(" ")}\n`;
}
