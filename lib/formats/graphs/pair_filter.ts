/** A blocked Bloom filter of pairs of nodes. Each pair sets three bits of one word. */
export class PairFilter {
  readonly #words: Int32Array;

  /** It errs on a few pairs in a hundred at most, for up to `count` of them. */
  constructor(count: number) {
    this.#words = new Int32Array(2 ** Math.ceil(Math.log2(count / 4 + 1)));
  }

  add(one: number, other: number): void {
    const hash = hashOf(one, other);
    this.#words[hash & (this.#words.length - 1)] |= bitsOf(hash);
  }

  /** Is true for every pair that was added. */
  mayHave(one: number, other: number): boolean {
    const hash = hashOf(one, other);
    const bits = bitsOf(hash);
    return (this.#words[hash & (this.#words.length - 1)] & bits) === bits;
  }
}

function hashOf(one: number, other: number): number {
  const mixed = Math.imul(Math.imul(one, 0x9e3779b1) ^ other, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** A shift uses only the low five bits of its count. */
function bitsOf(hash: number): number {
  const mixed = Math.imul(hash, 0xc2b2ae35);
  return (1 << (mixed >>> 27)) | (1 << (mixed >>> 22)) | (1 << (mixed >>> 17));
}
