/** Knows how far each node is from the other terminals, which keeps excess from wandering. */
import { NO_SLOT, type Node, nodeAt, nodeCount, type Slot } from "../layout.ts";
import { allocateTable, noTable } from "../memory.ts";
import { groupCount, groupStart, members } from "./groups.ts";
import { BATCH, FRESH, NONE, SINK } from "./state.ts";

export let hasCompass = false;
// A node has two entries: 2 * index for its nearest group, and the next for its second nearest.
let groupAt = noTable<i32>();
let distanceAt = noTable<i32>();
let entries = noTable<i32>();
let entryCount = 0;
let ownGroup = NONE;

export function dropCompass(): void {
  hasCompass = false;
}

/** Tells the compass which group not to point at. */
export function leaveFrom(group: i32): void {
  ownGroup = group;
}

/** One breadth-first search from all groups, in which each node admits two. */
export function buildCompass(): void {
  groupAt = allocateTable<i32>(2 * nodeCount);
  distanceAt = allocateTable<i32>(2 * nodeCount);
  entries = allocateTable<i32>(2 * nodeCount);
  groupAt.fillBytes(u8(NONE), 2 * nodeCount);
  distanceAt.fillBytes(0, 2 * nodeCount);
  entryCount = 0;
  for (let group = 0; group < groupCount; group++) {
    for (let i = groupStart[group]; i < groupStart[group + 1]; i++) {
      // A terminal takes up both its entries, so that no other group's search passes through it.
      const nearest = 2 * members[i].index;
      groupAt[nearest] = group;
      groupAt[nearest + 1] = group;
      entries[entryCount++] = nearest;
    }
  }
  for (let done = 0; done < entryCount;) done = spreadCompass(done);
  hasCompass = true;
}

export function spreadCompass(done: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < entryCount; done++) {
    const from = entries[done];
    const node = nodeAt(from >> 1);
    const group = groupAt[from];
    for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
      const nearest = 2 * slot.head.index;
      const entry = groupAt[nearest] == NONE ? nearest : nearest + 1;
      if (groupAt[nearest] == group || groupAt[entry] != NONE) continue;
      groupAt[entry] = group;
      distanceAt[entry] = distanceAt[from] + 1;
      entries[entryCount++] = entry;
    }
  }
  return done;
}

/** The slot with room that leads to a sink, or else to the fresh node nearest another group. */
export function slotTowardsSinks(root: Node): Slot {
  let best = NO_SLOT;
  let least = i32.MAX_VALUE;
  for (let slot = root.first, end = root.end; slot != end; slot = slot.next) {
    if (slot.head.label > FRESH || slot.room == 0) continue;
    if (slot.head.label == SINK) return slot;
    const nearest = 2 * slot.head.index;
    const distance = distanceAt[nearest + i32(groupAt[nearest] == ownGroup)];
    best = select(slot, best, distance < least);
    least = min(distance, least);
  }
  return best;
}
