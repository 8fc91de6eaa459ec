/** A maximum preflow from each of the first `count` groups to all the others. */
import type { FlowKernel } from "../../kernel/exports.ts";
import { viewOf } from "../../kernel/kernel.ts";
import type { ArcList } from "../arc_list.ts";
import { Dinic } from "../solver/dinic.ts";
import { guideFlow } from "../solver/isolate_locally.ts";
import { withKernelGroups } from "../solver/kernel_graph.ts";
import { buildNetwork, onArc } from "../solver/network.ts";
import type { Groups } from "../terminals.ts";
import type { Preflow } from "./checker.ts";

interface Problem {
  /** They must be exact for the groups. */
  readonly edges: ArcList;
  readonly groups: Groups;
  readonly count: number;
}

/** The preflow lasts until it returns. */
export type FlowListener = (group: number, preflow: Preflow) => void;

/** No run leans on another's result. */
export function forEachWitnessFlow(problem: Problem, listener: FlowListener): void {
  // The kernel numbers an undirected graph's half-edges as the TypeScript fallback does.
  const { arcOf } = buildNetwork(problem.edges);
  const isDone = withKernelGroups(
    problem,
    (kernel) =>
      forEachKernelFlow(
        { kernel, arcOf, count: problem.count, nodeCount: problem.edges.nodeCount },
        listener,
      ),
  );
  if (!isDone) forEachFallbackFlow(problem, listener);
}

interface Loaded {
  readonly kernel: FlowKernel;
  /** Maps the kernel's half-edges as a `Network`'s does. */
  readonly arcOf: Int32Array;
  readonly count: number;
  readonly nodeCount: number;
  /** Whether each group's smallest side becomes a sink for later flows, which shortens them. */
  readonly keepsSides?: boolean;
}

export function forEachKernelFlow(
  { kernel, arcOf, count, nodeCount, keepsSides = false }: Loaded,
  listener: FlowListener,
): true {
  kernel.beginIsolation(false);
  kernel.allocateFlowList();
  for (let group = 0; group < count; group++) {
    guideFlow(kernel, { group, count, nodeCount });
    kernel.flowFrom(group);
    const length = kernel.listFlows(group);
    const listed = viewOf(kernel, Float64Array, { address: kernel.listedAddress(), length });
    listener(group, onArcs(listed, arcOf));
    kernel.finishFlow(group, keepsSides);
  }
  return true;
}

/** Turns the kernel's pairs of a half-edge and its flow into flows on arcs, one at a time. */
function* onArcs(listed: Float64Array, arcOf: Int32Array): Generator<[arc: number, flow: number]> {
  for (let i = 0; i < listed.length; i += 2) yield onArc({ arcOf }, listed[i], listed[i + 1]);
}

export function forEachFallbackFlow(
  { edges, groups, count }: Problem,
  listener: FlowListener,
): void {
  const dinic = new Dinic(buildNetwork(edges), groups);
  for (let group = 0; group < count; group++) {
    dinic.maximise(group);
    listener(group, dinic.flows());
    dinic.clear();
  }
}
