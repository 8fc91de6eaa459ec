/**
 * Times the command beside the fastest baseline for each workload, as whole processes, checks that
 * their answers agree, and prints the ratios.
 *
 *   deno task compare [--runs N] [SUITE...]
 */
import { parseArgs } from "@std/cli/parse-args";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { formatDimacs, formatSheets } from "../mod.ts";
import { inProject, inTempDir, run } from "../scripts/run.ts";
import { networkOf, NETWORKS } from "./networks.ts";
import { GENERAL, sheetsOf, type SheetWorkload, STRAYING, WINDING } from "./sheets.ts";

interface Suite {
  /** Workload → its input file's text. */
  inputs: Record<string, () => string>;
  args: string[];
  /** Arguments for the native peer, or else {@link NPM_PEER}. */
  baselines: string[];
}

const NPM_PEER = "js-graph-algorithms";
const TIME_LIMIT_MS = 300_000;

function sheetSuite(
  workloads: SheetWorkload[],
  size: { cases: number; side: number },
  args: string[] = [],
): Suite {
  return {
    inputs: Object.fromEntries(
      workloads.map((name) => [name, () => formatSheets(sheetsOf(name, size))]),
    ),
    args,
    baselines: ["bk halve", "bk each", "dinic halve", "dinic each", "preflow halve"],
  };
}

function networkSuite(scale: number, baselines: string[]): Suite {
  const inputs = Object.fromEntries(
    NETWORKS.map((name) => [name, () => formatDimacs(networkOf(name, scale))]),
  );
  return { inputs, args: ["maxflow"], baselines };
}

const SUITES: Record<string, Suite> = {
  contest: sheetSuite(GENERAL, { cases: 50, side: 100 }, ["--jobs", "1"]),
  parallel: sheetSuite(GENERAL, { cases: 50, side: 100 }),
  winding: sheetSuite(WINDING, { cases: 50, side: 100 }, ["--jobs", "1"]),
  straying: sheetSuite(STRAYING, { cases: 50, side: 100 }, ["--jobs", "1"]),
  large: sheetSuite(GENERAL, { cases: 1, side: 316 }),
  huge: sheetSuite(["dots", "blobs", "cross", "funnel"], { cases: 1, side: 1000 }),
  networks: networkSuite(1, ["bk dimacs", "dinic dimacs", "preflow dimacs"]),
  npm: networkSuite(0.0625, [NPM_PEER]),
};

/** Runs a command on a file. The time is Infinity for a run that failed or passed its limit. */
function timed(
  [program, ...args]: string[],
  { input, limit = TIME_LIMIT_MS }: { input: string; limit?: number },
): { ms: number; answer: string } {
  const start = performance.now();
  const { status, stdout } = spawnSync(program, [...args, input], {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: Math.ceil(limit),
  });
  const ms = status === 0 ? performance.now() - start : Infinity;
  return { ms, answer: (stdout ?? "").replace(/^s /, "") };
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs ours and the fastest baseline in turn, so that a busy machine slows both alike. */
function compare(
  suite: Suite,
  { input, peer, runs }: { input: string; peer: string; runs: number },
): { ours: number; theirs: number; baseline: string; ratio: number } {
  const commandOf = (baseline: string): string[] =>
    baseline === NPM_PEER
      ? [Deno.execPath(), "run", "-R", inProject("bench/npm_peer.ts")]
      : [peer, ...baseline.split(" ")];
  let best = { ms: TIME_LIMIT_MS, answer: "", baseline: "" };
  for (const baseline of suite.baselines) {
    const result = timed(commandOf(baseline), { input, limit: best.ms });
    if (result.ms < best.ms) best = { ...result, baseline };
  }
  if (!best.baseline) throw new Error("no baseline finished");
  const command = [
    Deno.execPath(),
    "run",
    "-R",
    inProject("scripts/kisscut.ts"),
    ...suite.args,
  ];
  const pairs = Array.from({ length: runs }, () => {
    const { ms, answer } = timed(command, { input });
    if (ms === Infinity || answer !== best.answer) {
      throw new Error(`kisscut failed, or disagrees with ${best.baseline}`);
    }
    return { ours: ms, theirs: timed(commandOf(best.baseline), { input }).ms };
  });
  return {
    ours: median(pairs.map(({ ours }) => ours)),
    theirs: median(pairs.map(({ theirs }) => theirs)),
    baseline: best.baseline,
    ratio: median(pairs.map(({ ours, theirs }) => ours / theirs)),
  };
}

const flags = parseArgs(Deno.args, {
  boolean: [],
  string: ["runs", "_"],
  alias: {},
  "--": true,
  unknown: () => true,
});
const names = flags._.length > 0 ? flags._.map(String) : Object.keys(SUITES),
  runs = Number(flags.runs ?? 5);
if (!(runs >= 1) || !names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`Usage: deno task compare [--runs N] [${Object.keys(SUITES).join("|")}]...`);
  Deno.exit(2);
}

await inTempDir((folder) => {
  const peer = join(folder, "peer"), input = join(folder, "input");
  const options = ["-O3", "-march=native", "-DNDEBUG", "-w", "-I/usr/include/maxflow-3.0"];
  run(["g++", ...options, "-o", peer, inProject("bench/native/peer.cpp"), "-llemon"]);
  for (const name of names) {
    console.log(`\n${name}`);
    const ratios = Object.entries(SUITES[name].inputs).map(([workload, text]) => {
      Deno.writeTextFileSync(input, text());
      const { ours, theirs, baseline, ratio } = compare(SUITES[name], { input, peer, runs });
      const [a, b] = [ours, theirs].map((ms) => `${ms.toFixed(0).padStart(7)} ms`);
      console.log(
        `  ${workload.padEnd(9)}${a}  ${baseline.padEnd(20)}${b}  ratio ${ratio.toPrecision(2)}`,
      );
      return ratio;
    });
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    console.log(
      `  geometric mean ${mean.toPrecision(2)}, worst ${Math.max(...ratios).toPrecision(2)}`,
    );
  }
});
