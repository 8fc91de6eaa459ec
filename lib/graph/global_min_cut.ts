import { countingSort } from "../common/counting_sort.ts";
import { seededRandom, shuffledRange } from "../common/random.ts";
import { plural } from "../common/wording.ts";
import { type ArcList, degreesOf, NONE } from "./arc_list.ts";
import { type Cut, listCuts, type Report, type Sides } from "./cut.ts";
import { type Graph, partsOf } from "./graph.ts";
import { EXACT_LIMIT } from "./solver/exactness.ts";
import { withLocalFlows } from "./solver/local_flows.ts";
import { solveScaled } from "./solver/scaling.ts";

/** The owner of the nodes on a cut's side. */
const SIDE = 0;

/**
 * Finds the cheapest cut that parts any nodes from all the others. A graph in pieces has value 0.
 *
 * On edges it returns the side with fewer nodes, and with one-way arcs the side that the cut's arcs
 * leave. Of tied cuts it returns any, but always the same. Capacities behave as in {@link minCut}.
 *
 * As in Hao and Orlin's "A faster algorithm for finding the minimum cut in a directed graph", each
 * node in turn is cut from all those before it. Here the order is random, from a fixed seed, so
 * that flows stay local: usually O(m·log n) time in all, and n flows at worst.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, globalMinCut } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b"], ["b", "c", 2.5]]);
 * assertEquals(globalMinCut(graph), { value: 1, sourceSide: ["a"], arcs: [0] });
 * ```
 *
 * @throws {RangeError} If there are fewer than two nodes, or if no cut is below 2^53.
 */
export function globalMinCut<Node = number>(graph: Graph<Node>): Cut<Node> {
  return listCuts(graph, globalSides(partsOf(graph).arcs))[0];
}

/** The same cut in flat form. */
export function globalSides(arcs: ArcList, report: Report = () => {}): Sides {
  if (arcs.nodeCount < 2) {
    throw new RangeError(`the graph has ${plural(arcs.nodeCount, "node")}, expected two or more`);
  }
  const tooLarge = (): Error =>
    new RangeError("every cut is infinite, or 2^53 or more, expected a finite cut below that");
  const findBound = (): number => degreesOf(arcs).reduce((a, b) => Math.min(a, b));
  return solveScaled(arcs, { findBound, tooLarge }, (whole) => cutAnywhere(whole, report));
}

/** The first node of the order lies on one side or the other, so arcs take a pass each way. */
function cutAnywhere(arcs: ArcList, report: Report): Sides {
  const order = busiestFirst(arcs);
  if (!arcs.undirected.includes(0)) {
    const cut = cutFromEarlier(arcs, { order, report });
    const size = cut.owner.reduce((count, owner) => count + Number(owner === SIDE), 0);
    return 2 * size > arcs.nodeCount ? otherSide(cut) : cut;
  }
  const reversed = { ...arcs, from: arcs.to, to: arcs.from };
  const leaving = cutFromEarlier(arcs, { order, report: (share) => report(share / 2) });
  const entering = cutFromEarlier(reversed, { order, report: (share) => report((1 + share) / 2) });
  return entering.values[0] < leaving.values[0] ? otherSide(entering) : leaving;
}

/** The cheapest of all single nodes, and of the sides that leave out the order's first node. */
function cutFromEarlier(
  arcs: ArcList,
  { order, report }: { order: Int32Array; report: Report },
): Sides {
  const degrees = degreesOf(arcs);
  const least = degrees.reduce((a, b) => Math.min(a, b));
  const best = withLocalFlows({ arcs, degrees }, (flows) => {
    let value = Math.min(least, EXACT_LIMIT);
    let side = Int32Array.of(degrees.indexOf(least));
    for (let i = 1; i < order.length && value > 0; i++) {
      flows.addSink(order[i - 1]);
      const cut = flows.cutFromSinks(order[i], value);
      if (cut < value) [value, side] = [cut, Int32Array.from(flows.side())];
      // The flows take about as long between one power of two and the next.
      if ((i & (i - 1)) === 0) report(Math.log(i) / Math.log(order.length));
    }
    return { value, side };
  });
  const owner = new Int32Array(arcs.nodeCount).fill(NONE);
  for (const node of best.side) owner[node] = SIDE;
  return { values: Float64Array.of(best.value), owner };
}

function otherSide({ values, owner }: Sides): Sides {
  return { values, owner: owner.map((group) => group === SIDE ? NONE : SIDE) };
}

/** Random among nodes with about as many arcs. A hub would slow each flow until it is a sink. */
function busiestFirst({ nodeCount, from, to }: ArcList): Int32Array {
  const counts = new Int32Array(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    counts[from[arc]]++;
    counts[to[arc]]++;
  }
  const order = shuffledRange(nodeCount, seededRandom(1));
  return countingSort(order, { keyOf: counts.map(Math.clz32), keyCount: 33 });
}
