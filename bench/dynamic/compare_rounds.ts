/** The suites of `deno task compare` that time a round of changes, and not a whole process. */
import { join } from "node:path";
import { DynamicMinCut, type FlowProblem, formatDimacs, GraphBuilder, minCut } from "../../mod.ts";
import { inProject } from "../../scripts/run.ts";
import { median } from "../median.ts";
import { CLASSIC } from "../networks/classic.ts";
import { EVERYDAY, EVERYDAY_SIZES } from "../networks/everyday.ts";
import { HARD } from "../networks/hard.ts";
import { draw } from "../networks/network_builder.ts";
import { type Edit, EDIT_KINDS, type EditKind, roundsOf } from "./edits.ts";

export interface Timing {
  readonly workload: string;
  /** In milliseconds. */
  readonly ours: number;
  readonly theirs: number;
  readonly rival: string;
  readonly ratio: number;
}

interface Setting {
  readonly runs: number;
  readonly folder: string;
  /** Compiles a source in native/, and returns the program's path. */
  build(source: string): string;
}

export const ROUND_SUITES: Record<string, (setting: Setting) => Generator<Timing>> = {
  dynamic: besideBoykovKolmogorov,
  "dynamic-fresh": besideFreshCuts,
};

const ROUND_COUNTS: Record<EditKind, number> = { one: 100, stroke: 100, frame: 20 };
const FRESH_ROUND_COUNT = 12;

function timingOf(pairs: number[][], names: { workload: string; rival: string }): Timing {
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  return { ...names, ours, theirs, ratio: median(pairs.map(([one, other]) => one / other)) };
}

function* besideBoykovKolmogorov({ runs, folder, build }: Setting): Generator<Timing> {
  const files = [join(folder, "network.max"), join(folder, "edits.txt")];
  const commands = [
    [Deno.execPath(), "run", "-R", inProject("bench/dynamic/run_rounds.ts"), ...files],
    [build("dynamic_peer.cpp"), ...files],
  ];
  for (const name of ["picture", "matching"]) {
    const problem = draw(EVERYDAY[name], { size: EVERYDAY_SIZES[name] }).finish();
    Deno.writeTextFileSync(files[0], formatDimacs(problem));
    for (const kind of EDIT_KINDS) {
      const rounds = roundsOf(problem, { kind, count: ROUND_COUNTS[kind] });
      Deno.writeTextFileSync(
        files[1],
        rounds.map((edits) => `${edits.flat().join(" ")}\n`).join(""),
      );
      const pairs = Array.from({ length: runs }, () => {
        const [ours, theirs] = commands.map(runRounds);
        if (ours.values !== theirs.values) throw new Error("kisscut disagrees with the baseline");
        return [ours.meanRound, theirs.meanRound];
      });
      yield timingOf(pairs, { workload: `${name} ${kind}`, rival: "bk, reusing trees" });
    }
  }
}

function runRounds([program, ...args]: string[]): { values: string; meanRound: number } {
  const { success, stdout, stderr } = new Deno.Command(program, { args }).outputSync();
  const [values, times] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${program} failed: ${times}`);
  return { values, meanRound: Number(times.split(" ")[1]) };
}

/** After every round, a fresh cut of the changed network is timed too, and must agree. */
function* besideFreshCuts(): Generator<Timing> {
  for (const [name, family] of Object.entries({ ...HARD, ...CLASSIC, ...EVERYDAY })) {
    const problem = draw(family, { size: EVERYDAY_SIZES[name] ?? 100_000 }).finish();
    const firstSolves: number[][] = [];
    for (const kind of EDIT_KINDS) {
      const [first, ...later] = playRounds(
        problem,
        roundsOf(problem, { kind, count: FRESH_ROUND_COUNT }),
      );
      firstSolves.push(first);
      const means = [0, 1].map((side) =>
        later.reduce((sum, pair) => sum + pair[side], 0) / later.length
      );
      yield timingOf([means], { workload: `${name} ${kind}`, rival: "a fresh minCut" });
    }
    yield timingOf(firstSolves, { workload: `${name} first`, rival: "a fresh minCut" });
  }
}

/** The milliseconds of the solver and of a fresh cut, at first and after each round. */
function playRounds(problem: FlowProblem, rounds: Edit[][]): number[][] {
  const all = [...problem.graph.arcs()];
  const [from, to, capacity] = (["from", "to", "capacity"] as const).map((key) =>
    all.map((arc) => arc[key])
  );
  let solver: DynamicMinCut | undefined;
  return [[], ...rounds].map((edits) => {
    for (const [arc, amount] of edits) capacity[arc] = amount;
    const graph = new GraphBuilder(problem.graph.nodeCount).addArcs({ from, to, capacity }).build();
    const start = performance.now();
    solver ??= new DynamicMinCut(problem.graph, problem);
    for (const [arc, amount] of edits) solver.setCapacity(arc, amount);
    const { value } = solver;
    const middle = performance.now();
    if (minCut(graph, problem).value !== value) throw new Error("a fresh cut disagrees");
    return [middle - start, performance.now() - middle];
  });
}
