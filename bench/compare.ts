/**
 * Times the command beside the fastest baseline for each workload, as whole processes, checks that
 * their answers agree, and prints the ratios.
 *
 *   deno task compare [--runs N] [--limit SECONDS] [--also COMMAND | --against COMMAND] [SUITE...]
 *
 * Each COMMAND joins the baselines, or replaces them. It is split at spaces, gets the file on
 * standard input, and prints what kisscut prints; the "s " before a flow's value may be left out. A
 * baseline is stopped at the limit, 60 seconds by default, and the ratio is then an upper bound.
 * The `dynamic` suites time a round of changes instead, and `reductions` and `spellings` time a
 * script's calls. Those take no COMMAND.
 */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inProject, inTempDir, run } from "../scripts/run.ts";
import { CALL_SUITES } from "./compare_calls.ts";
import { ROUND_SUITES } from "./dynamic/compare_rounds.ts";
import { median } from "./median.ts";
import { NPM_PEER, type Suite, SUITES } from "./suites.ts";

interface Baseline {
  name: string;
  command: string[];
}

interface Result {
  ours: number;
  theirs: number;
  rival: string;
  ratio: number;
  /** Whether the baseline was stopped, so that the true ratio is lower. */
  isBound?: boolean;
}

const FIRST_LIMIT_MS = 2000;
const OWN_LIMIT_MS = 600_000;

/** Runs a command on a file. The time is Infinity for a run that failed or passed its limit. */
function timed(
  command: string[],
  { input, limit = OWN_LIMIT_MS }: { input: string; limit?: number },
): { ms: number; answer: string } {
  const start = performance.now();
  // Deno cannot hand a child an open file as its standard input, so a shell does.
  const { status, stdout } = spawnSync("sh", ["-c", 'exec "$@" < "$0"', input, ...command], {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: Math.ceil(limit),
    killSignal: "SIGKILL",
  });
  const ms = status === 0 ? performance.now() - start : Infinity;
  return { ms, answer: (stdout ?? "").replace(/^s /, "") };
}

/** Every baseline has inputs that take it hours, so the time allowed starts small. */
function findFastest(
  baselines: Baseline[],
  { input, lastLimit }: { input: string; lastLimit: number },
): Baseline & { answer: string } | undefined {
  for (let limit = Math.min(FIRST_LIMIT_MS, lastLimit);; limit = Math.min(4 * limit, lastLimit)) {
    let best: Baseline & { ms: number; answer: string } | undefined;
    for (const baseline of baselines) {
      const result = timed(baseline.command, { input, limit: best?.ms ?? limit });
      if (result.ms < (best?.ms ?? limit)) best = { ...baseline, ...result };
    }
    if (best || limit === lastLimit) return best;
  }
}

/** Runs ours and the fastest baseline in turn, so that a busy machine slows both alike. */
function compare(
  command: string[],
  { input, baselines, runs, limit, suite }: {
    input: string;
    baselines: Baseline[];
    runs: number;
    limit: number;
    suite: Suite;
  },
): Result {
  const { answerIn = (output) => output } = suite;
  const best = findFastest(baselines, { input, lastLimit: limit });
  const pairs = Array.from({ length: runs }, () => {
    const { ms, answer } = timed(command, { input });
    if (ms === Infinity) throw new Error("kisscut failed");
    if (!best) return [ms, limit];
    if (answerIn(answer) !== answerIn(best.answer)) {
      throw new Error(`kisscut disagrees with ${best.name}`);
    }
    return [ms, Math.min(timed(best.command, { input, limit }).ms, limit)];
  });
  const [ours, theirs] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
  const ratio = median(pairs.map(([ours, theirs]) => ours / theirs));
  return {
    ours,
    theirs,
    rival: best?.name ?? "none: not checked",
    ratio,
    isBound: theirs >= limit,
  };
}

function describeRatio(ratio: number, { isBound }: { isBound?: boolean }): string {
  return (isBound ? "under " : "") + ratio.toPrecision(2);
}

function describe(result: Result): string {
  const [ours, theirs] = [result.ours, result.theirs].map((ms) =>
    `${(ms < 100 ? ms.toPrecision(2) : ms.toFixed(0)).padStart(7)} ms`
  );
  return `${ours}  ${result.rival.padEnd(20)}${theirs}  ratio ${
    describeRatio(result.ratio, result)
  }`;
}

function summarise(results: Result[]): string {
  const mean = Math.exp(
    results.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / results.length,
  );
  const isBound = results.some((result) => result.isBound);
  const worst = results.reduce((one, other) => other.ratio > one.ratio ? other : one);
  return `geometric mean ${describeRatio(mean, { isBound })}, worst ${
    describeRatio(worst.ratio, worst)
  }`;
}

const { values: flags, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    runs: { type: "string" },
    limit: { type: "string" },
    also: { type: "string", multiple: true },
    against: { type: "string", multiple: true },
  },
});
const inProcessSuites = { ...ROUND_SUITES, ...CALL_SUITES };
const allNames = [...Object.keys(SUITES), ...Object.keys(inProcessSuites)];
const names = positionals.length > 0 ? positionals : allNames;
const runs = Number(flags.runs ?? 5);
const limit = 1000 * Number(flags.limit ?? 60);
if (!(runs >= 1 && limit > 0) || !names.every((name) => allNames.includes(name))) {
  console.error(
    "Usage: deno task compare [--runs N] [--limit SECONDS] [--also COMMAND | --against COMMAND] [SUITE...]",
  );
  console.error(`Suites: ${allNames.join(", ")}`);
  Deno.exit(2);
}

function baselinesOf(suite: Suite, peer: string): Baseline[] {
  const own = suite.baselines.map((name) => ({
    name,
    command: name === NPM_PEER
      ? [Deno.execPath(), "run", inProject("bench/npm_peer.ts")]
      : [peer, ...name.split(" ")],
  }));
  const given = (flags.against ?? flags.also ?? []).map((name) => ({
    name,
    command: name.split(" "),
  }));
  return flags.against ? given : [...given, ...own];
}

function buildPeer(source: string, folder: string): string {
  const peer = join(folder, `${source}.out`);
  const options = ["-O3", "-march=native", "-DNDEBUG", "-w", "-I/usr/include/maxflow-3.0"];
  if (!existsSync(peer)) {
    run(["g++", ...options, "-o", peer, inProject(`bench/native/${source}`), "-llemon"]);
  }
  return peer;
}

function* compareProcesses(suite: Suite, folder: string): Generator<Result & { workload: string }> {
  const input = join(folder, "input");
  const peer = flags.against ? "" : buildPeer(suite.peer ?? "peer.cpp", folder);
  const baselines = baselinesOf(suite, peer);
  const command = [
    Deno.execPath(),
    "run",
    "-R",
    inProject("scripts/kisscut.ts"),
    ...suite.args,
    input,
  ];
  for (const [workload, text] of Object.entries(suite.inputs)) {
    Deno.writeTextFileSync(input, text());
    yield { workload, ...compare(command, { input, baselines, runs, limit, suite }) };
  }
}

await inTempDir((folder) => {
  const build = (source: string): string => buildPeer(source, folder);
  for (const name of names) {
    console.log(`\n${name}`);
    const results: Result[] = [];
    const timings = inProcessSuites[name]?.({ runs, folder, build }) ??
      compareProcesses(SUITES[name], folder);
    for (const result of timings) {
      console.log(`  ${result.workload.padEnd(17)}${describe(result)}`);
      results.push(result);
    }
    console.log(`  ${summarise(results)}`);
  }
});
