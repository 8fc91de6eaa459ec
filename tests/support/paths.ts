// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { runsSince } from "../../lib/cli/stats.ts";
import { tally, withSettings } from "../../lib/kernel/kernel.ts";

/** Each way in which a cut can be found. With next to no work budget, the whole portfolio runs. */
export const PATHS = {
  "kernel": {},
  "kernel's portfolio": { workBudget: 0.05 },
  "TypeScript fallback": { isEnabled: false },
};

export const onFallback = (work) => withSettings(PATHS["TypeScript fallback"], work);

/** Runs a check once on each path, and sees that this path ran, and no other in its place. */
export function onEachPath(check) {
  for (const [path, settings] of Object.entries(PATHS)) {
    const before = { ...tally };
    try {
      withSettings(settings, check);
    } catch (error) {
      throw new Error(`failed on the ${path}`, { cause: error });
    }
    const { kernelRuns, fallbackRuns } = runsSince(before);
    const isFallback = settings.isEnabled === false;
    const [own, other] = isFallback ? [fallbackRuns, kernelRuns] : [kernelRuns, fallbackRuns];
    assertEquals(other, 0, `the ${path} did not run alone`);
    assert(own > 0, `the ${path} did not run`);
  }
}

export const testEachPath = (name, check) => Deno.test(name, () => onEachPath(check));

/** The steps that the kernel takes for some work. */
export function stepsOf(work) {
  const before = tally.kernelSteps;
  work();
  return tally.kernelSteps - before;
}
