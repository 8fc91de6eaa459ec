import { isList, unexpected } from "../../common/expect.ts";
import { Checker, refuse } from "./checker.ts";
import type { Cut } from "../cut.ts";
import { edgesOf, type Graph, partsOf, wrapArcs } from "../graph.ts";
import { type Flow, maxFlow } from "../max_flow.ts";
import { forEachWitnessFlow } from "./witness_flows.ts";
import { isExact, measured } from "../solver/exactness.ts";
import { membersOf, sourceAndSink, SOURCES, type Terminals, toGroups } from "../terminals.ts";

/**
 * Proves that a cut is minimal. The cut may come from {@link minCut}, from {@link maxFlow} or from
 * anywhere else.
 *
 * A checker that shares no logic with the engine confirms that the cut is legal and that a feasible
 * flow has the same value: the result's own flow if it has one, or else one found by `maxFlow`.
 * Integers are compared exactly, and other numbers within the tolerance of `minCut`. Any of several
 * tied cuts passes.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { GraphBuilder, minCut, VerificationError, verifyCut } from "@kisscut/kisscut";
 *
 * const graph = new GraphBuilder(3).addArc(0, 1, 5).addArc(1, 2, 2).build();
 * const ends = { source: 0, sink: 2 };
 * verifyCut(graph, ends, minCut(graph, ends));
 * assertThrows(() => verifyCut(graph, ends, { value: 5, sourceSide: [0], arcs: [0] }), VerificationError);
 * ```
 *
 * @returns `true`, or else it throws.
 * @throws {VerificationError} If the result is wrong.
 */
export function verifyCut<Node = number>(
  graph: Graph<Node>,
  terminals: Terminals<Node>,
  result: Cut<Node> | Flow<Node>,
): true {
  const { arcs, names } = partsOf(graph);
  const { groupOf } = sourceAndSink(names, terminals);
  checkShape(result);
  const claims = [{ name: "the cut", value: result.value, side: result.sourceSide }];
  const checker = new Checker(arcs, { terminalOf: groupOf, claims, names });
  checkListedArcs([result], checker.checkSides());
  const { flow } = "flow" in result ? result : maxFlow(graph, terminals);
  if (!isList(flow)) throw unexpected(flow, "a flow for each arc");
  if (flow.length !== graph.arcCount) {
    refuse(`the flow has ${flow.length} arcs, expected ${graph.arcCount}`);
  }
  checker.checkFlow(SOURCES, flow.entries(), { conserved: true });
  return true;
}

/**
 * Proves that each cut in a result of {@link isolatingCuts} is minimal, as {@link verifyCut} does,
 * and checks that no two sides overlap. It takes one flow for each terminal, which stays local
 * where it can.
 *
 * @returns `true`, or else it throws.
 * @throws {VerificationError} If a cut is wrong.
 */
export function verifyIsolatingCuts<Node = number>(
  graph: Graph<Node>,
  terminals: readonly (Node | ArrayLike<Node>)[],
  cuts: readonly Cut<Node>[],
): true {
  const edges = measured(edgesOf(graph));
  const { names } = partsOf(graph);
  const groups = toGroups(names, terminals);
  const count = terminals.length;
  if (!Array.isArray(cuts)) throw unexpected(cuts, "a list of cuts");
  for (const cut of cuts) checkShape(cut);
  if (cuts.length !== count) refuse(`there are ${cuts.length} cuts, expected ${count}`);
  const claims = cuts.map(({ value, sourceSide }, i) => ({
    name: `cut ${i}`,
    value,
    side: sourceSide,
  }));
  const checker = new Checker(edges, { terminalOf: groups.groupOf, claims, names });
  checkListedArcs(cuts, checker.checkSides());
  if (isExact(edges, { groups, count })) {
    forEachWitnessFlow({ edges, groups, count }, (group, flow) => checker.checkFlow(group, flow));
    return true;
  }
  for (let group = 0; group < count; group++) {
    const sink = groups.nodes.filter((node) => groups.groupOf[node] !== group);
    const flow = sink.length > 0
      ? maxFlow(wrapArcs(edges), { source: membersOf(groups, group), sink }).flow
      : [];
    checker.checkFlow(group, flow.entries());
  }
  return true;
}

function checkShape(cut: Cut<unknown>): void {
  const isListed = (list: unknown): boolean => isList(list) || list instanceof Set;
  if (!isListed(cut?.sourceSide) || !isListed(cut.arcs)) {
    throw unexpected(cut, "a cut: { value, sourceSide, arcs }");
  }
}

function checkListedArcs(cuts: readonly Cut<unknown>[], crossing: number[][]): void {
  for (const [i, { arcs }] of cuts.entries()) {
    const listed = Array.from(arcs).sort((a, b) => a - b);
    if (listed.length !== crossing[i].length || listed.some((arc, j) => arc !== crossing[i][j])) {
      refuse(`the arcs listed for cut ${i} are not those that leave its side`);
    }
  }
}
