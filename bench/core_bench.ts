import {
  formatDimacs,
  formatSheets,
  GraphBuilder,
  minCut,
  parseDimacs,
  parseSheets,
  solve,
} from "../mod.ts";
import { arcsOf } from "../lib/graph/graph.ts";
import { buildNetwork } from "../lib/graph/solver/network.ts";
import { groupInk } from "../lib/sheet/group_ink.ts";
import { sheetNetwork } from "../lib/sheet/sheet_network.ts";
import { networkOf, NETWORKS } from "./networks.ts";
import { GENERAL, sheetsOf, STRAYING, WINDING } from "./sheets.ts";

function bench(name: string, work: () => unknown): void {
  Deno.bench(name, () => void work());
}

for (const workload of [...GENERAL, ...WINDING, ...STRAYING]) {
  const sheets = sheetsOf(workload, { cases: 10, side: 100 });
  const bytes = new TextEncoder().encode(formatSheets(sheets));
  bench(`${workload}, 10 sheets: parse`, () => parseSheets(bytes));
  bench(
    `${workload}, 10 sheets: build`,
    () => sheets.map((sheet) => [groupInk(sheet), sheetNetwork(sheet)]),
  );
  bench(`${workload}, 10 sheets: build and solve`, () => sheets.map(solve));
}

for (const workload of NETWORKS) {
  const problem = networkOf(workload, 0.5), bytes = new TextEncoder().encode(formatDimacs(problem));
  const { graph } = parseDimacs(bytes);
  bench(`${workload}, half scale: parse`, () => parseDimacs(bytes));
  bench(`${workload}, half scale: build`, () => buildNetwork(arcsOf(graph)));
  bench(`${workload}, half scale: cut`, () => minCut(graph, problem));
}

// Shapes that make some implementations quadratic. Ten times the size should take ten times as long.
for (const size of [100_000, 1_000_000]) {
  const path = new GraphBuilder(size), hub = new GraphBuilder(size).addArc(0, 1, 2 * size);
  for (let node = 1; node < size; node++) path.addEdge(node - 1, node, 2 * size - node);
  for (let node = 2; node < size - 1; node++) hub.addArc(1, node, 3).addArc(node, size - 1, 2);
  for (const [name, builder] of Object.entries({ path, hub })) {
    bench(
      `${name} of ${size} nodes: build and cut`,
      () => minCut(builder.build(), { source: 0, sink: size - 1 }),
    );
  }
}
