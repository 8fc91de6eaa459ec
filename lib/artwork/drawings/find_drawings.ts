/** Divides a sheet's art among its drawings. */
import { plural } from "../../common/wording.ts";
import type { Box } from "../boxes.ts";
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
  /** Drawing → the user's box for it, in pixels, if there are any. */
  readonly boxes?: readonly Box[];
  /** What is doubtful about the division. */
  readonly warnings: readonly (string | undefined)[];
}

export interface SheetOptions {
  readonly count: number | "auto";
  readonly dividers: readonly Bounds[];
  /** Parts that are within this many pixels of a drawing always go with one. */
  readonly nearPixels: number;
  /** Is given if no background was found. It looks for one that gives so many drawings. */
  readonly backgroundFor?: (count: number) => string | undefined;
}

/** The way out, wherever a count is in doubt. */
export const SAY_WHERE = "--grid or --box says where the stickers are";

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
  checkCount(judgement, { ...options, count, art });
  const { blockSize } = landscape.depths;
  const drawings = chooseDrawings(judgement, count);
  const owners = assignOwners({ landscape, drawings, near: options.nearPixels / blockSize });
  return { count, blockSize, owners, warnings: [warningFor(judgement, options)] };
}

function checkCount(
  { candidates, drops, count: likeliest }: Judgement,
  { count, backgroundFor, art }: SheetOptions & { count: number; art: Binary },
): void {
  const isTooMany = count > candidates.length ||
    candidates[count - 1].score < LEAST_FRACTION * candidates[0].score;
  // The best has no waist to lower its score.
  const isTooFew = count < likeliest && drops[likeliest - 1] >= CLEAR_DROP &&
    drops[count - 1] < (count === 1 ? CLEAR_DROP : NO_DROP);
  if (!isTooMany && !isTooFew) return;
  const found = `found ${plural(likeliest, "drawing")}, expected ${count}`;
  const sayWhere = `${SAY_WHERE}, in the picture's ${art.width} x ${art.height} pixels`;
  if (backgroundFor) {
    const background = backgroundFor(count);
    const cure = background
      ? `give --background ${background}`
      : "name its colour with --background";
    throw new RangeError(`${found}: no background was found, so ${cure}; then ${sayWhere}`);
  }
  if (likeliest === 1) throw new RangeError(`${found}: ${sayWhere}`);
  const asOne = count === 1 ? ", or --one for one sticker" : "";
  throw new RangeError(`${found}: give --count ${likeliest}${asOne}; or ${sayWhere}`);
}

function warningFor(
  { drops, count: likeliest }: Judgement,
  { count, backgroundFor }: SheetOptions,
): string | undefined {
  const drawings = plural(likeliest, "drawing");
  const isClear = drops[likeliest - 1] >= CLEAR_DROP;
  if (count === "auto" && backgroundFor) {
    return `${drawings} counted with no background: name it with --background; then ${SAY_WHERE}`;
  }
  if (count === "auto") {
    if (isClear) return undefined;
    return `${drawings} were counted, but it was a close call: --count N decides it, or ${SAY_WHERE}`;
  }
  // Where our own count is a close call, the user's is the better one.
  if (count === likeliest || count === 1 || !isClear) return undefined;
  return `the sheet looks like ${drawings}, not ${count}: check that each line holds one; if not, ${SAY_WHERE}`;
}
