const STEP_BYTES = 1 << 16;
const MAX_READ = 1 << 24;

type Read = (buffer: Uint8Array) => number | Promise<number>;

/** Gathers what a source gives in one array. */
export class Reader {
  /** What the source is expected to hold. */
  readonly size: number | undefined;
  readonly #read: Read;
  #bytes = new Uint8Array(0);
  #length = 0;
  #hasEnded = false;

  constructor(read: Read, size?: number) {
    this.#read = read;
    this.size = size;
  }

  /** The first `count` bytes, or all if there are fewer. */
  async upTo(count: number): Promise<Uint8Array> {
    while (this.#length < count && !this.#hasEnded) {
      if (this.#length === this.#bytes.length) this.#grow(count);
      const added = await this.#read(this.#bytes.subarray(this.#length, this.#length + MAX_READ));
      this.#length += added;
      this.#hasEnded = added === 0;
    }
    return this.#bytes.subarray(0, Math.min(count, this.#length));
  }

  /** All the bytes in turn, without gathering any more. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    yield this.#bytes.subarray(0, this.#length);
    while (!this.#hasEnded) {
      const chunk = new Uint8Array(STEP_BYTES);
      const added = await this.#read(chunk);
      this.#hasEnded = added === 0;
      if (added > 0) yield chunk.subarray(0, added);
    }
  }

  #grow(count: number): void {
    // One byte more than the size leaves room to find the end.
    const isSizeRight = this.size !== undefined && this.#length <= this.size;
    const wanted = isSizeRight ? this.size + 1 : Math.max(4 * this.#length, STEP_BYTES);
    const larger = new Uint8Array(Math.min(wanted, count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}
