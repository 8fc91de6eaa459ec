/** Knows how far each node is from the other terminals, which keeps excess from wandering. */
import { type HalfEdge, NO_HALF_EDGE, type Node, nodeCount } from "../layout.ts";
import { addressOf, after, allocateRecords } from "../memory.ts";
import { groupCount, groupStart, members } from "./groups.ts";
import { BATCH, FRESH, NONE, SINK } from "./state.ts";

/** What the distance heuristic knows of a node. A distance of 0 is not known yet. */
@unmanaged
export class Distances {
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

export let hasHeuristic = false;
let allDistances = changetype<Distances>(0);
let arrivals = changetype<Arrival>(0);
let arrivalCount = 0;
let ownGroup = NONE;
let touchLimit = i32.MAX_VALUE;

export function dropHeuristic(): void {
  hasHeuristic = false;
  touchLimit = i32.MAX_VALUE;
}

/** Has the distance heuristic built as soon as one flow touches this many nodes. */
export function wantHeuristicAfter(touchedCount: i32): void {
  touchLimit = touchedCount;
}

export function noteTouched(touchedCount: i32): void {
  if (touchedCount > touchLimit) buildHeuristic();
}

/** Tells the distance heuristic which group not to point at. */
export function leaveFrom(group: i32): void {
  ownGroup = group;
}

/** One breadth-first search from all groups, in which each node admits two. */
export function buildHeuristic(): void {
  if (hasHeuristic) return;
  allDistances = allocateRecords<Distances>(nodeCount);
  arrivals = allocateRecords<Arrival>(2 * nodeCount);
  memory.fill(addressOf(allDistances), 0, usize(nodeCount) * offsetof<Distances>());
  arrivalCount = 0;
  for (let group = 0; group < groupCount; group++) {
    for (let i = groupStart[group]; i < groupStart[group + 1]; i++) {
      // A terminal takes up both its distances, so that no other group's search passes through it.
      const known = distancesOf(members[i]);
      known.nearestGroup = group;
      known.toNearest = 1;
      known.toSecond = 1;
      arrive(members[i], group);
    }
  }
  let done = 0;
  while (done < arrivalCount) {
    done = spreadHeuristic(done);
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
  hasHeuristic = true;
}

function distancesOf(node: Node): Distances {
  return after(allDistances, node.index);
}

function arrive(node: Node, group: i32): void {
  const arrival = after(arrivals, arrivalCount++);
  arrival.node = node;
  arrival.group = group;
}

export function spreadHeuristic(done: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < arrivalCount; done++) {
    const node = after(arrivals, done).node;
    const group = after(arrivals, done).group;
    const from = distancesOf(node);
    const distance = 1 + select(from.toNearest, from.toSecond, from.nearestGroup == group);
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      const known = distancesOf(halfEdge.head);
      if (known.toNearest == 0) {
        known.nearestGroup = group;
        known.toNearest = distance;
      } else if (i32(known.nearestGroup != group) & i32(known.toSecond == 0)) {
        known.toSecond = distance;
      } else continue;
      arrive(halfEdge.head, group);
    }
  }
  return done;
}

/**
 * The half-edge with residual capacity that leads to a sink, or else to the fresh node nearest
 * another group.
 */
export function halfEdgeTowardsSinks(root: Node): HalfEdge {
  let best = NO_HALF_EDGE;
  let least = i32.MAX_VALUE;
  for (let halfEdge = root.first, end = root.end; halfEdge != end; halfEdge = halfEdge.next) {
    if (halfEdge.head.label > FRESH || halfEdge.residual == 0) continue;
    if (halfEdge.head.label == SINK) return halfEdge;
    const known = distancesOf(halfEdge.head);
    const distance = select(known.toSecond, known.toNearest, known.nearestGroup == ownGroup);
    best = select(halfEdge, best, distance < least);
    least = min(distance, least);
  }
  return best;
}
