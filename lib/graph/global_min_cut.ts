import { joinFollowers, joinInseparable } from "./solver/contraction.ts";
import { makeSets, numberSets } from "../common/union_find.ts";
import { countingSort } from "../common/counting_sort.ts";
import { sumOf } from "../common/numbers.ts";
import { seededRandom, shuffledRange } from "../common/random.ts";
import { plural } from "../common/wording.ts";
import { type ArcList, arcsWhere, contract, degreesOf, NONE } from "./arc_list.ts";
import { type Cut, listCuts, type Report, type Sides } from "./cut.ts";
import { type Graph, partsOf } from "./graph.ts";
import { EXACT_LIMIT } from "./solver/exactness.ts";
import { type LocalFlows, ORDER_SEED, withLocalFlows } from "./solver/local_flows.ts";
import { solveScaled } from "./solver/scaling.ts";

/** The owner of the nodes on a cut's side. */
const SIDE = 0;
/** A scan contracts little unless the best cut is below this fraction of a usual node's. */
const SCAN_BELOW = 0.7;
/**
 * A contraction that leaves more than this fraction of the nodes does not pay for the next scan.
 */
const WORTH_CONTRACTING = 0.7;
/** An arc is light below this fraction of the cut to beat. */
const LIGHT_BELOW = 1 / 64;

/**
 * Finds the cheapest cut that separates any nodes from all the others. A disconnected graph has
 * value 0.
 *
 * In an undirected graph it returns the side with fewer nodes, and in a directed graph the side
 * that the cut's arcs leave. If several cuts tie, it returns one of them, and always the same one.
 * Capacities behave as in {@link minCut}.
 *
 * Edges that no cheaper cut can cross are contracted, following Nagamochi and Ibaraki's "Computing
 * edge-connectivity in multigraphs and capacitated graphs" and a test of Padberg and Rinaldi. Then
 * each node in turn is separated from all earlier nodes, as Hao and Orlin do, but in a seeded
 * random order, which keeps the flows local. That usually takes O(m·log n) time in all, and n flows
 * at worst.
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
  function refuse(): never {
    throw new RangeError(
      "every cut is infinite, or 2^53 or more, expected a finite cut below that",
    );
  }
  const findBound = (): number => degreesOf(arcs).reduce((a, b) => Math.min(a, b));
  return solveScaled(arcs, { findBound, refuse }, (whole) => cutAnywhere(whole, report));
}

/** The first node of the order lies on one side or the other, so arcs take a pass each way. */
function cutAnywhere(arcs: ArcList, report: Report): Sides {
  if (!arcs.undirected.includes(0)) {
    const cut = cutEdges(arcs, { limit: EXACT_LIMIT, report });
    let size = 0;
    for (let node = 0; node < arcs.nodeCount; node++) if (cut.owner[node] === SIDE) size++;
    return 2 * size > arcs.nodeCount ? otherSide(cut) : cut;
  }
  const reversed = { ...arcs, from: arcs.to, to: arcs.from };
  const [leaving, entering] = [arcs, reversed].map((way, pass) =>
    cutInTurn(way, {
      ...lightestNode(way, EXACT_LIMIT),
      report: (fraction) => report((pass + fraction) / 2),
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
  let node = 0;
  for (let other = 1; other < degrees.length; other++) {
    if (degrees[other] < degrees[node]) node = other;
  }
  return { degrees, value: Math.min(degrees[node], limit), node };
}

/** Contracts what no cheaper cut needs to separate, while that pays. */
function cutEdges(edges: ArcList, { limit, report }: { limit: number; report: Report }): Sides {
  const start = lightestNode(edges, limit);
  const { degrees, value, node } = start;
  if (value === 0) return sidesOf(edges, { value, side: [node] });
  const sets = inseparable(edges, start);
  joinFollowers(edges, { degrees, sets, leastDegree: degrees[node] });
  const { setOf, count } = numberSets(sets);
  if (count > WORTH_CONTRACTING * edges.nodeCount) return cutInTurn(edges, { ...start, report });
  const cut = count > 1 && cutEdges(contract(edges, setOf, count), { limit: value, report });
  if (!cut || cut.values[0] >= value) return sidesOf(edges, { value, side: [node] });
  const owner = setOf;
  for (let other = 0; other < owner.length; other++) owner[other] = cut.owner[setOf[other]];
  return { values: cut.values, owner };
}

/** A union–find forest of some nodes that no cut cheaper than the start can separate. */
function inseparable(edges: ArcList, { degrees, value }: Start): Int32Array {
  const meanDegree = sumOf(degrees) / degrees.length;
  if (value <= SCAN_BELOW * meanDegree) return joinInseparable(edges, value);
  // Every cut costs at least that of the heavy edges, so the light ones need only make up the rest.
  const [heavy, light] = layersOf(edges, value);
  const floor = heavy ? cutEdges(heavy, { limit: value, report() {} }).values[0] : 0;
  if (floor === 0) return makeSets(edges.nodeCount);
  return floor < value ? joinInseparable(light, value - floor) : new Int32Array(edges.nodeCount);
}

/** The cheapest of the start, and of the sides that leave out the order's first node. */
function cutInTurn(arcs: ArcList, start: Start & { report: Report }): Sides {
  const order = busiestFirst(arcs);
  const layers = layersOf(arcs, start.value);
  const reportOf = (pass: number): Report => (fraction) =>
    start.report((pass + fraction) / (layers.length + 1));

  /** Node → how much its cut is known to be at least. Flows in different layers add up. */
  let floors = new Float64Array(arcs.nodeCount);
  for (const [pass, layer] of layers.entries()) {
    floors = withLocalFlows({ arcs: layer, degrees: start.degrees }, (flows) => {
      const raised = floors.slice();
      takeTurns(flows, { order, report: reportOf(pass) }, (node) => {
        if (raised[node] < start.value) {
          raised[node] += flows.cutFromSinks(node, start.value - raised[node]);
        }
      });
      return raised;
    });
  }

  return withLocalFlows({ arcs, degrees: start.degrees }, (flows) => {
    let { value } = start;
    let side = Int32Array.of(start.node);
    takeTurns(flows, { order, report: reportOf(layers.length) }, (node) => {
      const cut = floors[node] < value ? flows.cutFromSinks(node, value) : value;
      if (cut >= value) return;
      value = cut;
      side = Int32Array.from(flows.side());
    });
    return sidesOf(arcs, { value, side });
  });
}

/** Visits each node but the first, with all before it as sinks. */
function takeTurns(
  flows: LocalFlows,
  { order, report }: { order: Int32Array; report: Report },
  visit: (node: number) => void,
): void {
  for (let i = 1; i < order.length; i++) {
    flows.addSink(order[i - 1]);
    visit(order[i]);
    // The flows take about as long between one power of two and the next.
    if ((i & (i - 1)) === 0) report(Math.log(i) / Math.log(order.length));
  }
}

/**
 * The heavy arcs and the light ones, if there are both. A large flow along heavy arcs would leak a
 * little into each light arc that it passes, and so spread over the whole graph.
 */
function layersOf(arcs: ArcList, cut: number): ArcList[] {
  const limit = LIGHT_BELOW * cut;
  let lightCount = 0;
  for (let arc = 0; arc < arcs.from.length; arc++) lightCount += Number(arcs.capacity[arc] < limit);
  if (lightCount === 0 || lightCount === arcs.from.length) return [];
  return [
    arcsWhere(arcs, (capacity) => capacity >= limit),
    arcsWhere(arcs, (capacity) => capacity < limit),
  ];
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
