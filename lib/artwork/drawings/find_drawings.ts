/** Divides a sheet's art among its drawings. */
import { plural } from "../../common/wording.ts";
import type { Bounds } from "../raster/bounds.ts";
import type { Binary, Labels } from "../raster/grid.ts";
import { assignOwners } from "./assign.ts";
import { chooseDrawings, type Judgement, judgeSheet } from "./judge_sheet.ts";
import { landscapeOf } from "./landscape.ts";

/**
 * It holds at any scale. The drawings are numbered first, and then the far marks that are left out.
 */
export interface Drawings {
  readonly count: number;
  readonly blockSize: number;
  /**
   * Block → the drawing or mark whose art it has, or is nearest to. There is a rim of one more all
   * round.
   */
  readonly owners: Labels;
  /** What is doubtful about the count. */
  readonly warning?: string;
}

export interface SheetOptions {
  readonly count: number | "auto";
  readonly dividers: readonly Bounds[];
  /** Parts that are within this many pixels of a drawing always go with one. */
  readonly nearPixels: number;
  /** Whether no background was found, so that all of the picture is art. */
  readonly isAllArt: boolean;
}

/** An A4 page then has blocks of a quarter of a millimetre. */
export const MAX_BLOCKS = 1_000_000;
/** With less than this fraction of the best score, a mark is no drawing even if it is asked for. */
const LEAST_FRACTION = 0.04;
/** Scores drop by this factor between the drawings and their loose parts. */
const CLEAR_DROP = 2;
/** Among equals they drop by less than this. */
const NO_DROP = 1.1;

/** Throws unless the sheet can have `count` drawings. */
export function findDrawings(art: Binary, options: SheetOptions): Drawings {
  const landscape = landscapeOf(art, { maxBlocks: MAX_BLOCKS, dividers: options.dividers });
  const judgement = judgeSheet(landscape);
  const count = options.count === "auto" ? judgement.count : options.count;
  checkCount(judgement, { ...options, count });
  const { blockSize } = landscape.depths;
  const drawings = chooseDrawings(judgement, count);
  const owners = assignOwners({ landscape, drawings, near: options.nearPixels / blockSize });
  return { count, blockSize, owners, warning: warningFor(judgement, options) };
}

function checkCount(
  { candidates, drops, count: likeliest }: Judgement,
  { count, isAllArt }: { count: number; isAllArt: boolean },
): void {
  const isTooMany = count > candidates.length ||
    candidates[count - 1].score < LEAST_FRACTION * candidates[0].score;
  // The best has no waist to lower its score.
  const isTooFew = count < likeliest && drops[likeliest - 1] >= CLEAR_DROP &&
    drops[count - 1] < (count === 1 ? CLEAR_DROP : NO_DROP);
  if (!isTooMany && !isTooFew) return;
  const found = `found ${plural(likeliest, "drawing")}, expected ${count}`;
  if (likeliest > 1) {
    throw new RangeError(
      `${found}: give --count ${likeliest}${count === 1 ? ", or --one for one sticker" : ""}`,
    );
  }
  throw new RangeError(
    isAllArt ? `${found}: no background was found, so name its colour with --background` : found,
  );
}

function warningFor(
  { drops, count: likeliest }: Judgement,
  { count }: SheetOptions,
): string | undefined {
  if (count === "auto") {
    if (drops[likeliest - 1] >= CLEAR_DROP) return undefined;
    return `${
      plural(likeliest, "drawing")
    } were counted, but it was a close call: --count N decides it`;
  }
  if (count === likeliest || count === 1) return undefined;
  return `the sheet looks like ${
    plural(likeliest, "drawing")
  }, not ${count}: check that each line holds one`;
}
