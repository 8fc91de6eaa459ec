/**
 * What every judgement of a sheet begins with: the watershed of its art, and its connected parts.
 */
import { makeSets, numberSets, union } from "../../common/union_find.ts";
import type { Bounds } from "../raster/bounds.ts";
import type { Binary } from "../raster/grid.ts";
import { type Watershed, watershed } from "../raster/watershed.ts";
import { Moments, momentsOf } from "./moments.ts";
import { type SignedDistance, signedDistanceOf } from "./signed_distance.ts";

/**
 * A saddle above 0 is a waist within connected art, and one below 0 is a gap of twice that width.
 */
export interface Landscape extends Watershed {
  readonly depths: SignedDistance;
  /** Basin → the moments of its art. */
  readonly moments: readonly Moments[];
  /** Basin → its connected component, and component → the moments of its art. */
  readonly componentOf: Int32Array;
  readonly components: readonly Moments[];
}

export function landscapeOf(
  art: Binary,
  options: { maxBlocks: number; dividers: readonly Bounds[] },
): Landscape {
  const depths = signedDistanceOf(art, options);
  const { basins, peaks, saddles } = watershed(depths);
  const moments = momentsOf(basins, { depths, count: peaks.length });
  const sets = makeSets(peaks.length);
  for (const { basins: [one, other], height } of saddles) if (height > 0) union(sets, one, other);
  const { setOf: componentOf, count } = numberSets(sets);
  const components = Array.from({ length: count }, () => new Moments());
  for (const [basin, component] of componentOf.entries()) components[component].add(moments[basin]);
  return { depths, basins, peaks, saddles, moments, componentOf, components };
}
