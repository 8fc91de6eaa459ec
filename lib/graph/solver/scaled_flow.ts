/** One cut between sources and sinks, on any capacities. */
import type { ArcList } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import type { Groups } from "../terminals.ts";
import { quickBound } from "./quick_bound.ts";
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
