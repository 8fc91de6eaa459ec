/**
 * Ranks the hills by how much each looks like a drawing of its own. The landscape is flooded from the
 * top, and where two hills meet, the lesser is judged by its size and by how narrow the neck is.
 */
import { leaderOf, singleSets } from "../../common/union_find.ts";
import type { Hill, Neck } from "./hills.ts";

/** All lengths are in blocks. */
export interface Candidate {
  readonly hill: number;
  /** The radius of a disc that is as widely spread. */
  readonly size: number;
  readonly peak: number;
  /** Its size, less for a broad neck and more for a wide gap. */
  readonly score: number;
}

/** A limb is long, but no drawing. Where hills touch, a size counts up to this many times the peak. */
const SIZE_TO_PEAK = 2;
/** A neck that has more than this share of the lesser peak is only a waist. */
const BROADEST_NECK = 0.8;
/** Blocks make a thin line's height vary by this much. */
const ROUGHNESS = 1;
/** A gap adds up to this share to the score, so that words come apart before their letters. */
const GAP_BONUS = 0.3;
/** A hill with less than this share of its neighbour's size is a part of it, and adds to that size. */
const PART_SHARE = 0.3;
/** A drop to below this share of a usual score counts as a drop to that share. */
const FLOOR_SHARE = 0.1;

/** The best first. */
export function rankHills(given: readonly Hill[], necks: readonly Neck[]): Candidate[] {
  const hills = given.map(({ peak, moments }) => ({ peak, moments: moments.slice() }));
  const leaders = singleSets(hills.length);
  const candidates: Candidate[] = [];
  for (const neck of necks) {
    const { height } = neck;
    const pair = neck.hills.map((hill) => leaderOf(leaders, hill));
    if (pair[0] === pair[1]) continue;
    const [lesser, greater] = pair.map((hill) => {
      const { peak } = hills[hill];
      return {
        hill,
        peak,
        size: Math.min(sizeOf(hills[hill]), height > 0 ? SIZE_TO_PEAK * peak : Infinity),
      };
    }).sort((a, b) => height > 0 ? a.peak - b.peak : a.size - b.size);
    const narrowness = (lesser.peak - height - ROUGHNESS) / lesser.peak;
    const score = height < 0
      ? lesser.size + Math.min(-height, GAP_BONUS * lesser.size)
      : narrowness > 1 - BROADEST_NECK
      ? narrowness * lesser.size
      : 0;
    if (score > 0) candidates.push({ ...lesser, score });
    leaders[lesser.hill] = greater.hill;
    if (height > 0 && score < PART_SHARE * greater.size) {
      hills[lesser.hill].moments.forEach((sum, i) => hills[greater.hill].moments[i] += sum);
    }
  }
  const hill = leaderOf(leaders, 0);
  const size = sizeOf(hills[hill]);
  candidates.sort((a, b) => b.score - a.score);
  return [
    { hill, peak: hills[hill].peak, size, score: Math.max(size, candidates[0]?.score ?? 0) },
    ...candidates,
  ];
}

function sizeOf({ moments: [count, x, y, xx, xy, yy] }: Hill): number {
  if (count === 0) return 0;
  const spread = (sum: number, one: number, other: number): number =>
    sum / count - one * other / count ** 2;
  // Each block has a spread of its own.
  return 2 *
    ((spread(xx, x, x) + 1 / 12) * (spread(yy, y, y) + 1 / 12) - spread(xy, x, y) ** 2) ** (1 / 4);
}

/** For each count from 1, how many times the last score is that of the next. */
export function dropsIn(candidates: readonly Candidate[]): number[] {
  const total = (power: number): number =>
    candidates.reduce((sum, { score }) => sum + score ** power, 0);
  // Weighed by area, so that many crumbs do not count.
  const floor = FLOOR_SHARE * total(3) / total(2);
  return candidates.map(({ score }, i) => score / Math.max(candidates[i + 1]?.score ?? 0, floor));
}

/** The count after which the scores drop most. */
export function likeliestCount(drops: readonly number[]): number {
  return 1 + drops.reduce((best, drop, i) => drop > drops[best] ? i : best, 0);
}
