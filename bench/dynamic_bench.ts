import { DynamicMinCut, minCut } from "../mod.ts";
import { EDIT_KINDS, roundsOf } from "./dynamic/edits.ts";
import { EVERYDAY, EVERYDAY_SIZES } from "./networks/everyday.ts";
import { draw } from "./networks/network_builder.ts";

// Strokes add up, so a fixed number of rounds keeps the network like the one that was drawn.
const ROUND_COUNT = 40;

for (const workload of ["picture", "matching"]) {
  const problem = draw(EVERYDAY[workload], { size: EVERYDAY_SIZES[workload] / 4 }).finish();
  const group = `${workload}, solving again`;
  Deno.bench(
    `${group}: one fresh cut`,
    { group, baseline: true },
    () => void minCut(problem.graph, problem),
  );
  for (const kind of EDIT_KINDS) {
    Deno.bench(
      `${group}: ${ROUND_COUNT} rounds of ${kind}`,
      { group, n: 3, warmup: 1 },
      (timer) => {
        const rounds = roundsOf(problem, { kind, count: ROUND_COUNT });
        const solver = new DynamicMinCut(problem.graph, problem);
        solver.value;
        timer.start();
        for (const edits of rounds) {
          for (const [arc, capacity] of edits) solver.setCapacity(arc, capacity);
          solver.value;
        }
      },
    );
  }
}
