// @ts-nocheck: tests have no annotations.
/** What other systems would be asked to do, on a host that only takes notes. */
import { assertEquals } from "@std/assert";
import { endTree } from "../../lib/cli/stress/process_tree.ts";

async function callsOn({ isWindows = false, hasEnded = false, listing = "" }) {
  const calls = { programs: [], killed: [] };
  const host = {
    isWindows,
    canSignal: () => true,
    kill: (pid) => calls.killed.push(pid),
    spawn(command) {
      const stdout = calls.programs.length === 0 ? [new TextEncoder().encode(listing)] : [];
      calls.programs.push(command.join(" "));
      return { stdout, stderr: [], ended: Promise.resolve(0) };
    },
  };
  await endTree(host, { child: { pid: 7, kill() {} }, mark: "MARK=1", hasEnded });
  return calls;
}

Deno.test("on Windows, taskkill ends the tree of a program that still runs", async () => {
  assertEquals((await callsOn({ isWindows: true })).programs, ["taskkill /T /F /PID 7"]);
  assertEquals((await callsOn({ isWindows: true, hasEnded: true })).programs, []);
});

Deno.test("without /proc, an orphan in a group of its own is found by its environment", async () => {
  const listing = " 20 1 20 sleep 60 MARK=1\n 21 20 21 sleep 60\n 30 1 30 editor MARK=2\n";
  assertEquals((await callsOn({ listing })).killed.filter((pid) => pid > 0), [20, 21]);
});
