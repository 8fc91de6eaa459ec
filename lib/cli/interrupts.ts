import { Failure, ignoringFailure } from "./failure.ts";
import type { Host, Interrupt } from "./hosts/host.ts";

/** The statuses with which shells report these signals. */
const INTERRUPTS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

/** Runs work that must clean up before it ends. Ctrl-C and the like only abort its signal. */
export async function withInterrupts<Result>(
  host: Host,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  // Runtimes forget that nohup ignores a hang-up, but it also takes the output off the terminal.
  const hadTerminal = host.isTerminal("stdout") || host.isTerminal("stderr");
  const undoers: (() => void)[] = [];
  for (const [name, status] of Object.entries(INTERRUPTS)) {
    const stop = (): void =>
      controller.abort(new Failure(`kisscut: stopped by ${name}`, { status }));
    const abort = name === "SIGHUP" && !hadTerminal ? () => {} : stop;
    // Windows lacks some of them.
    ignoringFailure(() => undoers.push(host.onSignal(name as Interrupt, abort)));
  }
  try {
    return await work(controller.signal);
  } finally {
    for (const undo of undoers) undo();
  }
}

/** Pauses, since a signal is heard only between tasks, and throws if one has come. */
export async function stopIfInterrupted(signal: AbortSignal): Promise<void> {
  // A timer that is due already runs before the runtime looks for signals.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
}
