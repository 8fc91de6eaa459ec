/** The kernel's memory: one region that is handed out in order, and taken back all at once. */

/** Provided by the loader. It throws, which abandons the call. */
declare function outOfMemory(): void;

const PAGE_BYTES: u64 = 1 << 16;
const CACHE_LINE: u64 = 64;
/** Just short of 4 GiB, so that the address after any table is still an address. */
const MAX_BYTES: u64 = (1 << 32) - PAGE_BYTES;

let floor: u64 = __heap_base;
let used = floor;

/** Leaves the lowest addresses unused, so that a test reaches the highest with a small graph. */
export function setFloor(bytes: f64): void {
  floor = __heap_base + u64(bytes);
}

/** Takes back all that was allocated. The bytes stay as they are, so nothing may count on zeros. */
export function releaseAll(): void {
  used = floor;
}

/** Returns the address of space for `count` items, at the start of a cache line. */
export function allocate(count: u64, itemBytes: usize): usize {
  const start = roundUp(used, CACHE_LINE);
  used = start + count * itemBytes;
  if (used > MAX_BYTES) outOfMemory();
  const missingPages = i32(roundUp(used, PAGE_BYTES) / PAGE_BYTES) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) outOfMemory();
  return usize(start);
}

/** Whether a few tables of this size in all could still be addressed. */
export function hasSpaceFor(bytes: u64): bool {
  return used + bytes + PAGE_BYTES <= MAX_BYTES;
}

function roundUp(bytes: u64, unit: u64): u64 {
  return (bytes + unit - 1) / unit * unit;
}

export function addressOf<T>(record: T): usize {
  return changetype<usize>(record);
}

/** The record that lies `count` places after another in an array of them. */
export function after<T>(record: T, count: i32): T {
  return changetype<T>(addressOf(record) + usize(count) * offsetof<T>());
}

/** Allocates an array of records, and returns the first. */
export function allocateRecords<T>(count: i32): T {
  return changetype<T>(allocate(count, offsetof<T>()));
}

/** An array of numbers or references, with no length and no checks. */
@unmanaged
export class Table<T> {
  @operator("[]")
  get(index: i32): T {
    return load<T>(this.addressAt(index));
  }

  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(this.addressAt(index), value);
  }

  addressAt(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  fillBytes(byte: u8, count: i32): void {
    memory.fill(this.addressAt(0), byte, usize(count) << alignof<T>());
  }
}

export function allocateTable<T>(count: i32): Table<T> {
  return changetype<Table<T>>(allocate(count, sizeof<T>()));
}

/** What a table is until it is allocated. */
export function noTable<T>(): Table<T> {
  return changetype<Table<T>>(0);
}
