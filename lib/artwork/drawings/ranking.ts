/**
 * Ranks the hills by how much each looks like a drawing of its own. The landscape is flooded from
 * the top, and where two hills meet, the lesser is judged by its size and by how narrow the neck
 * is.
 */
import { find, makeSets } from "../../common/union_find.ts";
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

/**
 * A limb is long, but no drawing. Where hills touch, a size counts up to this many times the peak.
 */
const SIZE_TO_PEAK = 2;
/** A neck that has more than this share of the lesser peak is only a waist. */
const BROADEST_NECK = 0.9;
/** Blocks make a thin line's height vary by this much. */
const ROUGHNESS = 1;
/**
 * A gap adds this share to a score, or as much as makes it that of a whole group, such as
 * fireworks.
 */
const GAP_BONUS = 0.3;
/**
 * A hill with less than this share of its neighbour's size is a part of it, and adds to that size.
 */
const PART_SHARE = 0.3;
/** A drop to below this share of a usual score counts as a drop to that share. */
const FLOOR_SHARE = 0.1;

/** The best first. */
export function rankHills(given: readonly Hill[], necks: readonly Neck[]): Candidate[] {
  const hills = given.map(({ peak, moments }) => ({ peak, moments: moments.slice() }));
  /** Hill → all the art that has joined it, across gaps too. */
  const groups = given.map(({ moments }) => moments.slice());
  const sets = makeSets(hills.length);
  const candidates: Candidate[] = [];
  for (const neck of necks) {
    const { height } = neck;
    const pair = neck.hills.map((hill) => find(sets, hill));
    if (pair[0] === pair[1]) continue;
    const [lesser, greater] = pair.map((hill) => {
      const { peak, moments: [area] } = hills[hill];
      // A thin line spreads widely, but beside a neighbour it is only that one's rim or shadow.
      const most = height > 0 ? SIZE_TO_PEAK * peak : Math.sqrt(area / Math.PI) - height;
      return { hill, peak, size: Math.min(sizeOf(hills[hill].moments), most) };
    }).sort((a, b) => height > 0 ? a.peak - b.peak : a.size - b.size);
    const narrowness = (lesser.peak - height - ROUGHNESS) / lesser.peak;
    const score = height < 0
      ? Math.min(
        lesser.size - height,
        Math.max((1 + GAP_BONUS) * lesser.size, sizeOf(groups[lesser.hill])),
      )
      : narrowness > 1 - BROADEST_NECK
      ? narrowness * lesser.size
      : 0;
    if (score > 0) candidates.push({ ...lesser, score });
    sets[lesser.hill] = greater.hill;
    add(groups[greater.hill], groups[lesser.hill]);
    if (height > 0 && score < PART_SHARE * Math.min(greater.size, 2 * lesser.size)) {
      add(hills[greater.hill].moments, hills[lesser.hill].moments);
    }
  }
  const hill = find(sets, 0);
  const size = Math.min(sizeOf(hills[hill].moments), Math.sqrt(hills[hill].moments[0] / Math.PI));
  // A far group of drawings is no more of a drawing than the largest.
  const most = (1 + GAP_BONUS) *
    candidates.reduce((largest, other) => Math.max(largest, other.size), size);
  const others = candidates.sort((a, b) => b.score - a.score).map((other) => ({
    ...other,
    score: Math.min(other.score, most),
  }));
  return [
    { hill, peak: hills[hill].peak, size, score: Math.max(size, others[0]?.score ?? 0) },
    ...others,
  ];
}

function add(moments: Float64Array, more: Float64Array): void {
  for (let i = 0; i < moments.length; i++) moments[i] += more[i];
}

function sizeOf([count, x, y, xx, xy, yy]: Float64Array): number {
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

/** The count after which the scores drop most, unless that leaves much of the art for bits. */
export function likeliestCount(candidates: readonly Candidate[]): number {
  let area = 0;
  const merits = dropsIn(candidates).map((drop, i) => drop * (area += candidates[i].score ** 2));
  return 1 + merits.reduce((best, merit, i) => merit > merits[best] ? i : best, 0);
}
