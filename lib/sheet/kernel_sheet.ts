/** Hands a sheet to the kernel, which builds its graph, groups its ink and cuts it. */
import {
  isolateLocally,
  type IsolateOptions,
  type LocalSides,
} from "../graph/solver/isolate_locally.ts";
import type { SheetKernel } from "../kernel/exports.ts";
import { onKernel, settings, viewOf } from "../kernel/kernel.ts";
import { outsideOf, SIDES } from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/** The cuts that local runs find on a valid sheet. Returns nothing if the kernel cannot run. */
export function kernelCuts(
  sheet: Sheet,
  options: Omit<IsolateOptions, "count">,
): LocalSides | undefined {
  return onKernel("sheet", (kernel) => {
    const count = loadSheet(kernel, sheet);
    const nodeCount = outsideOf(sheet) + 1;
    const sizes = { groupCount: count + 1, nodeCount, halfEdgeCount: SIDES.length * nodeCount };
    return isolateLocally(kernel, { count, ...sizes, ...options });
  });
}

/** Builds a sheet's graph and terminals in the kernel. Returns the number of stickers. */
export function loadSheet(kernel: SheetKernel, sheet: Sheet): number {
  const { rows, cols, slants, ink, diagonalCosts } = sheet;
  const length = rows * cols;
  kernel.allocateSheet(rows, cols, settings.workBudget);
  viewOf(kernel, Uint8Array, { address: kernel.slantsAddress(), length }).set(slants);
  viewOf(kernel, Uint8Array, { address: kernel.inkAddress(), length: 2 * length }).set(ink);
  viewOf(kernel, Int32Array, { address: kernel.costsAddress(), length }).set(diagonalCosts);
  return kernel.buildSheet(sheet.horizontalCost, sheet.verticalCost);
}
