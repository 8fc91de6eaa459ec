/** Finds where outputs lead, and sees that writing them loses nothing. */
import { codeOf, systemFailure, usageFailure } from "../failure.ts";
import type { Entry, Host } from "../hosts/host.ts";
import type { Origin } from "./input.ts";

/** Where a path leads. There is no entry if the file is yet to be made. */
export interface Target {
  readonly path: string;
  readonly entry?: Entry;
}

const MAX_LINKS = 40;
/** What a process has open already must be written to, not replaced. */
const DESCRIPTOR = /^\/(dev|proc\/self)\/fd\/(\d+)$/;

/** The standard stream that a path stands for, if any. */
export function streamOf(path: string): "stdout" | "stderr" | undefined {
  const descriptor = DESCRIPTOR.exec(path)?.[2];
  if (path === "-" || path === "/dev/stdout" || descriptor === "1") return "stdout";
  return path === "/dev/stderr" || descriptor === "2" ? "stderr" : undefined;
}

/** Throws if an output would replace an input, or another output. */
export function findTargets(
  host: Host,
  { paths, inputs }: { paths: readonly string[]; inputs: readonly Origin[] },
): Target[] {
  const pathOfFile = new Map<string, string>();
  return paths.map((path) => {
    const target = naming(path, () => followLinks(host, path));
    if (target.entry?.isFile === false) return target;
    const replaced = target.entry && inputs.find((input) => holds(host, target, input));
    if (replaced) {
      throw usageFailure(
        `the output would replace the input ${replaced.name}: give it another name`,
      );
    }
    const file = target.entry?.id ?? target.path.replace(/^(\.\/)+/, "");
    const earlier = pathOfFile.get(file);
    if (earlier) throw usageFailure(`${earlier} and ${path} are one file, expected two outputs`);
    pathOfFile.set(file, path);
    return target;
  });
}

function holds(host: Host, { path, entry }: Target, { id, start }: Origin): boolean {
  if (!start) return id !== undefined && id === entry!.id;
  const own = startOf(host, path, start.length);
  return own.length === start.length && own.every((byte, i) => byte === start[i]);
}

/** The first bytes of a file, or none if it cannot be read. */
export function startOf(host: Host, path: string, length: number): Uint8Array {
  const start = new Uint8Array(length);
  try {
    const source = host.open(path);
    const count = source.read(start);
    source.close();
    return start.subarray(0, count);
  } catch {
    return start.subarray(0, 0);
  }
}

/** A word that may name a file which another program reads. */
export function originOf(host: Host, word: string): Origin {
  try {
    return { name: word, id: followLinks(host, word).entry?.id };
  } catch {
    return { name: word };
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
export function folderOf(path: string): string {
  return path.replace(/[^/\\]*$/, "");
}

export function naming<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}
