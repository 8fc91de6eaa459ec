/** Returns a whole number from 0 up to, but not including, `below`. */
export type Random = (below: number) => number;

/** The largest seed. */
export const MAX_SEED = 2 ** 32 - 1;

/** A counter run through a 32-bit mixer. Integer arithmetic only, so every runtime agrees. */
export function seededRandom(seed: number): Random {
  let counter = mix(seed);
  return (below) => {
    counter = (counter + 0x9e3779b9) | 0;
    return mix(counter) % below;
  };
}

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The numbers below `count`, in a random order. */
export function shuffledRange(count: number, random: Random): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const other = random(i + 1);
    order[i] = order[other];
    order[other] = i;
  }
  return order;
}
