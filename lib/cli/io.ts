import { codeOf, inFile, systemFailure } from "./failure.ts";
import type { Host } from "./hosts/host.ts";

/** Whoever read our output has stopped, as `head` does. */
export class ClosedPipe extends Error {}

/** An input file, read whole. */
export interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads a file, or standard input for `-`. */
export function readInput(host: Host, path: string): Input {
  const name = path === "-" ? "<stdin>" : path;
  try {
    return { name, bytes: path === "-" ? readStandardInput(host) : host.readFile(path) };
  } catch (error) {
    throw systemFailure("read", name, error);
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

function readStandardInput(host: Host): Uint8Array {
  for (let bytes = new Uint8Array(1 << 16), length = 0;;) {
    if (length === bytes.length) {
      const full = bytes;
      (bytes = new Uint8Array(2 * length)).set(full);
    }
    const count = whenReady(() => host.read(bytes.subarray(length, length + (1 << 20))));
    if (count === 0) return bytes.subarray(0, length);
    length += count;
  }
}

/** A stream that its other end left non-blocking refuses, where it would otherwise wait. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" && (error as Error).name !== "WouldBlock") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function writeAll(host: Host, stream: "stdout" | "stderr", text: string): void {
  let bytes = new TextEncoder().encode(text);
  while (bytes.length > 0) bytes = bytes.subarray(whenReady(() => host.write(stream, bytes)));
}

/** Writes text, or a long run of pieces of text, to standard output. */
export function print(host: Host, pieces: string | Iterable<string>): void {
  let pending = "";
  const flush = (): void => {
    try {
      writeAll(host, "stdout", pending);
    } catch (error) {
      throw codeOf(error) === "EPIPE"
        ? new ClosedPipe()
        : systemFailure("write", "<stdout>", error);
    }
    pending = "";
  };
  for (const piece of typeof pieces === "string" ? [pieces] : pieces) {
    if ((pending += piece).length >= 1 << 16) flush();
  }
  flush();
}

/** Writes to standard error. */
export function warn(host: Host, text: string): void {
  try {
    writeAll(host, "stderr", text);
  } catch {
    // There is nowhere left to say so.
  }
}

/** Writes a file whole or not at all, by writing beside it and renaming. */
export function saveFile(host: Host, path: string, text: string): void {
  try {
    const target = inspectTarget(host, path);
    // Renaming would replace a device or a pipe, not write to it.
    if (!target.isFile) return host.writeFile(path, text);
    const draft = `${target.path}.${Math.random().toString(36).slice(2)}.tmp`;
    try {
      host.writeFile(draft, text, target.mode);
      host.rename(draft, target.path);
    } catch (error) {
      discard(host, draft);
      throw error;
    }
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}

function inspectTarget(host: Host, path: string): ReturnType<Host["inspect"]> {
  try {
    return host.inspect(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return { path, isFile: true };
    throw error;
  }
}

function discard(host: Host, path: string): void {
  try {
    host.remove(path);
  } catch {
    // It was never made.
  }
}
