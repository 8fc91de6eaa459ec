/** The lines of a DIMACS file or an edge list that have whole numbers only. */
import { allocateTable, noTable } from "../memory.ts";
import { amount as shortAmount, first, readShortRow, second } from "./short_row.ts";
import {
  acceptLine,
  acceptUpTo,
  advance,
  at,
  readNextNumber,
  readNumber,
  skipBlanks,
  startAt,
  windowBytes,
} from "./window.ts";

const ARC_LETTER = 0x61;
const SPACE: u8 = 0x20;
const ZERO: u8 = 0x30;
/** "1 2" and a line end. */
const SHORTEST_LINE = 4;

let from = noTable<i32>();
let to = noTable<i32>();
let capacity = noTable<f64>();

function allocateOnce(): void {
  if (from != noTable<i32>()) return;
  const count = windowBytes / SHORTEST_LINE + 1;
  from = allocateTable<i32>(count);
  to = allocateTable<i32>(count);
  capacity = allocateTable<f64>(count);
}

export function arcFromAddress(): usize {
  return from.addressAt(0);
}

export function arcToAddress(): usize {
  return to.addressAt(0);
}

export function arcCapacityAddress(): usize {
  return capacity.addressAt(0);
}

/** Reads up to `count` arcs, and stops before any other line. Returns how many. */
export function readArcs(offset: i32, count: i32, nodeCount: i32): i32 {
  allocateOnce();
  startAt(offset);
  for (let arc = 0; arc < count; arc++) {
    if (load<u8>(at) != ARC_LETTER) return arc;
    const next = load<u8>(at, 1) == SPACE ? readShortRow(at + 2, SPACE) : 0;
    if (next != 0 && max(first, second) <= nodeCount) {
      takeShortRow(arc, 1);
      acceptUpTo(next);
      continue;
    }
    advance(1);
    const tail = readNextNumber();
    const head = readNextNumber();
    const amount = readNextNumber();
    const areNodes = min(tail, head) >= 1 && max(tail, head) <= nodeCount;
    if (!areNodes || amount < 0 || !acceptLine()) return arc;
    from[arc] = i32(tail) - 1;
    to[arc] = i32(head) - 1;
    capacity[arc] = f64(amount);
  }
  return count;
}

/**
 * Reads up to `count` edges between nodes whose names are numbers up to `maxName`, and stops before
 * any other line. Returns how many. A space as the delimiter stands for any run of blanks.
 */
export function readEdges(
  offset: i32,
  count: i32,
  maxName: i32,
  delimiter: u8,
  minFields: i32,
  maxFields: i32,
): i32 {
  allocateOnce();
  startAt(offset);
  for (let edge = 0; edge < count; edge++) {
    const next = maxFields == 3 ? readShortRow(at, delimiter) : 0;
    if (next != 0 && max(first, second) <= maxName) {
      takeShortRow(edge, 0);
      acceptUpTo(next);
      continue;
    }
    const tail = readName();
    const head = skipDelimiter(delimiter) ? readName() : -1;
    if (min(tail, head) < 0 || max(tail, head) > maxName) return edge;
    const fieldCount = skipDelimiter(delimiter) ? 3 : 2;
    if (fieldCount < minFields || fieldCount > maxFields) return edge;
    const amount = fieldCount == 3 ? readNumber() : 1;
    if (amount < 0 || !acceptLine()) return edge;
    from[edge] = i32(tail);
    to[edge] = i32(head);
    capacity[edge] = f64(amount);
  }
  return count;
}

function takeShortRow(arc: i32, firstNode: i32): void {
  from[arc] = first - firstNode;
  to[arc] = second - firstNode;
  capacity[arc] = f64(shortAmount);
}

/** "07" and "7" are two names, so only the second is read as a number. */
function readName(): i64 {
  const start = at;
  const value = readNumber();
  return load<u8>(start) == ZERO && at > start + 1 ? -1 : value;
}

/** Returns whether a field follows. */
function skipDelimiter(delimiter: u8): bool {
  if (delimiter == SPACE) return skipBlanks() && load<u8>(at) >= ZERO;
  if (load<u8>(at) != delimiter) return false;
  advance(1);
  return true;
}
