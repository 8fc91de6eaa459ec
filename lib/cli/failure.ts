import { escapeControls, isOutOfMemory, messageOf } from "../common/wording.ts";
import { ParseError } from "../formats/text/parse_error.ts";

/** Exit statuses. */
export const DONE = 0;
export const FAILED = 1;
export const WRONG_USAGE = 2;

/** Ends a command with a message for the user, and no stack trace. */
export class Failure extends Error {
  readonly status: number;
  /** A quoted line with its caret, to be shown beneath. */
  readonly excerpt: string | undefined;

  constructor(
    message: string,
    { status = FAILED, excerpt }: { status?: number; excerpt?: string } = {},
  ) {
    super(escapeControls(message));
    this.status = status;
    this.excerpt = excerpt;
  }

  /** The lines for standard error. */
  report(): string {
    return `${this.message}\n${this.excerpt ? `${this.excerpt.replace(/^/gm, "  ")}\n` : ""}`;
  }
}

/** A failure for which an input's contents are to blame. */
export class BadInput extends Failure {}

/** A mistake on the command line. */
export function usageFailure(message: string): Failure {
  return new Failure(`kisscut: ${message}`, { status: WRONG_USAGE });
}

/** Runs work on a file's contents, and puts the file's name on any error. */
export async function inFile<Result>(
  name: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw failureIn(name, error);
  }
}

/** An error that came of a file's contents, with the file's name on it. */
export function failureIn(name: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof ParseError) {
    return new BadInput(`${name}:${error.message}`, { excerpt: error.excerpt });
  }
  const message = `${name}: ${messageOf(error)}`;
  return isOutOfMemory(error) ? new Failure(message) : new BadInput(message);
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or directory",
  EISDIR: "found a directory, expected a file",
  ENOTDIR: "a part of the path is not a directory",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "no space left on the device",
};

/** Says in plain words why the system would not let us read, write or run something. */
export function systemFailure(
  action: "read" | "write" | "run",
  name: string,
  error: unknown,
): Failure {
  if (error instanceof Failure) return error;
  const message = messageOf(error);
  const permission = /^Requires (\w+) /.exec(message)?.[1];
  const reason = permission
    ? `Deno has no ${permission} permission for it; add --allow-${permission}`
    : REASONS[codeOf(error) ?? ""] ?? message;
  return new Failure(`${name}: cannot ${action} it: ${reason}`);
}

/** The system's name for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Tries something that may fail with no harm done. */
export function ignoringFailure(action: () => unknown): void {
  try {
    action();
  } catch {
    // It was gone already, or is not ours to change.
  }
}
