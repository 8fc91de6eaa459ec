import type { Host } from "./hosts/host.ts";
import { warn } from "./io/streams.ts";

const QUIET_MS = 700;
const REFRESH_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** A line on standard error that shows only at a terminal, and only once a run has become long. */
export class Progress {
  readonly #host: Host;
  #due: number;
  #isShown = false;

  constructor(host: Host) {
    this.#host = host;
    this.#due = host.isTerminal("stderr") ? performance.now() + QUIET_MS : Infinity;
  }

  /** Pass `isLong` before a step that will take a while with no chance to update. */
  update(text: string, { isLong = false } = {}): void {
    if (this.#due === Infinity || !isLong && performance.now() < this.#due) return;
    this.#due = performance.now() + REFRESH_MS;
    this.#isShown = true;
    warn(this.#host, ERASE_LINE + text);
  }

  clear(): void {
    if (this.#isShown) warn(this.#host, ERASE_LINE);
    this.#isShown = false;
  }
}

/** Runs `work` with a progress line, and clears it however the work ends. */
export async function withProgress<T>(
  host: Host,
  work: (progress: Progress) => T | Promise<T>,
): Promise<T> {
  const progress = new Progress(host);
  try {
    return await work(progress);
  } finally {
    progress.clear();
  }
}
