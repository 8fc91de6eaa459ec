/** Starts a program, and ends it together with all that it started. */
import { ignoringFailure } from "../failure.ts";
import type { Child, Host } from "../hosts/host.ts";

/** A program whose descendants can be found. */
export interface ProcessTree {
  readonly child: Child;
  /** They inherit it in their environment, which finds orphans where no session does. */
  readonly mark: string;
}

interface Process {
  readonly pid: number;
  /** The numbers of its parent, its process group and, where known, its session. */
  readonly ties: number[];
}

const MARK_VARIABLE = "KISSCUT_STRESS_RUN";
/** Deno keeps /proc from us, but not from a child. Without it, `ps e` shows the environments. */
const LIST_PROCESSES = `if test -e /proc/self/stat
then cat /proc/[0-9]*/stat; exec grep -ls "$0" /proc/[0-9]*/environ
else exec ps axeww -o pid= -o ppid= -o pgid= -o command=
fi`;
/** Zombies are left out: they have ended. */
const PROC_LINE = /^(\d+) \(.*\) [^Z] (\d+) (\d+) (\d+) [^)]*$/;
const MARKED_FILE = /^\/proc\/(\d+)\/environ$/;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s/;
/** A process can start another between being listed and being ended. */
const MAX_ROUNDS = 4;

export function startTree(
  host: Host,
  { command, input }: { command: readonly string[]; input: Uint8Array },
): ProcessTree {
  const id = Math.random().toString(36).slice(2);
  const child = host.spawn(command, input, { [MARK_VARIABLE]: id });
  return { child, mark: `${MARK_VARIABLE}=${id}` };
}

/** Also ends those of its descendants that have groups of their own, as `timeout` makes. */
export async function endTree(
  host: Host,
  { child, mark, hasEnded }: ProcessTree & { hasEnded: boolean },
): Promise<void> {
  const root = host.canSignal() ? child.pid : undefined;
  if (root && !host.isWindows) await endDescendants(host, { root, mark });
  // Windows finds a tree only by its root, whose number is soon another's once it has ended.
  if (root && host.isWindows && !hasEnded) {
    await outputOf(host, ["taskkill", "/T", "/F", "/PID", String(root)]).catch(() => {});
  }
  ignoringFailure(child.kill);
}

async function endDescendants(
  host: Host,
  { root, mark }: { root: number; mark: string },
): Promise<void> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const listing = await outputOf(host, ["/bin/sh", "-c", LIST_PROCESSES, mark]).catch(() => "");
    const lines = listing.split("\n");
    const family = familyOf([root, ...markedIn(lines, mark)], lines.flatMap(processIn));
    for (const pid of [...family, -root]) ignoringFailure(() => host.kill(pid));
    if (family.length === 0) break;
  }
}

function familyOf(founders: number[], processes: Process[]): number[] {
  const family = new Set(founders);
  for (const member of family) {
    for (const { pid, ties } of processes) if (ties.includes(member)) family.add(pid);
  }
  return processes.map(({ pid }) => pid).filter((pid) => family.has(pid));
}

function processIn(line: string): Process[] {
  const [pid, ...ties] = (PROC_LINE.exec(line) ?? PS_LINE.exec(line))?.slice(1).map(Number) ?? [];
  return pid ? [{ pid, ties }] : [];
}

function markedIn(lines: string[], mark: string): number[] {
  const matches = lines.map((line) => (line.includes(mark) ? PS_LINE : MARKED_FILE).exec(line));
  return matches.filter((match) => match !== null).map(([, pid]) => Number(pid));
}

export async function outputOf(host: Host, command: string[]): Promise<string> {
  const { stdout, stderr, ended } = host.spawn(command, new Uint8Array(0));
  const [output] = await Promise.all([textOf(stdout), textOf(stderr), ended]);
  return output;
}

async function textOf(stream: AsyncIterable<Uint8Array>): Promise<string> {
  let text = "";
  for await (const chunk of stream) text += new TextDecoder().decode(chunk);
  return text;
}
