/**
 * `deno task kisscut`: sets up, then runs the command in the caller's folder. The first argument is
 * the task's INIT_CWD. It is a script because Deno echoes a task's whole line before each answer.
 */
import { setUp } from "./setup.ts";

/** The signals that can be caught, and that would end this script and leave the command running. */
// deno-fmt-ignore
const FORWARDED = [
  "SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR2", "SIGALRM", "SIGVTALRM", "SIGXCPU", "SIGABRT",
] as const;

const [initialFolder, ...args] = Deno.args;

function start(cwd: string): Deno.ChildProcess {
  const script = `${import.meta.dirname}/kisscut.ts`;
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-RW", "--allow-run", script, ...args],
    cwd,
    stdin: "inherit",
  }).spawn();
}

await setUp({ isOffline: false });
// INIT_CWD is wrong if another task has set it, but only Linux shows the true folder.
const command = start(Deno.build.os === "linux" ? `/proc/${Deno.ppid}/cwd` : initialFolder);
for (const signal of Deno.build.os === "windows" ? [] : FORWARDED) {
  Deno.addSignalListener(signal, () => command.kill(signal));
}
Deno.exit((await command.status).code);
