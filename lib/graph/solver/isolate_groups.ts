import type { ArcList } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import type { Groups } from "../terminals.ts";
import { isExact } from "./exactness.ts";
import { isolateByHalving } from "./isolate_by_halving.ts";
import { isolateLocally } from "./isolate_locally.ts";
import { withKernelGroups } from "./kernel_graph.ts";

/**
 * Finds the smallest isolating cuts of the first `count` groups, on edges of whole capacities, none
 * above 2^53. What local runs on the kernel do not finish, or cannot start, is left to halving.
 */
export function isolateGroups(
  edges: ArcList,
  { groups, count, budget }: { groups: Groups; count: number; budget?: number },
): Sides {
  const sizes = {
    groupCount: groups.start.length - 1,
    nodeCount: edges.nodeCount,
    halfEdgeCount: 2 * edges.from.length,
  };
  // Local runs could overflow on a graph that is not exact. The halving's flows guard against that.
  const local = isExact(edges, { groups, count })
    ? withKernelGroups(
      { edges, groups },
      (kernel) => isolateLocally(kernel, { count, budget, ...sizes }),
    )
    : undefined;
  const { values = new Float64Array(count), owner = groups.groupOf.slice() } = local ?? {};
  isolateByHalving(edges, local?.postponed ?? [...values.keys()], { values, owner });
  return { values, owner };
}
