// @ts-nocheck: tests have no annotations.
import { createGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { costOf, leastCostOf, MIXES, range, smallGraphs, subsetsOf } from "./exhaustive.ts";
import { graphOf, randomGroups } from "./graphs.ts";

/**
 * Small graphs with ends and a finite cut, numbered and named in turn. `bestSides` are all their
 * minimum cuts, by exhaustive search. Everything but `graph` and `ends` has the nodes' numbers.
 */
export function* flowProblems(kind) {
  const random = seededRandom(40);
  let round = 0;
  for (const { nodes, arcs, capacity } of smallGraphs(kind, { edges: MIXES })) {
    const [sources, sinks] = randomGroups(random, nodes, 2);
    const free = range(nodes).filter((node) => ![...sources, ...sinks].includes(node));
    const sides = subsetsOf(free).map((subset) => [...sources, ...subset].sort((a, b) => a - b));
    const value = leastCostOf(sides.map((side) => ({ cost: costOf(arcs, side) })));
    if (value >= 2 ** 53) continue;
    const isNamed = round++ % 2 === 0;
    const nameOf = (node) => isNamed ? `node ${node}` : node;
    const named = arcs.map(([from, to, capacity, undirected]) => (
      { from: nameOf(from), to: nameOf(to), capacity, undirected }
    ));
    yield {
      graph: isNamed
        ? createGraph(named, { nodes: range(nodes).map(nameOf) })
        : graphOf(nodes, arcs),
      ends: { source: sources.map(nameOf), sink: sinks.map(nameOf) },
      bestSides: sides.filter((side) => costOf(arcs, side) === value),
      nodes,
      arcs,
      capacity,
      sources,
      sinks,
      value,
      nameOf,
    };
  }
}
