import { cutDimacs, type OnRead } from "../../formats/graphs/cut_dimacs.ts";
import { readDimacs } from "../../formats/graphs/parse_dimacs.ts";
import type { Text } from "../../formats/text/chunks.ts";
import { type Graph, partsOf } from "../../graph/graph.ts";
import { type Flow, maxFlow } from "../../graph/max_flow.ts";
import { UnboundedError } from "../../graph/solver/unbounded.ts";
import { SOURCES } from "../../graph/terminals.ts";
import { tally } from "../../kernel/kernel.ts";
import type { Arguments } from "../arguments.ts";
import { DONE } from "../failure.ts";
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
  let counts = { node: 0, arc: 0 };
  const { name, result: output } = await withProgress(host, (progress) => {
    const onRead: OnRead = ({ nodeCount, arcCount }) => {
      counts = { node: nodeCount, arc: arcCount };
      progress.update(`solving ${nodeCount} nodes, ${arcCount} arcs`, {
        isLong: arcCount >= LONG_ARCS,
      });
    };
    const answer = args.has("flows") ? findFlow : findCut;
    const request = { onRead, asJson: args.has("json") };
    return withText(host, input, (text) => countingFromOne(() => answer(text, request)));
  });
  print(host, output);
  if (args.has("stats")) {
    warn(host, describePaths([runsSince(before)]) + describeFile(name, { counts, start }));
  }
  return DONE;
}

/** A DIMACS file numbers its nodes from 1, and so must a message about them. */
function countingFromOne<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnboundedError) throw new UnboundedError(error.path, (node) => node + 1);
    throw error;
  }
}

interface Request {
  readonly onRead: OnRead;
  readonly asJson: boolean;
}

function findCut(text: Text, { onRead, asJson }: Request): Iterable<string> {
  const { values: [value], owner } = cutDimacs(text, onRead);
  if (!asJson) return [`s ${value}\n`];
  const nodes = owner.map((_, node) => node);
  return jsonChunks({ value, sourceSide: nodes.filter((node) => owner[node] === SOURCES) });
}

function findFlow(text: Text, { onRead, asJson }: Request): Iterable<string> {
  const problem = readDimacs(text);
  onRead(problem.graph);
  const flow = maxFlow(problem.graph, problem);
  return asJson ? jsonChunks(flow) : dimacsLines(problem.graph, flow);
}

/** In chunks, since a large graph's would be longer than a string can be. */
function* jsonChunks(
  { value, sourceSide, flow }: {
    value: number;
    sourceSide: ArrayLike<number>;
    flow?: Float64Array;
  },
): Generator<string> {
  yield `{"value":${value},"sourceSide":`;
  yield* jsonNumbers(Float64Array.from(sourceSide, (node) => node + 1));
  if (flow) {
    yield ',"flows":';
    yield* jsonNumbers(flow);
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

function* dimacsLines(graph: Graph, { value, flow }: Flow): Generator<string> {
  yield `s ${value}\n`;
  const { from, to } = partsOf(graph).arcs;
  for (const [arc, amount] of flow.entries()) yield `f ${from[arc] + 1} ${to[arc] + 1} ${amount}\n`;
}
