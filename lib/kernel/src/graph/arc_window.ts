/** A few thousand arcs at a time. The caller streams a graph's arcs through here, pass by pass. */
import { allocateTable, noTable } from "../memory.ts";

export let from = noTable<i32>();
export let to = noTable<i32>();
/** Whole numbers. The pass that reads flows writes them here. */
export let capacity = noTable<f64>();
export let undirected = noTable<u8>();

export function allocateWindow(size: i32): void {
  from = allocateTable<i32>(size);
  to = allocateTable<i32>(size);
  capacity = allocateTable<f64>(size);
  undirected = allocateTable<u8>(size);
}

export function fromAddress(): usize {
  return from.addressAt(0);
}

export function toAddress(): usize {
  return to.addressAt(0);
}

export function capacityAddress(): usize {
  return capacity.addressAt(0);
}

export function undirectedAddress(): usize {
  return undirected.addressAt(0);
}

/**
 * Files list the two directions of a link one after the other, and they can share their half-edges.
 */
export function isMirroredByNext(arc: i32, count: i32): bool {
  return arc + 1 < count && from[arc + 1] == to[arc] && to[arc + 1] == from[arc] &&
    (undirected[arc] | undirected[arc + 1]) == 0;
}
