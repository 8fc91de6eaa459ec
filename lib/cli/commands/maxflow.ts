import { type FlowProblem, readDimacs } from "../../formats/graphs/parse_dimacs.ts";
import type { Cut } from "../../graph/cut.ts";
import { type Graph, partsOf } from "../../graph/graph.ts";
import { type Flow, maxFlow } from "../../graph/max_flow.ts";
import { minCut, minCutSides } from "../../graph/min_cut.ts";
import { tally } from "../../kernel/kernel.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, inFile } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { textFor, withText } from "../io/input.ts";
import { print, warn } from "../io/streams.ts";
import { withProgress } from "../progress.ts";
import { describeFile, describePaths, runsSince } from "../stats.ts";

export const switches = ["flows", "json", "stats"];
export const options = [];

const LONG_ARCS = 1_000_000;
const NUMBERS_PER_CHUNK = 10_000;

/** Solves a DIMACS file. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const start = performance.now();
  const before = { ...tally };
  const input = { path: args.file(host), expectation: textFor(readDimacs) };
  const { name, result: problem } = await withText(host, input, readDimacs);
  const { nodeCount, arcCount } = problem.graph;
  const output = await withProgress(host, (progress) => {
    progress.update(`solving ${nodeCount} nodes, ${arcCount} arcs`, {
      isLong: arcCount >= LONG_ARCS,
    });
    return inFile(name, () => answer(problem, args));
  });
  print(host, output);
  if (args.has("stats")) {
    const counts = { node: nodeCount, arc: arcCount };
    warn(host, describePaths([runsSince(before)]) + describeFile(name, { counts, start }));
  }
  return DONE;
}

function answer(problem: FlowProblem, args: Arguments): Iterable<string> {
  const { graph } = problem;
  if (args.has("json")) return asJson((args.has("flows") ? maxFlow : minCut)(graph, problem));
  if (args.has("flows")) return asDimacs(graph, maxFlow(graph, problem));
  return [`s ${minCutSides(graph, problem).values[0]}\n`];
}

/** In chunks, since a large graph's would be longer than a string can be. */
function* asJson(result: Cut | Flow): Generator<string> {
  yield `{"value":${result.value},"sourceSide":`;
  yield* jsonNumbers(Float64Array.from(result.sourceSide, (node) => node + 1));
  if ("flow" in result) {
    yield ',"flows":';
    yield* jsonNumbers(result.flow);
  }
  yield "}\n";
}

function* jsonNumbers(numbers: Float64Array): Generator<string> {
  yield "[";
  for (let start = 0; start < numbers.length; start += NUMBERS_PER_CHUNK) {
    yield (start > 0 ? "," : "") + numbers.subarray(start, start + NUMBERS_PER_CHUNK).join();
  }
  yield "]";
}

function* asDimacs(graph: Graph, { value, flow }: Flow): Generator<string> {
  yield `s ${value}\n`;
  const { from, to } = partsOf(graph).arcs;
  for (const [arc, amount] of flow.entries()) yield `f ${from[arc] + 1} ${to[arc] + 1} ${amount}\n`;
}
