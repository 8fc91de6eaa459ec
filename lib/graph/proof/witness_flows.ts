import { viewOf } from "../../kernel/kernel.ts";
import type { ArcList } from "../arc_list.ts";
import { Dinic } from "../solver/dinic.ts";
import { withKernelGroups } from "../solver/kernel_graph.ts";
import { buildNetwork, onArc } from "../solver/network.ts";
import type { Groups } from "../terminals.ts";
import type { Checker } from "./checker.ts";

/**
 * Hands the checker a maximum preflow from each of the first `count` groups to all the others, on
 * edges that are exact for them. No run leans on another's result.
 */
export function checkWitnessFlows(
  checker: Checker,
  { edges, groups, count }: { edges: ArcList; groups: Groups; count: number },
): void {
  // The kernel numbers an undirected graph's half-edges as the TypeScript fallback does.
  const network = buildNetwork(edges);
  const isChecked = withKernelGroups({ edges, groups }, (kernel) => {
    for (let group = 0; group < count; group++) {
      kernel.flowFrom(group);
      const length = kernel.listFlows(group);
      const listed = viewOf(kernel, Float64Array, { address: kernel.listedAddress(), length });
      const preflow: [number, number][] = [];
      for (let i = 0; i < length; i += 2) preflow.push(onArc(network, listed[i], listed[i + 1]));
      kernel.finishFlow(group, false);
      checker.checkFlow(group, preflow);
    }
    return true;
  });
  if (isChecked) return;

  const dinic = new Dinic(network, groups);
  for (let group = 0; group < count; group++) {
    dinic.maximise(group);
    checker.checkFlow(group, dinic.flows());
    dinic.clear();
  }
}
