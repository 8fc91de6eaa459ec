/** What every reader of graph files takes, and what it returns. */
import type { ArcList } from "../../graph/arc_list.ts";
import type { Names } from "../../graph/names.ts";
import type { Lines } from "../text/lines.ts";
import type { GraphFormat, Settings, Spelling } from "./graph_options.ts";

export interface GraphFile {
  readonly lines: Lines;
  /** What the caller has said of it. */
  readonly given: Settings;
  readonly spell: Spelling;
}

export interface Reading {
  readonly format: GraphFormat;
  /** What the file says for certain: that it has no direction, or which of its arcs are one-way. */
  readonly direction?: "none" | "stated";
  /** Whether an edge that is listed from both ends is known to be two edges. */
  readonly listsEdgesOnce?: boolean;
  /** Whether it only calls itself directed, in a comment or a column. */
  readonly isCalledDirected?: boolean;
  /** In the file's order. Whether they are one-way is yet to be settled. */
  readonly arcs: ArcList;
  readonly names: Names<string>;
  /** How the file was read, in a few words each. */
  readonly notes: readonly string[];
  /** Why the reading is a guess. Those that the given settings decide are left out. */
  readonly irregularities: readonly string[];
  /** The settings that leave nothing to guess. */
  readonly settings: Settings;
  /** A DIMACS file's own ends. */
  readonly ends?: { readonly source: string; readonly sink: string };
}

/** The same reading, with one more reason to warn of it. */
export function withIrregularity<Read extends Reading>(reading: Read, reason: string): Read {
  return { ...reading, irregularities: [reason, ...reading.irregularities] };
}
