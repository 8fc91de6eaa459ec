import type { Child, Helper, Host } from "./host.ts";

/** The host on Deno. */
export const denoHost: Host = {
  cores: () => navigator.hardwareConcurrency,
  noColor: Deno.noColor,
  isTerminal: (stream) => Deno[stream].isTerminal(),
  terminalWidth: () => Deno.consoleSize().columns,
  read: (buffer) => Deno.stdin.readSync(buffer) ?? 0,
  write: (stream, bytes) => Deno[stream].writeSync(bytes),
  readFile: (path) => Deno.readFileSync(path),
  inspect(path) {
    const { isFile, mode } = Deno.statSync(path);
    return { path: isFile ? Deno.realPathSync(path) : path, isFile, mode: mode ?? undefined };
  },
  writeFile: (path, text, mode) => Deno.writeTextFileSync(path, text, { mode }),
  rename: (from, to) => Deno.renameSync(from, to),
  remove: (path) => Deno.removeSync(path),
  spawn,
  startHelper,
};

function spawn([program, ...args]: readonly string[], input: Uint8Array): Child {
  const child = new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  // A program is free to end without reading all its input.
  ReadableStream.from([input]).pipeTo(child.stdin).catch(() => {});
  let hasEnded = false;
  return {
    stdout: child.stdout,
    stderr: child.stderr,
    ended: child.status.then(({ code, signal }) => (hasEnded = true, signal ?? code)),
    kill: () => hasEnded || child.kill("SIGKILL"),
  };
}

function startHelper(message: unknown): Helper {
  const url = new URL("../threads/deno_worker.ts", import.meta.url);
  // Asking first spares a user who gave no read permission a prompt for a file they never named.
  if (
    url.protocol === "file:" &&
    Deno.permissions.querySync({ name: "read", path: url }).state !== "granted"
  ) {
    throw new Deno.errors.NotCapable("Requires read access to the worker's source");
  }
  const worker = new Worker(url, { type: "module" });
  const reply = new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onmessageerror = () => reject(new Error("its reply could not be read"));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
  });
  worker.postMessage(message);
  return { reply, stop: () => worker.terminate() };
}
