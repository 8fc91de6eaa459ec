import { writeStdout } from "./deno_stdout.ts";
import type { Child, Helper, Host, Source } from "./host.ts";

/** What V8 sets aside for a thread, and never touches. */
const WORKER_BYTES = 700_000_000;
const IS_WINDOWS = Deno.build.os === "windows";

/** The host on Deno. */
export const denoHost: Host = {
  cores: () => navigator.hardwareConcurrency,
  noColor: Deno.noColor,
  isTerminal: (stream) => Deno[stream].isTerminal(),
  terminalWidth: () => Deno.consoleSize().columns,
  read: (buffer) => Deno.stdin.readSync(buffer) ?? 0,
  write: (stream, bytes) => stream === "stdout" ? writeStdout(bytes) : Deno.stderr.writeSync(bytes),
  open,
  inspect(path) {
    const { isFile, isDirectory, isSymlink, mode, uid, gid, dev, ino } = Deno.lstatSync(path);
    return {
      isFile,
      isFolder: isDirectory,
      id: idOf(path, { dev, ino, isFile }),
      link: isSymlink ? Deno.readLinkSync(path) : undefined,
      mode: mode ?? undefined,
      owner: uid === null || gid === null ? undefined : [uid, gid],
    };
  },
  writeFile: (path, bytes, { isNew, mode }) =>
    Deno.writeFileSync(path, bytes, { createNew: isNew, create: isNew, append: !isNew, mode }),
  setMode: (path, mode) => Deno.chmodSync(path, mode),
  setOwner: (path, user, group) => Deno.chownSync(path, user, group),
  link: (from, to) => Deno.linkSync(from, to),
  rename: (from, to) => Deno.renameSync(from, to),
  remove: (path) => Deno.removeSync(path),
  list: (path) => Array.from(Deno.readDirSync(path), ({ name }) => name),
  makeFolder: (path) => Deno.mkdirSync(path),
  removeFolder: (path) => Deno.removeSync(path),
  isWindows: IS_WINDOWS,
  canSignal,
  spawn,
  kill: (pid) => Deno.kill(pid, "SIGKILL"),
  onSignal(signal, listener) {
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  },
  startHelper,
  loadZlib: () => importLazily("node:zlib"),
  loadLazily: (name) => importLazily(new URL(`../commands/${name}.ts`, import.meta.url).href),
};

/** At start-up Deno reads, and downloads, all that an import with a written name could reach. */
function importLazily<Module>(specifier: string): Promise<Module> {
  return import(specifier);
}

/** A file's number has 64 bits on Windows. Rounded, it could be another file's. */
function idOf(
  path: string,
  { dev, ino, isFile }: Pick<Deno.FileInfo, "dev" | "ino" | "isFile">,
): string | undefined {
  if (ino && Number.isSafeInteger(ino)) return `${dev}:${ino}`;
  return isFile ? Deno.realPathSync(path) : undefined;
}

function open(path: string): Source {
  const file = Deno.openSync(path);
  const { isFile, size, dev, ino } = file.statSync();
  return {
    id: isFile ? idOf(path, { dev, ino, isFile }) : undefined,
    size: isFile ? size : undefined,
    read: (buffer) => file.readSync(buffer) ?? 0,
    rewind: () => file.seekSync(0, Deno.SeekMode.Start),
    close: () => file.close(),
  };
}

function canSignal(): boolean {
  return Deno.permissions.querySync({ name: "run" }).state === "granted";
}

function spawn([program, ...args]: readonly string[], input: Uint8Array, env = {}): Child {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  // Older versions of Deno do not know this option, and ignore it.
  const session = { detached: !IS_WINDOWS && canSignal() };
  const child = new Deno.Command(program, { args, env, ...pipes, ...session }).spawn();
  // A program is free to end without reading all its input.
  ReadableStream.from([input]).pipeTo(child.stdin).catch(() => {});
  return {
    pid: child.pid,
    stdout: child.stdout,
    stderr: child.stderr,
    ended: child.status.then(({ code, signal }) => signal ?? code),
    kill: () => child.kill("SIGKILL"),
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
  // A worker that finds no memory aborts the whole process, where this only throws.
  new ArrayBuffer(WORKER_BYTES).transfer(0);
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
