/** A program that is running, with its standard streams piped. */
export interface Child {
  readonly stdout: AsyncIterable<Uint8Array>;
  readonly stderr: AsyncIterable<Uint8Array>;
  /** Its exit status, or the name of the signal that ended it. Rejects if it could not start. */
  readonly ended: Promise<number | string>;
  kill(): void;
}

/** Another thread, which has been sent one message and answers with one. */
export interface Helper {
  /** Rejects if the thread fails before answering. */
  readonly reply: Promise<unknown>;
  stop(): void;
}

export type Stream = "stdin" | "stdout" | "stderr";

/**
 * All that the commands need from a runtime. Deno gets its own, because loading its `node:` modules
 * would double the start-up time. Failures carry the usual `code`, such as `ENOENT`.
 */
export interface Host {
  /** The number of threads that can run at once. */
  cores(): number;
  /** Whether NO_COLOR is set. */
  readonly noColor: boolean;
  isTerminal(stream: Stream): boolean;
  terminalWidth(): number;
  /** Reads some of standard input. Returns how much: 0 at its end. */
  read(buffer: Uint8Array): number;
  /** Writes some of the bytes. Returns how many. */
  write(stream: "stdout" | "stderr", bytes: Uint8Array): number;
  readFile(path: string): Uint8Array;
  /** Follows links. Throws if there is nothing at the path. */
  inspect(path: string): { path: string; isFile: boolean; mode?: number };
  writeFile(path: string, text: string, mode?: number): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
  /** Starts a program, with no shell, and feeds it `input`. */
  spawn(command: readonly string[], input: Uint8Array): Child;
  /** Starts a thread that answers `message` with `replyTo`. Throws if it cannot. */
  startHelper(message: unknown): Helper;
}
