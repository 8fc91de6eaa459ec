import { numbering } from "../graph/names.ts";
import { isList, unexpected } from "../common/expect.ts";
import { Checker, type Claim, refuse } from "../graph/proof/checker.ts";
import { NONE } from "../graph/arc_list.ts";
import { groupInk, groupOfInk } from "./group_ink.ts";
import { edgesOfSides, sheetEdges } from "./sheet_edges.ts";
import { openSolution, type Solution } from "./solve.ts";
import { forEachStickerFlow } from "./sticker_flows.ts";

/**
 * Proves that a solution's costs and triangles are optimal.
 *
 * A checker that shares no logic with the engine confirms that each sticker keeps its own ink and
 * the paper beside it, overlaps no other and has a boundary of the stated cost, and that a feasible
 * flow of that value leaves it, so that no cheaper cut exists. It takes one local flow for each
 * sticker.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { randomSheet, solve, VerificationError, verify } from "@kisscut/kisscut";
 *
 * const solution = solve(randomSheet({ seed: 7 }));
 * verify(solution);
 * assertThrows(() => verify({ ...solution, costs: solution.costs.map((cost) => cost - 1) }), VerificationError);
 * ```
 *
 * @returns `true`, or else it throws.
 * @throws {VerificationError} If the solution is wrong.
 */
export function verify(solution: Solution): true {
  const { sheet, costs, stickers } = openSolution(solution);
  if (!isList(costs)) throw unexpected(costs, "the solution's costs");
  const groups = groupInk(sheet);
  const { count, groupOf } = groups;
  if (stickers.length !== count || costs.length !== count) {
    refuse(`there are ${stickers.length} stickers and ${costs.length} costs, expected ${count}`);
  }
  const claims = new Array<Claim>(count);
  for (const [i, { cost, triangles }] of stickers.entries()) {
    const name = `sticker ${i + 1}`;
    const group = groupOfInk(sheet, { groups, triangles });
    if (cost !== costs[i] || cost < costs[i - 1]) {
      refuse(`${name} costs ${cost}, expected the costs listed, ascending`);
    }
    if (group === NONE || claims[group]) refuse(`${name} has no ink of its own`);
    claims[group] = { name, value: cost, side: triangles };
  }
  // The graph and its terminals come from the TypeScript fallback, which checks the kernel's model
  // too.
  const edges = sheetEdges(sheet);
  const checker = new Checker(edges, {
    terminalOf: groupOf,
    claims,
    names: numbering(edges.nodeCount),
  });
  checker.checkSides();
  forEachStickerFlow(
    { sheet, edges, groups, edgeOf: edgesOfSides(sheet) },
    (group, preflow) => checker.checkFlow(group, preflow),
  );
  return true;
}
