/**
 * Gives each drawing the art that drains to it, and each loose bit to the drawing that it lies by.
 */
import { find, makeSets } from "../../common/union_find.ts";
import { gridOf, NONE } from "../../raster/grid.ts";
import { blockBorder, growLabels } from "../../raster/grow_labels.ts";
import type { Saddle } from "../../raster/watershed.ts";
import type { Candidate } from "./ranking.ts";
import type { SignedDistance } from "./signed_distance.ts";

/** A bit is far from a drawing if the gap is this fraction of the drawing's radius. */
const FAR_FRACTION = 0.6;

interface Task {
  readonly hillOf: Int32Array;
  readonly hills: readonly number[];
  readonly necks: readonly Saddle[];
  readonly mains: readonly Candidate[];
  /** A gap of no more blocks than this is never far. */
  readonly near: number;
}

/** Block → the drawing that owns it, or else a number after theirs for each group of far marks. */
export function shareOut(
  relief: SignedDistance,
  { hillOf, hills, necks, mains, near }: Task,
): Int32Array {
  const sets = makeSets(hills.length);
  const owners = new Int32Array(hills.length).fill(NONE);
  mains.forEach(({ basin }, drawing) => owners[basin] = drawing);
  /** Each hill joins across its highest neck, but no two drawings do, nor does what is far. */
  function joinAcross(some: readonly Saddle[]): Int32Array {
    for (const { basins: hills, height } of some) {
      const [loose, other] = hills.map((hill) => find(sets, hill)).sort((a, b) =>
        owners[a] - owners[b]
      );
      const reach = Math.max(near, FAR_FRACTION * (mains[owners[other]] ?? mains.at(-1)).score);
      if (owners[loose] === NONE && -2 * height <= reach) sets[loose] = other;
    }
    return sets.map((_, hill) => find(sets, hill));
  }
  const pieceOf = joinAcross(necks.filter(({ height }) => height > 0));
  const groupOf = joinAcross(necks.filter(({ height }) => height <= 0));
  const isBit = (hill: number): boolean =>
    owners[pieceOf[hill]] === NONE && owners[groupOf[hill]] !== NONE;
  const hasBits = mains.length > 1 && hills.some((_, hill) => isBit(hill));
  const beside = hasBits
    ? drawingsBeside(relief, { hillOf, pieceOf, owners })
    : new Map<number, number>();

  let next = mains.length;
  const far = new Map<number, number>();
  const ownerOf = groupOf.map((group, hill) => {
    if (owners[group] !== NONE) return beside.get(pieceOf[hill]) ?? owners[group];
    return far.get(group) ?? far.set(group, next++).get(group)!;
  });
  return hillOf.map((hill) => ownerOf[hill]);
}

/**
 * Loose piece → the drawing that is nearest to most of it. A rim's shadow all but touches the next
 * one.
 */
function drawingsBeside(
  { width, height, values: heights }: SignedDistance,
  { hillOf, pieceOf, owners }: { hillOf: Int32Array; pieceOf: Int32Array; owners: Int32Array },
): Map<number, number> {
  const nearest = hillOf.map((hill, block) => heights[block] > 0 ? owners[pieceOf[hill]] : NONE);
  blockBorder(gridOf({ width, height }, nearest));
  growLabels(gridOf({ width, height }, nearest));
  const votes = new Map<number, number[]>();
  for (let block = 0; block < nearest.length; block++) {
    const piece = pieceOf[hillOf[block]];
    if (heights[block] <= 0 || owners[piece] !== NONE) continue;
    const counts = votes.get(piece) ?? votes.set(piece, []).get(piece)!;
    counts[nearest[block]] = (counts[nearest[block]] ?? 0) + 1;
  }
  const winnerOf = (counts: number[]): number =>
    counts.reduce((best, count, drawing) => count > (counts[best] ?? 0) ? drawing : best, 0);
  return new Map(Array.from(votes, ([piece, counts]) => [piece, winnerOf(counts)]));
}
