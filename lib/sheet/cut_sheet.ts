import type { Sides } from "../graph/cut.ts";
import { isolateByHalving } from "../graph/solver/isolate_by_halving.ts";
import { isolateLocally, type IsolateOptions } from "../graph/solver/isolate_locally.ts";
import type { SheetKernel } from "../kernel/exports.ts";
import { onKernel, settings, viewOf } from "../kernel/kernel.ts";
import { outsideOf, SIDES } from "./geometry.ts";
import { groupInk } from "./group_ink.ts";
import type { Sheet } from "./sheet.ts";
import { sheetEdges } from "./sheet_edges.ts";

/** Each sticker's cost and triangles, in the reading order of its ink. The sheet must be valid. */
export function cutSheet(sheet: Sheet, options: Omit<IsolateOptions, "count"> = {}): Sides {
  const local = onKernel("sheet", (kernel) => {
    const count = loadSheet(kernel, sheet);
    const nodeCount = outsideOf(sheet) + 1;
    const sizes = { groupCount: count + 1, nodeCount, slotCount: SIDES.length * nodeCount };
    return isolateLocally(kernel, { count, ...sizes, ...options });
  });
  if (local?.postponed.length === 0) return { values: local.values, owner: local.owner };

  const { count, groupOf } = groupInk(sheet);
  const values = local?.values ?? new Float64Array(count);
  const sides = { values, owner: local && !options.valuesOnly ? local.owner : groupOf };
  isolateByHalving(sheetEdges(sheet), local?.postponed ?? [...values.keys()], sides);
  return sides;
}

/** Builds a sheet's graph and terminals in the kernel. Returns the number of stickers. */
export function loadSheet(kernel: SheetKernel, sheet: Sheet): number {
  const { rows, cols, slants, ink, diagonalCosts } = sheet;
  const length = rows * cols;
  kernel.allocateSheet(rows, cols, settings.patience);
  viewOf(kernel, Uint8Array, { address: kernel.slantsAddress(), length }).set(slants);
  viewOf(kernel, Uint8Array, { address: kernel.inkAddress(), length: 2 * length }).set(ink);
  viewOf(kernel, Int32Array, { address: kernel.costsAddress(), length }).set(diagonalCosts);
  return kernel.buildSheet(sheet.horizontalCost, sheet.verticalCost);
}

/** The values of the cuts, ascending. */
export function sortedCosts({ values }: Sides): number[] {
  return Array.from(values.slice().sort());
}
