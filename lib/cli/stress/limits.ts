/**
 * Gives a program a judge's stack, and watches its memory. A runtime can do neither, so both need a
 * shell, and with it the permission to run any program.
 */
import { CONTEST } from "../../sheet/sheet.ts";
import { ignoringFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { outputOf } from "./process_tree.ts";

/** What this system and our permissions allow. */
export interface Limits {
  readonly hasShell: boolean;
  /** Whether a program gets as much stack as it may have memory. */
  readonly hasFullStack: boolean;
  readonly canWatchMemory: boolean;
}

export const MAX_KILOBYTES = 1024 * CONTEST.megabytes;
/** The shell's name for itself, with which its own errors begin. */
export const SHELL_NAME = "kisscut-stress";

/** With no limit at all, an endless recursion would take all of the machine's memory. */
const RAISE_STACK = `{ ulimit -s ${MAX_KILOBYTES} || ulimit -s "$(ulimit -H -s)"; } 2> /dev/null`;
const PROBE = `${RAISE_STACK}; ulimit -s; grep -s VmHWM /proc/$$/status`;
/** Prints the peak resident size of a process and of each of its descendants, again and again. */
const WATCH = `peaks() {
  while read -r key size _; do
    test "$key" = VmHWM: && echo "$size" && break
  done < /proc/$1/status
  for list in /proc/$1/task/*/children; do
    children=; read -r children < "$list"
    for child in $children; do peaks "$child"; done
  done
}
while test -e /proc/$0; do peaks $0; sleep 0.01; done 2> /dev/null`;
/** No program gets near the limit in this time, and most runs are over by then. */
const UNWATCHED_MS = 100;

export async function findLimits(host: Host): Promise<Limits> {
  const mayHaveShell = host.canSignal() && !host.isWindows;
  const said = mayHaveShell ? await outputOf(host, ["/bin/sh", "-c", PROBE]).catch(() => "") : "";
  return {
    hasShell: said !== "",
    hasFullStack: parseInt(said) === MAX_KILOBYTES,
    canWatchMemory: said.includes("VmHWM"),
  };
}

/** The shell becomes the program. A hang-up is ours to answer, and no crash of the program's. */
export function withJudgesStack(command: readonly string[]): string[] {
  return ["/bin/sh", "-c", `trap '' HUP; ${RAISE_STACK}; exec "$@"`, SHELL_NAME, ...command];
}

/** Tells of each peak in kilobytes, until the function that it returns is called. */
export function watchMemory(
  host: Host,
  { pid, onPeak }: { pid: number; onPeak(kilobytes: number): void },
): () => void {
  let stop = (): void => clearTimeout(timer);
  async function watch(): Promise<void> {
    const watcher = host.spawn(["/bin/sh", "-c", WATCH, String(pid)], new Uint8Array(0));
    stop = () => ignoringFailure(watcher.kill);
    for await (const chunk of watcher.stdout) {
      for (const size of new TextDecoder().decode(chunk).match(/\d+/g) ?? []) onPeak(Number(size));
    }
    for await (const _ of watcher.stderr);
    await watcher.ended;
  }
  const timer = setTimeout(() => watch().catch(() => {}), UNWATCHED_MS);
  return () => stop();
}
