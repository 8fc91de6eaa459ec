import type { Sides } from "../graph/cut.ts";
import { isolateByHalving } from "../graph/solver/isolate_by_halving.ts";
import type { LocalSides } from "../graph/solver/isolate_locally.ts";
import { groupInk } from "./group_ink.ts";
import { kernelCuts } from "./kernel_sheet.ts";
import type { Sheet } from "./sheet.ts";
import { sheetEdges } from "./sheet_edges.ts";

/**
 * Each sticker's cost and triangles, in the reading order of its ink. The sheet must be valid. What
 * local runs on the kernel do not finish, or cannot start, is left to halving.
 */
export function cutSheet(sheet: Sheet, { budget }: { budget?: number } = {}): Sides {
  const { values, owner, postponed } = kernelCuts(sheet, { budget }) ?? noCutsYet(sheet);
  if (postponed.length > 0) isolateByHalving(sheetEdges(sheet), postponed, { values, owner });
  return { values, owner };
}

function noCutsYet(sheet: Sheet): LocalSides {
  const { count, groupOf } = groupInk(sheet);
  const values = new Float64Array(count);
  return { values, owner: groupOf, postponed: [...values.keys()] };
}
