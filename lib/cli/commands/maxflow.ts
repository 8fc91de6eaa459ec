import { parseDimacs } from "../../formats/parse_dimacs.ts";
import type { Cut } from "../../graph/cut.ts";
import { arcsOf, type Graph } from "../../graph/graph.ts";
import { type Flow, maxFlow } from "../../graph/max_flow.ts";
import { minCut, minCutSides } from "../../graph/min_cut.ts";
import type { Arguments } from "../arguments.ts";
import { DONE } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { print, readInput, withInput } from "../io.ts";
import { withProgress } from "../progress.ts";

export const switches = ["flows", "json"];
export const options = [];

const LONG_BYTES = 20_000_000;

/** Solves a DIMACS file. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const input = readInput(host, args.file(host));
  const { graph, result } = await withProgress(host, (progress) =>
    withInput(input, (bytes) => {
      const problem = parseDimacs(bytes), { graph } = problem;
      progress.update(`solving ${graph.nodeCount} nodes, ${graph.arcCount} arcs`, {
        isLong: bytes.length >= LONG_BYTES,
      });
      return {
        graph,
        result: args.has("flows")
          ? maxFlow(graph, problem)
          : args.has("json")
          ? minCut(graph, problem)
          : { value: minCutSides(graph, problem).values[0] } as Cut,
      };
    }));
  print(host, args.has("json") ? asJson(result) : asDimacs(graph, result));
  return DONE;
}

function asJson(result: Cut | Flow): string {
  const { value, sourceSide } = result, flows = "flow" in result ? [...result.flow] : undefined;
  return `${JSON.stringify({ value, sourceSide: sourceSide.map((node) => node + 1), flows })}\n`;
}

function* asDimacs(graph: Graph, result: Cut | Flow): Generator<string> {
  yield `s ${result.value}\n`;
  if (!("flow" in result)) return;
  const { from, to } = arcsOf(graph);
  for (const [arc, amount] of result.flow.entries()) {
    yield `f ${from[arc] + 1} ${to[arc] + 1} ${amount}\n`;
  }
}
