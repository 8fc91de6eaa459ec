/** The scale in which a solver keeps its flow. It leaves the value room to move. */
import type { ArcList } from "../arc_list.ts";
import { KERNEL_LIMIT, type MeasuredArcs } from "../solver/exactness.ts";
import { chooseScale, greatestBound, type Scale } from "../solver/scale.ts";
import { quickBound } from "../solver/quick_bound.ts";
import { FLOW_BITS } from "../solver/scaled_flow.ts";
import { maxDegreeOf } from "../solver/source_sink_cut.ts";
import type { Groups } from "../terminals.ts";

/** With fractions, the value may grow this many times before the scale changes. */
const HEADROOM = 4;
/** The kernel takes each change of a capacity as a double. */
const ARC_LIMIT = 2 ** 52;

/** The most units that an arc may have, whatever the others become. */
export function maxUnitsOf(arcs: ArcList, { groupOf }: Groups): number {
  return Math.min(ARC_LIMIT, Math.floor(KERNEL_LIMIT / maxDegreeOf(arcs, groupOf)));
}

/** Given the last value, if there is one. Returns nothing if no scale is within `maxUnits`. */
export function keptScale(
  arcs: MeasuredArcs,
  { groups, value, maxUnits }: { groups: Groups; value?: number; maxUnits: number },
): Scale | undefined {
  const { capacity } = arcs;
  const widest = chooseScale(capacity, { bound: maxUnits - 1 });
  const isWhole = widest.exact && widest.perOne === 1;
  if ((value ?? 0) >= maxUnits) return undefined;
  if (isWhole) return widest;

  const wanted = value === undefined
    ? HEADROOM * Math.min(quickBound(arcs, groups), arcs.measure.cuttable)
    : Math.min(HEADROOM * value, greatestBound(capacity, value));
  const bits = Math.min(FLOW_BITS, Math.floor(Math.log2(maxUnits)) - 1);
  const scale = chooseScale(capacity, { bound: Math.min(wanted, maxUnits - 1), bits });
  return scale.ceiling <= maxUnits ? scale : undefined;
}
