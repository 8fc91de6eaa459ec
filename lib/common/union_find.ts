/** The root of an item in a union–find forest, whose path it shortens on the way. */
export function leaderOf(leaders: Int32Array, item: number): number {
  while (leaders[item] !== item) {
    leaders[item] = leaders[leaders[item]];
    item = leaders[item];
  }
  return item;
}
