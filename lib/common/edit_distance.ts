/**
 * The fewest typos that turn one word into another. A typo is a letter too many, too few, or wrong.
 */
export function editDistance(one: string, other: string): number {
  // For the start of `one` so far, its distance from each start of `other`.
  let distances = Array.from({ length: other.length + 1 }, (_, length) => length);
  for (let i = 0; i < one.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < other.length; j++) {
      next.push(
        Math.min(distances[j] + Number(one[i] !== other[j]), distances[j + 1] + 1, next[j] + 1),
      );
    }
    distances = next;
  }
  return distances[other.length];
}
