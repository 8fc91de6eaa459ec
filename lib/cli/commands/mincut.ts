import type { Command } from "../arguments.ts";
import { runLazily } from "../lazy.ts";

export const switches = [
  "nodes",
  "flows",
  "paths",
  "ties",
  "tree",
  "bottlenecks",
  "directed",
  "undirected",
  "json",
  "dot",
  "stats",
];
export const options = ["source", "sink", "format", "columns", "delimiter", "skip", "count"];

/** Cuts a graph file. */
export const run: Command["run"] = runLazily("mincut", "the graph readers");
