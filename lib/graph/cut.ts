import { type ArcList, NONE } from "./arc_list.ts";

/** A minimum cut. */
export interface Cut {
  /** The total capacity of the arcs that are cut. */
  readonly value: number;
  /** The nodes on the side of the source or terminal, ascending. Of tied cuts, the smallest side. */
  readonly sourceSide: readonly number[];
  /** The numbers of the arcs and edges that leave that side, ascending. */
  readonly arcs: readonly number[];
}

/** Minimum cuts around the first few of some groups, in flat form. */
export interface Sides {
  /** Group → the value of its cut. */
  readonly values: Float64Array;
  /** Node → the group whose side holds it, or {@link NONE}. */
  readonly owner: Int32Array;
}

/** Calls `visit` for each arc and each side that it leaves. An edge can leave two. */
export function forEachCrossing(
  { from, to, undirected }: ArcList,
  owner: Int32Array,
  visit: (arc: number, group: number) => void,
): void {
  for (let arc = 0; arc < from.length; arc++) {
    const tailGroup = owner[from[arc]];
    const tipGroup = owner[to[arc]];
    if (tailGroup === tipGroup) continue;
    if (tailGroup !== NONE) visit(arc, tailGroup);
    if (tipGroup !== NONE && undirected[arc] === 1) visit(arc, tipGroup);
  }
}

/** Spells out the nodes and arcs of each cut. */
export function listCuts(arcs: ArcList, { values, owner }: Sides): Cut[] {
  const cuts = Array.from(
    values,
    (value) => ({ value, sourceSide: [] as number[], arcs: [] as number[] }),
  );
  for (let node = 0; node < arcs.nodeCount; node++) {
    if (owner[node] !== NONE && owner[node] < cuts.length) cuts[owner[node]].sourceSide.push(node);
  }
  forEachCrossing(arcs, owner, (arc, group) => {
    if (group < cuts.length) cuts[group].arcs.push(arc);
  });
  return cuts;
}
