/**
 * Reads the commonest row at one look: three numbers with one delimiter between them, and a line
 * feed. All its fields are found from one mask, so the processor converts them side by side.
 */
import { digitsAt, nonDigitsAt } from "./window.ts";

const LF: u8 = 0x0a;
const CR: u8 = 0x0d;
const ZERO: u8 = 0x30;
const WORD_DIGITS: u32 = 8;
const WORD_SCALE: i64 = 100_000_000;
const MAX_AMOUNT_DIGITS: u32 = 12;

/** The numbers of the last row that was read. */
export let first = 0;
export let second = 0;
export let amount: i64 = 0;

/** Returns the address of the next line, or 0 if the row is not of this kind. */
export function readShortRow(start: usize, delimiter: u8): usize {
  let marks = nonDigitsAt(start);
  const firstEnd = ctz(marks);
  marks &= marks - 1;
  const secondEnd = ctz(marks);
  marks &= marks - 1;
  const amountEnd = ctz(marks);
  const secondLength = secondEnd - firstEnd - 1;
  const amountLength = amountEnd - secondEnd - 1;

  // A length of 0 wraps round, and is too long.
  const areShort = i32(firstEnd - 1 < WORD_DIGITS) & i32(secondLength - 1 < WORD_DIGITS) &
    i32(amountLength - 1 < MAX_AMOUNT_DIGITS);
  const areDelimited = i32(load<u8>(start + firstEnd) == delimiter) &
    i32(load<u8>(start + secondEnd) == delimiter);
  const hasLeadingZero = i32(load<u8>(start) == ZERO) | i32(load<u8>(start + firstEnd + 1) == ZERO);
  if (!(areShort & areDelimited) || hasLeadingZero) return 0;
  const lineFeed = start + amountEnd + usize(load<u8>(start + amountEnd) == CR);
  if (load<u8>(lineFeed) != LF) return 0;

  first = i32(digitsAt(start, firstEnd));
  second = i32(digitsAt(start + firstEnd + 1, secondLength));
  const amountStart = start + secondEnd + 1;
  if (amountLength <= WORD_DIGITS) {
    amount = digitsAt(amountStart, amountLength);
  } else {
    const highLength = amountLength - WORD_DIGITS;
    amount = WORD_SCALE * digitsAt(amountStart, highLength) +
      digitsAt(amountStart + highLength, WORD_DIGITS);
  }
  return lineFeed + 1;
}
