import { joinInseparable } from "./solver/inseparable.ts";
import { numberSets } from "../common/union_find.ts";
import { countingSort } from "../common/counting_sort.ts";
import { seededRandom, shuffledRange } from "../common/random.ts";
import { plural } from "../common/wording.ts";
import { type ArcList, contract, degreesOf, NONE } from "./arc_list.ts";
import { type Cut, listCuts, type Report, type Sides } from "./cut.ts";
import { type Graph, partsOf } from "./graph.ts";
import { EXACT_LIMIT } from "./solver/exactness.ts";
import { ORDER_SEED, withLocalFlows } from "./solver/local_flows.ts";
import { solveScaled } from "./solver/scaling.ts";

/** The owner of the nodes on a cut's side. */
const SIDE = 0;
/** A scan contracts little unless the best cut is below this share of a usual node's. */
const SCAN_BELOW = 0.7;
/** A contraction that leaves more than this share of the nodes does not pay for the next scan. */
const WORTH_CONTRACTING = 0.7;

/**
 * Finds the cheapest cut that parts any nodes from all the others. A graph in pieces has value 0.
 *
 * On edges it returns the side with fewer nodes, and with one-way arcs the side that the cut's arcs
 * leave. Of tied cuts it returns any, but always the same. Capacities behave as in {@link minCut}.
 *
 * Edges that no cheaper cut can cross are contracted, after Nagamochi and Ibaraki's "Computing
 * edge-connectivity in multigraphs and capacitated graphs". Then each node in turn is cut from all
 * before it, as Hao and Orlin do, but in a seeded random order, which keeps the flows local. That
 * usually takes O(m·log n) time in all, and n flows at worst.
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
  if (!arcs.undirected.includes(0)) {
    const cut = cutEdges(arcs, { limit: EXACT_LIMIT, report });
    const size = cut.owner.reduce((count, owner) => count + Number(owner === SIDE), 0);
    return 2 * size > arcs.nodeCount ? otherSide(cut) : cut;
  }
  const reversed = { ...arcs, from: arcs.to, to: arcs.from };
  const [leaving, entering] = [arcs, reversed].map((way, pass) =>
    cutFromEarlier(way, {
      ...lightestNode(way, EXACT_LIMIT),
      report: (share) => report((pass + share) / 2),
    })
  );
  return entering.values[0] < leaving.values[0] ? otherSide(entering) : leaving;
}

/** A cut to beat. If its value is a limit that was given, its side means nothing. */
interface Start {
  degrees: Float64Array;
  value: number;
  node: number;
}

function lightestNode(arcs: ArcList, limit: number): Start {
  const degrees = degreesOf(arcs);
  const least = degrees.reduce((a, b) => Math.min(a, b));
  return { degrees, value: Math.min(least, limit), node: degrees.indexOf(least) };
}

/** Contracts what no cheaper cut can part, while that pays. */
function cutEdges(edges: ArcList, { limit, report }: { limit: number; report: Report }): Sides {
  const start = lightestNode(edges, limit);
  const { degrees, value, node } = start;
  const meanDegree = degrees.reduce((a, b) => a + b) / degrees.length;
  if (value > 0 && value <= SCAN_BELOW * meanDegree) {
    const { setOf, count } = numberSets(joinInseparable(edges, value));
    if (count <= WORTH_CONTRACTING * edges.nodeCount) {
      const cut = count > 1 && cutEdges(contract(edges, setOf, count), { limit: value, report });
      if (!cut || cut.values[0] >= value) return sidesOf(edges, { value, side: [node] });
      return { values: cut.values, owner: setOf.map((set) => cut.owner[set]) };
    }
  }
  return cutFromEarlier(edges, { ...start, report });
}

/** The cheapest of the start, and of the sides that leave out the order's first node. */
function cutFromEarlier(arcs: ArcList, start: Start & { report: Report }): Sides {
  const order = busiestFirst(arcs);
  return withLocalFlows({ arcs, degrees: start.degrees }, (flows) => {
    let { value } = start;
    let side = Int32Array.of(start.node);
    for (let i = 1; i < order.length && value > 0; i++) {
      flows.addSink(order[i - 1]);
      const cut = flows.cutFromSinks(order[i], value);
      if (cut < value) [value, side] = [cut, Int32Array.from(flows.side())];
      // The flows take about as long between one power of two and the next.
      if ((i & (i - 1)) === 0) start.report(Math.log(i) / Math.log(order.length));
    }
    return sidesOf(arcs, { value, side });
  });
}

function sidesOf(
  { nodeCount }: ArcList,
  { value, side }: { value: number; side: Iterable<number> },
): Sides {
  const owner = new Int32Array(nodeCount).fill(NONE);
  for (const node of side) owner[node] = SIDE;
  return { values: Float64Array.of(value), owner };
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
  const order = shuffledRange(nodeCount, seededRandom(ORDER_SEED));
  return countingSort(order, { keyOf: counts.map(Math.clz32), keyCount: 33 });
}
