import { type ArcList, NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import { type Groups, listGroups } from "../terminals.ts";
import { boundaryCapacities, isExact, measured } from "./exactness.ts";
import { isolateByHalving } from "./isolate_by_halving.ts";
import { isolateLocally } from "./isolate_locally.ts";
import { withKernelGroups } from "./kernel_graph.ts";
import { dearestOf, solveScaled } from "./scaling.ts";
import { refuseCut } from "./unbounded.ts";

/**
 * The cuts of the first `count` groups on any capacities, each at a scale that is right for it.
 * Where a cheap side overlaps a dear one it keeps the nodes, which costs the dear one no more than
 * the cheap one's own rounding.
 */
export function isolateScaled(
  edges: ArcList,
  { groups, count, bound }: { groups: Groups; count: number; bound?: number },
): Sides {
  const wanted = { groups, count };
  const problem = {
    findBound: () =>
      bound ?? dearestOf(boundaryCapacities(edges, { owner: groups.groupOf, count })),
    refuse: () => refuseCut(edges, wanted),
  };
  const coarse = solveScaled(edges, problem, (whole) => isolateGroups(whole, wanted));
  const isCheap = (value: number): boolean => value > 0 && value < coarse.leastServed;
  const cheap = [...coarse.values.keys()].filter((group) => isCheap(coarse.values[group]));
  if (cheap.length === 0) return coarse;

  // All the other groups are one sink now.
  const placeOf = new Map(cheap.map((group, place) => [group, place]));
  const groupOf = groups.groupOf.map((group) =>
    group === NONE ? NONE : placeOf.get(group) ?? cheap.length
  );
  const fine = isolateScaled(edges, {
    groups: listGroups(groupOf, cheap.length + 1),
    count: cheap.length,
    bound: dearestOf(coarse.values.filter(isCheap)),
  });
  const owner = coarse.owner.map((group, node) =>
    cheap[fine.owner[node]] ?? (placeOf.has(group) ? NONE : group)
  );
  const values = boundaryCapacities(edges, { owner, count });
  for (const [place, group] of cheap.entries()) values[group] = fine.values[place];
  return { values, owner };
}

/**
 * Finds the smallest isolating cuts of the first `count` groups, on edges of whole capacities, none
 * above 2^53. What local runs on the kernel do not finish, or cannot start, is left to halving.
 */
export function isolateGroups(
  given: ArcList,
  { groups, count, budget }: { groups: Groups; count: number; budget?: number },
): Sides {
  const edges = measured(given);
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
