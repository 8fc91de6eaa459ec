/**
 * The first place from `start` on at which descending numbers are at most a value, or their length.
 */
export function firstAtMost(
  numbers: readonly number[],
  { value, start }: { value: number; start: number },
): number {
  for (let end = numbers.length; start < end;) {
    const middle = (start + end) >> 1;
    if (numbers[middle] <= value) end = middle;
    else start = middle + 1;
  }
  return start;
}
