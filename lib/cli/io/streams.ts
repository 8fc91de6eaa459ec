/** Standard output and standard error. */
import { codeOf, systemFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";

/** Whoever read our output has stopped, as `head` does. */
export class ClosedPipe extends Error {}

/** Text, or its bytes. */
export type TextOrBytes = string | Uint8Array;

const BATCH_LENGTH = 1 << 16;
const RETRY_MS = 2;

/** A stream that its other end left non-blocking refuses, where it would otherwise wait. */
export function isNotReady(error: unknown): boolean {
  return codeOf(error) === "EAGAIN" || (error as Error).name === "WouldBlock";
}

/** Tries a transfer until its stream is ready. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (!isNotReady(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

export function toBytes(contents: TextOrBytes): Uint8Array {
  return typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
}

/** Writes all of the contents, once. */
export function send(host: Host, stream: "stdout" | "stderr", contents: TextOrBytes): void {
  try {
    for (let bytes = toBytes(contents); bytes.length > 0;) {
      bytes = bytes.subarray(whenReady(() => host.write(stream, bytes)));
    }
  } catch (error) {
    const isClosed = codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET";
    throw isClosed ? new ClosedPipe() : systemFailure("write", `<${stream}>`, error);
  }
}

/** Writes text, or a long run of chunks of text, to standard output. */
export function print(host: Host, chunks: string | Iterable<TextOrBytes>): void {
  let pending = "";
  for (const chunk of typeof chunks === "string" ? [chunks] : chunks) {
    if (typeof chunk === "string" && (pending += chunk).length < BATCH_LENGTH) continue;
    send(host, "stdout", pending);
    if (typeof chunk !== "string") send(host, "stdout", chunk);
    pending = "";
  }
  send(host, "stdout", pending);
}

/** Does output that goes with a verdict, whose exit status must stand even if nobody reads on. */
export function evenIfUnread(output: () => void): void {
  try {
    output();
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  }
}

/** Writes to standard error. */
export function warn(host: Host, text: string): void {
  try {
    send(host, "stderr", text);
  } catch {
    // There is nowhere left to say so.
  }
}
