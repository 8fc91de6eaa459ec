import { systemFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";

/** How a run of someone's program went. */
export interface ProgramResult {
  /** Absent if it exited with status 0, in time and within the limit on output. */
  readonly fault?: { kind: "crash" | "time-out" | "too much output"; detail: string };
  readonly stdout: string;
  readonly stderr: string;
}

/** Hundreds of times the longest right answer to a generated input. */
const MAX_OUTPUT = 4 << 20;

/** Runs a program on some input, and stops it if it takes too long or says too much. */
export async function runProgram(
  host: Host,
  { command, input, seconds }: { command: readonly string[]; input: string; seconds: number },
): Promise<ProgramResult> {
  const heard = { stdout: "", stderr: "" };
  let stop: (fault: ProgramResult["fault"]) => void,
    timer: ReturnType<typeof setTimeout> | undefined;
  const stopped = new Promise<ProgramResult["fault"]>((resolve) => stop = resolve);

  async function listen(
    stream: AsyncIterable<Uint8Array>,
    name: keyof typeof heard,
  ): Promise<void> {
    const decoder = new TextDecoder();
    for await (const chunk of stream) {
      if (heard[name].length <= MAX_OUTPUT) heard[name] += decoder.decode(chunk, { stream: true });
      // Debugging output is no mistake, so standard error is only cut short.
      else if (name === "stdout") return stop({ kind: "too much output", detail: "over 4 MiB" });
    }
  }

  try {
    const child = host.spawn(command, new TextEncoder().encode(input));
    timer = setTimeout(
      () => stop({ kind: "time-out", detail: `no end after ${seconds} s` }),
      1000 * seconds,
    );
    const finished = Promise.all([
      child.ended,
      listen(child.stdout, "stdout"),
      listen(child.stderr, "stderr"),
    ])
      .then(([status]): ProgramResult["fault"] =>
        status === 0
          ? undefined
          : { kind: "crash", detail: typeof status === "number" ? `exit status ${status}` : status }
      );
    // Its own children may keep the pipes open, so a stopped program is not waited for.
    const fault = await Promise.race([stopped, finished]);
    child.kill();
    return { fault, ...heard };
  } catch (error) {
    throw systemFailure("run", command[0], error);
  } finally {
    clearTimeout(timer);
  }
}
