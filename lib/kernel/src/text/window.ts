/**
 * A run of the input, which the caller ends with a zero byte. No line is clean with a zero in
 * it, so every scan stops there, and loads that reach a little further stay within the padding.
 */
import { allocate } from "../memory.ts";

const PADDING = 64;
const TAB: u8 = 0x09;
const LF: u8 = 0x0a;
const CR: u8 = 0x0d;
const SPACE: u8 = 0x20;
const ZERO = 0x30;

export let windowBytes = 0;
let text: usize = 0;
/** The address of the next byte. */
export let at: usize = 0;
/** The address of the first line that has not been accepted. */
let lineStart: usize = 0;

/** Is called once. Returns the window's address. */
export function allocateText(bytes: i32): usize {
  windowBytes = bytes;
  text = allocate(bytes + PADDING, 1);
  return text;
}

export function startAt(offset: i32): void {
  at = text + offset;
  lineStart = at;
}

/** The offset of the first line that was not read. */
export function stoppedAt(): i32 {
  return i32(lineStart - text);
}

export function advance(bytes: i32): void {
  at += bytes;
}

/** Returns whether there were any. */
export function skipBlanks(): bool {
  const start = at;
  let next = start;
  while (load<u8>(next) == SPACE || load<u8>(next) == TAB) next++;
  at = next;
  return next != start;
}

/** Accepts the line if nothing but blanks is left of it. */
export function acceptLine(): bool {
  if (load<u8>(at) != LF) {
    skipBlanks();
    if (load<u8>(at) != LF && load<u8>(at) != CR) return false;
    if (load<u8>(at) == CR && load<u8>(at + 1) == LF) at++;
  }
  lineStart = ++at;
  return true;
}

const EACH_BYTE: u64 = 0x0101010101010101;
const MAX_DIGITS = 15;

/** Reads a whole number of up to 15 digits. Returns -1 if there is none. */
export function readNumber(): i64 {
  const digits = load<u64>(at) ^ (ZERO * EACH_BYTE);
  // A digit is now 0 to 9. Any other byte has its top bit set, or gets it when 0x76 is added.
  const others = ((digits + 0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE);
  const length = ctz(others) >> 3;
  if (length == 0) return -1;
  at += usize(length);
  const value = valueOf(digits << (64 - 8 * length));
  return length < 8 ? value : readMoreDigits(value);
}

/** Bit i is set unless the byte i after an address is a digit, for 32 bytes. */
export function nonDigitsAt(address: usize): u32 {
  return nonDigitLanes(v128.load(address)) | (nonDigitLanes(v128.load(address, 16)) << 16);
}

function nonDigitLanes(bytes: v128): u32 {
  return i8x16.bitmask(i8x16.gt_u(i8x16.sub(bytes, i8x16.splat(i8(ZERO))), i8x16.splat(9)));
}

/** The value of one to eight digits. */
export function digitsAt(address: usize, length: u32): i64 {
  return valueOf((load<u64>(address) ^ (ZERO * EACH_BYTE)) << (64 - 8 * u64(length)));
}

/** Accepts all lines up to an address. */
export function acceptUpTo(address: usize): void {
  at = address;
  lineStart = address;
}

/** Joins eight digits, first digit in the lowest byte: into pairs, fours, and then one number. */
function valueOf(digits: u64): i64 {
  const pairs = (digits * 10 + (digits >> 8)) & 0x00ff00ff00ff00ff;
  const fours = (pairs * 100 + (pairs >> 16)) & 0x0000ffff0000ffff;
  return (fours * 10000 + (fours >> 32)) & 0xffffffff;
}

function readMoreDigits(value: i64): i64 {
  for (let length = 8; length <= MAX_DIGITS; length++) {
    const digit = u32(load<u8>(at)) - ZERO;
    if (digit > 9) return value;
    value = 10 * value + digit;
    at++;
  }
  return -1;
}

/** Reads blanks and then a number. Returns -1 if either is missing. */
export function readNextNumber(): i64 {
  if (load<u8>(at) == SPACE && load<u8>(at + 1) > SPACE) at++;
  else if (!skipBlanks()) return -1;
  return readNumber();
}
