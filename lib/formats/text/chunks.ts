const LF = 0x0a;
const CHUNK_BYTES = 1 << 18;

/** Fills some of a buffer, and returns how much: 0 at the end. */
type Read = (buffer: Uint8Array) => number;

/** The text cannot be read in this way, through no fault of its own. */
export class NeedsWholeText extends RangeError {}

/**
 * A UTF-8 text of known size, read as whole lines into one small buffer, since touching new memory
 * for all of it costs as much as parsing it. An error then names no true place, and may be no fault
 * of the text, so a caller that meets one must read the text again, whole.
 */
export class Chunks {
  /** Of the whole text, in bytes. */
  readonly length: number;
  readonly #read: Read;
  readonly #rewind: () => void;
  readonly #buffer: Uint8Array;
  #readCount = 0;
  /** The buffer holds the last chunk up to here, and then the start of a line up to `#filled`. */
  #chunkEnd = 0;
  #filled = 0;

  constructor(
    read: Read,
    { size, rewind, chunkBytes = CHUNK_BYTES }: {
      size: number;
      rewind(): void;
      chunkBytes?: number;
    },
  ) {
    this.length = size;
    this.#read = read;
    this.#rewind = rewind;
    this.#buffer = new Uint8Array(chunkBytes);
  }

  /** Goes back to the first line. */
  rewind(): void {
    this.#rewind();
    this.#readCount = 0;
    this.#chunkEnd = 0;
    this.#filled = 0;
  }

  /** Returns the next lines, which last until the next call. They are empty at the end. */
  next(): Uint8Array {
    this.#buffer.copyWithin(0, this.#chunkEnd, this.#filled);
    this.#filled -= this.#chunkEnd;
    let added: Uint8Array;
    do added = this.#readMore(); while (added.length > 0 && !added.includes(LF));
    this.#chunkEnd = this.#filled - added.length + added.lastIndexOf(LF) + 1;
    return this.#buffer.subarray(0, this.#chunkEnd);
  }

  #readMore(): Uint8Array {
    const start = this.#filled;
    if (start === this.#buffer.length) throw new NeedsWholeText("a line is longer than a chunk");
    const count = this.#read(this.#buffer.subarray(start));
    this.#filled += count;
    this.#readCount += count;
    if (this.#readCount > this.length) throw new NeedsWholeText("the text is longer than its size");
    return this.#buffer.subarray(start, this.#filled);
  }
}

/** Whatever the readers take. */
export type Text = string | Uint8Array | Chunks;
