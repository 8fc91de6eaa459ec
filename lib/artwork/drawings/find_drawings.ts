/** Shares out a crowded sheet's art among its main drawings. */
import { plural } from "../../common/wording.ts";
import { quantile } from "../../common/numbers.ts";
import { gridOf, type Labels } from "../../raster/grid.ts";
import { watershed } from "../../raster/watershed.ts";
import type { Mask } from "../pixels/mask.ts";
import { momentsOf } from "./moments.ts";
import { dropsIn, likeliestCount, rankBasins } from "./ranking.ts";
import { signedDistanceOf } from "./signed_distance.ts";
import { shareOut } from "./assign.ts";

/**
 * It holds at any scale. The drawings are numbered first, and then the far marks that are left out.
 */
export interface Drawings {
  readonly count: number;
  readonly blockSize: number;
  readonly owners: Labels;
  /** Is set if the count was found, and another was nearly as likely. */
  readonly isDoubtful: boolean;
}

/** An A4 page then has blocks of a quarter of a millimetre. */
const MAX_BLOCKS = 1_000_000;
/** For advice, a rough look will do. */
const GLANCE_BLOCKS = 100_000;
/** With less than this fraction of the best score, a mark is no drawing even if it is asked for. */
const LEAST_FRACTION = 0.04;
/** Scores drop by this factor between the drawings and their bits, and by less among equals. */
const [CLEAR_DROP, NO_DROP] = [2, 1.1];
/**
 * Drawings have a peak of this fraction of their size, and letters less. Many a drawing has three
 * parts.
 */
const [PLUMP, PLUMP_TRIO] = [0.52, 0.7];
/** On a sheet, the usual drawing has this fraction of the largest one's size. */
const LIKE_FRACTION = 0.65;

/** Bits that are within `nearPixels` always go with a drawing. Throws unless there are `count`. */
export function findDrawings(
  art: Mask,
  { count: wanted, nearPixels }: { count: number | "auto"; nearPixels: number },
): Drawings {
  const relief = signedDistanceOf(art, MAX_BLOCKS);
  const shed = watershed(relief);
  const { basins: { values: hillOf }, peaks: hills, saddles: necks } = shed;
  const candidates = rankBasins(
    shed,
    momentsOf(shed.basins, { depths: relief, count: hills.length }),
  );
  const drops = dropsIn(candidates);
  const likeliest = likeliestCount(candidates);
  const isClear = drops[likeliest - 1] >= CLEAR_DROP;
  const count = wanted === "auto" ? likeliest : wanted;
  const isTooMany = !(candidates[count - 1]?.score >= LEAST_FRACTION * candidates[0].score);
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
  const { blockSize } = relief;
  const owners = shareOut(relief, {
    hillOf,
    hills,
    necks,
    mains: candidates.slice(0, count),
    near: nearPixels / blockSize,
  });
  return {
    count,
    blockSize,
    owners: gridOf(relief, owners),
    isDoubtful: wanted === "auto" && !isClear,
  };
}

/**
 * How many drawings the art has, if it looks like a sheet of them, and not like lettering or a
 * logo.
 */
export function countCrowd(art: Mask): number | undefined {
  const depths = signedDistanceOf(art, GLANCE_BLOCKS);
  const shed = watershed(depths);
  const candidates = rankBasins(shed, momentsOf(shed.basins, { depths, count: shed.peaks.length }));
  const count = likeliestCount(candidates);
  const mains = candidates.slice(0, count);
  const sizes = mains.map(({ size }) => size);
  const plumpness = quantile(mains.map(({ peak, size }) => peak / size), 0.5);
  const areAlike = quantile(sizes, 0.5) >= LIKE_FRACTION * quantile(sizes, 0.999);
  return count >= 3 && areAlike && plumpness >= (count === 3 ? PLUMP_TRIO : PLUMP)
    ? count
    : undefined;
}
