import { formatDimacs, formatSheets, minCut, parseDimacs, parseSheets, solve } from "../mod.ts";
import { withSettings } from "../lib/kernel/kernel.ts";
import { draw } from "./networks/network_builder.ts";
import { EVERYDAY, EVERYDAY_SIZES } from "./networks/everyday.ts";
import { HARD } from "./networks/hard.ts";
import { GENERAL, sheetsOf, STRAYING, WINDING } from "./sheets.ts";

function benchBothPaths(group: string, work: () => unknown): void {
  Deno.bench(`${group}: kernel`, { group, baseline: true }, () => void work());
  const fewRuns = { group, n: 3, warmup: 1 };
  Deno.bench(`${group}: fallback`, fewRuns, () => void withSettings({ isEnabled: false }, work));
}

for (const workload of [...GENERAL, ...WINDING, ...STRAYING]) {
  const sheets = sheetsOf(workload, { cases: 2, side: 100 });
  const bytes = new TextEncoder().encode(formatSheets(sheets));
  benchBothPaths(`${workload}, parse`, () => parseSheets(bytes));
  benchBothPaths(`${workload}, solve`, () => sheets.map(solve));
}

for (const [workload, family] of Object.entries(EVERYDAY)) {
  const problem = draw(family, { size: EVERYDAY_SIZES[workload] / 8 }).finish();
  const bytes = new TextEncoder().encode(formatDimacs(problem));
  benchBothPaths(`${workload}, parse`, () => parseDimacs(bytes));
  benchBothPaths(`${workload}, cut`, () => minCut(problem.graph, problem));
}

// Ten times the size should take about ten times as long.
for (const workload of ["fan", "shaft", "leak", "hub"]) {
  for (const size of [100_000, 1_000_000]) {
    const problem = draw(HARD[workload], { size }).finish();
    Deno.bench(
      `${workload} of ${size} nodes`,
      { group: workload },
      () => void minCut(problem.graph, problem),
    );
  }
}
