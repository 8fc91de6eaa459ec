/**
 * Compresses bytes in the zlib format (RFC 1950 and 1951), as one block with Huffman codes and runs
 * of one byte. That suits a PNG's filtered rows. The platform's own compression is asynchronous, so
 * it cannot serve `renderSvg`.
 */

const MIN_RUN = 3;
const MAX_RUN = 258;
const END_OF_BLOCK = 256;
const SYMBOL_COUNT = 286;
const MAX_CODE_BITS = 15;
const ADLER_MODULUS = 65_521;
/** The sums cannot overflow within this many bytes. */
const ADLER_RUN = 2048;

export function deflateRuns(data: Uint8Array): Uint8Array {
  const counts = new Float64Array(SYMBOL_COUNT);
  forSymbols(data, (symbol) => counts[symbol]++);
  const lengths = codeLengths(counts);
  const codes = codesOf(lengths);

  // A run has up to five extra bits, and one for its distance.
  const bits = counts.reduce(
    (sum, count, symbol) => sum + count * (lengths[symbol] + (symbol > END_OF_BLOCK ? 6 : 0)),
    0,
  );
  const output = new BitWriter(Math.ceil(bits / 8) + SYMBOL_COUNT);
  output.write(0x0178, 16);
  writeBlockHeader(output, lengths);
  forSymbols(data, (symbol, extra, extraBits) => {
    output.write(codes[symbol], lengths[symbol]);
    if (symbol > END_OF_BLOCK) output.write(extra, extraBits + 1);
  });
  output.fillByte();
  const checksum = adler32(data);
  for (const shift of [24, 16, 8, 0]) output.write((checksum >> shift) & 255, 8);
  return output.written();
}

function forSymbols(
  data: Uint8Array,
  visit: (symbol: number, extra: number, extraBits: number) => void,
): void {
  let at = 0;
  while (at < data.length) {
    let run = 0;
    const longest = at > 0 ? Math.min(MAX_RUN, data.length - at) : 0;
    while (run < longest && data[at + run] === data[at - 1]) run++;
    if (run < MIN_RUN) {
      visit(data[at++], 0, 0);
      continue;
    }
    // Lengths come in fours of symbols, and each four has one more extra bit than the last.
    const beyond = run - MIN_RUN;
    const extraBits = Math.max(0, 29 - Math.clz32(beyond));
    const symbol = END_OF_BLOCK + 1 + 4 * extraBits + (beyond >> extraBits);
    if (run === MAX_RUN) visit(SYMBOL_COUNT - 1, 0, 0);
    else visit(symbol, beyond % (1 << extraBits), extraBits);
    at += run;
  }
  visit(END_OF_BLOCK, 0, 0);
}

/** Huffman's method. While a code comes out too long, the rarest symbols count for more. */
function codeLengths(counts: Float64Array): Uint8Array {
  for (let least = 1;; least *= 4) {
    const lengths = new Uint8Array(counts.length);
    const trees = Array.from(
      counts,
      (count, symbol) => ({ weight: Math.max(count, least), symbols: [symbol] }),
    );
    while (trees.length > 1) {
      const [one, other] = trees.sort((a, b) => b.weight - a.weight).splice(-2);
      const symbols = [...one.symbols, ...other.symbols];
      for (const symbol of symbols) lengths[symbol]++;
      trees.push({ weight: one.weight + other.weight, symbols });
    }
    if (Math.max(...lengths) <= MAX_CODE_BITS) return lengths;
  }
}

/** Codes count upwards, shortest first. They are reversed, since their highest bit goes first. */
function codesOf(lengths: Uint8Array): Uint16Array {
  const codes = new Uint16Array(lengths.length);
  for (let length = 1, code = 0; length <= MAX_CODE_BITS; length++, code *= 2) {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] === length) codes[symbol] = reversed(code++, length);
    }
  }
  return codes;
}

/** A final block with its own codes. Each length takes four bits, and there is one distance. */
function writeBlockHeader(output: BitWriter, lengths: Uint8Array): void {
  output.write(0b101, 3);
  output.write(SYMBOL_COUNT - 257, 5);
  output.write(0, 5);
  output.write(15, 4);
  // The first three codes for lengths would be for repeats.
  for (let i = 0; i < 19; i++) output.write(i < 3 ? 0 : 4, 3);
  for (const length of [...lengths, 1]) output.write(reversed(length, 4), 4);
}

function reversed(code: number, count: number): number {
  let result = 0;
  for (let bit = 0; bit < count; bit++) result = (result << 1) | ((code >> bit) & 1);
  return result;
}

function adler32(data: Uint8Array): number {
  let sum = 1;
  let sumOfSums = 0;
  for (let start = 0; start < data.length; start += ADLER_RUN) {
    const end = Math.min(start + ADLER_RUN, data.length);
    for (let at = start; at < end; at++) {
      sum += data[at];
      sumOfSums += sum;
    }
    sum %= ADLER_MODULUS;
    sumOfSums %= ADLER_MODULUS;
  }
  return (sumOfSums << 16) | sum;
}

class BitWriter {
  readonly #bytes: Uint8Array;
  #length = 0;
  #pending = 0;
  #pendingCount = 0;

  constructor(size: number) {
    this.#bytes = new Uint8Array(size);
  }

  /** Lowest bit first. */
  write(value: number, count: number): void {
    this.#pending |= value << this.#pendingCount;
    this.#pendingCount += count;
    while (this.#pendingCount >= 8) {
      this.#bytes[this.#length++] = this.#pending;
      this.#pending >>= 8;
      this.#pendingCount -= 8;
    }
  }

  fillByte(): void {
    this.write(0, (8 - this.#pendingCount) % 8);
  }

  written(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }
}
