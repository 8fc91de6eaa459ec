/** Reads an input whole, unpacked, unless its start already shows that it is no use. */
import { ParseError } from "../../formats/parse_error.ts";
import { BadInput, inFile, systemFailure } from "../failure.ts";
import type { Host, Source } from "../hosts/host.ts";
import { kindOf } from "./kinds.ts";
import { whenReady } from "./streams.ts";

/** An input file, read whole. */
export interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What a command can tell of its input from the start alone. Both throw to refuse it. */
export interface Expectation {
  checkKind(start: Uint8Array): void;
  /** Is called only if more is to come. */
  checkStart(start: Uint8Array): void;
  /** How much makes a start. */
  readonly startBytes?: number;
}

/** Has room for 100 million arcs with the longest numbers, and fits one array on every runtime. */
const MAX_INPUT_BYTES = 4_000_000_000;
const START_BYTES = 1 << 16;
/** An ordinary file of this size is read in a moment, so its start needs no check of its own. */
export const QUICK_BYTES = 1 << 24;
const MAX_READ = 1 << 24;
const STANDARD_INPUT = ["-", "/dev/stdin", "/dev/fd/0"];

type Read = (buffer: Uint8Array) => number | Promise<number>;

/** Reads a file, or standard input for `-`. Either may be packed with gzip. */
export async function readInput(
  host: Host,
  path: string,
  expectation: Expectation,
): Promise<Input> {
  const name = path === "-" ? "<stdin>" : path;
  let source: Source | undefined;
  try {
    source = STANDARD_INPUT.includes(path) ? { read: host.read, close() {} } : host.open(path);
    const { read, size } = source;
    let reader = new Reader((buffer) => whenReady(() => read(buffer)), size);
    if (kindOf(await reader.upTo(START_BYTES))?.name === "gzip") {
      const { gunzipping } = await import("./gunzip.ts");
      reader = new Reader(gunzipping(await host.loadZlib(), reader.pieces()));
    }
    return { name, bytes: await readChecked(reader, { name, expectation }) };
  } catch (error) {
    throw systemFailure("read", name, error);
  } finally {
    source?.close();
  }
}

async function readChecked(
  reader: Reader,
  { name, expectation }: { name: string; expectation: Expectation },
): Promise<Uint8Array> {
  const { checkKind, checkStart, startBytes = START_BYTES } = expectation;
  const bytes = await reader.upTo(startBytes);
  withInput({ name, bytes }, (start) => {
    checkKind(start);
    if (bytes.length >= startBytes && (reader.size ?? Infinity) > QUICK_BYTES) checkStart(start);
  });
  const isTooLarge = (reader.size ?? 0) > MAX_INPUT_BYTES ||
    (await reader.upTo(MAX_INPUT_BYTES + 1)).length > MAX_INPUT_BYTES;
  if (isTooLarge) {
    throw new BadInput(
      `${name}: found more than ${MAX_INPUT_BYTES / 1e9} GB, expected at most that, unpacked`,
    );
  }
  return reader.upTo(MAX_INPUT_BYTES);
}

/** Gathers what a source gives in one array. */
class Reader {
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
  async *pieces(): AsyncGenerator<Uint8Array> {
    yield this.#bytes.subarray(0, this.#length);
    while (!this.#hasEnded) {
      const piece = new Uint8Array(START_BYTES);
      const added = await this.#read(piece);
      this.#hasEnded = added === 0;
      if (added > 0) yield piece.subarray(0, added);
    }
  }

  #grow(count: number): void {
    // One byte more than the size leaves room to find the end.
    const isSizeRight = this.size !== undefined && this.#length <= this.size;
    const wanted = isSizeRight ? this.size + 1 : Math.max(4 * this.#length, START_BYTES);
    const larger = new Uint8Array(Math.min(wanted, count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

/** Runs `work` on an input's bytes, and names the input in any error. */
export function withInput<T>({ name, bytes }: Input, work: (bytes: Uint8Array) => T): T {
  try {
    return work(bytes);
  } catch (error) {
    throw inFile(name, error);
  }
}

/** Expects the text that `parse` reads. */
export function textFor(parse: (bytes: Uint8Array) => unknown): Expectation {
  function mistakeIn(bytes: Uint8Array): ParseError | undefined {
    try {
      parse(bytes);
    } catch (error) {
      if (error instanceof ParseError) return error;
      throw error;
    }
  }
  return {
    checkKind(start) {
      const kind = kindOf(start);
      if (kind) throw new Error(`found ${kind.description}, expected text: ${kind.advice}`);
    },
    checkStart(start) {
      // A mistake that comes of cutting the input short moves with the cut.
      const [early, late] = [start.subarray(0, start.length / 2), start].map(mistakeIn);
      if (late && late.message === early?.message && late.found !== "an empty file") throw late;
    },
  };
}
