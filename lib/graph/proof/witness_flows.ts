/**
 * Hands the checker a maximum preflow from each of the first `count` groups to all the others. No
 * run leans on another's result.
 */
import type { FlowKernel } from "../../kernel/exports.ts";
import { viewOf } from "../../kernel/kernel.ts";
import type { ArcList } from "../arc_list.ts";
import { Dinic } from "../solver/dinic.ts";
import { withKernelGroups } from "../solver/kernel_graph.ts";
import { buildNetwork, onArc } from "../solver/network.ts";
import type { Groups } from "../terminals.ts";
import type { Checker } from "./checker.ts";

interface Problem {
  /** They must be exact for the groups. */
  readonly edges: ArcList;
  readonly groups: Groups;
  readonly count: number;
}

export function checkWitnessFlows(checker: Checker, problem: Problem): void {
  // The kernel numbers an undirected graph's half-edges as the TypeScript fallback does.
  const { arcOf } = buildNetwork(problem.edges);
  const isChecked = withKernelGroups(
    problem,
    (kernel) => checkKernelFlows(checker, { kernel, arcOf, count: problem.count }),
  );
  if (!isChecked) checkFallbackFlows(checker, problem);
}

/** For a kernel that has the graph loaded. `arcOf` maps its half-edges as a `Network`'s does. */
export function checkKernelFlows(
  checker: Checker,
  { kernel, arcOf, count }: { kernel: FlowKernel; arcOf: Int32Array; count: number },
): true {
  kernel.allocateFlowList();
  for (let group = 0; group < count; group++) {
    kernel.flowFrom(group);
    const length = kernel.listFlows(group);
    const listed = viewOf(kernel, Float64Array, { address: kernel.listedAddress(), length });
    checker.checkFlow(group, onArcs(listed, arcOf));
    kernel.finishFlow(group, false);
  }
  return true;
}

/** Turns the kernel's pairs of a half-edge and its flow into flows on arcs, one at a time. */
function* onArcs(listed: Float64Array, arcOf: Int32Array): Generator<[arc: number, flow: number]> {
  for (let i = 0; i < listed.length; i += 2) yield onArc({ arcOf }, listed[i], listed[i + 1]);
}

export function checkFallbackFlows(checker: Checker, { edges, groups, count }: Problem): void {
  const dinic = new Dinic(buildNetwork(edges), groups);
  for (let group = 0; group < count; group++) {
    dinic.maximise(group);
    checker.checkFlow(group, dinic.flows());
    dinic.clear();
  }
}
