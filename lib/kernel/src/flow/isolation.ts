/**
 * Cuts one group from all the others, on undirected edges. Between cuts every group's members are
 * sinks, all other nodes are fresh, and no edge of a fresh node carries flow.
 */
import { INFINITE_DEFICIT, nodeCount } from "../layout.ts";
import { leaveFrom } from "./distance_heuristic.ts";
import { groupCount, groupStart, members, owner } from "./groups.ts";
import { maximiseFlow } from "./portfolio.ts";
import { BATCH, CUT_OFF, FRESH, NONE, queue, SINK, SOURCE, work } from "./state.ts";
import { clearTrees, deposit, makeRoot, stranded, touched, touchedCount } from "./trees.ts";

/** Whether `owner` is kept up. The values alone need no pass over the graph. */
let wantsSides = false;
/** The number of nodes that all cuts so far have touched. */
let touchedTotal: f64 = 0;

export function beginIsolation(withSides: bool): void {
  wantsSides = withSides;
  touchedTotal = 0;
  if (!withSides) return;
  owner.fillBytes(u8(NONE), nodeCount);
  for (let group = 0; group < groupCount; group++) {
    for (let i = groupStart[group]; i < groupStart[group + 1]; i++) owner[members[i].index] = group;
  }
}

export function ownerAddress(): usize {
  return owner.addressAt(0);
}

function groupSize(group: i32): i32 {
  return groupStart[group + 1] - groupStart[group];
}

/** The group that has half of all members or more, or NONE. */
export function majorityGroup(): i32 {
  for (let group = 0; group < groupCount; group++) {
    if (2 * groupSize(group) >= groupStart[groupCount]) return group;
  }
  return NONE;
}

/** The capacity from a group to fresh nodes, or some of it once that is `enough`. */
export function supplyOf(group: i32, enough: f64): f64 {
  let supply: i64 = 0;
  for (let i = groupStart[group]; i < groupStart[group + 1] && f64(supply) < enough; i++) {
    for (
      let halfEdge = members[i].first, end = members[i].end;
      halfEdge != end;
      halfEdge = halfEdge.next
    ) {
      if (halfEdge.head.label == FRESH) supply += halfEdge.capacity;
    }
  }
  return f64(supply);
}

export function workDone(): f64 {
  return f64(work);
}

/** How many times over the cuts so far have touched the graph. */
export function coverage(): f64 {
  return touchedTotal / nodeCount;
}

/** Returns a group's cut, and makes its side a sink: smallest sides never overlap. */
export function cutGroup(group: i32): f64 {
  const value = flowFrom(group);
  finishFlow(group, true);
  return value;
}

/** Leaves a maximum preflow from a group in the graph, and returns its value. */
export function flowFrom(group: i32): f64 {
  leaveFrom(group);
  clearTrees();
  labelMembers(groupStart[group], groupStart[group + 1], SOURCE);
  const supply = saturate(groupStart[group], groupStart[group + 1]);
  maximiseFlow();
  return f64(supply - stranded);
}

/** Takes the last flow off again. The nodes that it cut off may stay with its group. */
export function finishFlow(group: i32, keepsSide: bool): void {
  labelMembers(groupStart[group], groupStart[group + 1], SINK);
  resetTouched(keepsSide ? group : NONE);
}

/**
 * Returns the same cut by a flow the other way, from all other groups into this one. Nearly all of
 * a dominant group's own excess would be stranded, and proving that in its pockets is slow.
 */
export function cutFromOutside(group: i32): f64 {
  const start = groupStart[group];
  const end = groupStart[group + 1];
  const last = groupStart[groupCount];
  clearTrees();
  labelMembers(0, start, SOURCE);
  labelMembers(end, last, SOURCE);
  const supply = saturate(0, start) + saturate(end, last);
  maximiseFlow();
  const value = f64(supply - stranded);
  const claimedCount = wantsSides ? claimSinkSide(group) : 0;
  labelMembers(0, start, SINK);
  labelMembers(end, last, SINK);
  resetTouched(NONE);
  for (let i = 0; i < claimedCount; i++) makeRoot(queue[i], SINK, INFINITE_DEFICIT);
  return value;
}

function labelMembers(start: i32, end: i32, label: i32): void {
  const nodes = members;
  for (let i = start; i < end; i++) nodes[i].label = label;
}

/**
 * Saturates the half-edges that leave some sources. Their residual capacities are never read, and
 * stay as they are.
 */
function saturate(start: i32, end: i32): i64 {
  let supply: i64 = 0;
  for (; start < end; start += BATCH) supply += saturateBatch(start, min(start + BATCH, end));
  return supply;
}

export function saturateBatch(start: i32, end: i32): i64 {
  let supply: i64 = 0;
  for (let i = start; i < end; i++) {
    const source = members[i];
    for (
      let halfEdge = source.first, stop = source.end;
      halfEdge != stop;
      halfEdge = halfEdge.next
    ) {
      if (halfEdge.head.label == SOURCE) continue;
      const capacity = halfEdge.capacity;
      if (capacity == 0) continue;
      supply += capacity;
      deposit(halfEdge.head, capacity);
    }
  }
  return supply;
}

function resetTouched(heir: i32): void {
  touchedTotal += touchedCount;
  for (let start = 0; start < touchedCount; start += BATCH) finishBatch(start, heir);
}

export function finishBatch(start: i32, heir: i32): void {
  const isOwnerKept = wantsSides;
  for (let i = start, end = min(start + BATCH, touchedCount); i < end; i++) {
    const node = touched[i];
    const joinsSide = i32(node.label == CUT_OFF) & i32(heir != NONE);
    makeRoot(node, select(SINK, FRESH, joinsSide), select(INFINITE_DEFICIT, 0, joinsSide));
    node.restore();
    if (isOwnerKept) owner[node.index] = select(heir, owner[node.index], joinsSide);
  }
}

let claimedCount = 0;

/** Gives a group all nodes that can still reach it, and leaves them in the queue. */
function claimSinkSide(group: i32): i32 {
  claimedCount = groupSize(group);
  memory.copy(queue.addressAt(0), members.addressAt(groupStart[group]), usize(claimedCount) << 2);
  let done = 0;
  while (done < claimedCount) done = claimBatch(done, group);
  return claimedCount;
}

export function claimBatch(done: i32, group: i32): i32 {
  for (const stop = done + BATCH; done < stop && done < claimedCount; done++) {
    const node = queue[done];
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      if (owner[halfEdge.head.index] != NONE || halfEdge.twin.residual == 0) continue;
      owner[halfEdge.head.index] = group;
      queue[claimedCount++] = halfEdge.head;
    }
  }
  return done;
}
