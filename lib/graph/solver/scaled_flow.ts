/** One cut between sources and sinks, on any capacities. */
import { type ArcList, NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import { type Groups, SINKS, SOURCES } from "../terminals.ts";
import type { Scale } from "./scale.ts";
import { solveScaled } from "./scaling.ts";
import { sourceSinkCut } from "./source_sink_cut.ts";
import { refuseCut } from "./unbounded.ts";

/** A minimum cut in the caller's terms, with its flow in whole units. */
export interface ScaledFlow extends Sides {
  /** The arcs with their capacities in those units. */
  readonly whole: ArcList;
  readonly flow: Float64Array;
  readonly scale: Scale;
}

/** With this many bits, a bound may be a thousand times too high and still need no second run. */
export const FLOW_BITS = 50;

/** Finds a maximum flow or preflow. In whole units, no comparison is rounded. */
export function scaledFlow(
  arcs: ArcList,
  request: { groups: Groups; withFlow: "flow" | "preflow" },
): ScaledFlow {
  return scaledCut(arcs, request) as ScaledFlow;
}

/** The same, with a flow only if that is asked for. */
export function scaledCut(
  arcs: ArcList,
  { groups, withFlow }: { groups: Groups; withFlow?: "flow" | "preflow" },
): Sides {
  const problem = {
    findBound: () => quickBound(arcs, groups),
    refuse: () => refuseCut(arcs, { groups, count: 1 }),
    bits: FLOW_BITS,
  };
  return solveScaled(arcs, problem, (whole) => ({
    ...sourceSinkCut(whole, { groups, withFlow }),
    whole,
  }));
}

/**
 * No node passes on more than it gets from the sources, or than can leave it. That is a close bound
 * even where the sources' arcs are infinite.
 */
export function quickBound(arcs: ArcList, { groupOf }: Groups): number {
  const { nodeCount, from, to, capacity, undirected } = arcs;
  const fed = new Float64Array(nodeCount);
  const drained = new Float64Array(nodeCount);
  let demand = 0;
  for (let arc = 0; arc < from.length; arc++) {
    const tail = from[arc];
    const head = to[arc];
    const amount = capacity[arc];
    drained[tail] += amount;
    if (undirected[arc] === 1) drained[head] += amount;
    if (groupOf[tail] === groupOf[head]) continue;
    if (groupOf[tail] === SOURCES) fed[head] += amount;
    if (groupOf[head] === SINKS) demand += amount;
    if (undirected[arc] === 0) continue;
    if (groupOf[head] === SOURCES) fed[tail] += amount;
    if (groupOf[tail] === SINKS) demand += amount;
  }
  let supply = 0;
  for (let node = 0; node < nodeCount; node++) {
    supply += groupOf[node] === NONE ? Math.min(fed[node], drained[node]) : fed[node];
  }
  return Math.min(supply, demand);
}
