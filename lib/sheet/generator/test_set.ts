/** A set of tests for the contest problem, within its limits. Each name says what it tests. */
import { type Random, seededRandom } from "../../common/random.ts";
import { CONTEST, type Sheet } from "../sheet.ts";
import * as corner from "./corner_cases.ts";
import { FAMILIES, type Family, FAMILY_NAMES } from "./families.ts";
import { SheetBuilder } from "./sheet_builder.ts";
import { fullInput, HARD_FAMILIES } from "./timing_cases.ts";

export interface Test {
  readonly group: "sample" | "secret";
  /** It begins with a number, so that judges run the quick tests first. */
  readonly name: string;
  readonly sheets: readonly Sheet[];
}

type Size = readonly [rows: number, cols: number];
type Maker = (random: Random) => Sheet[];

const { cases: MOST_CASES, cells: MOST_CELLS, cost: MOST_COST } = CONTEST;
const { blobs, contacts, cross, dots, few, funnel, mixed, rings, snakes, strips } = FAMILIES;
const SQUARE: Size = [100, 100];
const WIDE: Size = [2, MOST_CELLS / 2];
const TALL: Size = [MOST_CELLS / 2, 2];

function draw(pattern: corner.Pattern, [rows, cols]: Size, random: Random): Sheet {
  const builder = new SheetBuilder({ rows, cols }, random);
  pattern(builder);
  return builder.finish();
}

/** Each pattern at each size. */
function each(patterns: corner.Pattern[], sizes: Size[]): Maker {
  return (random) =>
    patterns.flatMap((pattern) => sizes.map((size) => draw(pattern, size, random)));
}

/** The most cases, with sides between two lengths. */
function many(patterns: corner.Pattern[], [least, most]: [number, number]): Maker {
  return (random) => {
    const side = (): number => least + random(most - least + 1);
    return Array.from(
      { length: MOST_CASES },
      (_, i) => draw(patterns[i % patterns.length], [side(), side()], random),
    );
  };
}

function allCosting(cost: number): Maker {
  const patterns = [dots, blobs, cross, rings, snakes, corner.lattice];
  return each(patterns.map((pattern) => corner.costingAll(cost, pattern)), [SQUARE, [17, 23]]);
}

/**
 * Large and small, wide and tall, crowded and bare, so that whatever one case leaves behind shows.
 */
function unlikeCases(random: Random): Sheet[] {
  const sizes: Size[] = [SQUARE, [2, 2], WIDE, [9, 7], TALL, [3, 40], [250, 40]];
  const patterns = [corner.crowd, ...FAMILY_NAMES.map((family) => FAMILIES[family])];
  return Array.from(
    { length: MOST_CASES },
    (_, i) => draw(patterns[i % patterns.length], sizes[i % sizes.length], random),
  );
}

const SAMPLES: Record<string, Maker> = {
  "separate-stickers": each([blobs], [[4, 9], [8, 12]]),
  "a-sticker-with-a-hole": each([rings], [[11, 11]]),
};

const SECRETS: Record<string, Maker> = {
  "smallest-sheets": many([corner.noise], [2, 2]),
  "tiny-sheets": many([corner.noise], [2, 4]),
  "small-sheets": many([corner.noise], [4, 9]),
  "random-ink": many([corner.noise], [10, 30]),
  "every-family": many(Object.values(FAMILIES), [8, 40]),
  "contacts-at-a-point": many([contacts, corner.diamonds], [6, 40]),
  "nested-holes": many([corner.closeRings, corner.lattice, corner.diamonds, rings], [9, 60]),
  "2-by-5000": each([corner.crowd, corner.solid, strips, dots, few], [WIDE]),
  "5000-by-2": each([corner.crowd, corner.solid, strips, dots, few], [TALL]),
  "exactly-1000-stickers": each([corner.crowd], [SQUARE, [64, 66], [4, 2500], [2500, 4]]),
  "largest-stickers": each([corner.solid, corner.closeRings, corner.lattice, corner.diamonds], [
    SQUARE,
  ]),
  "every-cost-1": allCosting(1),
  "every-cost-1000": allCosting(MOST_COST),
  "greatest-answer": each([corner.costingAll(MOST_COST, corner.fold)], [[5, 2000]]),
  "cuts-far-from-the-ink": (random) => [
    ...each([corner.farDiamond, funnel, cross, mixed], [SQUARE, [30, 30]])(random),
    ...each([corner.farEnds], [[4, 2500], [2500, 4], [10, 1000]])(random),
  ],
  "unlike-cases": unlikeCases,
  "time-thin-sheets": each(
    [corner.crowd, corner.farEnds, strips, few, dots],
    Array(5).fill([[4, 2500], TALL]).flat(),
  ),
  ...Object.fromEntries(
    Object.entries(HARD_FAMILIES).map(([family, name]) => [
      `time-${name}`,
      (random: Random) => fullInput(family as Family, random),
    ]),
  ),
};

/** The same seed gives the same tests. */
export function* testSet(seed: number): Generator<Test> {
  const random = seededRandom(seed);
  for (const [group, makers] of [["sample", SAMPLES], ["secret", SECRETS]] as const) {
    for (const [i, [name, make]] of Object.entries(makers).entries()) {
      yield { group, name: `${String(i + 1).padStart(2, "0")}-${name}`, sheets: make(random) };
    }
  }
}
