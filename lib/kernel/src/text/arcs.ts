/** The arc lines of a DIMACS file that have whole capacities. */
import { allocateTable, noTable } from "../memory.ts";
import { acceptLine, advance, at, readNextNumber, startAt, windowBytes } from "./window.ts";

const ARC_LETTER = 0x61;
/** "a 1 2 3" and a line end. */
const SHORTEST_LINE = 8;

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
    advance(1);
    const tail = readNextNumber();
    const tip = readNextNumber();
    const amount = readNextNumber();
    const areNodes = min(tail, tip) >= 1 && max(tail, tip) <= nodeCount;
    if (!areNodes || amount < 0 || !acceptLine()) return arc;
    from[arc] = i32(tail) - 1;
    to[arc] = i32(tip) - 1;
    capacity[arc] = f64(amount);
  }
  return count;
}
