// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { tally, withSettings } from "../../lib/kernel/kernel.ts";

/** Each way in which a cut can be found. With next to no patience, the relay's algorithms all run. */
export const PATHS = {
  "kernel": {},
  "kernel's relay": { workBudget: 0.05 },
  "TypeScript fallback": { isEnabled: false },
};

export const onFallback = (work) => withSettings(PATHS["TypeScript fallback"], work);

/** Runs a check once on each path, and sees that no other path ran in its place. */
export function onEachPath(check) {
  for (const [path, settings] of Object.entries(PATHS)) {
    const idle = path === "TypeScript fallback" ? "kernelRuns" : "plainRuns";
    const before = tally[idle];
    try {
      withSettings(settings, check);
    } catch (error) {
      throw new Error(`failed on the ${path}`, { cause: error });
    }
    assertEquals(tally[idle], before, `the ${path} did not run alone`);
  }
}

export const testEachPath = (name, check) => Deno.test(name, () => onEachPath(check));

/** The steps that the kernel takes for some work. */
export function stepsOf(work) {
  const before = tally.kernelSteps;
  work();
  return tally.kernelSteps - before;
}
