/**
 * Ranks the basins by how much each looks like a drawing of its own. They are merged from the
 * highest saddle down, as in topological persistence, and at each merger the lesser is scored: by
 * its size, and by how narrow the waist or how wide the gap is.
 */
import { sumOf } from "../../common/numbers.ts";
import { find, makeSets, union } from "../../common/union_find.ts";
import type { Landscape } from "./landscape.ts";
import type { Moments } from "./moments.ts";

/** All lengths are in blocks. */
export interface Candidate {
  readonly basin: number;
  /** The radius of a disc that is as widely spread. */
  readonly size: number;
  readonly peak: number;
  /** Its size, less for a broad waist and more for a wide gap. */
  readonly score: number;
  /** The height of the waist that joins it to a greater basin, if one does. */
  readonly waist?: number;
}

type Unscored = Omit<Candidate, "score">;

/**
 * A limb is long, but no drawing. Where basins touch, a size counts up to this many times the peak.
 */
const SIZE_TO_PEAK = 2;
/** A saddle at more than this fraction of the lesser peak separates nothing. */
const HIGHEST_SADDLE = 0.9;
/** Blocks make a thin line's height vary by this much. */
const ROUGHNESS = 1;
/**
 * A gap adds this fraction to a score, or as much as makes it that of a whole group, such as
 * fireworks.
 */
const GAP_BONUS = 0.3;
/**
 * A basin with less than this fraction of its neighbour's size is a part of it, and adds to that
 * size.
 */
const PART_FRACTION = 0.3;
/** A drop to below this fraction of a usual score counts as a drop to that fraction. */
const FLOOR_FRACTION = 0.1;

/** The best first. The components in `unsplit` are each taken as one body. */
export function rankBasins(
  { peaks, saddles, moments, componentOf }: Landscape,
  unsplit: ReadonlySet<number> = new Set(),
): Candidate[] {
  /** Basin → its own art, with that of its parts. */
  const bodies = moments.map((own) => own.copy());
  /** Basin → all the art that has joined it, across gaps too. */
  const groups = moments.map((own) => own.copy());
  const sets = makeSets(peaks.length);
  const candidates: Candidate[] = [];

  function measure(basin: number, height: number): Unscored {
    // A thin line spreads widely, but beside a neighbour it is only that one's rim or shadow.
    const most = height > 0 ? SIZE_TO_PEAK * peaks[basin] : bodies[basin].radius - height;
    return { basin, peak: peaks[basin], size: Math.min(bodies[basin].spread, most) };
  }

  for (const { basins, height } of saddles) {
    const roots = basins.map((basin) => find(sets, basin));
    if (roots[0] === roots[1]) continue;
    const isTouching = height > 0;
    const [lesser, greater] = roots.map((basin) => measure(basin, height))
      .sort((a, b) => isTouching ? a.peak - b.peak : a.size - b.size);
    const isOneBody = isTouching && unsplit.has(componentOf[lesser.basin]);
    const score = isTouching
      ? scoreWaist(lesser, height)
      : scoreGap(lesser, { height, group: groups[lesser.basin] });
    if (score > 0 && !isOneBody) {
      candidates.push({ ...lesser, score, waist: isTouching ? height : undefined });
    }
    union(sets, lesser.basin, greater.basin);
    groups[greater.basin].add(groups[lesser.basin]);
    const isPart = isTouching && score < PART_FRACTION * Math.min(greater.size, 2 * lesser.size);
    if (isPart || isOneBody) bodies[greater.basin].add(bodies[lesser.basin]);
  }
  const basin = find(sets, 0);
  const size = Math.min(bodies[basin].spread, bodies[basin].radius);
  return inOrder({ basin, peak: peaks[basin], size }, candidates);
}

function scoreWaist({ peak, size }: Unscored, height: number): number {
  const narrowness = (peak - height - ROUGHNESS) / peak;
  return narrowness > 1 - HIGHEST_SADDLE ? narrowness * size : 0;
}

function scoreGap(
  { size }: Unscored,
  { height, group }: { height: number; group: Moments },
): number {
  return Math.min(size - height, Math.max((1 + GAP_BONUS) * size, group.spread));
}

/**
 * The basin that outlasts all others comes first. A far group is no more of a drawing than the
 * largest.
 */
function inOrder(last: Unscored, candidates: Candidate[]): Candidate[] {
  const largest = candidates.reduce((most, { size }) => Math.max(most, size), last.size);
  const others = candidates.sort((a, b) => b.score - a.score)
    .map((other) => ({ ...other, score: Math.min(other.score, (1 + GAP_BONUS) * largest) }));
  return [{ ...last, score: Math.max(last.size, others[0]?.score ?? 0) }, ...others];
}

/** For each count from 1, how many times the last score is that of the next. */
export function dropsIn(candidates: readonly Candidate[]): number[] {
  const total = (power: number): number => sumOf(candidates.map(({ score }) => score ** power));
  // Weighed by area, so that many crumbs do not count.
  const floor = FLOOR_FRACTION * total(3) / total(2);
  return candidates.map(({ score }, i) => score / Math.max(candidates[i + 1]?.score ?? 0, floor));
}

/** The count after which the scores drop most, unless that leaves much of the art for bits. */
export function likeliestCount(candidates: readonly Candidate[]): number {
  let best = { count: 1, merit: 0 };
  let area = 0;
  for (const [i, drop] of dropsIn(candidates).entries()) {
    area += candidates[i].score ** 2;
    if (drop * area > best.merit) best = { count: i + 1, merit: drop * area };
  }
  return best.count;
}
