/** Times a script's calls on the textbook reductions, from a graph in memory to its cut. */
import { spawnSync } from "node:child_process";
import { allMinCuts, DynamicMinCut, formatDimacs, maxFlow, minCut } from "../mod.ts";
import type { FlowProblem } from "../mod.ts";
import { median } from "./median.ts";
import { draw } from "./networks/network_builder.ts";
import { REDUCTION_SIZE, REDUCTIONS, spelled, SPELLINGS } from "./networks/reductions.ts";

interface Setting {
  readonly runs: number;
  build(source: string): string;
}

interface Timing {
  readonly workload: string;
  readonly ours: number;
  readonly theirs: number;
  readonly rival: string;
  readonly ratio: number;
}

/** Each returns the cut's value. */
const CALLS: Record<string, (problem: FlowProblem) => number> = {
  minCut: (problem) => minCut(problem.graph, problem).value,
  maxFlow: (problem) => maxFlow(problem.graph, problem).value,
  allMinCuts: (problem) => allMinCuts(problem.graph, problem).value,
  dynamic: (problem) => new DynamicMinCut(problem.graph, problem).value,
};
const PEER_LIMIT_MS = 20_000;

function timed(work: () => number): { ms: number; value: number } {
  const start = performance.now();
  const value = work();
  return { ms: performance.now() - start, value };
}

/** The two take turns, and must agree on the value. */
function inTurns(
  [ours, theirs]: (() => { ms: number; value: number })[],
  runs: number,
): Pick<Timing, "ours" | "theirs" | "ratio"> {
  const pairs = Array.from({ length: runs }, () => [ours(), theirs()]);
  if (pairs.some(([one, other]) => Math.abs(one.value - other.value) > 1e-6 * one.value)) {
    throw new Error("the values disagree");
  }
  return {
    ours: median(pairs.map(([one]) => one.ms)),
    theirs: median(pairs.map(([, other]) => other.ms)),
    ratio: median(pairs.map(([one, other]) => one.ms / other.ms)),
  };
}

/** The peer reports its own time, without reading the file. */
function runPeer(command: string[], input: string): { ms: number; value: number } {
  const options = { input, encoding: "utf8", timeout: PEER_LIMIT_MS } as const;
  const { status, stdout, stderr } = spawnSync(command[0], command.slice(1), options);
  if (status !== 0) return { ms: PEER_LIMIT_MS, value: NaN };
  return { ms: 1000 * Number(stderr), value: Number(stdout) };
}

function* besidePeer({ runs, build }: Setting, size: number): Generator<Timing> {
  const peer = build("peer.cpp");
  for (const [workload, family] of Object.entries(REDUCTIONS)) {
    const problem = spelled(draw(family, { size }), "whole");
    const input = formatDimacs(problem);
    const run = (engine: string): ReturnType<typeof runPeer> =>
      runPeer([peer, engine, "timed"], input);
    const rival = run("bk").ms < run("dinic").ms ? "bk" : "dinic";
    const ours = (): ReturnType<typeof timed> => timed(() => CALLS.minCut(problem));
    yield { workload, rival, ...inTurns([ours, () => run(rival)], runs) };
  }
}

function* besideWhole({ runs }: Setting): Generator<Timing> {
  for (const [name, family] of Object.entries(REDUCTIONS)) {
    const network = draw(family, { size: REDUCTION_SIZE });
    const whole = spelled(network, "whole");
    for (const [spelling, { factor }] of Object.entries(SPELLINGS).slice(1)) {
      const problem = spelled(network, spelling);
      for (const [rival, call] of Object.entries(CALLS)) {
        const turns = [() => timed(() => call(problem) / factor), () => timed(() => call(whole))];
        yield { workload: `${name}, ${spelling}`.padEnd(28), rival, ...inTurns(turns, runs) };
      }
    }
  }
}

export const CALL_SUITES: Record<string, (setting: Setting) => Generator<Timing>> = {
  reductions: (setting) => besidePeer(setting, REDUCTION_SIZE),
  "large-reductions": (setting) => besidePeer(setting, 10 * REDUCTION_SIZE),
  spellings: besideWhole,
};
