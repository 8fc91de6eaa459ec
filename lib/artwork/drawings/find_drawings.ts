/** Shares out a crowded sheet's art among its main drawings. */
import { leaderOf, singleSets } from "../../common/union_find.ts";
import { plural } from "../../common/wording.ts";
import { NONE } from "../../graph/arc_list.ts";
import type { Mask } from "../pixels/mask.ts";
import { findHills, type Neck } from "./hills.ts";
import { type Candidate, dropsIn, likeliestCount, rankHills } from "./ranking.ts";
import { reliefOf } from "./relief.ts";

/** It holds at any scale. The drawings are numbered first, and then the far marks that are left out. */
export interface Drawings {
  readonly count: number;
  /** The pixels along a block's side, and the blocks in a row. There is a rim of one more all round. */
  readonly side: number;
  readonly cols: number;
  /** Block → the drawing or mark whose art it has, or is nearest to. */
  readonly owners: Int32Array;
  /** Is set if the count was found, and another was nearly as likely. */
  readonly isDoubtful: boolean;
}

/** An A4 page then has blocks of a quarter of a millimetre. */
const MAX_BLOCKS = 1_000_000;
/** For advice, a rough look will do. */
const GLANCE_BLOCKS = 130_000;
/** With less than this share of the best score, a mark is no drawing even if it is asked for. */
const LEAST_SHARE = 0.04;
/** Scores drop by this factor between the drawings and their bits, and by less among equals. */
const [CLEAR_DROP, NO_DROP] = [2, 1.1];
/** A bit is far from a drawing if the gap is this share of the drawing's radius. */
const FAR_SHARE = 0.6;
/** Drawings are plump: they have a peak of this share of their size. Letters have not. */
const PLUMP_SHARE = 0.55;
const LEAST_CROWD = 3;

/** Bits that are within `nearPixels` always go with a drawing. Throws unless there are `count`. */
export function findDrawings(
  art: Mask,
  { count: wanted, nearPixels }: { count: number | "auto"; nearPixels: number },
): Drawings {
  const relief = reliefOf(art, MAX_BLOCKS);
  const { hillOf, hills, necks } = findHills(relief);
  const candidates = rankHills(hills, necks);
  const drops = dropsIn(candidates);
  const likeliest = likeliestCount(drops);
  const isClear = drops[likeliest - 1] >= CLEAR_DROP;
  const count = wanted === "auto" ? likeliest : wanted;
  const isTooMany = !(candidates[count - 1]?.score >= LEAST_SHARE * candidates[0].score);
  // The best has no neck to lower its score.
  const isTooFew = count < likeliest && isClear &&
    drops[count - 1] < (count === 1 ? CLEAR_DROP : NO_DROP);
  if (isTooMany || isTooFew) {
    const advice = isTooFew && count === 1 ? ", or --one for one sticker" : "";
    throw new RangeError(
      `found ${
        plural(likeliest, "drawing")
      }, expected ${count}: give --count ${likeliest}${advice}`,
    );
  }
  const { side, cols } = relief;
  const ownerOf = shareOut(necks, {
    mains: candidates.slice(0, count),
    hillCount: hills.length,
    near: nearPixels / side,
  });
  return {
    count,
    side,
    cols,
    owners: hillOf.map((hill) => ownerOf[hill]),
    isDoubtful: wanted === "auto" && !isClear,
  };
}

/** Hill → its owner. Each joins across its highest neck, but no two drawings do, nor does what is far. */
function shareOut(
  necks: readonly Neck[],
  { mains, hillCount, near }: { mains: Candidate[]; hillCount: number; near: number },
): Int32Array {
  const leaders = singleSets(hillCount);
  const owners = new Int32Array(hillCount).fill(NONE);
  mains.forEach(({ hill }, drawing) => owners[hill] = drawing);
  for (const { hills, height } of necks) {
    const [loose, other] = hills.map((hill) => leaderOf(leaders, hill)).sort((a, b) =>
      owners[a] - owners[b]
    );
    const reach = Math.max(near, FAR_SHARE * (mains[owners[other]] ?? mains.at(-1)).size);
    if (owners[loose] === NONE && -2 * height <= reach) leaders[loose] = other;
  }
  let next = mains.length;
  return owners.map((_, hill) => {
    const leader = leaderOf(leaders, hill);
    return owners[leader] === NONE ? owners[leader] = next++ : owners[leader];
  });
}

/** How many drawings the art has, if it looks like a sheet of them, and not like lettering or a logo. */
export function countCrowd(art: Mask): number | undefined {
  const { hills, necks } = findHills(reliefOf(art, GLANCE_BLOCKS));
  const candidates = rankHills(hills, necks);
  const drops = dropsIn(candidates);
  const count = likeliestCount(drops);
  const plump = candidates.slice(0, count).filter(({ peak, size }) => peak >= PLUMP_SHARE * size);
  return count >= LEAST_CROWD && 2 * plump.length > count ? count : undefined;
}
