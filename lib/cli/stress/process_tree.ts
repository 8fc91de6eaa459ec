/** Ends a program together with all that it started. */
import { ignoringFailure } from "../failure.ts";
import type { Child, Host } from "../hosts/host.ts";

/** Ends the program and its process group, which is all of it unless some part moved out. */
export function endGroup(host: Host, child: Child): void {
  if (host.canSignal() && child.pid) ignoringFailure(() => host.kill(-child.pid!));
  ignoringFailure(child.kill);
}

/** Also ends those of its descendants that have groups of their own, as `timeout` makes. */
export async function endTree(host: Host, child: Child): Promise<void> {
  if (host.canSignal() && child.pid) {
    // Without ps, the group is all that can be found.
    const family = await findFamily(host, child.pid).catch((): number[] => []);
    for (const pid of family) ignoringFailure(() => host.kill(pid));
  }
  endGroup(host, child);
}

async function findFamily(host: Host, leader: number): Promise<number[]> {
  const ps = host.spawn(
    ["ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "sess="],
    new Uint8Array(0),
  );
  const [listing] = await Promise.all([textOf(ps.stdout), textOf(ps.stderr), ps.ended]);
  const processes = listing.trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([leader]);
  for (const member of family) {
    for (const [pid, parent, session] of processes) {
      if (parent === member || session === member) family.add(pid);
    }
  }
  return [...family];
}

async function textOf(stream: AsyncIterable<Uint8Array>): Promise<string> {
  let text = "";
  for await (const chunk of stream) text += new TextDecoder().decode(chunk);
  return text;
}
