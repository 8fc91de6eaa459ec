import type { FlowKernel } from "../../kernel/exports.ts";
import { viewOf } from "../../kernel/kernel.ts";
import { NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";

/** Which cuts to find, and how long to stay local. */
export interface IsolateOptions {
  /** Only this many of the groups need a cut; the later ones are just sinks. */
  count: number;
  /** How many steps the local runs may take before the other groups are halved instead. */
  budget?: number;
  /** Saves passes over the graph, and leaves the result's `owner` without meaning. */
  valuesOnly?: boolean;
}

/** Cuts, but for those of the groups for which the budget did not last. */
export interface LocalSides extends Sides {
  readonly postponed: number[];
}

/** What one round of halving costs, in steps for each node and half-edge. */
const HALVING_STEPS = 30;
/** A group that offers this many times the supply of all others is cut from their side. */
const DOMINANCE = 2;
/**
 * A distance heuristic is worth building if the runs are on course to touch the graph this many
 * times over.
 */
const WANDERING = 8;
/** So it is if one run touches this many nodes, and this fraction of all. */
const FAR_NODES = 20_000;
const FAR_FRACTION = 1 / 32;

/**
 * Finds smallest isolating cuts on the sheet or graph that a kernel has loaded.
 *
 * Each group gets one local run, and its side then becomes a sink for later runs, since smallest
 * sides never overlap. The default budget is what halving would cost.
 */
export function isolateLocally(
  kernel: FlowKernel,
  options: IsolateOptions & { groupCount: number; nodeCount: number; halfEdgeCount: number },
): LocalSides {
  const { count, nodeCount, halfEdgeCount, valuesOnly = false } = options;
  const budget = options.budget ??
    HALVING_STEPS * (nodeCount + halfEdgeCount) * Math.log2(count + 1);
  const values = new Float64Array(count);
  const postponed: number[] = [];
  kernel.beginIsolation(!valuesOnly);
  const dominant = dominantGroup(kernel, options);
  if (dominant !== NONE) values[dominant] = kernel.cutFromOutside(dominant);

  for (let group = 0; group < count; group++) {
    if (group === dominant) continue;
    if (kernel.workDone() >= budget) {
      postponed.push(group);
      continue;
    }
    guideFlow(kernel, { group, count, nodeCount });
    const needsNoReset = valuesOnly && group === count - 1;
    values[group] = needsNoReset ? kernel.flowFrom(group) : kernel.cutGroup(group);
  }
  const length = valuesOnly ? 0 : nodeCount;
  const owner = viewOf(kernel, Int32Array, { address: kernel.ownerAddress(), length }).slice();
  return { values, owner, postponed };
}

/** Comes before each group's flow, and has the distance heuristic built once flows wander. */
export function guideFlow(
  kernel: FlowKernel,
  { group, count, nodeCount }: { group: number; count: number; nodeCount: number },
): void {
  if (kernel.coverage() > Math.max(1, WANDERING * group / count)) kernel.buildHeuristic();
  // One far flow costs more than the heuristic only if others follow.
  const far = Math.max(FAR_NODES, FAR_FRACTION * nodeCount);
  kernel.wantHeuristicAfter(group < count - 1 ? far : nodeCount);
}

/** Only a group with most of the terminals' nodes is tried, so that a crowd costs no pass. */
function dominantGroup(
  kernel: FlowKernel,
  { count, groupCount }: { count: number; groupCount: number },
): number {
  const largest = kernel.majorityGroup();
  if (largest === NONE || largest >= count) return NONE;
  let others = 0;
  for (let group = 0; group < groupCount; group++) {
    if (group !== largest) others += kernel.supplyOf(group, Infinity);
  }
  const enough = DOMINANCE * others + 1;
  return kernel.supplyOf(largest, enough) >= enough ? largest : NONE;
}
