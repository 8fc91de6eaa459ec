export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** The value that this fraction of the values lie below, or 0 if there are none. */
export function quantile(values: readonly number[], fraction: number): number {
  return Float64Array.from(values).sort()[Math.floor(fraction * values.length)] ?? 0;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** The greater of two integers, with no branch: noise would make the processor mispredict one. */
export function branchlessMax(one: number, other: number): number {
  return one - ((one - other) & ((one - other) >> 31));
}
