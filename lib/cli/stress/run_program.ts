import { CONTEST } from "../../sheet/sheet.ts";
import { within } from "./within.ts";
import { codeOf, Failure, systemFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { type TextOrBytes, toBytes } from "../io/streams.ts";
import { startOf } from "../io/targets.ts";
import { type Limits, MAX_KILOBYTES, SHELL_NAME, watchMemory, withJudgesStack } from "./limits.ts";
import { endTree, type ProcessTree, startTree } from "./process_tree.ts";

interface Fault {
  kind: "crash" | "time-out" | "too much output" | "too much memory";
  detail: string;
}

/** How a run of someone's program went. */
export interface ProgramResult {
  /** Absent if it exited with status 0, in time and within the limits on output and memory. */
  readonly fault?: Fault;
  /** From its start to its end. */
  readonly seconds: number;
  /** Its peak resident memory, or 0 if that was not measured. */
  readonly kilobytes: number;
  readonly stdout: string;
  /** The end of it, where a crash says why. */
  readonly stderr: string;
}

export interface Run {
  command: readonly string[];
  input: TextOrBytes;
  seconds: number;
  limits: Limits;
  /** Ends the run, which then throws the signal's reason. */
  signal: AbortSignal;
}

/** Hundreds of times the longest right answer to a generated input. */
const MAX_OUTPUT_BYTES = 4 << 20;
const KEPT_ERROR_LENGTH = 1 << 16;
/** How long the pipes may stay open after the program's end, for a `tee` to finish, say. */
const GRACE_MS = 250;
/** What `env` and shells exit with if they cannot find a program. */
const NOT_FOUND_STATUS = 127;
const FIRST_LINE_BYTES = 256;

/** Runs a program on some input, and stops it if it takes too long or says too much. */
export async function runProgram(host: Host, run: Run): Promise<ProgramResult> {
  const [program] = run.command;
  run.signal.throwIfAborted();
  let result: ProgramResult;
  try {
    const input = toBytes(run.input);
    const command = run.limits.hasShell ? withJudgesStack(run.command) : run.command;
    result = await watch(host, { ...run, ...startTree(host, { command, input }) });
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? explainNotFound(host, program) : undefined;
    throw cause ?? systemFailure("run", program, error);
  }
  run.signal.throwIfAborted();
  // The shell could not start it. Without the shell, the system says why.
  if (run.limits.hasShell && result.stderr.startsWith(`${SHELL_NAME}: `)) {
    return runProgram(host, { ...run, limits: { ...run.limits, hasShell: false } });
  }
  const failure = result.fault?.detail === describeStatus(NOT_FOUND_STATUS) && hasFolder(program) &&
    blameFirstLine(host, program, { isSure: false });
  if (failure) throw failure;
  return result;
}

async function watch(
  host: Host,
  { child, mark, seconds, limits, signal }: Run & ProcessTree,
): Promise<ProgramResult> {
  const heard = { stdout: "", stderr: "" };
  let outputBytes = 0;
  let stop = (): void => {};
  const stopped = new Promise<undefined>((resolve) => stop = () => resolve(undefined));
  const listening = Promise.all([
    listen(child.stdout, (text, bytes) => {
      outputBytes += bytes;
      if (outputBytes > MAX_OUTPUT_BYTES) stop();
      else heard.stdout += text;
    }),
    // Debugging output is no mistake, so standard error is only cut short.
    listen(child.stderr, (text) => heard.stderr = (heard.stderr + text).slice(-KEPT_ERROR_LENGTH)),
  ]);
  let kilobytes = 0;
  function onPeak(peak: number): void {
    kilobytes = Math.max(kilobytes, peak);
    if (kilobytes > MAX_KILOBYTES) stop();
  }
  const unwatch = limits.canWatchMemory && child.pid
    ? watchMemory(host, { pid: child.pid, onPeak })
    : () => {};
  signal.addEventListener("abort", stop);
  try {
    const start = performance.now();
    const status = await within(1000 * seconds, Promise.race([child.ended, stopped]));
    const taken = (performance.now() - start) / 1000;
    unwatch();
    if (status !== undefined) await within(GRACE_MS, listening);
    await endTree(host, { child, mark, hasEnded: status !== undefined });
    await within(GRACE_MS, Promise.all([listening, child.ended]));
    const fault = faultOf({ status, seconds, outputBytes, kilobytes });
    return { fault, seconds: taken, kilobytes, ...heard };
  } finally {
    unwatch();
    signal.removeEventListener("abort", stop);
  }
}

async function listen(
  stream: AsyncIterable<Uint8Array>,
  hear: (text: string, bytes: number) => void,
): Promise<void> {
  // A judge takes a byte-order mark for a part of the first token.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  try {
    for await (const chunk of stream) hear(decoder.decode(chunk, { stream: true }), chunk.length);
  } catch {
    // A pipe that breaks has said all that it will. How the program ended tells why.
  }
}

function faultOf(
  { status, seconds, outputBytes, kilobytes }: {
    status?: number | string;
    seconds: number;
    outputBytes: number;
    kilobytes: number;
  },
): Fault | undefined {
  if (kilobytes > MAX_KILOBYTES) {
    return { kind: "too much memory", detail: `over ${CONTEST.megabytes} MB` };
  }
  if (outputBytes > MAX_OUTPUT_BYTES) return { kind: "too much output", detail: "over 4 MiB" };
  if (status === undefined) return { kind: "time-out", detail: `no end after ${seconds} s` };
  return status === 0 ? undefined : { kind: "crash", detail: describeStatus(status) };
}

function describeStatus(status: number | string): string {
  return typeof status === "number" ? `exit status ${status}` : status;
}

/** A bare name is sought on the PATH, so a file of that name in this folder was never tried. */
function explainNotFound(host: Host, program: string): Failure | undefined {
  if (hasFolder(program)) return blameFirstLine(host, program, { isSure: true });
  if (startOf(host, program, 1).length === 0) return undefined;
  return new Failure(
    `${program}: cannot run it: it is not on the PATH; for the file here, write ./${program}`,
  );
}

function hasFolder(program: string): boolean {
  return /[/\\]/.test(program);
}

/** A script that exists but "is not found" names an interpreter that is not. */
function blameFirstLine(
  host: Host,
  program: string,
  { isSure }: { isSure: boolean },
): Failure | undefined {
  const start = new TextDecoder().decode(startOf(host, program, FIRST_LINE_BYTES));
  const [, interpreter, carriageReturn] = /^#!\s*(.*?)(\r?)\n/.exec(start) ?? [];
  const cause = carriageReturn
    ? "its first line ends in CRLF, expected LF: save it with Unix line ends"
    : isSure && interpreter && `its first line asks for ${interpreter}, which is not there`;
  return cause ? new Failure(`${program}: cannot run it: ${cause}`) : undefined;
}
