/**
 * Dinic's algorithm (1970): O(n²·m) steps, and O(m·√n) on the networks of matching and disjoint
 * paths.
 *
 * Each phase ranks all that the excess reaches, breadth first, and then each sink pulls along paths
 * that go down the ranks. These are the shortest paths and many more, and sinks far from the excess
 * pull too. Both save phases, and no distance ever shrinks. The searches read a compact copy of the
 * graph, since on large graphs their time goes in waiting for memory.
 */
import {
  type Amount,
  type HalfEdge,
  halfEdgeAt,
  halfEdgeCount,
  indexOfHalfEdge,
  INFINITE_DEFICIT,
  nodeAt,
  nodeCount,
} from "../layout.ts";
import { allocateTable, noTable, type Table } from "../memory.ts";
import { BATCH, countWork, CUT_OFF, SOURCE, work } from "./state.ts";

// A link is a half-edge in 32 bits: its head's index, and whether flow can go out and come in.
const OUT = 1;
const IN = 2;
const HEAD_SHIFT = 2;

// The nodes with excess share the first rank, and every other node has its own.
const UNREACHED = 0;
const FIRST_RANK = 1;
/** A source, or a sink of infinite deficit. No search goes through those. */
const WALL = -1;

let links = noTable<i32>();
/** Node index → its first link. One more entry ends the last node's links. */
let firstLink = noTable<i32>();
/** Node index → its first link that may still lead to excess in this phase. */
let cursor = noTable<i32>();
let ranks = noTable<i32>();
/** The nodes with excess, and after them all others that they reach. */
let reached = noTable<i32>();
let reachedCount = 0;
let sourceCount = 0;
let sinks = noTable<i32>();
let sinkCount = 0;
let path = noTable<i32>();
let hasMoved = false;

export function dinicBytes(): u64 {
  return sizeof<i32>() * (u64(halfEdgeCount) + 6 * u64(nodeCount));
}

export function allocateDinic(): void {
  links = allocateTable<i32>(halfEdgeCount);
  firstLink = allocateTable<i32>(nodeCount + 1);
  cursor = allocateTable<i32>(nodeCount);
  ranks = allocateTable<i32>(nodeCount);
  reached = allocateTable<i32>(nodeCount + 1);
  sinks = allocateTable<i32>(nodeCount);
  path = allocateTable<i32>(nodeCount);
}

/**
 * Moves all excess that can reach a sink, and labels CUT_OFF all that the rest can reach. Returns
 * false instead if `work` passes the limit first.
 */
export function runDinic(workLimit: i64): bool {
  copyGraph();
  do {
    findRanks();
    hasMoved = false;
    for (let start = 0; start < sinkCount; start += BATCH) pullBatch(start, workLimit);
    if (hasMoved && work > workLimit) return false;
  } while (hasMoved);
  for (let start = 0; start < reachedCount; start += BATCH) cutOffBatch(start);
  return true;
}

function copyGraph(): void {
  reachedCount = 0;
  sinkCount = 0;
  for (let start = 0; start < nodeCount; start += BATCH) copyBatch(start);
  firstLink[nodeCount] = halfEdgeCount;
  sourceCount = reachedCount;
  countWork(nodeCount + halfEdgeCount);
}

export function copyBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, nodeCount); i++) {
    const node = nodeAt(i);
    let link = indexOfHalfEdge(node.first);
    firstLink[i] = link;
    for (let halfEdge = node.first, end = node.end; halfEdge != end; halfEdge = halfEdge.next) {
      links[link++] = linkOf(halfEdge);
    }
    ranks[i] = node.excess == INFINITE_DEFICIT ? WALL : UNREACHED;
    if (node.excess > 0) reached[reachedCount++] = i;
    if (node.excess < 0 && node.label != SOURCE) sinks[sinkCount++] = i;
  }
}

function linkOf(halfEdge: HalfEdge): i32 {
  const ways = select(OUT, 0, halfEdge.residual > 0) | select(IN, 0, halfEdge.twin.residual > 0);
  return (halfEdge.head.index << HEAD_SHIFT) | ways;
}

function findRanks(): void {
  for (let start = 0; start < reachedCount; start += BATCH) forgetBatch(start);
  sourceCount = keepUnspent(reached, sourceCount);
  sinkCount = keepUnspent(sinks, sinkCount);
  reachedCount = sourceCount;
  for (let i = 0; i < sourceCount; i++) ranks[reached[i]] = FIRST_RANK;
  let done = 0;
  while (done < reachedCount) done = spreadRanks(done);
  memory.copy(cursor.addressAt(0), firstLink.addressAt(0), usize(nodeCount) << 2);
  countWork(nodeCount / BATCH + sinkCount);
}

