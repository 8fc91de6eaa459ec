/** Writes files whole or not at all, by writing beside them and renaming. */
import { codeOf, ignoringFailure, systemFailure } from "../failure.ts";
import type { Entry, Host } from "../hosts/host.ts";
import { evenIfUnread, send, toBytes } from "./streams.ts";

export interface Output {
  readonly path: string;
  readonly contents: string | Uint8Array;
}

/** Where a path leads. There is no entry if the file is yet to be made. */
interface Target {
  readonly path: string;
  readonly entry?: Entry;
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

/** No file is replaced until all are written. `-` is standard output. */
export function saveFiles(host: Host, outputs: readonly Output[]): void {
  const drafts: string[] = [];
  try {
    const finishers = outputs.map(({ path, contents }) =>
      naming(path, () => {
        const target = followLinks(host, path);
        const bytes = toBytes(contents);
        const stream = streamOf(target.path);
        if (stream) return () => evenIfUnread(() => send(host, stream, bytes));
        // Renaming would replace a device or a pipe, not write to it.
        if (target.entry?.isFile === false) {
          return () => host.writeFile(target.path, bytes, { isNew: false });
        }
        const draft = `${folderOf(target.path)}.kisscut-${Math.random().toString(36).slice(2)}.tmp`;
        drafts.push(draft);
        writeDraft(host, { draft, target, bytes });
        return () => host.rename(draft, target.path);
      })
    );
    for (const [i, finish] of finishers.entries()) naming(outputs[i].path, finish);
  } catch (error) {
    for (const draft of drafts) ignoringFailure(() => host.remove(draft));
    throw error;
  }
}

function writeDraft(
  host: Host,
  { draft, target, bytes }: { draft: string; target: Target; bytes: Uint8Array },
): void {
  const { mode, owner } = target.entry ?? {};
  if (target.entry) {
    // A rename asks only the folder's permissions, and root's writes ask none.
    if (mode !== undefined && (mode & WRITE_BITS) === 0) throw new Error("it is read-only");
    host.writeFile(target.path, new Uint8Array(0), { isNew: false });
  }
  host.writeFile(draft, bytes, { isNew: true, mode });
  if (owner) ignoringFailure(() => host.setOwner(draft, ...owner));
  // A new file's mode is narrowed by the umask. Some file systems have no modes at all.
  if (mode !== undefined) ignoringFailure(() => host.setMode(draft, mode & PERMISSION_BITS));
}

function followLinks(host: Host, path: string): Target {
  for (let links = 0; links < MAX_LINKS; links++) {
    if (streamOf(path) || DESCRIPTOR.test(path)) return { path, entry: { isFile: false } };
    const entry = entryAt(host, path);
    if (entry?.link === undefined) return { path, entry };
    path = /^([/\\]|\w:)/.test(entry.link) ? entry.link : (folderOf(path) || "./") + entry.link;
  }
  throw new Error("its links go round in a circle");
}

function entryAt(host: Host, path: string): Entry | undefined {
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

function naming<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}
