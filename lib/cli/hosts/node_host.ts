import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import process from "node:process";
import { isatty } from "node:tty";
import { Worker } from "node:worker_threads";
import type { Child, Helper, Host, Source } from "./host.ts";

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
const IS_WINDOWS = process.platform === "win32";

/** The host on Node. `workerUrl` is a module that answers its `workerData` when run as a worker. */
export function nodeHost(workerUrl: URL): Host {
  return {
    cores: availableParallelism,
    noColor: Boolean(process.env.NO_COLOR),
    isTerminal: (stream) => isatty(DESCRIPTORS[stream]),
    terminalWidth: () => process.stdout.columns,
    read: (buffer) => fs.readSync(DESCRIPTORS.stdin, buffer),
    write: (stream, bytes) => fs.writeSync(DESCRIPTORS[stream], bytes),
    open,
    inspect(path) {
      const stats = fs.lstatSync(path, { bigint: true });
      const link = stats.isSymbolicLink() ? fs.readlinkSync(path) : undefined;
      return {
        isFile: stats.isFile(),
        isFolder: stats.isDirectory(),
        id: idOf(stats),
        link,
        mode: Number(stats.mode),
        owner: [Number(stats.uid), Number(stats.gid)],
      };
    },
    writeFile: (path, bytes, { isNew, mode }) =>
      fs.writeFileSync(path, bytes, { flag: isNew ? "wx" : "a", mode }),
    setMode: fs.chmodSync,
    setOwner: fs.chownSync,
    link: fs.linkSync,
    rename: fs.renameSync,
    remove: fs.unlinkSync,
    list: (path) => fs.readdirSync(path),
    makeFolder: (path) => fs.mkdirSync(path),
    removeFolder: (path) => fs.rmdirSync(path),
    isWindows: IS_WINDOWS,
    canSignal: () => true,
    spawn: startChild,
    kill: (pid) => process.kill(pid, "SIGKILL"),
    onSignal(signal, listener) {
      process.on(signal, listener);
      return () => process.off(signal, listener);
    },
    startHelper: (message) => startHelper(workerUrl, message),
    loadZlib: () => import("node:zlib"),
    loadLazily: (name) => LAZY_MODULES[name](),
  };
}

/** The bundler must see each name written out. */
const LAZY_MODULES = {
  "trace/run": () => import("../commands/trace/run.ts"),
  "mincut/run": () => import("../commands/mincut/run.ts"),
  "mincut/other_cuts": () => import("../commands/mincut/other_cuts.ts"),
};

/** A file's number has 64 bits on Windows. */
function idOf({ dev, ino }: fs.BigIntStats): string | undefined {
  return ino ? `${dev}:${ino}` : undefined;
}

function open(path: string): Source {
  const descriptor = fs.openSync(path, "r");
  const stats = fs.fstatSync(descriptor, { bigint: true });
  // Node cannot seek, but it can read an ordinary file from a given position.
  let position = 0;
  return {
    id: stats.isFile() ? idOf(stats) : undefined,
    size: stats.isFile() ? Number(stats.size) : undefined,
    read(buffer) {
      const count = fs.readSync(descriptor, buffer, { position: stats.isFile() ? position : null });
      position += count;
      return count;
    },
    rewind: () => position = 0,
    close: () => fs.closeSync(descriptor),
  };
}

function startChild([program, ...args]: readonly string[], input: Uint8Array, env = {}): Child {
  const child = spawn(program, args, { detached: !IS_WINDOWS, env: { ...process.env, ...env } });
  // A program is free to end without reading all its input.
  child.stdin.on("error", () => {}).end(input);
  return {
    pid: child.pid,
    stdout: child.stdout,
    stderr: child.stderr,
    ended: new Promise((resolve, reject) => {
      child.on("error", reject).on("exit", (code, signal) => resolve(signal ?? code!));
    }),
    kill: () => child.kill("SIGKILL"),
  };
}

function startHelper(url: URL, workerData: unknown): Helper {
  const worker = new Worker(url, { workerData });
  const reply = new Promise((resolve, reject) => {
    worker.on("message", resolve).on("error", reject).on(
      "exit",
      () => reject(new Error("it ended with no reply")),
    );
  });
  return { reply, stop: () => void worker.terminate() };
}
