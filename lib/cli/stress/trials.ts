/** The inputs that `stress` generates. */
import { MAX_SEED, type Random, seededRandom } from "../../common/random.ts";
import { type Family, FAMILY_NAMES } from "../../sheet/generator/families.ts";
import { randomSheet } from "../../sheet/generator/random_sheet.ts";
import { fullInput, HARD_FAMILIES } from "../../sheet/generator/timing_cases.ts";
import { CONTEST, type Sheet } from "../../sheet/sheet.ts";
import type { Trial } from "./judge.ts";

export interface Plan {
  readonly seed: number;
  /** If it is given, there are just that many small runs, and none at the contest's limits. */
  readonly runs?: number;
  readonly seconds?: number;
  readonly families?: readonly Family[];
}

export interface GeneratedTrial extends Trial {
  /** From 1. */
  readonly run: number;
  readonly runCount: number;
  /** Is set for an input at the contest's limits. */
  readonly family?: Family;
}

const SMALL_RUNS = { count: 100, seconds: 10 };

export function* generateTrials(
  { seed, runs, seconds, families }: Plan,
): Generator<GeneratedTrial> {
  const random = seededRandom(seed);
  const smallCount = runs ?? SMALL_RUNS.count;
  const hard = runs ? [] : families ?? Object.keys(HARD_FAMILIES) as Family[];
  const runCount = smallCount + hard.length;
  for (let run = 1; run <= smallCount; run++) {
    const sheets = smallInput(run, { random, families: families ?? FAMILY_NAMES });
    yield { sheets, seconds: seconds ?? SMALL_RUNS.seconds, run, runCount };
  }
  for (const [i, family] of hard.entries()) {
    const sheets = fullInput(family, random);
    yield {
      sheets,
      seconds: seconds ?? CONTEST.seconds,
      run: smallCount + i + 1,
      runCount,
      family,
    };
  }
}

/**
 * Mostly many small cases, which find most mistakes. Every tenth run is one of the largest size.
 */
function smallInput(
  run: number,
  { random, families }: { random: Random; families: readonly Family[] },
): Sheet[] {
  const sheet = (rows: number, cols: number): Sheet => {
    const family = families[random(families.length)];
    return randomSheet({ family, rows, cols, seed: random(MAX_SEED) });
  };
  if (run % 10 === 0) {
    const rows = [100, 100, 2, 4, 2500, 5000][random(6)];
    return [sheet(rows, CONTEST.cells / rows)];
  }
  const side = (): number => CONTEST.minSide + random(Math.min(3 + run, 24));
  return Array.from(
    { length: run === 1 ? 1 : 1 + random(CONTEST.cases) },
    () => sheet(side(), side()),
  );
}
