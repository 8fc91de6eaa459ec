import { checkKeys } from "../../common/options.ts";
import { SheetBuilder } from "./sheet_builder.ts";
import { FAMILIES, type Family, FAMILY_NAMES } from "./families.ts";
import { MAX_SEED, seededRandom } from "../../common/random.ts";
import { checkSize, CONTEST, type Sheet } from "../sheet.ts";

/** Options for {@link randomSheet}. */
export interface RandomSheetOptions {
  /** The pattern of ink and costs. `"blobs"` by default. */
  family?: Family;
  /** The number of rows, 2 or more. 12 by default. */
  rows?: number;
  /** The number of columns, 2 or more. 18 by default. */
  cols?: number;
  /** An integer from 0 to 2³² − 1. 1 by default. */
  seed?: number;
}

/**
 * Makes a valid sheet with at least one sticker. The same options give the same sheet on every
 * runtime, and a sheet of up to 10,000 cells keeps to all the contest's limits.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { randomSheet, solve } from "@kisscut/kisscut";
 *
 * const sheet = randomSheet({ family: "rings", rows: 15, cols: 15, seed: 4 });
 * assertEquals(solve(sheet).stickers.length, 2);
 * ```
 *
 * @throws {RangeError} For an unknown family, or a size or seed out of range.
 */
export function randomSheet(options: RandomSheetOptions = {}): Sheet {
  checkKeys(options, "randomSheet");
  const [sheet] = randomSheets(options);
  return sheet;
}

/** An endless run of sheets from one seed. The first is that of {@link randomSheet}. */
export function* randomSheets(
  { family = "blobs", rows = 12, cols = 18, seed = 1 }: RandomSheetOptions,
): Generator<Sheet, never> {
  if (!FAMILY_NAMES.includes(family)) {
    throw new RangeError(
      `the family is ${JSON.stringify(family)}, expected one of ${FAMILY_NAMES.join(", ")}`,
    );
  }
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new RangeError(`the seed is ${seed}, expected an integer from 0 to ${MAX_SEED}`);
  }
  checkSize(rows, cols, CONTEST.minSide);
  for (const random = seededRandom(seed);;) {
    const builder = new SheetBuilder({ rows, cols }, random);
    FAMILIES[family](builder);
    yield builder.finish();
  }
}
