import type { ArcList } from "../graph/arc_list.ts";
import {
  type FlowListener,
  forEachFallbackFlow,
  forEachKernelFlow,
} from "../graph/proof/witness_flows.ts";
import { onKernel } from "../kernel/kernel.ts";
import type { InkGroups } from "./group_ink.ts";
import { loadSheet } from "./kernel_sheet.ts";
import type { Sheet } from "./sheet.ts";

interface Model {
  readonly sheet: Sheet;
  readonly edges: ArcList;
  readonly groups: InkGroups;
  /** From `edgesOfSides`. */
  readonly edgeOf: Int32Array;
  readonly keepsSides?: boolean;
}

/** Gives a maximum preflow from each sticker, in the reading order of their ink. */
export function forEachStickerFlow(
  { sheet, edges, groups, edgeOf, keepsSides }: Model,
  listener: FlowListener,
): void {
  const { count } = groups;
  const isDone = onKernel("sheet", (kernel) => {
    loadSheet(kernel, sheet);
    return forEachKernelFlow({
      kernel,
      arcOf: edgeOf,
      count,
      nodeCount: edges.nodeCount,
      keepsSides,
    }, listener);
  });
  if (!isDone) forEachFallbackFlow({ edges, groups, count }, listener);
}
