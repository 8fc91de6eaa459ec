/** What a program would print if it had one of the rules wrong. */
import { wrapArcs } from "../../graph/graph.ts";
import { minCut } from "../../graph/min_cut.ts";
import { across, outsideOf, SIDES } from "../../sheet/geometry.ts";
import { groupInk } from "../../sheet/group_ink.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { sheetEdges } from "../../sheet/sheet_edges.ts";

/** A small change to the sheet's graph, and the rule that it breaks. */
interface Misreading {
  readonly rule: string;
  readonly cutsAlongInk?: true;
  readonly takesOtherInk?: true;
  readonly hasFreeEdge?: true;
}

export const MISREADINGS: readonly Misreading[] = [
  { rule: "a cut may not run along a side of an inked triangle", cutsAlongInk: true },
  { rule: "a sticker may not take in another sticker's ink", takesOtherInk: true },
  { rule: "a segment on the sheet's edge costs as much as any other", hasFreeEdge: true },
];

/** The stickers' costs, ascending. It takes one flow for each sticker. */
export function costsUnder(sheet: Sheet, misreading: Misreading): number[] {
  const outside = outsideOf(sheet);
  const edges = sheetEdges(sheet);
  const capacity = edges.capacity.map((cost, edge) => {
    if (edges.to[edge] === outside) return misreading.hasFreeEdge ? 0 : cost;
    const isAlongInk = sheet.ink[edges.from[edge]] || sheet.ink[edges.to[edge]];
    return isAlongInk && !misreading.cutsAlongInk ? Infinity : cost;
  });
  const graph = wrapArcs({ ...edges, capacity });
  const { count, groupOf } = groupInk(sheet);
  const inked = [...sheet.ink.keys()].filter((triangle) => sheet.ink[triangle]);
  const costs = Array.from({ length: count }, (_, sticker) => {
    const source = inked.filter((triangle) => groupOf[triangle] === sticker);
    const others = inked.filter((triangle) => groupOf[triangle] !== sticker);
    return minCut(graph, { source, sink: [outside, ...misreading.takesOtherInk ? [] : others] });
  });
  return costs.map(({ value }) => value).sort((one, other) => one - other);
}

/** How many stickers there would be if only shared sides joined ink, and no corners. */
export function countWithoutCorners(sheet: Sheet): number {
  const unseen = sheet.ink.slice();
  let count = 0;
  for (let first = 0; first < unseen.length; first++) {
    if (!unseen[first]) continue;
    count++;
    const stack = [first];
    while (stack.length > 0) {
      const triangle = stack.pop()!;
      unseen[triangle] = 0;
      stack.push(
        ...SIDES.map((side) => across(sheet, triangle, side)).filter((one) => unseen[one]),
      );
    }
  }
  return count;
}
