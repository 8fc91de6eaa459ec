import { allMinCuts, GraphBuilder, maxFlow, randomSheet, renderSvg, solve } from "../mod.ts";
import { FAMILY_NAMES } from "../lib/sheet/generator/families.ts";
import { EVERYDAY, EVERYDAY_SIZES } from "./networks/everyday.ts";
import { draw } from "./networks/network_builder.ts";

for (const [workload, family] of Object.entries(EVERYDAY)) {
  const problem = draw(family, { size: EVERYDAY_SIZES[workload] }).finish();
  const group = `${workload}, ties`;
  Deno.bench(
    `${group}: maxFlow`,
    { group, baseline: true },
    () => void maxFlow(problem.graph, problem),
  );
  Deno.bench(`${group}: allMinCuts`, { group }, () => void allMinCuts(problem.graph, problem));
}

Deno.bench("2,000 paths of 50 arcs: both lists and 20 cuts", (timer) => {
  const [count, length] = [2000, 50];
  const builder = new GraphBuilder(2 + count * length);
  for (let start = 2; start < 2 + count * length; start += length) {
    builder.addArc(0, start + 1, 1).addArc(start + length - 1, 1, 1);
    for (let node = start + 1; node < start + length - 1; node++) builder.addArc(node, node + 1, 1);
  }
  const graph = builder.build();
  timer.start();
  Iterator.from(allMinCuts(graph, { source: 0, sink: 1 })).take(20).toArray();
});

for (const family of FAMILY_NAMES) {
  const sheet = randomSheet({ family, rows: 100, cols: 100 });
  const draw = (): string => {
    const solution = solve(sheet);
    return renderSvg(solution, { ties: true, flow: solution.costs.length - 1 });
  };
  const kilobytes = Math.round(draw().length / 1000);
  Deno.bench(
    `${family}, solved and drawn with ties and a flow in ${kilobytes} kB`,
    () => void draw(),
  );
}
