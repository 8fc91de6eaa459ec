// @ts-nocheck: tests have no annotations.
/** `deno task test:long` sets this, and CI runs it. */
export const IS_LONG = Boolean(Deno.env.get("LONG"));

/** How many rounds a property test plays: a few in the quick form, and more in the long one. */
export const rounds = (quick, long) => Number(Deno.env.get("ROUNDS") ?? (IS_LONG ? long : quick));

/** Registers a test that has no quick form. */
export function longTest(name, body) {
  if (IS_LONG) Deno.test(name, body);
}
