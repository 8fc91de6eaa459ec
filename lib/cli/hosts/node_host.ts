import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import process from "node:process";
import { isatty } from "node:tty";
import { Worker } from "node:worker_threads";
import type { Child, Helper, Host } from "./host.ts";

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };

/** The host on Node. `workerUrl` is a module that answers its `workerData` when run as a worker. */
export function nodeHost(workerUrl: URL): Host {
  return {
    cores: availableParallelism,
    noColor: Boolean(process.env.NO_COLOR),
    isTerminal: (stream) => isatty(DESCRIPTORS[stream]),
    terminalWidth: () => process.stdout.columns,
    read: (buffer) => fs.readSync(DESCRIPTORS.stdin, buffer),
    write: (stream, bytes) => fs.writeSync(DESCRIPTORS[stream], bytes),
    readFile(path) {
      // A Buffer's slice is a view, where the readers count on a copy.
      const { buffer, byteOffset, length } = fs.readFileSync(path);
      return new Uint8Array(buffer, byteOffset, length);
    },
    inspect(path) {
      const stats = fs.statSync(path), isFile = stats.isFile();
      return { path: isFile ? fs.realpathSync(path) : path, isFile, mode: stats.mode };
    },
    writeFile: (path, text, mode) => fs.writeFileSync(path, text, { mode }),
    rename: fs.renameSync,
    remove: fs.unlinkSync,
    spawn: startChild,
    startHelper: (message) => startHelper(workerUrl, message),
  };
}

function startChild([program, ...args]: readonly string[], input: Uint8Array): Child {
  const child = spawn(program, args);
  // A program is free to end without reading all its input.
  child.stdin.on("error", () => {}).end(input);
  return {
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
