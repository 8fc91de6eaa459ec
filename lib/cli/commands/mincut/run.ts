import {
  checkOptions,
  GRAPH_FORMATS,
  type Settings,
  spellAsFlags,
} from "../../../formats/graphs/graph_options.ts";
import {
  type ParsedGraph,
  readGraph,
  readGraphStart,
} from "../../../formats/graphs/parse_graph.ts";
import * as written from "./format_cut.ts";
import { escapeControls, messageOf, quote } from "../../../common/wording.ts";
import { NONE } from "../../../graph/arc_list.ts";
import { listCuts, type Report } from "../../../graph/cut.ts";
import { globalSides } from "../../../graph/global_min_cut.ts";
import { partsOf } from "../../../graph/graph.ts";
import { minCut } from "../../../graph/min_cut.ts";
import type { Terminals } from "../../../graph/terminals.ts";
import { tally } from "../../../kernel/kernel.ts";
import type { Arguments } from "../../arguments.ts";
import { editDistance } from "../../../common/edit_distance.ts";
import { DONE, inFile, usageFailure } from "../../failure.ts";
import type { Host } from "../../hosts/host.ts";
import { readInput, textFor } from "../../io/input.ts";
import { print, warn } from "../../io/streams.ts";
import { type Progress, withProgress } from "../../progress.ts";
import { describeFile, describePaths, runsSince } from "../../stats.ts";

const LONG_BYTES = 20_000_000;
const LONG_ARCS = 1_000_000;
const NEAREST_NAMES = 3;
/** Names are compared by this many of their first characters. */
const COMPARED_LENGTH = 64;
/** The search for the nearest names compares about this many pairs of letters, in half a second. */
const COMPARED_LETTERS = 50_000_000;
const COUNTS = [1, 10_000] as const;
/** These are for all pairs of an undirected graph. */
const ALL_PAIRS = ["tree", "bottlenecks"];
/** These tell more about the edges of a cut between two ends. */
const DETAILS = ["flows", "paths", "ties"];
const CLASHES = [
  ["json", "dot"],
  ["paths", "dot"],
  ["ties", "dot"],
  ...DETAILS.flatMap((flag) => ["nodes", ...ALL_PAIRS].map((other) => [flag, other])),
  ["directed", "undirected"],
  ALL_PAIRS,
  ...ALL_PAIRS.flatMap((flag) => [["source", flag], ["nodes", flag], ["directed", flag]]),
];
const NUMBERED_FORMATS = ["metis", "dimacs", "mtx"];

