/** A program that is running, with its standard streams piped. */
export interface Child {
  /** Absent if it could not start. */
  readonly pid: number | undefined;
  readonly stdout: AsyncIterable<Uint8Array>;
  readonly stderr: AsyncIterable<Uint8Array>;
  /** Its exit status, or the name of the signal that ended it. Rejects if it could not start. */
  readonly ended: Promise<number | string>;
  /** Ends the program itself. May throw if it has ended. */
  kill(): void;
}

/** Another thread, which has been sent one message and answers with one. */
export interface Helper {
  /** Rejects if the thread fails before answering. */
  readonly reply: Promise<unknown>;
  stop(): void;
}

/** A file that is open for reading. */
export interface Source {
  /** Known for an ordinary file only. */
  readonly size?: number;
  /** As an {@link Entry} has it, for an ordinary file. */
  readonly id?: string;
  /** Reads some of it. Returns how much: 0 at its end. */
  read(buffer: Uint8Array): number;
  /** Goes back to the start of an ordinary file. */
  rewind(): void;
  close(): void;
}

/** What lies at a path, without following a link there. */
export interface Entry {
  readonly isFile: boolean;
  readonly isFolder?: boolean;
  /** The same for every name of one file, where the system says. */
  readonly id?: string;
  /** Where it leads, if it is a link. */
  readonly link?: string;
  readonly mode?: number;
  readonly owner?: readonly [user: number, group: number];
}

export type Stream = "stdin" | "stdout" | "stderr";
export type LazyModule = "trace/run" | "mincut/run" | "mincut/other_cuts";
export type Interrupt = "SIGHUP" | "SIGINT" | "SIGQUIT" | "SIGTERM";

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
  /** Writes some of the bytes, and returns how many. If it throws, it has written none. */
  write(stream: "stdout" | "stderr", bytes: Uint8Array): number;

  open(path: string): Source;
  /** Throws if there is nothing at the path. */
  inspect(path: string): Entry;
  /** Makes a file that must not exist yet, or appends to one that must. */
  writeFile(path: string, bytes: Uint8Array, how: { isNew: boolean; mode?: number }): void;
  setMode(path: string, mode: number): void;
  setOwner(path: string, user: number, group: number): void;
  /** Gives a file a second name. */
  link(from: string, to: string): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
  /** The names in a folder. */
  list(path: string): string[];
  makeFolder(path: string): void;
  /** It must be empty. */
  removeFolder(path: string): void;

  readonly isWindows: boolean;
  /** Whether any program may be run, and any process signalled. */
  canSignal(): boolean;
  /**
   * Starts a program, with no shell, and feeds it `input`. `env` is added to its environment. Where
   * the system and the runtime allow, it leads a session of its own.
   */
  spawn(command: readonly string[], input: Uint8Array, env?: Record<string, string>): Child;
  /** Ends a process at once, or a process group, given the negative of its number. */
  kill(pid: number): void;
  /** Calls `listener` instead of ending on a signal. Returns a function that undoes that. */
  onSignal(signal: Interrupt, listener: () => void): () => void;
  /** Starts a thread that answers `message` with `replyTo`. Throws if it cannot. */
  startHelper(message: unknown): Helper;

  loadZlib(): Promise<typeof import("node:zlib")>;
  /** Loads a module under `commands/`, which is not read or fetched until it is wanted. */
  loadLazily(name: LazyModule): Promise<unknown>;
}
