/** A union–find forest with path halving: item → its parent. */
export type DisjointSets = Int32Array;

/** A forest in which each item is alone. */
export function makeSets(count: number): DisjointSets {
  const sets = new Int32Array(count);
  for (let item = 0; item < count; item++) sets[item] = item;
  return sets;
}

/** The root of an item's set. */
export function find(sets: DisjointSets, item: number): number {
  while (sets[item] !== item) {
    sets[item] = sets[sets[item]];
    item = sets[item];
  }
  return item;
}

/** Joins the first item's set to the second's, whose root stays. Returns whether they were two. */
export function union(sets: DisjointSets, item: number, other: number): boolean {
  const root = find(sets, item);
  const otherRoot = find(sets, other);
  sets[root] = otherRoot;
  return root !== otherRoot;
}

/** Numbers the sets in the order of their roots. */
export function numberSets(sets: DisjointSets): { setOf: Int32Array; count: number } {
  const setOf = new Int32Array(sets.length);
  let count = 0;
  for (let item = 0; item < sets.length; item++) {
    if (sets[item] === item) setOf[item] = count++;
  }
  for (let item = 0; item < sets.length; item++) setOf[item] = setOf[find(sets, item)];
  return { setOf, count };
}
