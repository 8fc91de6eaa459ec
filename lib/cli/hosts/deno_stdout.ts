/**
 * Deno's standard output has a line buffer, which it flushes on every write. On a full,
 * non-blocking pipe that flush throws after an unknown part was taken, so a plain retry would
 * repeat bytes. For three kinds of chunk the part is known, and only those are written:
 *
 * - Whole lines, few enough for a pipe to take all or none, go past the buffer.
 * - So does a long chunk of one line, and the count is true.
 * - A short chunk of one line is always taken into the buffer, and only needs flushing.
 */
import { isNotReady, whenReady } from "../io/streams.ts";

const LF = 0x0a;
/** The least that POSIX has a pipe take whole. A terminal promises no more than one byte. */
const ATOMIC_BYTES = 512;
const BUFFER_BYTES = 1024;
const MAX_CHUNK = 1 << 16;

let isTerminal: boolean | undefined;

/** Writes some of the bytes, and returns how many. If it throws, it has written none. */
export function writeStdout(bytes: Uint8Array): number {
  isTerminal ??= Deno.stdout.isTerminal();
  const linesEnd = bytes.subarray(0, isTerminal ? 1 : ATOMIC_BYTES).lastIndexOf(LF) + 1;
  if (linesEnd > 0) return Deno.stdout.writeSync(bytes.subarray(0, linesEnd));

  const lineEnd = bytes.subarray(0, MAX_CHUNK).indexOf(LF);
  const chunk = bytes.subarray(0, lineEnd < 0 ? MAX_CHUNK : lineEnd);
  try {
    return Deno.stdout.writeSync(chunk);
  } catch (error) {
    if (chunk.length >= BUFFER_BYTES || !isNotReady(error)) throw error;
    whenReady(() => Deno.stdout.writeSync(new Uint8Array(0)));
    return chunk.length;
  }
}
