import type { Sides } from "../graph/cut.ts";
import { isolateLocally, type IsolateOptions } from "../graph/solver/isolate_locally.ts";
import { groupInk } from "./group_ink.ts";
import type { Sheet } from "./sheet.ts";
import { sheetNetwork } from "./sheet_network.ts";

/** Each sticker's cost and triangles, in the reading order of its ink. The sheet must be valid. */
export function cutSheet(sheet: Sheet, options: Omit<IsolateOptions, "count"> = {}): Sides {
  const groups = groupInk(sheet);
  return isolateLocally(sheetNetwork(sheet), groups, { count: groups.count, ...options });
}

/** The values of the cuts, ascending. */
export function sortedCosts({ values }: Sides): number[] {
  return Array.from(values.slice().sort());
}
