/** Sorts items by their keys, which are whole and below `keyCount`. Ties keep their order. */
export function countingSort(
  items: Int32Array,
  { keyOf, keyCount }: { keyOf: ArrayLike<number>; keyCount: number },
): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let i = 0; i < items.length; i++) next[keyOf[items[i]] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[next[keyOf[items[i]]]++] = items[i];
  return sorted;
}
