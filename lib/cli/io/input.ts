/** Reads an input, decompressed, unless its start already shows that it is no use. */
import { ParseError } from "../../formats/text/parse_error.ts";
import { Chunks, NeedsWholeText } from "../../formats/text/chunks.ts";
import { BadInput, codeOf, failureIn, inFile, systemFailure } from "../failure.ts";
import type { Host, Source } from "../hosts/host.ts";
import { kindOf } from "../../common/file_kinds.ts";
import { Reader } from "./reader.ts";
import { whenReady } from "./streams.ts";

/** Where an input came from, so that no output replaces it. */
export interface Origin {
  readonly name: string;
  /** That of an ordinary file. */
  readonly id?: string;
  /** A stream does not say which file feeds it, so it is known by its first bytes. */
  readonly start?: Uint8Array;
}

/** An input file, read whole. */
export interface Input extends Origin {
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

interface Opened {
  readonly name: string;
  readonly source: Source;
}

/** Has space for 100 million arcs with the longest numbers, and fits one array on every runtime. */
const MAX_INPUT_BYTES = 4_000_000_000;
const START_BYTES = 1 << 16;
/** An ordinary file of this size is read in a moment, so its start needs no check of its own. */
export const QUICK_BYTES = 1 << 24;
const STANDARD_INPUT = ["-", "/dev/stdin", "/dev/fd/0"];

/** Reads a file, or standard input for `-`. Either may be compressed with gzip. */
export function readInput(host: Host, path: string, expectation: Expectation): Promise<Input> {
  return withSource(host, path, (opened) => readWhole(host, opened, expectation));
}

/**
 * Runs `work` on an input's text. An ordinary file is first tried in chunks. After a mistake, or
 * a text that needs it, `work` runs again on the whole text, so it must print nothing.
 */
export function withText<Result>(
  host: Host,
  { path, expectation }: { path: string; expectation: Expectation },
  work: (text: Uint8Array | Chunks) => Result | Promise<Result>,
): Promise<Origin & { result: Result }> {
  return withSource(host, path, async ({ name, source }) => {
    const { id, read, rewind, size = Infinity } = source;
    if (size <= MAX_INPUT_BYTES) {
      try {
        return { name, id, result: await work(new Chunks(read, { size, rewind })) };
      } catch (error) {
        const mayBeDueToChunks = error instanceof ParseError || error instanceof NeedsWholeText;
        if (!mayBeDueToChunks) throw codeOf(error) ? error : failureIn(name, error);
        source.rewind();
      }
    }
    const { bytes, ...origin } = await readWhole(host, { name, source }, expectation);
    return { ...origin, result: await inFile(name, () => work(bytes)) };
  });
}

async function withSource<Result>(
  host: Host,
  path: string,
  work: (opened: Opened) => Promise<Result>,
): Promise<Result> {
  const name = path === "-" ? "<stdin>" : path;
  let source: Source | undefined;
  try {
    source = STANDARD_INPUT.includes(path)
      ? { read: host.read, rewind() {}, close() {} }
      : host.open(path);
    return await work({ name, source });
  } catch (error) {
    throw systemFailure("read", name, error);
  } finally {
    source?.close();
  }
}

async function readWhole(
  host: Host,
  { name, source: { id, read, size } }: Opened,
  expectation: Expectation,
): Promise<Input> {
  let reader = new Reader((buffer) => whenReady(() => read(buffer)), size);
  const start = await reader.upTo(START_BYTES);
  const origin = id === undefined ? { name, start: start.slice() } : { name, id };
  if (kindOf(start)?.name === "gzip") {
    const { gunzipping } = await import("./gunzip.ts");
    reader = new Reader(gunzipping(await host.loadZlib(), reader.chunks()));
  }
  return { ...origin, bytes: await readChecked(reader, { name, expectation }) };
}

async function readChecked(
  reader: Reader,
  { name, expectation }: { name: string; expectation: Expectation },
): Promise<Uint8Array> {
  const { checkKind, checkStart, startBytes = START_BYTES } = expectation;
  const bytes = await reader.upTo(startBytes);
  await inFile(name, () => {
    checkKind(bytes);
    if (bytes.length >= startBytes && (reader.size ?? Infinity) > QUICK_BYTES) checkStart(bytes);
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

/** Expects text of any kind. */
const ANY_TEXT: Expectation = {
  checkKind(start) {
    const kind = kindOf(start);
    if (kind) throw new Error(`found ${kind.description}, expected text: ${kind.advice}`);
  },
  checkStart() {},
};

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
    ...ANY_TEXT,
    checkStart(start) {
      // A mistake that comes of cutting the input short moves with the cut.
      const [early, late] = [start.subarray(0, start.length / 2), start].map(mistakeIn);
      if (late && late.message === early?.message && late.found !== "an empty file") throw late;
    },
  };
}
