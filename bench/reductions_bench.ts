import { createGraph, minCut } from "../mod.ts";
import { draw } from "./networks/network_builder.ts";
import { REDUCTION_SIZE, REDUCTIONS, spelled, SPELLINGS } from "./networks/reductions.ts";

for (const [group, family] of Object.entries(REDUCTIONS)) {
  const network = draw(family, { size: REDUCTION_SIZE / 5 });
  for (const spelling of Object.keys(SPELLINGS)) {
    const problem = spelled(network, spelling);
    const baseline = spelling === "whole";
    Deno.bench(
      `${group}, ${spelling}`,
      { group, baseline },
      () => void minCut(problem.graph, problem),
    );
  }
  Deno.bench(`${group}, GraphBuilder`, { group }, () => void spelled(network, "whole"));
  Deno.bench(`${group}, createGraph`, { group }, () => void createGraph(network.arcs));
}
