/**
 * Packs bytes in the zlib format, with fixed codes and runs of one byte only. That is enough for
 * filtered rows of flat artwork. The platform's own compression is asynchronous, so it cannot serve.
 */

const MIN_RUN = 3;
const MAX_RUN = 258;
const END_OF_BLOCK = 256;
const ADLER_MODULUS = 65_521;

export function packRuns(data: Uint8Array): Uint8Array {
  const output = new BitWriter(Math.ceil(data.length * 9 / 8) + 16);
  output.writeBits(0x0178, 16);
  // One final block, with the fixed codes.
  output.writeBits(0b011, 3);
  for (let at = 0; at < data.length;) {
    let run = 0;
    while (run < MAX_RUN && at > 0 && data[at + run] === data[at - 1]) run++;
    if (run >= MIN_RUN) writeRun(output, run);
    else writeSymbol(output, data[at]);
    at += run >= MIN_RUN ? run : 1;
  }
  writeSymbol(output, END_OF_BLOCK);
  output.fillByte();
  const checksum = adler32(data);
  for (const shift of [24, 16, 8, 0]) output.writeBits((checksum >> shift) & 255, 8);
  return output.written();
}

/** The fixed code of RFC 1951, section 3.2.6. */
function writeSymbol(output: BitWriter, symbol: number): void {
  if (symbol < 144) output.writeCode(0b0011_0000 + symbol, 8);
  else if (symbol < 256) output.writeCode(0b1_1001_0000 + symbol - 144, 9);
  else if (symbol < 280) output.writeCode(symbol - 256, 7);
  else output.writeCode(0b1100_0000 + symbol - 280, 8);
}

/** Lengths come in fours of symbols, and each four has one more extra bit than the last. */
function writeRun(output: BitWriter, run: number): void {
  const beyond = run - MIN_RUN;
  const extraBits = run === MAX_RUN ? 0 : Math.max(0, 29 - Math.clz32(beyond));
  writeSymbol(output, run === MAX_RUN ? 285 : 257 + 4 * extraBits + (beyond >> extraBits));
  output.writeBits(beyond & ((1 << extraBits) - 1), extraBits);
  // The code for a distance of 1.
  output.writeCode(0, 5);
}

function adler32(data: Uint8Array): number {
  let sum = 1;
  let sumOfSums = 0;
  for (let at = 0; at < data.length; at++) {
    sum = (sum + data[at]) % ADLER_MODULUS;
    sumOfSums = (sumOfSums + sum) % ADLER_MODULUS;
  }
  return (sumOfSums << 16) | sum;
}

class BitWriter {
  readonly #bytes: Uint8Array;
  #length = 0;
  #pending = 0;
  #pendingCount = 0;

  constructor(room: number) {
    this.#bytes = new Uint8Array(room);
  }

  /** Lowest bit first. */
  writeBits(value: number, count: number): void {
    this.#pending |= value << this.#pendingCount;
    for (this.#pendingCount += count; this.#pendingCount >= 8; this.#pendingCount -= 8) {
      this.#bytes[this.#length++] = this.#pending;
      this.#pending >>= 8;
    }
  }

  /** Highest bit first. */
  writeCode(code: number, count: number): void {
    let reversed = 0;
    for (let bit = 0; bit < count; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
    this.writeBits(reversed, count);
  }

  fillByte(): void {
    this.writeBits(0, (8 - this.#pendingCount) % 8);
  }

  written(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }
}
