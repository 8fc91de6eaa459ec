/** What `--flows`, `--paths` and `--ties` add to a cut between two ends. */
import { allMinCuts, type MinCuts } from "../../../graph/all_min_cuts.ts";
import type { Cut } from "../../../graph/cut.ts";
import { type FlowPath, flowPaths } from "../../../graph/flow_paths.ts";
import type { Graph } from "../../../graph/graph.ts";
import { findFlow } from "../../../graph/max_flow.ts";
import { minCut } from "../../../graph/min_cut.ts";
import type { Terminals } from "../../../graph/terminals.ts";
import type { Arguments } from "../../arguments.ts";
import { clipped, describeEdge, jsonEdge, jsonList, jsonName } from "./format_cut.ts";

export interface Details {
  readonly graph: Graph<string>;
  /** With `--flows`, it has a flow. */
  readonly cut: Cut<string> & { readonly flow?: Float64Array };
  readonly paths?: Iterable<FlowPath<string>>;
  readonly ties?: MinCuts<string>;
}

export function findDetails(
  graph: Graph<string>,
  { ends, args }: { ends: Terminals<string>; args: Arguments },
): Details {
  const ties = args.has("ties") ? allMinCuts(graph, ends) : undefined;
  const paths = args.has("paths") ? flowPaths(graph, ends) : undefined;
  const cut = args.has("flows")
    ? findFlow(graph, { terminals: ends, cancelsCycles: true })
    : ties?.smallest ?? minCut(graph, ends);
  return { graph, cut, paths, ties };
}

function isUnique({ arcsInAll, arcsInSome }: MinCuts<string>): boolean {
  return arcsInAll.length === arcsInSome.length;
}

export function* describeDetails({ graph, cut, paths, ties }: Details): Generator<string> {
  function describeFlow(arc: number): string {
    const { from, to, capacity } = graph.arc(arc);
    const amount = cut.flow![arc];
    const [tail, head] = amount < 0 ? [to, from] : [from, to];
    return `${clipped(tail)} -> ${clipped(head)}: ${Math.abs(amount)} of ${capacity}`;
  }
  const describePath = ({ nodes, amount }: FlowPath<string>): string =>
    `${nodes.map(clipped).join(" -> ")}: ${amount}`;
  const describeArc = (arc: number): string => describeEdge(graph, arc);

  if (cut.flow) yield* section("Flows", cut.flow.keys(), describeFlow);
  if (paths) yield* section("Paths", paths, describePath);
  if (!ties) return;
  yield isUnique(ties) ? "This is the only minimum cut" : "This is not the only minimum cut";
  const inAll = new Set(ties.arcsInAll);
  const inSomeOnly = ties.arcsInSome.filter((arc) => !inAll.has(arc));
  yield* section("In every minimum cut", inAll, describeArc);
  yield* section("In some, but not all", inSomeOnly, describeArc);
}

function* section<Item>(
  title: string,
  items: Iterable<Item>,
  describe: (item: Item) => string,
): Generator<string> {
  let isEmpty = true;
  for (const item of items) {
    if (isEmpty) yield `${title}:`;
    isEmpty = false;
    yield `  ${describe(item)}`;
  }
  if (isEmpty) yield `${title}: none`;
}

/** Further properties for the cut's JSON, each after a comma. */
export function* detailsAsJson({ graph, cut, paths, ties }: Details): Generator<string> {
  function jsonFlow(arc: number): string {
    const { from, to } = graph.arc(arc);
    return `[${jsonName(from)},${jsonName(to)},${cut.flow![arc]}]`;
  }
  const jsonPath = ({ nodes, amount }: FlowPath<string>): string =>
    `{"nodes":[${nodes.map(jsonName).join()}],"amount":${amount}}`;
  const jsonArc = (arc: number): string => jsonEdge(graph, arc);

  if (cut.flow) {
    yield ',"flows":';
    yield* jsonList(cut.flow.keys(), jsonFlow);
  }
  if (paths) {
    yield ',"paths":';
    yield* jsonList(paths, jsonPath);
  }
  if (!ties) return;
  yield `,"unique":${isUnique(ties)},"edgesInAll":`;
  yield* jsonList(ties.arcsInAll, jsonArc);
  yield ',"edgesInSome":';
  yield* jsonList(ties.arcsInSome, jsonArc);
}
