/** The rows of a sheet. Each reader stops before the first line that is not clean. */
import { allocateTable, noTable, type Table } from "../memory.ts";
import {
  acceptLine,
  advance,
  at,
  readNextNumber,
  readNumber,
  startAt,
  windowBytes,
} from "./window.ts";

const LANES = 16;

/** A cost takes two bytes of text or more, and four here. */
let values = noTable<u8>();

export function valuesAddress(): usize {
  if (values == noTable<u8>()) values = allocateTable<u8>(2 * windowBytes + LANES);
  return values.addressAt(0);
}

/** Reads up to `count` rows of `off` and `on` characters as 0 and 1. Returns how many. */
export function readCharRows(offset: i32, count: i32, width: i32, off: u8, on: u8): i32 {
  startAt(offset);
  let row = 0;
  while (row < count && readChars(valuesAddress() + row * width, width, off, on)) row++;
  return row;
}

function readChars(target: usize, width: i32, off: u8, on: u8): bool {
  for (let done = 0; done < width; done += LANES) {
    const chars = v128.load(at + done);
    const isOn = i8x16.eq(chars, i8x16.splat(on));
    const isKnown = v128.or(isOn, i8x16.eq(chars, i8x16.splat(off)));
    const knownCount = ctz(~i8x16.bitmask(isKnown));
    if (knownCount < min(width - done, LANES)) return false;
    v128.store(target + done, v128.and(isOn, i8x16.splat(1)));
  }
  advance(width);
  return acceptLine();
}

/** Reads up to `count` rows of costs from 1 to `maxCost`. Returns how many. */
export function readCostRows(offset: i32, count: i32, width: i32, maxCost: i32): i32 {
  const costs = changetype<Table<i32>>(valuesAddress());
  startAt(offset);
  for (let row = 0; row < count; row++) {
    for (let col = 0; col < width; col++) {
      const cost = col == 0 ? readNumber() : readNextNumber();
      if (cost < 1 || cost > maxCost) return row;
      costs[row * width + col] = i32(cost);
    }
    if (!acceptLine()) return row;
  }
  return count;
}
