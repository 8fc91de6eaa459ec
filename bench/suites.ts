/** The inputs that `deno task compare` times, and the baselines that it tries on them. */
import { formatDimacs, formatSheets } from "../mod.ts";
import { CLASSIC } from "./networks/classic.ts";
import { draw, type NetworkFamily } from "./networks/network_builder.ts";
import { EVERYDAY, EVERYDAY_SIZES } from "./networks/everyday.ts";
import { HARD } from "./networks/hard.ts";
import { TWISTS } from "./networks/twists.ts";
import { GENERAL, sheetsOf, type SheetWorkload, STRAYING, WINDING } from "./sheets.ts";
import { asEdgeList, AWKWARD, drawGraph, type GraphFamily, USUAL } from "./graphs.ts";

export interface Suite {
  /** Workload → its input file's text. */
  inputs: Record<string, () => string>;
  args: string[];
  /** Arguments for the native peer, or else {@link NPM_PEER}. */
  baselines: string[];
  /** The peer's source in native/, if that is not peer.cpp. */
  peer?: string;
  /** What two outputs must agree in, if not in all. */
  answerIn?(output: string): string;
}

export const NPM_PEER = "js-graph-algorithms";
const CONTEST_SIZE = { cases: 50, side: 100 };
const MANY_SHEETS = { cases: 500, side: 100 };
const ONE_THREAD = ["--jobs", "1"];

function sheetSuite(
  workloads: SheetWorkload[],
  size: typeof CONTEST_SIZE,
  args: string[] = [],
): Suite {
  const inputs = workloads.map((name) => [name, () => formatSheets(sheetsOf(name, size))]);
  return {
    inputs: Object.fromEntries(inputs),
    args,
    baselines: ["bk halve", "bk each", "dinic halve", "dinic each", "preflow halve"],
  };
}

function networkSuite(
  families: Record<string, NetworkFamily>,
  options: (name: string) => Parameters<typeof draw>[1],
): Suite {
  const inputs = Object.entries(families)
    .map(([name, family]) => [name, () => formatDimacs(draw(family, options(name)).finish())]);
  return {
    inputs: Object.fromEntries(inputs),
    args: ["maxflow"],
    baselines: ["bk dimacs", "dinic dimacs", "preflow dimacs"],
  };
}

function globalSuite(families: Record<string, GraphFamily>, size: number): Suite {
  const inputs = Object.entries(families)
    .map(([name, family]) => [name, () => asEdgeList(drawGraph(family, { size }))]);
  return {
    inputs: Object.fromEntries(inputs),
    args: ["mincut", "--undirected"],
    baselines: ["ni", "ho"],
    peer: "cut_peer.cpp",
    answerIn: (output) => String(output.match(/\d+/)),
  };
}

/** All cut trees of a graph have the same total capacity. */
function treeSuite(families: Record<string, GraphFamily>): Suite {
  return {
    ...globalSuite(families, 5000),
    args: ["mincut", "--undirected", "--tree"],
    baselines: ["tree"],
    answerIn: (output) => String(output.match(/\d+$/gm)?.reduce((sum, amount) => sum + +amount, 0)),
  };
}

export const SUITES: Record<string, Suite> = {
  contest: sheetSuite(GENERAL, CONTEST_SIZE, ONE_THREAD),
  parallel: sheetSuite(GENERAL, CONTEST_SIZE),
  winding: sheetSuite(WINDING, CONTEST_SIZE, ONE_THREAD),
  straying: sheetSuite(STRAYING, CONTEST_SIZE, ONE_THREAD),
  many: sheetSuite(GENERAL, MANY_SHEETS, ONE_THREAD),
  "many-winding": sheetSuite(WINDING, MANY_SHEETS, ONE_THREAD),
  large: sheetSuite(GENERAL, { cases: 1, side: 316 }),
  huge: sheetSuite(["dots", "blobs", "cross", "funnel"], { cases: 1, side: 1000 }),
  networks: networkSuite(EVERYDAY, (name) => ({ size: EVERYDAY_SIZES[name] })),
  classic: networkSuite(CLASSIC, () => ({ size: 200_000 })),
  "large-networks": networkSuite(EVERYDAY, (name) => ({ size: 10 * EVERYDAY_SIZES[name] })),
  "large-classic": networkSuite(CLASSIC, () => ({ size: 2_000_000 })),
  hard: networkSuite(HARD, () => ({ size: 100_000 })),
  twisted: networkSuite(HARD, () => ({ size: 25_000, twists: Object.values(TWISTS) })),
  global: globalSuite(USUAL, 200_000),
  awkward: globalSuite(AWKWARD, 50_000),
  tree: treeSuite(USUAL),
  "awkward-tree": treeSuite(AWKWARD),
  npm: {
    ...networkSuite(EVERYDAY, (name) => ({ size: EVERYDAY_SIZES[name] / 250 })),
    baselines: [NPM_PEER],
  },
};
