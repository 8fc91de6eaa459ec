/** Ends a program together with all that it started. */
import { ignoringFailure } from "../failure.ts";
import type { Child, Host } from "../hosts/host.ts";

interface Process {
  readonly pid: number;
  /** The numbers of its parent, its process group and, where known, its session. */
  readonly ties: number[];
}

/** Only Linux's /proc names a session for certain. Deno keeps it from us, but not from a child. */
const LIST_PROCESSES =
  "if test -e /proc/self/stat; then exec cat /proc/[0-9]*/stat; else exec ps -A -o pid= -o ppid= -o pgid=; fi";
/** Zombies are left out: they have ended. */
const PROC_LINE = /^(\d+) \(.*\) [^Z] (\d+) (\d+) (\d+) [^)]*$/;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s*$/;
/** A process can start another between being listed and being ended. */
const MAX_ROUNDS = 4;

/** Also ends those of its descendants that have groups of their own, as `timeout` makes. */
export async function endTree(host: Host, child: Child): Promise<void> {
  const parent = host.canSignal() ? child.pid : undefined;
  for (let round = 0; parent && round < MAX_ROUNDS; round++) {
    const family = familyOf(parent, await listProcesses(host).catch(() => []));
    for (const pid of [...family, -parent]) ignoringFailure(() => host.kill(pid));
    if (family.length === 0) break;
  }
  ignoringFailure(child.kill);
}

function familyOf(parent: number, processes: Process[]): number[] {
  const family = new Set([parent]);
  for (const member of family) {
    for (const { pid, ties } of processes) if (ties.includes(member)) family.add(pid);
  }
  return processes.map(({ pid }) => pid).filter((pid) => family.has(pid));
}

async function listProcesses(host: Host): Promise<Process[]> {
  const lister = host.spawn(["/bin/sh", "-c", LIST_PROCESSES], new Uint8Array(0));
  const [listing] = await Promise.all([textOf(lister.stdout), textOf(lister.stderr), lister.ended]);
  return listing.split("\n").flatMap((line) => {
    const [pid, ...ties] = (PROC_LINE.exec(line) ?? PS_LINE.exec(line))?.slice(1).map(Number) ?? [];
    return pid ? [{ pid, ties }] : [];
  });
}

async function textOf(stream: AsyncIterable<Uint8Array>): Promise<string> {
  let text = "";
  for await (const chunk of stream) text += new TextDecoder().decode(chunk);
  return text;
}