/** Cuts a graph file: anywhere, between two ends, or between all pairs. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const start = performance.now();
  const before = { ...tally };
  checkFlags(args);
  const { name, graph, output } = await withProgress(host, async (progress) => {
    const { name, graph } = await loadGraph(args, { host, progress });
    // Warnings come first, since they may explain an error, or spare a long wait.
    progress.clear();
    for (const warning of graph.warnings) {
      warn(host, `${escapeControls(name)}: warning: ${warning}\n`);
    }
    progress.update("cutting", { isLong: graph.arcCount >= LONG_ARCS });
    // Work may start again, on the TypeScript fallback or at a finer scale.
    let percent = 0;
    function report(fraction: number): void {
      percent = Math.max(percent, Math.floor(100 * fraction));
      progress.update(`cutting: ${percent}%`);
    }
    return { name, graph, output: await inFile(name, () => answer(graph, { args, report, host })) };
  });
  print(host, output);
  if (args.has("stats")) {
    const counts = { node: graph.nodeCount, edge: graph.arcCount };
    const sizes = describeFile(name, { counts, start });
    warn(host, `${describePaths([runsSince(before)])}${sizes}read as ${graph.description}\n`);
  }
  return DONE;
}

function checkFlags(args: Arguments): void {
  const [hasSource, hasSink] = ["source", "sink"].map((flag) => args.texts(flag).length > 0);
  if (hasSource !== hasSink) throw usageFailure("found one of --source and --sink, expected both");
  for (const [one, other] of CLASHES) {
    if ((args.has(one) || one === "source" && hasSource) && args.has(other)) {
      throw usageFailure(`found --${one} and --${other}, expected one of them`);
    }
  }
  if (args.integer("count", COUNTS) && !args.has("bottlenecks")) {
    throw usageFailure("found --count alone, expected --bottlenecks too");
  }
}

async function loadGraph(
  args: Arguments,
  { host, progress }: { host: Host; progress: Progress },
): Promise<{ name: string; graph: ParsedGraph }> {
  const path = args.file(host);
  const how = { given: settingsIn(args, path), spell: spellAsFlags };
  const expectation = textFor((start) => readGraphStart(start, how));
  const { name, bytes } = await readInput(host, path, expectation);
  progress.update("reading", { isLong: bytes.length >= LONG_BYTES });
  return { name, graph: await inFile(name, () => readGraph(bytes, how)) };
}

function settingsIn(args: Arguments, path: string): Settings {
  const columns = args.text("columns")?.split(",").map((name) => name.trim());
  const delimiter = args.text("delimiter");
  const skip = args.integer("skip", [0, Number.MAX_SAFE_INTEGER]);
  const isNamedAsMetis = !columns && !delimiter && /\.(graph|metis)(\.gz)?$/i.test(path);
  const format = args.choice("format", GRAPH_FORMATS) ?? (isNamedAsMetis ? "metis" : undefined);
  const directed = args.has("undirected") ? false : args.has("directed") || undefined;
  try {
    return checkOptions({ format, columns, delimiter, skip, directed });
  } catch (error) {
    throw usageFailure(messageOf(error));
  }
}

interface Request {
  readonly args: Arguments;
  readonly report: Report;
  readonly host: Host;
}

function loadOtherCuts(host: Host): Promise<typeof import("./other_cuts.ts")> {
  return host.loadLazily("mincut/other_cuts") as ReturnType<typeof loadOtherCuts>;
}

async function answer(graph: ParsedGraph, request: Request): Promise<Iterable<string>> {
  const { args, host } = request;
  if (ALL_PAIRS.some((flag) => args.has(flag))) return answerForAllPairs(graph, request);
  const ends = findEnds(graph, args);
  if (DETAILS.some((flag) => args.has(flag))) return answerInDetail(graph, { ...request, ends });
  const cut = await findCut(graph, { ...request, ends });
  if (args.has("dot")) return (await loadOtherCuts(host)).dotLines(graph, { cut });
  if (args.has("json")) return written.cutAsJson(graph, cut);
  return written.describeCut(graph, cut, { isGlobal: !ends });
}

async function answerInDetail(
  graph: ParsedGraph,
  { args, host, ends }: Request & { ends?: Terminals<string> },
): Promise<Iterable<string>> {
  if (!ends) {
    const flag = DETAILS.find((flag) => args.has(flag));
    throw usageFailure(`found --${flag} alone, expected --source and --sink too`);
  }
  const { describeDetails, detailsAsJson, dotLines, findDetails } = await loadOtherCuts(host);
  const details = findDetails(graph, { ends, args });
  const { cut } = details;
  if (args.has("dot")) return dotLines(graph, { cut });
  if (args.has("json")) return written.cutAsJson(graph, cut, detailsAsJson(details));
  return written.describeCut(graph, cut, { isGlobal: false, details: describeDetails(details) });
}

async function findCut(
  graph: ParsedGraph,
  { args, report, host, ends }: Request & { ends?: Terminals<string> },
): Promise<written.AnyCut> {
  if (!args.has("nodes")) {
    return ends
      ? minCut(graph, ends)
      : listCuts(graph, globalSides(partsOf(graph).arcs, report))[0];
  }
  if (!ends) throw usageFailure("found --nodes alone, expected --source and --sink too");
  return (await loadOtherCuts(host)).minNodeCut(graph, ends);
}

async function answerForAllPairs(
  graph: ParsedGraph,
  { args, report, host }: Request,
): Promise<Iterable<string>> {
  if (written.isDirected(graph)) {
    const flag = ALL_PAIRS.find((flag) => args.has(flag));
    throw new TypeError(`the graph is directed, expected edges for --${flag}: give --undirected`);
  }
  const { bottlenecksWithProgress, cutTreeWithProgress, dotLines, treeAsEdgeList } =
    await loadOtherCuts(host);
  if (args.has("tree")) {
    const tree = cutTreeWithProgress(graph, report);
    if (args.has("dot")) return dotLines(tree, {});
    if (args.has("json")) return written.treeAsJson(graph, tree);
    const edgeList = treeAsEdgeList(tree);
    if (edgeList) return edgeList;
    warn(host, "kisscut: warning: an edge list cannot hold these names, so the tree is JSON\n");
    return written.treeAsJson(graph, tree);
  }
  const found = bottlenecksWithProgress(graph, { count: args.integer("count", COUNTS), report });
  if (args.has("dot")) return dotLines(graph, { cut: found.cuts[0] });
  if (args.has("json")) return written.bottlenecksAsJson(graph, found.cuts);
  return written.describeBottlenecks(graph, found);
}

function findEnds(graph: ParsedGraph, args: Arguments): Terminals<string> | undefined {
  const [source, sink] = ["source", "sink"].map((flag) => {
    const names = args.texts(flag);
    const unknown = names.find((name) => partsOf(graph).names.find(name) === NONE);
    if (unknown === undefined) return names;
    throw new RangeError(`--${flag} is ${quote(unknown)}, expected ${hintFor(graph, unknown)}`);
  });
  if (source.length > 0) return { source, sink };
  return graph.source === undefined ? undefined : { source: graph.source, sink: graph.sink! };
}

function hintFor(graph: ParsedGraph, wanted: string): string {
  const { count, nameOf } = partsOf(graph).names;
  if (count > 0 && NUMBERED_FORMATS.includes(graph.format)) return `a node from 1 to ${count}`;
  const keyOf = (name: string): string => name.slice(0, COMPARED_LENGTH).toLowerCase().normalize();
  const key = keyOf(wanted);
  const length = Math.min(count, Math.ceil(COMPARED_LETTERS / (key.length + 8) ** 2));
  const distances = Uint8Array.from(
    { length },
    (_, node) => editDistance(keyOf(nameOf(node)), key),
  );
  const nearest = [...distances.keys()].sort((a, b) => distances[a] - distances[b])
    .slice(0, NEAREST_NAMES).map((node) => `"${nameOf(node).slice(0, COMPARED_LENGTH)}"`);
  const among = length < count ? ` of the first ${length}` : "";
  return `a node; the nearest${among} are ${nearest.join(", ")}`;
}