export function forgetBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, reachedCount); i++) ranks[reached[i]] = UNREACHED;
}

/** Drops the nodes that have no excess or deficit left. Returns how many stay. */
export function keepUnspent(nodes: Table<i32>, count: i32): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    nodes[kept] = nodes[i];
    kept += i32(nodeAt(nodes[i]).excess != 0);
  }
  return kept;
}

export function spreadRanks(done: i32): i32 {
  let count = reachedCount;
  let steps = 0;
  for (const stop = done + BATCH; done < stop && done < count; done++) {
    const node = reached[done];
    const end = firstLink[node + 1];
    steps += end - firstLink[node];
    for (let link = firstLink[node]; link < end; link++) {
      const head = links[link] >> HEAD_SHIFT;
      if (!(links[link] & OUT) || ranks[head] != UNREACHED) continue;
      reached[count++] = head;
      ranks[head] = count;
    }
  }
  reachedCount = count;
  countWork(steps);
  return done;
}

export function pullBatch(start: i32, workLimit: i64): void {
  for (let i = start; i < min(start + BATCH, sinkCount); i++) {
    const sink = sinks[i];
    if (ranks[sink] == UNREACHED) continue;
    for (let link = firstLink[sink]; link < firstLink[sink + 1]; link++) {
      while (nodeAt(sink).excess < 0 && isWayIn(link, sink) && pull(link)) {
        hasMoved = true;
        if (work > workLimit) return;
      }
    }
  }
}

/** A sink of infinite deficit has no rank of its own, and pulls from any. */
function isWayIn(link: i32, sink: i32): bool {
  return (links[link] & IN) != 0 &&
    isBefore(link, ranks[sink] == WALL ? i32.MAX_VALUE : ranks[sink]);
}

/** Whether a link's head has been reached, and has a lower rank. */
function isBefore(link: i32, rank: i32): bool {
  return u32(ranks[links[link] >> HEAD_SHIFT] - FIRST_RANK) < u32(rank - FIRST_RANK);
}

/** Walks up the ranks from a sink's link, and augments along the path if it leads to excess. */
function pull(sinkLink: i32): bool {
  let steps = 0;
  let depth = 0;
  path[0] = sinkLink;
  while (depth >= 0) {
    const node = links[path[depth]] >> HEAD_SHIFT;
    const rank = ranks[node];
    if (rank == FIRST_RANK && nodeAt(node).excess > 0) break;
    const end = firstLink[node + 1];
    let link = rank == FIRST_RANK ? end : cursor[node];
    for (; link < end; link++) {
      steps++;
      if ((links[link] & IN) && isBefore(link, rank)) break;
    }
    cursor[node] = link;
    steps++;
    if (link < end) {
      depth++;
      path[depth] = link;
    } else {
      // A dead end: retreat, and pass over the link that led here.
      depth--;
      if (depth >= 0) cursor[links[path[depth]] >> HEAD_SHIFT]++;
    }
  }
  countWork(steps);
  if (depth >= 0) augment(depth);
  return depth >= 0;
}

/** The path's half-edges lead from the sink to the excess, so the flow goes through their twins. */
function augment(last: i32): void {
  const sink = halfEdgeAt(path[0]).twin.head;
  const start = halfEdgeAt(path[last]).head;
  let amount: Amount = sink.excess == INFINITE_DEFICIT
    ? start.excess
    : min(start.excess, -sink.excess);
  for (let i = 0; i <= last; i++) amount = min(amount, halfEdgeAt(path[i]).twin.residual);
  for (let i = 0; i <= last; i++) {
    const halfEdge = halfEdgeAt(path[i]);
    halfEdge.residual += amount;
    halfEdge.twin.residual -= amount;
    links[path[i]] = linkOf(halfEdge);
    links[indexOfHalfEdge(halfEdge.twin)] = linkOf(halfEdge.twin);
  }
  start.excess -= amount;
  if (sink.excess != INFINITE_DEFICIT) sink.excess += amount;
}

export function cutOffBatch(start: i32): void {
  for (let i = start; i < min(start + BATCH, reachedCount); i++) nodeAt(reached[i]).label = CUT_OFF;
}
