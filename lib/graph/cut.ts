import { type Graph, partsOf } from "./graph.ts";
import { type ArcList, NONE } from "./arc_list.ts";

/** A set of nodes, and what leaves it. */
export interface Cut<Node = number> {
  /** The total capacity of the arcs that are cut. */
  readonly value: number;
  /** The nodes on the side of the source or terminal, in the graph's order. */
  readonly sourceSide: readonly Node[];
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
function forEachCrossing(
  { from, to, undirected }: ArcList,
  owner: Int32Array,
  visit: (arc: number, group: number) => void,
): void {
  for (let arc = 0; arc < from.length; arc++) {
    const tailGroup = owner[from[arc]];
    const headGroup = owner[to[arc]];
    if (tailGroup === headGroup) continue;
    if (tailGroup !== NONE) visit(arc, tailGroup);
    if (headGroup !== NONE && undirected[arc] === 1) visit(arc, headGroup);
  }
}

/** Spells out the nodes and arcs of each cut. */
export function listCuts<Node>(graph: Graph<Node>, { values, owner }: Sides): Cut<Node>[] {
  const { arcs, names } = partsOf(graph);
  const cuts = Array.from(
    values,
    (value) => ({ value, sourceSide: [] as Node[], arcs: [] as number[] }),
  );
  for (let node = 0; node < arcs.nodeCount; node++) {
    if (owner[node] !== NONE && owner[node] < cuts.length) {
      cuts[owner[node]].sourceSide.push(names.nameOf(node));
    }
  }
  forEachCrossing(arcs, owner, (arc, group) => {
    if (group < cuts.length) cuts[group].arcs.push(arc);
  });
  return cuts;
}

/** Is told how much of some work is done, from 0 to 1. */
export type Report = (fraction: number) => void;
