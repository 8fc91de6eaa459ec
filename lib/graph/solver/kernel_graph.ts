/**
 * Hands a graph to the kernel. Its arcs stream through a small window, and are never copied whole.
 */
import type { GraphKernel } from "../../kernel/exports.ts";
import { onKernel, settings, viewOf } from "../../kernel/kernel.ts";
import { type ArcList, copyArcs, sliceOfArcs } from "../arc_list.ts";
import { type Groups, membersOf, SINKS, SOURCES } from "../terminals.ts";
import { measured } from "./exactness.ts";

export const WINDOW_ARCS = 4096;

/** A maximum preflow between sources and sinks. */
export interface Preflow {
  readonly value: number;
  /** Node → {@link SOURCES} on the smallest source side, or else as in the groups. */
  readonly owner: Int32Array;
  /** Arc → its flow, if that was asked for. Negative on an edge used backwards. */
  readonly flow?: Float64Array;
}

/** Returns nothing if the kernel cannot take the graph. */
export function kernelPreflow(
  arcs: ArcList,
  { groups, withFlow }: { groups: Groups; withFlow: boolean },
): Preflow | undefined {
  return onGraphKernel(arcs, 0, (kernel) => {
    const value = loadAndCut(kernel, { arcs, groups });
    const flow = withFlow ? readFlows(kernel, arcs) : undefined;
    kernel.markOwners();
    return { value, owner: ownerView(kernel, arcs).slice(), flow };
  });
}

/** Leaves a maximum preflow in a kernel that has allocated the graph, and returns its value. */
export function loadAndCut(
  kernel: GraphKernel,
  { arcs, groups }: { arcs: ArcList; groups: Groups },
): number {
  const owner = ownerView(kernel, arcs);
  for (const group of [SOURCES, SINKS]) {
    for (const node of membersOf(groups, group)) owner[node] = group;
  }
  loadArcs(kernel, arcs);
  return kernel.cutSourceFromSink(hasEqualCapacities(arcs, groups));
}

/**
 * Whether all arcs can carry the same, or nothing. In a matching only the terminals' arcs need have
 * that capacity, since no more than that can reach any of the others.
 */
function hasEqualCapacities(arcs: ArcList, { groupOf }: Groups): boolean {
  const { nodeCount, from, to, capacity, undirected, measure: { largest } } = measured(arcs);
  let usual = 0;
  for (let arc = 0; arc < capacity.length; arc++) {
    const amount = capacity[arc];
    if (amount === usual || amount === largest || amount === 0) continue;
    if (usual > 0) return false;
    usual = amount;
  }
  if (usual === 0) return true;
  if (undirected.includes(1)) return false;
  const inflow = new Float64Array(nodeCount);
  for (let arc = 0; arc < to.length; arc++) inflow[to[arc]] += capacity[arc];
  for (let arc = 0; arc < from.length; arc++) {
    const isInner = groupOf[from[arc]] === groupOf[to[arc]];
    const isLimited = capacity[arc] < largest ? !isInner : isInner && inflow[from[arc]] <= usual;
    if (!isLimited) return false;
  }
  return true;
}

/** Runs `work` with undirected edges and their groups loaded. Returns nothing if it cannot. */
export function withKernelGroups<Result>(
  { edges, groups }: { edges: ArcList; groups: Groups },
  work: (kernel: GraphKernel) => Result,
): Result | undefined {
  const { start, nodes } = groups;
  return onGraphKernel(edges, start.length - 1, (kernel) => {
    loadArcs(kernel, edges);
    viewOf(kernel, Int32Array, { address: kernel.stagingAddress(), length: nodes.length }).set(
      nodes,
    );
    for (const end of start.subarray(1)) kernel.addGroup(end);
    return work(kernel);
  });
}

/** Runs `work` with any arcs loaded, and no terminals. Returns nothing if it cannot. */
export function withKernelArcs<Result>(
  arcs: ArcList,
  work: (kernel: GraphKernel) => Result,
): Result | undefined {
  return onGraphKernel(arcs, 0, (kernel) => {
    loadArcs(kernel, arcs);
    return work(kernel);
  });
}

function onGraphKernel<Result>(
  arcs: ArcList,
  groupCount: number,
  work: (kernel: GraphKernel) => Result,
): Result | undefined {
  return onKernel(measured(arcs).measure.largest < 2 ** 31 ? "narrow" : "wide", (kernel) => {
    kernel.allocateGraph(arcs.nodeCount, groupCount, WINDOW_ARCS, settings.workBudget);
    return work(kernel);
  });
}

export function ownerView(
  kernel: GraphKernel,
  { nodeCount }: Pick<ArcList, "nodeCount">,
): Int32Array {
  return viewOf(kernel, Int32Array, { address: kernel.ownerAddress(), length: nodeCount });
}

function loadArcs(kernel: GraphKernel, arcs: ArcList): void {
  streamArcs(kernel, arcs, kernel.countHalfEdges);
  kernel.placeHalfEdges();
  streamArcs(kernel, arcs, kernel.fillHalfEdges);
}

function readFlows(kernel: GraphKernel, arcs: ArcList): Float64Array {
  const flow = new Float64Array(arcs.from.length);
  kernel.rewindHalfEdges();
  streamArcs(kernel, arcs, (length, start) => {
    kernel.readFlows(length);
    flow.set(viewOf(kernel, Float64Array, { address: kernel.capacityAddress(), length }), start);
  });
  return flow;
}

/** Fills the window again and again, and calls `pass` on each fill. */
function streamArcs(
  kernel: GraphKernel,
  arcs: ArcList,
  pass: (length: number, start: number) => void,
): void {
  const window = windowOf(kernel, arcs.nodeCount);
  for (let start = 0; start < arcs.from.length; start += WINDOW_ARCS) {
    const end = Math.min(start + WINDOW_ARCS, arcs.from.length);
    copyArcs(sliceOfArcs(arcs, start, end), { target: window, at: 0 });
    pass(end - start, start);
  }
}

/** The kernel's window, as views. They last until it next allocates. */
export function windowOf(kernel: GraphKernel, nodeCount: number): ArcList {
  const length = WINDOW_ARCS;
  return {
    nodeCount,
    from: viewOf(kernel, Int32Array, { address: kernel.fromAddress(), length }),
    to: viewOf(kernel, Int32Array, { address: kernel.toAddress(), length }),
    capacity: viewOf(kernel, Float64Array, { address: kernel.capacityAddress(), length }),
    undirected: viewOf(kernel, Uint8Array, { address: kernel.undirectedAddress(), length }),
  };
}
