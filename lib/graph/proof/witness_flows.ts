import type { Checker } from "./checker.ts";
import { type ArcNetwork, NONE } from "../solver/network.ts";
import { loadEngine } from "../solver/engine.ts";
import type { Groups } from "../terminals.ts";

/**
 * Hands the checker a maximum preflow from each of the first `count` groups to all the others, on
 * an undirected network within the engine's limits. No run leans on another's result.
 */
export function checkWitnessFlows(
  network: ArcNetwork,
  { groups, count }: { groups: Groups; count: number },
  checker: Checker,
): void {
  const { slotOf, twin } = network, arcOf = new Int32Array(twin.length);
  for (const [arc, slot] of slotOf.entries()) {
    if (slot !== NONE) arcOf[slot] = arcOf[twin[slot]] = arc;
  }
  const engine = loadEngine(network, groups.nodes);
  for (let group = 0; group < count; group++) {
    const preflow: [number, number][] = [];
    engine.run(groups.nodes, groups.start[group], groups.start[group + 1]);
    engine.forEachFlow((slot, amount) =>
      preflow.push([arcOf[slot], slotOf[arcOf[slot]] === slot ? amount : -amount])
    );
    engine.finish();
    checker.checkFlow(group, preflow);
  }
}
