/** The terminals: disjoint groups of nodes, listed one group after the other. */
import { type Node, nodeCount } from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";

export let members = noTable<Node>();
/** Group → where it begins in `members`. One more entry ends the last group. */
export let groupStart = noTable<i32>();
export let groupCount = 0;
/** Node index → the group whose side holds it, or NONE. */
export let owner = noTable<i32>();

export function allocateGroups(maxGroups: i32): void {
  members = allocateTable<Node>(nodeCount + 1);
  groupStart = allocateTable<i32>(maxGroups + 1);
  owner = allocateTable<i32>(nodeCount);
  groupStart[0] = 0;
  groupCount = 0;
}

/** Makes a group of the members that were written since the last one, up to `end`. */
export function closeGroup(end: i32): void {
  groupCount++;
  groupStart[groupCount] = end;
}
