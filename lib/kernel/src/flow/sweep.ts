/**
 * Moves all excess at once, in one pass. It has no bound of its own, but it finishes in a few
 * rounds where the other algorithms send small amounts down a long path one by one, or to and fro.
 *
 * A search from the sinks puts the nodes in order, widest first, and estimates how much each can
 * pass on to those before it. Then, last node first, each hands its excess to earlier ones within
 * their estimates. So excess gathers as it goes, and crosses each link at most once.
 *
 * Only links that run against the order can be used, and no order suits all graphs. So the rounds
 * take turns at what a node's width is:
 *
 * - That of its widest path to a sink. All thin branches then come before the hub that feeds them.
 * - That of its widest link to an earlier node. A wide chain with thin exits then stays
 *   whole, from whichever exit is taken first: the oldest in one round, the newest in another.
 */
import {
  type Amount,
  type HalfEdge,
  halfEdgeCount,
  INFINITE_DEFICIT,
  type Node,
  nodeAt,
  nodeCount,
} from "../layout.ts";
import { after, allocateRecords } from "../memory.ts";
import { BATCH, countWork, CUT_OFF, queue, work } from "./state.ts";

/** What a sweep knows of a node. Those that wait for a place form one ring for each width. */
@unmanaged
export class Note {
  /** At most this much can go on from the node to the sinks. */
  outlet: i64;
  node: Node;
  previous: Note;
  next: Note;
  private padding: u32;
}

enum Rule {
  WidestPath,
  WidestLinkNewestFirst,
  WidestLinkOldestFirst,
  Count,
}

// A width is the number of bits in an amount. During a sweep a node's label is its width so far,
// or once it has a place, PLACED more than that place.
const UNSEEN = 0;
const PLACED = 64;
const UNLIMITED: i64 = 1 << 61;

/** One for each node, and then the head of each width's ring. */
let notes = changetype<Note>(0);
/** Bit w is set if nodes of width w may be waiting. */
let widthsInUse: u64 = 0;
let placedCount = 0;
let hasFoundExcess = false;
let rule = Rule.WidestPath;

export function notesBytes(): u64 {
  return u64(nodeCount) * offsetof<Note>();
}

export function allocateNotes(): void {
  notes = allocateRecords<Note>(nodeCount + PLACED);
}

/** Sweeps until no excess can reach a sink, or `work` passes the limit. */
export function runSweeps(workLimit: i64): void {
  for (let round = 0; work <= workLimit; round++) {
    const isMaximal = sweep(round);
    if (isMaximal) return;
  }
}

/** Returns true if no excess can reach a sink. */
function sweep(round: i32): bool {
  for (let width = 0; width < PLACED; width++) {
    const ring = ringOf(width);
    ring.previous = ring;
    ring.next = ring;
  }
  widthsInUse = 0;
  placedCount = 0;
  hasFoundExcess = false;
  rule = round % Rule.Count;
  for (let start = 0; start < nodeCount; start += BATCH) noteSinks(start);
  while (widthsInUse != 0) placeBatch();
  countWork(2 * (nodeCount + halfEdgeCount));
  if (!hasFoundExcess) return true;
  for (let end = placedCount; end > 0; end -= BATCH) handOnBatch(end);
  return false;
}

function widthOf(amount: i64): i32 {
  return 64 - i32(clz(amount));
}

function noteOf(node: Node): Note {
  return after(notes, node.index);
}

function ringOf(width: i32): Note {
  return after(notes, nodeCount + width);
}

export function noteSinks(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    if (node.label >= CUT_OFF) continue;
    node.label = UNSEEN;
    noteOf(node).node = node;
    noteOf(node).outlet = 0;
    if (node.excess >= 0) continue;
    const deficit = node.excess == INFINITE_DEFICIT ? UNLIMITED : -i64(node.excess);
    offer(node, deficit, widthOf(deficit));
  }
}

/** Tells a node that has no place yet of one more way to the sinks. */
function offer(node: Node, amount: i64, width: i32): void {
  const note = noteOf(node);
  note.outlet = min(note.outlet + amount, UNLIMITED);
  if (width <= node.label) return;
  if (node.label != UNSEEN) unlink(note);
  node.label = width;
  widthsInUse |= u64(1) << width;
  const ring = ringOf(width);
  insertAfter(rule == Rule.WidestLinkNewestFirst ? ring : ring.previous, note);
}

function unlink(note: Note): void {
  note.previous.next = note.next;
  note.next.previous = note.previous;
}

function insertAfter(previous: Note, note: Note): void {
  note.previous = previous;
  note.next = previous.next;
  previous.next.previous = note;
  previous.next = note;
}

export function placeBatch(): void {
  for (let turn = 0; turn < BATCH && widthsInUse != 0; turn++) {
    const widest = 63 - i32(clz(widthsInUse));
    const note = ringOf(widest).next;
    if (note == ringOf(widest)) widthsInUse ^= u64(1) << widest;
    else place(note);
  }
}

function place(note: Note): void {
  const node = note.node;
  const maxWidth = rule == Rule.WidestPath ? node.label : PLACED;
  unlink(note);
  node.label = PLACED + placedCount;
  queue[placedCount++] = node;
  if (node.excess > 0) hasFoundExcess = true;
  for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
    const other = halfEdge.head;
    if (other.label >= PLACED || other.excess == INFINITE_DEFICIT || halfEdge.twin.residual <= 0) {
      continue;
    }
    const residual = i64(halfEdge.twin.residual);
    offer(other, min(residual, note.outlet), min(widthOf(residual), maxWidth));
  }
}

export function handOnBatch(end: i32): void {
  for (let place = end - 1; place >= max(end - BATCH, 0); place--) handOn(queue[place]);
}

/** Serves the sinks beside a node, which the excess would else pass by, and then earlier nodes. */
function handOn(node: Node): void {
  for (
    let halfEdge = node.first;
    halfEdge != node.end && node.excess > 0;
    halfEdge = halfEdge.next
  ) {
    const excess = halfEdge.head.excess;
    if (excess < 0 && excess != INFINITE_DEFICIT) push(node, halfEdge, -excess);
  }
  for (
    let halfEdge = node.first;
    halfEdge != node.end && node.excess > 0;
    halfEdge = halfEdge.next
  ) {
    const other = halfEdge.head;
    if (other.label < PLACED || other.label >= node.label) continue;
    noteOf(other).outlet -= push(node, halfEdge, noteOf(other).outlet);
  }
}

/** Returns how much it moved. */
function push(node: Node, halfEdge: HalfEdge, limit: i64): Amount {
  const amount = <Amount> min<i64>(min(node.excess, max(halfEdge.residual, 0)), limit);
  halfEdge.residual -= amount;
  halfEdge.twin.residual += amount;
  node.excess -= amount;
  if (halfEdge.head.excess != INFINITE_DEFICIT) halfEdge.head.excess += amount;
  return amount;
}
