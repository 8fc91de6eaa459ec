import type { ArcList } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import type { Groups } from "../terminals.ts";
import { type Scale, solveForGroups } from "./scaling.ts";
import { sourceSinkCut } from "./source_sink_cut.ts";

/** A minimum cut in the caller's terms, with its flow in whole units. */
export interface ScaledFlow extends Sides {
  /** The arcs with their capacities in those units. */
  readonly whole: ArcList;
  readonly flow: Float64Array;
  readonly scale: Scale;
}

/** Finds a maximum flow or preflow on any capacities. In whole units, no comparison is rounded. */
export function scaledFlow(
  arcs: ArcList,
  { groups, withFlow }: { groups: Groups; withFlow: "flow" | "preflow" },
): ScaledFlow {
  return solveForGroups(arcs, { groups, count: 1 }, (whole) => {
    const { values, owner, flow } = sourceSinkCut(whole, { groups, withFlow });
    return { values, owner, flow: flow!, whole };
  });
}
