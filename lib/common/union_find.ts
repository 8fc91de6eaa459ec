/** The root of an item in a union–find forest, whose path it shortens on the way. */
export function leaderOf(leaders: Int32Array, item: number): number {
  while (leaders[item] !== item) {
    leaders[item] = leaders[leaders[item]];
    item = leaders[item];
  }
  return item;
}

/** Numbers a forest's sets in the order of their roots. */
export function numberSets(leaders: Int32Array): { setOf: Int32Array; count: number } {
  const setOf = new Int32Array(leaders.length);
  let count = 0;
  for (let item = 0; item < leaders.length; item++) {
    if (leaders[item] === item) setOf[item] = count++;
  }
  for (let item = 0; item < leaders.length; item++) setOf[item] = setOf[leaderOf(leaders, item)];
  return { setOf, count };
}

/** A forest in which each item is alone. */
export function singleSets(count: number): Int32Array {
  const leaders = new Int32Array(count);
  for (let item = 0; item < count; item++) leaders[item] = item;
  return leaders;
}
