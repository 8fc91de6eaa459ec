// @ts-nocheck: tests have no annotations.
/** Capacities at the places where code changes its ways. */

/**
 * The scan counts in 1,024 steps, of a unit that doubles with each power of two; joins have 16 bits;
 * the narrow kernel ends at 2^31; fractions keep 45 bits, decimals 50, and whole numbers 53.
 */
const THRESHOLD_BITS = [10, 11, 11, 12, 15, 16, 31, 32, 45, 49];

/** Returns a maker of whole capacities for one graph, so that a few of them add up to about a threshold. */
export function aroundThreshold(random) {
  const bits = random(3) ? THRESHOLD_BITS[random(THRESHOLD_BITS.length)] : 1 + random(49);
  const share = Math.floor(2 ** bits / (1 + random(4)));
  // Differences of about one step are the ones that rounding hides.
  const step = Math.max(1, 2 ** (bits - 11 - random(2)));
  return () =>
    Math.max(0, share * (1 + Number(random(6) === 0)) + step * (random(7) - 3) + random(2));
}
