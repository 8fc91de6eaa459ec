/** A graph's groups for isolating cuts. */
import { closeGroup, groupCount, groupStart, members } from "../flow/groups.ts";
import { SINK } from "../flow/state.ts";
import { makeRoot } from "../flow/trees.ts";
import { INFINITE_DEFICIT, nodeAt } from "../layouts/adjacency.ts";

/** Where the caller writes the indices of all members, one group after the other. */
export function stagingAddress(): usize {
  return members.addressAt(0);
}

/** Makes a group of the staged members up to `end`. */
export function addGroup(end: i32): void {
  for (let i = groupStart[groupCount]; i < end; i++) {
    members[i] = nodeAt(load<i32>(members.addressAt(i)));
    makeRoot(members[i], SINK, INFINITE_DEFICIT);
  }
  closeGroup(end);
}
