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

/** One way in which a reading is a guess. */
export interface Doubt {
  readonly reason: string;
  /** Settings that would each decide it another way, the likeliest first. */
  readonly alternatives: readonly Settings[];
}

export interface Reading {
  readonly format: GraphFormat;
  /** What the file says for certain: that it has no direction, or which of its arcs are one-way. */
  readonly direction?: "none" | "stated";
  /** Whether an edge that is listed from both ends is known to be two edges. */
  readonly listsEdgesOnce?: boolean;
  /** What suggests that it is directed, such as a comment or a column. */
  readonly signOfDirection?: string;
  /** In the file's order. Whether they are one-way is yet to be settled. */
  readonly arcs: ArcList;
  readonly names: Names<string>;
  /** How the file was read, in a few words each. */
  readonly notes: readonly string[];
  /** Why the reading is a guess. Those that the given settings decide are left out. */
  readonly doubts: readonly Doubt[];
  /** The settings that leave nothing to guess. */
  readonly settings: Settings;
  /** A DIMACS file's own ends. */
  readonly ends?: { readonly source: string; readonly sink: string };
}

export function doubt(reason: string, ...alternatives: Settings[]): Doubt {
  return { reason, alternatives };
}

/** The doubts among the results of some checks. A string is a reason with no alternative. */
export function doubtsAmong(results: (Doubt | string | false | undefined)[]): Doubt[] {
  return results.flatMap((result) => typeof result === "string" ? doubt(result) : result || []);
}

/** The same reading, with one more doubt before the others. */
export function withDoubt<Read extends Reading>(reading: Read, first: Doubt): Read {
  return { ...reading, doubts: [first, ...reading.doubts] };
}
