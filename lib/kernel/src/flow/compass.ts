/** Knows how far each node is from the other terminals, which keeps excess from wandering. */
import { NO_SLOT, type Node, nodeCount, type Slot } from "../layout.ts";
import { addressOf, after, allocateRecords } from "../memory.ts";
import { groupCount, groupStart, members } from "./groups.ts";
import { BATCH, FRESH, NONE, SINK } from "./state.ts";

/** What the compass knows of a node. A distance of 0 is not known yet. */
@unmanaged
export class Bearing {
  nearestGroup: i32;
  toNearest: i32;
  toSecond: i32;
}

/** A group's search has reached a node. */
@unmanaged
export class Arrival {
  node: Node;
  group: i32;
}

export let hasCompass = false;
let bearings = changetype<Bearing>(0);
let arrivals = changetype<Arrival>(0);
let arrivalCount = 0;
let ownGroup = NONE;
let touchLimit = i32.MAX_VALUE;

export function dropCompass(): void {
  hasCompass = false;
  touchLimit = i32.MAX_VALUE;
}

/** Has the compass built as soon as one flow touches this many nodes. */
export function wantCompassAfter(touchedCount: i32): void {
  touchLimit = touchedCount;
}

export function noteTouched(touchedCount: i32): void {
  if (touchedCount > touchLimit) buildCompass();
}

/** Tells the compass which group not to point at. */
export function leaveFrom(group: i32): void {
  ownGroup = group;
}

/** One breadth-first search from all groups, in which each node admits two. */
export function buildCompass(): void {
  if (hasCompass) return;
  bearings = allocateRecords<Bearing>(nodeCount);
  arrivals = allocateRecords<Arrival>(2 * nodeCount);
  memory.fill(addressOf(bearings), 0, usize(nodeCount) * offsetof<Bearing>());
  arrivalCount = 0;
  for (let group = 0; group < groupCount; group++) {
    for (let i = groupStart[group]; i < groupStart[group + 1]; i++) {
      // A terminal takes up both its distances, so that no other group's search passes through it.
      const bearing = bearingOf(members[i]);
      bearing.nearestGroup = group;
      bearing.toNearest = 1;
      bearing.toSecond = 1;
      arrive(members[i], group);
    }
  }
  for (let done = 0; done < arrivalCount;) {
    done = spreadCompass(done);
    if (2 * done < arrivalCount) continue;
    // Moving the queue back keeps it in the cache, and leaves most of its memory untouched.
    arrivalCount -= done;
    memory.copy(
      addressOf(arrivals),
      addressOf(after(arrivals, done)),
      usize(arrivalCount) * offsetof<Arrival>(),
    );
    done = 0;
  }
  hasCompass = true;
}

function bearingOf(node: Node): Bearing {
  return after(bearings, node.index);
}

function arrive(node: Node, group: i32): void {
  const arrival = after(arrivals, arrivalCount++);
  arrival.node = node;
  arrival.group = group;
}

export function spreadCompass(done: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < arrivalCount; done++) {
    const node = after(arrivals, done).node;
    const group = after(arrivals, done).group;
    const from = bearingOf(node);
    const distance = 1 + select(from.toNearest, from.toSecond, from.nearestGroup == group);
    for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
      const bearing = bearingOf(slot.head);
      if (bearing.toNearest == 0) {
        bearing.nearestGroup = group;
        bearing.toNearest = distance;
      } else if (i32(bearing.nearestGroup != group) & i32(bearing.toSecond == 0)) {
        bearing.toSecond = distance;
      } else continue;
      arrive(slot.head, group);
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
    const bearing = bearingOf(slot.head);
    const distance = select(bearing.toSecond, bearing.toNearest, bearing.nearestGroup == ownGroup);
    best = select(slot, best, distance < least);
    least = min(distance, least);
  }
  return best;
}
