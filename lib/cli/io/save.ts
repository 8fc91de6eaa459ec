/** Writes files whole or not at all, by writing beside them and renaming. */
import { concatenate } from "../../common/bytes.ts";
import { ignoringFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { stopIfInterrupted, withInterrupts } from "../interrupts.ts";
import type { Origin } from "./input.ts";
import { evenIfUnread, print, send, type TextOrBytes, toBytes } from "./streams.ts";
import { findTargets, folderOf, naming, streamOf, type Target } from "./targets.ts";

export interface Output {
  readonly path: string;
  readonly contents: TextOrBytes;
}

/** An output, with the names beside it for its new contents and its old. */
interface Plan {
  readonly path: string;
  readonly target: Target;
  readonly bytes: Uint8Array;
  readonly temporary: string;
  readonly old: string;
}

/** The names of the files beside an output, which a run that is killed leaves behind. */
export const LEFTOVER = /^\.kisscut-\w+\.(tmp|old)$/;

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o777;

/** No file is replaced unless all are written, and no input ever is. `-` is standard output. */
export async function saveFiles(
  host: Host,
  { outputs, inputs }: { outputs: readonly Output[]; inputs: readonly Origin[] },
): Promise<void> {
  const targets = findTargets(host, { paths: outputs.map(({ path }) => path), inputs });
  const plans = outputs.map(({ path, contents }, i): Plan => {
    const target = targets[i];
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
  if (devices.length > 0) await withTemporaries(host, files, () => {});
  for (const device of devices) naming(device.path, () => writeToDevice(host, device));
  await withTemporaries(host, files, () => renameTemporaries(host, files));
}

/** Writes the temporary files and calls `use`. None is left behind, by a failure or by Ctrl-C. */
async function withTemporaries(host: Host, files: Plan[], use: () => void): Promise<void> {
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

function renameTemporaries(host: Host, files: Plan[]): void {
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

/** Prints a long run of chunks as they come, or given paths, saves them once they are all there. */
export async function printOrSave(
  host: Host,
  { paths, chunks, inputs }: {
    paths: readonly string[];
    chunks: Iterable<TextOrBytes>;
    inputs: readonly Origin[];
  },
): Promise<void> {
  if (paths.every((path) => streamOf(path) === "stdout")) return print(host, chunks);
  const contents = concatenate(Array.from(chunks, toBytes));
  await saveFiles(host, { outputs: paths.map((path) => ({ path, contents })), inputs });
}
