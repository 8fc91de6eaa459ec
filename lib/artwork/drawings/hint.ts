/** Whether a tracing that was made without a count needs one, or needs `one`. */
import { median, quantile } from "../../common/numbers.ts";
import type { Binary } from "../raster/grid.ts";
import { artworkOf, type FullTracing } from "../tracing.ts";
import { MAX_BLOCKS } from "./find_drawings.ts";
import { type Judgement, judgeSheet } from "./judge_sheet.ts";
import { landscapeOf } from "./landscape.ts";

/** Most pictures are no sheets, and a rough look shows that. */
const GLANCE_BLOCKS = 60_000;
/** A logo or a figure often has two parts. */
const LEAST_COUNT = 3;
/** Drawings have a depth of this fraction of their size, and letters less. */
const PLUMP = 0.52;
/** Many a drawing has three parts, so those must be plumper. */
const PLUMP_TRIO = 0.7;
/** On a sheet, the usual drawing has this fraction of the largest one's size. */
const ALIKE_FRACTION = 0.55;
/** Stickers whose areas are within this factor of each other have come apart already. */
const EVEN_AREAS = 4;
const LEAST_EVEN_STICKERS = 5;
/** With this many stickers for each drawing, its captions or sparkles have come loose. */
const LOOSE_PARTS = 1.3;

/**
 * The count that `auto` would find, if the picture looks like a sheet and that would change its
 * cuts.
 */
export function hintedCount(tracing: FullTracing): number | undefined {
  const { sheet } = artworkOf(tracing);
  if (!sheet || hasComeApart(tracing) || tracing.backgroundKind === "none") return undefined;
  const judge = (art: Binary, maxBlocks: number): Judgement =>
    judgeSheet(landscapeOf(art, { maxBlocks, dividers: sheet.dividers }));
  const needsCount = (judgement: Judgement): boolean =>
    looksLikeSheet(judgement) &&
    (judgement.count > tracing.stickers.length ||
      LOOSE_PARTS * judgement.count <= tracing.stickers.length);
  if (!needsCount(judge(sheet.art, GLANCE_BLOCKS))) return undefined;
  const judgement = judge(sheet.art, MAX_BLOCKS);
  return needsCount(judgement) ? judgement.count : undefined;
}

/** Whether several stickers are more likely the pieces of one design, such as a logo's words. */
export function looksLikePieces(tracing: FullTracing): boolean {
  const { sheet } = artworkOf(tracing);
  if (!sheet || tracing.stickers.length === 1 || hasComeApart(tracing)) return false;
  const options = { maxBlocks: GLANCE_BLOCKS, dividers: sheet.dividers };
  const judgement = judgeSheet(landscapeOf(sheet.art, options));
  return judgement.count < tracing.stickers.length || plumpnessOf(judgement) < PLUMP;
}

function hasComeApart({ stickers, joins }: FullTracing): boolean {
  if (joins.length > 0) return false;
  const largest = stickers.reduce((most, { area }) => Math.max(most, area), 0);
  const evenCount = stickers.filter(({ area }) => EVEN_AREAS * area >= largest).length;
  return evenCount >= LEAST_EVEN_STICKERS && LOOSE_PARTS * evenCount > stickers.length;
}

/** It is no lettering, and no logo. */
function looksLikeSheet(judgement: Judgement): boolean {
  const { candidates, count } = judgement;
  const sizes = candidates.slice(0, count).map(({ size }) => size);
  const areAlike = median(sizes) >= ALIKE_FRACTION * quantile(sizes, 0.999);
  return count >= LEAST_COUNT && areAlike &&
    plumpnessOf(judgement) >= (count === LEAST_COUNT ? PLUMP_TRIO : PLUMP);
}

function plumpnessOf({ candidates, count }: Judgement): number {
  return median(candidates.slice(0, count).map(({ peak, size }) => peak / size));
}
