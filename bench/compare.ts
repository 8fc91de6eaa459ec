/**
 * Times the command beside the fastest baseline for each workload, as whole processes, checks that
 * their answers agree, and prints the ratios.
 *
 *   deno task compare [--runs N] [--also COMMAND | --against COMMAND] [SUITE...]
 *
 * COMMAND is one more baseline, or the only one. It is split at spaces, gets the file on standard
 * input, and prints what kisscut prints; the "s " before a flow's value may be left out.
 */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inProject, inTempDir, run } from "../scripts/run.ts";
import { median } from "./median.ts";
import { NPM_PEER, type Suite, SUITES } from "./suites.ts";

interface Baseline {
  name: string;
  command: string[];
}

const FIRST_LIMIT_MS = 2000;
const LAST_LIMIT_MS = 600_000;

/** Runs a command on a file. The time is Infinity for a run that failed or passed its limit. */
function timed(
  command: string[],
  { input, limit = LAST_LIMIT_MS }: { input: string; limit?: number },
): { ms: number; answer: string } {
  const start = performance.now();
  // Deno cannot hand a child an open file as its standard input, so a shell does.
  const { status, stdout } = spawnSync("sh", ["-c", 'exec "$@" < "$0"', input, ...command], {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: Math.ceil(limit),
  });
  const ms = status === 0 ? performance.now() - start : Infinity;
  return { ms, answer: (stdout ?? "").replace(/^s /, "") };
}

/** Every baseline has inputs that take it hours, so the time allowed starts small. */
function findFastest(baselines: Baseline[], input: string): Baseline & { answer: string } {
  for (let limit = FIRST_LIMIT_MS; limit < LAST_LIMIT_MS; limit *= 4) {
    let best: Baseline & { ms: number; answer: string } | undefined;
    for (const baseline of baselines) {
      const result = timed(baseline.command, { input, limit: best?.ms ?? limit });
      if (result.ms < (best?.ms ?? limit)) best = { ...baseline, ...result };
    }
    if (best) return best;
  }
  throw new Error("no baseline finished");
}

/** Runs ours and the fastest baseline in turn, so that a busy machine slows both alike. */
function compare(
  command: string[],
  { input, baselines, runs, suite }: {
    input: string;
    baselines: Baseline[];
    runs: number;
    suite: Suite;
  },
): { line: string; ratio: number } {
  const { answerIn = (output) => output, grace = 0 } = suite;
  const best = findFastest(baselines, input);
  const pairs = Array.from({ length: runs }, () => {
    const { ms, answer } = timed(command, { input });
    if (ms === Infinity || answerIn(answer) !== answerIn(best.answer)) {
      throw new Error(`kisscut failed, or disagrees with ${best.name}`);
    }
    return [ms, timed(best.command, { input }).ms];
  });
  const ratio = median(pairs.map(([ours, theirs]) => ours / (theirs + grace)));
  const [ours, theirs] = [0, 1].map((i) =>
    `${median(pairs.map((pair) => pair[i])).toFixed(0).padStart(7)} ms`
  );
  return {
    line: `${ours}  ${best.name.padEnd(20)}${theirs}  ratio ${ratio.toPrecision(2)}`,
    ratio,
  };
}

const { values: flags, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { runs: { type: "string" }, also: { type: "string" }, against: { type: "string" } },
});
const names = positionals.length > 0 ? positionals : Object.keys(SUITES);
const runs = Number(flags.runs ?? 5);
if (!(runs >= 1) || !names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(
    "Usage: deno task compare [--runs N] [--also COMMAND | --against COMMAND] [SUITE...]",
  );
  console.error(`Suites: ${Object.keys(SUITES).join(", ")}`);
  Deno.exit(2);
}

function baselinesOf(suite: Suite, peer: string): Baseline[] {
  const given = flags.against ?? flags.also;
  const own = suite.baselines.map((name) => ({
    name,
    command: name === NPM_PEER
      ? [Deno.execPath(), "run", inProject("bench/npm_peer.ts")]
      : [peer, ...name.split(" ")],
  }));
  if (!given) return own;
  const extra = { name: given, command: given.split(" ") };
  return flags.against ? [extra] : [extra, ...own];
}

await inTempDir((folder) => {
  const input = join(folder, "input");
  const options = ["-O3", "-march=native", "-DNDEBUG", "-w", "-I/usr/include/maxflow-3.0"];
  for (const name of names) {
    const suite = SUITES[name];
    const { peer: source = "peer.cpp" } = suite;
    const peer = join(folder, `${source}.out`);
    if (!flags.against && !existsSync(peer)) {
      run(["g++", ...options, "-o", peer, inProject(`bench/native/${source}`), "-llemon"]);
    }
    const command = [
      Deno.execPath(),
      "run",
      "-R",
      inProject("scripts/kisscut.ts"),
      ...suite.args,
      input,
    ];
    console.log(`\n${name}`);
    const ratios = Object.entries(suite.inputs).map(([workload, text]) => {
      Deno.writeTextFileSync(input, text());
      const { line, ratio } = compare(command, {
        input,
        baselines: baselinesOf(suite, peer),
        runs,
        suite,
      });
      console.log(`  ${workload.padEnd(9)}${line}`);
      return ratio;
    });
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    console.log(
      `  geometric mean ${mean.toPrecision(2)}, worst ${Math.max(...ratios).toPrecision(2)}`,
    );
  }
});
