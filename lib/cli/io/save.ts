/** Writes files whole or not at all, by writing beside them and renaming. */
import { concatenate } from "../../common/bytes.ts";
import { codeOf, ignoringFailure, systemFailure } from "../failure.ts";
import type { Entry, Host } from "../hosts/host.ts";
import { stopIfInterrupted, withInterrupts } from "../interrupts.ts";
import { evenIfUnread, print, send, type TextOrBytes, toBytes } from "./streams.ts";

export interface Output {
  readonly path: string;
  readonly contents: TextOrBytes;
}

/** Where a path leads. There is no entry if the file is yet to be made. */
interface Target {
  readonly path: string;
  readonly entry?: Entry;
}

/** An output, with the names beside it for its new contents and its old. */
interface Plan {
  readonly path: string;
  readonly target: Target;
  readonly bytes: Uint8Array;
  readonly temporary: string;
  readonly old: string;
}

const MAX_LINKS = 40;
const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o777;
/** What a process has open already must be written to, not replaced. */
const DESCRIPTOR = /^\/(dev|proc\/self)\/fd\/(\d+)$/;

/** The standard stream that a path stands for, if any. */
export function streamOf(path: string): "stdout" | "stderr" | undefined {
  const descriptor = DESCRIPTOR.exec(path)?.[2];
  if (path === "-" || path === "/dev/stdout" || descriptor === "1") return "stdout";
  return path === "/dev/stderr" || descriptor === "2" ? "stderr" : undefined;
}

/** No file is replaced unless all are written. `-` is standard output. */
export async function saveFiles(host: Host, outputs: readonly Output[]): Promise<void> {
  const plans = outputs.map(({ path, contents }): Plan => {
    const target = naming(path, () => followLinks(host, path));
    const temporary = `${folderOf(target.path)}.kisscut-${Math.random().toString(36).slice(2)}`;
    return {
      path,
      target,
      bytes: toBytes(contents),
      temporary: `${temporary}.tmp`,
      old: `${temporary}.old`,
    };
  });
  // Renaming would replace a device or a pipe, not write to it.
  const devices = plans.filter(({ target }) => target.entry?.isFile === false);
  const files = plans.filter((plan) => !devices.includes(plan));
  // A pipe can block, and must not keep Ctrl-C waiting. So before it the files are only tried.
  if (devices.length > 0) await withTemporarys(host, files, () => {});
  for (const device of devices) naming(device.path, () => writeToDevice(host, device));
  await withTemporarys(host, files, () => renameTemporarys(host, files));
}

/** Writes the temporary files and calls `use`. None is left behind, by a failure or by Ctrl-C. */
async function withTemporarys(host: Host, files: Plan[], use: () => void): Promise<void> {
  if (files.length === 0) return;
  await withInterrupts(host, async (signal) => {
    try {
      for (const file of files) naming(file.path, () => writeTemporary(host, file));
      await stopIfInterrupted(signal);
      use();
    } finally {
      for (const leftover of files.flatMap(({ temporary, old }) => [temporary, old])) {
        ignoringFailure(() => host.remove(leftover));
      }
    }
  });
}

function renameTemporarys(host: Host, files: Plan[]): void {
  const undoers: (() => void)[] = [];
  try {
    for (const [i, { path, target, temporary, old }] of files.entries()) {
      // A later rename can still fail. A second link keeps the old contents for that case.
      if (target.entry && i < files.length - 1) ignoringFailure(() => host.link(target.path, old));
      naming(path, () => host.rename(temporary, target.path));
      undoers.push(() => target.entry ? host.rename(old, target.path) : host.remove(target.path));
    }
  } catch (error) {
    for (const undo of undoers.reverse()) ignoringFailure(undo);
    throw error;
  }
}

function writeToDevice(host: Host, { target, bytes }: Plan): void {
  const stream = streamOf(target.path);
  if (stream) evenIfUnread(() => send(host, stream, bytes));
  else host.writeFile(target.path, bytes, { isNew: false });
}

function writeTemporary(host: Host, { temporary, target, bytes }: Plan): void {
  const { mode, owner } = target.entry ?? {};
  if (target.entry) {
    // A rename asks only the folder's permissions, and root's writes ask none.
    if (mode !== undefined && (mode & WRITE_BITS) === 0) throw new Error("it is read-only");
    host.writeFile(target.path, new Uint8Array(0), { isNew: false });
  }
  host.writeFile(temporary, bytes, { isNew: true, mode });
  if (owner) ignoringFailure(() => host.setOwner(temporary, ...owner));
  // A new file's mode is narrowed by the umask. Some file systems have no modes at all.
  if (mode !== undefined) ignoringFailure(() => host.setMode(temporary, mode & PERMISSION_BITS));
}

/** For an output that would replace an input, where a typo could cost the original. */
export function isSameFile(host: Host, paths: string[]): boolean {
  try {
    const [one, other] = paths.map((path) => followLinks(host, path).entry?.id);
    return one !== undefined && one === other;
  } catch {
    // Reading or writing it will say what is wrong.
    return false;
  }
}

function followLinks(host: Host, path: string): Target {
  for (let links = 0; links < MAX_LINKS; links++) {
    if (streamOf(path) || DESCRIPTOR.test(path)) return { path, entry: { isFile: false } };
    const entry = entryAt(host, path);
    if (entry?.isFolder) throw new Error("found a directory, expected a file");
    if (entry?.link === undefined) return { path, entry };
    path = /^([/\\]|\w:)/.test(entry.link) ? entry.link : (folderOf(path) || "./") + entry.link;
  }
  throw new Error("its links go round in a circle");
}

export function entryAt(host: Host, path: string): Entry | undefined {
  try {
    return host.inspect(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** With its final slash, or else empty. */
function folderOf(path: string): string {
  return path.replace(/[^/\\]*$/, "");
}

export function naming<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}

/**
 * Prints a long run of chunks as they come, or given a path, saves them once they are all there.
 */
export async function printOrSave(
  host: Host,
  { path = "-", chunks }: { path?: string; chunks: Iterable<TextOrBytes> },
): Promise<void> {
  if (streamOf(path) === "stdout") return print(host, chunks);
  await saveFiles(host, [{ path, contents: concatenate(Array.from(chunks, toBytes)) }]);
}
