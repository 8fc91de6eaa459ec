/**
 * Flows from one node at a time to a growing set of sinks. Between flows no arc of a node that is
 * not a sink carries any. lib/graph/solver/local_flows.ts says what they are for.
 */
import { owner } from "../flow/groups.ts";
import { maximiseFlow } from "../flow/relay.ts";
import { BATCH, countWork, CUT_OFF, FRESH, SINK, SOURCE } from "../flow/state.ts";
import { clearTrees, deposit, plant, stranded, touched, touchedCount } from "../flow/trees.ts";
import {
  BOTTOMLESS,
  indexOfSlot,
  type Node,
  nodeAt,
  nodeCount,
  slotAt,
  slotCount,
} from "../layouts/adjacency.ts";
import type { StoredRoom } from "../layouts/room_32.ts";
import { allocateTable, noTable } from "../memory.ts";

/** Slot index → its room with no flow. */
let capacities = noTable<StoredRoom>();
/** Node index → the capacity of its arcs to the sinks. */
let toSinks = noTable<i64>();
let sideCount = 0;

export function beginLocalFlows(): void {
  capacities = allocateTable<StoredRoom>(slotCount);
  toSinks = allocateTable<i64>(nodeCount);
  toSinks.fillBytes(0, nodeCount);
  for (let i = 0; i < slotCount; i++) capacities[i] = <StoredRoom> slotAt(i).room;
}

export function addSink(index: i32): void {
  const node = nodeAt(index);
  plant(node, SINK, BOTTOMLESS);
  for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
    toSinks[slot.head.index] += i64(capacities[indexOfSlot(slot.twin)]);
  }
}

export function clearSinks(): void {
  toSinks.fillBytes(0, nodeCount);
  for (let i = 0; i < nodeCount; i++) refresh(nodeAt(i));
}

/** The number of nodes on the last cut's side. They are listed in `owner`. */
export function sideLength(): i32 {
  return sideCount;
}

/** Returns the cut between a node and the sinks, or the limit if that is less. */
export function cutFromSinks(index: i32, wanted: f64): f64 {
  const source = nodeAt(index);
  const limit = i64(wanted);
  const direct = toSinks[index];
  if (direct >= limit || hasShortPaths(source, limit - direct)) return wanted;
  // Most nodes reach the limit, and offering no more than that keeps their flows small.
  let sent = send(source, limit - direct);
  if (sent < limit - direct && leftOver > 0) sent = send(source, i64.MAX_VALUE);
  return f64(min(direct + sent, limit));
}

/** Whether paths of two arcs carry enough, as they do for most nodes once sinks are many. */
function hasShortPaths(source: Node, needed: i64): bool {
  const first = source.first;
  const end = source.end;
  // Parallel arcs share their head's way to the sinks, so they are added up there first.
  for (let slot = first; slot != end; slot = slot.next) {
    if (slot.head.label != SINK) slot.head.excess += slot.room;
  }
  for (let slot = first; slot != end; slot = slot.next) {
    if (slot.head.label == SINK) continue;
    needed -= min(slot.head.excess, toSinks[slot.head.index]);
    slot.head.excess = 0;
  }
  countWork(source.degree);
  return needed <= 0;
}

/** The capacity that the last `send` did not use. */
let leftOver: i64 = 0;

/** Offers the nodes beside the source some flow in all. Returns how much reaches the sinks. */
function send(source: Node, most: i64): i64 {
  let supply: i64 = 0;
  leftOver = 0;
  clearTrees();
  plant(source, SOURCE, BOTTOMLESS);
  for (let slot = source.first, end = source.end; slot != end; slot = slot.next) {
    if (slot.head.label == SINK) continue;
    const amount = min(slot.room, most - supply);
    if (amount > 0) deposit(slot.head, amount);
    supply += amount;
    leftOver += slot.room - amount;
  }
  maximiseFlow();
  owner[0] = source.index;
  sideCount = 1;
  for (let start = 0; start < touchedCount; start += BATCH) refreshBatch(start);
  refresh(source);
  return supply - stranded;
}

export function refreshBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, touchedCount); i++) {
    if (touched[i].label == CUT_OFF) owner[sideCount++] = touched[i].index;
    refresh(touched[i]);
  }
}

function refresh(node: Node): void {
  let index = indexOfSlot(node.first);
  plant(node, FRESH, 0);
  for (let slot = node.first, end = node.end; slot != end; slot = slot.next) {
    slot.room = i64(capacities[index++]);
  }
}
