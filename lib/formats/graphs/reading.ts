/** What every reader of graph files takes, and what it returns. */
import type { ArcList } from "../../graph/arc_list.ts";
import type { Names } from "../../graph/names.ts";
import type { Lines } from "../text/lines.ts";
import { ParseError } from "../text/parse_error.ts";
import type { GraphFormat, Settings, Spelling } from "./graph_options.ts";

export interface GraphFile {
  readonly lines: Lines;
  /** What the caller has said of it. */
  readonly given: Settings;
  readonly spell: Spelling;
}

/** One way in which a file is ambiguous. */
export interface Doubt {
  readonly reason: string;
  /** Settings that would each decide it another way. */
  readonly alternatives: readonly Settings[];
  /** How to change the file, if no setting gives the other reading. */
  readonly edit?: string;
}

export interface Reading {
  readonly format: GraphFormat;
  /**
   * What the file says for certain. With "marked", each arc says whether it is one-way, and "exact"
   * adds that an edge which is listed from both ends is two edges.
   */
  readonly direction?: "none" | "undirected" | "marked" | "exact";
  /** The comments and titles above the data, which may state a direction too. */
  readonly heading?: string;
  /** In the file's order. Whether they are one-way is yet to be settled. */
  readonly arcs: ArcList;
  readonly names: Names<string>;
  /** How the file was read, in a few words each. */
  readonly notes: readonly string[];
  /** Those that the given settings decide are left out. */
  readonly doubts: readonly Doubt[];
  /** What is odd about the data under any reading. */
  readonly warnings?: readonly (string | false | undefined)[];
  /** The settings that leave nothing to guess. */
  readonly settings: Settings;
  /** A DIMACS file's own ends. */
  readonly ends?: { readonly source: string; readonly sink: string };
}

export function doubt(reason: string, ...alternatives: Settings[]): Doubt {
  return { reason, alternatives };
}

/** Only a caller who has described the whole table is taken to have seen such a thing in it. */
export function doubtForEdit(
  { format, delimiter }: Settings,
  { reason, edit }: { reason: string; edit: string },
): Doubt | undefined {
  return format && delimiter ? undefined : { reason, alternatives: [], edit };
}

/** The doubts among the results of some checks. */
export function doubtsAmong(results: (Doubt | "" | false | undefined)[]): Doubt[] {
  return results.flatMap((result) => result || []);
}

/** The same reading, with one more doubt before the others. */
export function withDoubt<Read extends Reading>(reading: Read, first: Doubt): Read {
  return { ...reading, doubts: [first, ...reading.doubts] };
}

export function isRead<Result>(result: Result | ParseError | undefined): result is Result {
  return Boolean(result) && !(result instanceof ParseError);
}
