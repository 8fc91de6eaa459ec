import { NONE } from "./arc_list.ts";
import { type Cut, listCuts } from "./cut.ts";
import { type Graph, partsOf } from "./graph.ts";
import { type ScaledFlow, scaledFlow } from "./solver/scaled_flow.ts";
import { SINKS, sourceAndSink, SOURCES, type Terminals } from "./terminals.ts";
import { closedSets } from "./ties/closed_sets.ts";
import { fixedSides, reversedResidualGraph } from "./ties/residual_graph.ts";
import { type Components, strongComponents } from "./ties/strong_components.ts";

/**
 * All minimum cuts between two ends. Iterating gives them one by one, starting with the smallest.
 * Each set of arcs comes once, with the smallest source side that has it. There can be
 * exponentially many, so stop when you have seen enough.
 */
export interface MinCuts<Node = number> extends Iterable<Cut<Node>> {
  /** The value that they all have. */
  readonly value: number;
  /** The cut with the smallest source side, which {@link minCut} gives. */
  readonly smallest: Cut<Node>;
  /** The cut with the largest source side. */
  readonly largest: Cut<Node>;
  /** The arcs that are in every minimum cut, ascending. Widening any one raises the flow. */
  readonly arcsInAll: readonly number[];
  /**
   * The arcs that are in at least one minimum cut, ascending. Narrowing any one lowers the flow.
   * The minimum cut is unique if these are no more than `arcsInAll`.
   */
  readonly arcsInSome: readonly number[];
}

/**
 * Finds all minimum cuts between the sources and the sinks, with the limits and errors of
 * {@link minCut}. Arcs of capacity 0 are in neither list, and do not make two cuts different.
 *
 * Ties are exact for integers and short decimals. Other fractions are rounded to a small unit, as
 * in `minCut`, and the ties are those of the rounded capacities.
 *
 * The cuts are the closed sets of the residual graph's strongly connected components: see Picard
 * and Queyranne, "On the structure of all minimum cuts in a network and applications" (1980). After
 * one flow, both lists take O(n + m) time for n nodes and m arcs, and so does each further cut.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { allMinCuts, createGraph } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["s", "a", 2], ["a", "t", 2], ["s", "t", 5]]);
 * const cuts = allMinCuts(graph, { source: "s", sink: "t" });
 * assertEquals([...cuts].map(({ arcs }) => arcs), [[0, 2], [1, 2]]);
 * assertEquals(cuts.arcsInAll, [2]);
 * ```
 */
export function allMinCuts<Node>(graph: Graph<Node>, terminals: Terminals<Node>): MinCuts<Node> {
  const { arcs, names } = partsOf(graph);
  const groups = sourceAndSink(names, terminals);
  const preflow = scaledFlow(arcs, { groups, withFlow: "preflow" });
  const reversed = reversedResidualGraph(preflow);
  const sides = fixedSides(reversed, { owner: preflow.owner, groups });
  const components = strongComponents(reversed, (node) => sides[node] === NONE);
  const { carriesFlow, ...lists } = findCrossings(preflow, { sides, components });

  /** The cut whose side holds the smallest one, and some of the components. */
  function cutWith(isInside: (component: number) => boolean): Cut<Node> {
    const owner = sides.slice();
    for (const node of components.nodes) {
      if (isInside(components.componentOf[node])) owner[node] = SOURCES;
    }
    return listCuts(graph, { values: preflow.values, owner })[0];
  }

  return {
    value: preflow.values[0],
    smallest: cutWith(() => false),
    largest: cutWith(() => true),
    ...lists,
    *[Symbol.iterator](): Generator<Cut<Node>> {
      for (const marks of closedSets({ reversed, components, carriesFlow })) {
        yield cutWith((component) => marks[component] === 1);
      }
    },
  };
}

/** An arc is in some minimum cut exactly if it carries flow from one component to another. */
function findCrossings(
  { whole: { from, to }, flow }: ScaledFlow,
  { sides, components: { componentOf, starts } }: { sides: Int32Array; components: Components },
): { arcsInAll: number[]; arcsInSome: number[]; carriesFlow: Uint8Array } {
  const arcsInAll: number[] = [];
  const arcsInSome: number[] = [];
  const carriesFlow = new Uint8Array(starts.length - 1);
  for (let arc = 0; arc < flow.length; arc++) {
    if (flow[arc] === 0) continue;
    const tail = flow[arc] > 0 ? from[arc] : to[arc];
    const head = flow[arc] > 0 ? to[arc] : from[arc];
    if (sides[tail] === sides[head] && componentOf[tail] === componentOf[head]) continue;
    arcsInSome.push(arc);
    if (sides[tail] === SOURCES && sides[head] === SINKS) arcsInAll.push(arc);
    if (sides[head] === NONE) carriesFlow[componentOf[head]] = 1;
  }
  return { arcsInAll, arcsInSome, carriesFlow };
}
