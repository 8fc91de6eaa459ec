/** The errors for a cut that is infinite, or too large for a number. */
import { type ArcList, NONE } from "../arc_list.ts";
import { describeName } from "../names.ts";
import type { Groups } from "../terminals.ts";
import { tooLarge } from "./exactness.ts";
import { buildNetwork } from "./network.ts";

/** A long path is shown by this many nodes at either end. */
const LISTED_AT_END = 5;

/** No cut is finite. */
export class UnboundedError extends RangeError {
  /** The nodes along infinite arcs from one terminal to another. */
  readonly path: readonly number[];

  constructor(path: readonly number[], nameOf: (node: number) => unknown) {
    const route = describePath(path.map(nameOf));
    super(`the flow is unbounded: arcs of infinite capacity join ${route}, expected a finite cut`);
    this.path = path;
  }
}

export function describePath(nodes: readonly unknown[]): string {
  const names = nodes.map(describeName);
  const leftOut = names.length - 2 * LISTED_AT_END;
  if (leftOut > 1) names.splice(LISTED_AT_END, leftOut, `${leftOut} more`);
  return names.join(" -> ");
}

/** Says so if infinite arcs alone lead from one of the first `count` groups to another. */
export function refuseCut(
  arcs: ArcList,
  { groups, count }: { groups: Groups; count: number },
): never {
  const { first, head, capacity } = buildNetwork(arcs);
  const owner = groups.groupOf.slice();
  const parents = new Int32Array(arcs.nodeCount).fill(NONE);
  function wayBack(node: number): number[] {
    const way = [node];
    for (let at = parents[node]; at !== NONE; at = parents[at]) way.push(at);
    return way;
  }
  const reached = [...groups.nodes.subarray(0, groups.start[count])];
  for (const node of reached) {
    for (let halfEdge = first[node]; halfEdge < first[node + 1]; halfEdge++) {
      const other = head[halfEdge];
      if (capacity[halfEdge] < Infinity || owner[other] === owner[node]) continue;
      if (owner[other] !== NONE) {
        const path = [...wayBack(node).reverse(), ...wayBack(other)];
        if (owner[other] < owner[node]) path.reverse();
        throw new UnboundedError(path, (member) => groups.names?.nameOf(member) ?? member);
      }
      owner[other] = owner[node];
      parents[other] = node;
      reached.push(other);
    }
  }
  throw tooLarge();
}
