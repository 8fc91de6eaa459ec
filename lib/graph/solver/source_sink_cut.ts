import { numbering } from "../names.ts";
import { type ArcList, ArcWriter, NONE } from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import { type Groups, membersOf, SINKS, sourceAndSink, SOURCES } from "../terminals.ts";
import {
  boundaryCapacities,
  EXACT_LIMIT,
  isExact,
  KERNEL_LIMIT,
  measured,
  type MeasuredArcs,
} from "./exactness.ts";
import { kernelPreflow, type Preflow } from "./kernel_graph.ts";
import { pushRelabel } from "./push_relabel.ts";

/** The minimum cut between sources and sinks. */
export interface SourceSinkCut extends Sides {
  /** Arc → the amount that is sent along it, if that was asked for. */
  readonly flow?: Float64Array;
}

interface Request {
  readonly groups: Groups;
  /** A maximum preflow leaves excess on the source side, and saves a second flow. */
  readonly withFlow?: "flow" | "preflow";
}

/** Cuts a graph of whole capacities, none above 2^53. Only a value below 2^53 has a meaning. */
export function sourceSinkCut(given: ArcList, { groups, withFlow }: Request): SourceSinkCut {
  const arcs = measured(given);
  const { value, owner, flow } = maxPreflow(arcs, { groups, withFlow: withFlow !== undefined });
  if (withFlow === "flow" && value < EXACT_LIMIT) dropExcess(arcs, { groups, owner, flow: flow! });
  return { values: Float64Array.of(value), owner, flow };
}

/** The kernel counts in 64 bits, and the TypeScript fallback in 53. */
function maxPreflow(arcs: MeasuredArcs, options: { groups: Groups; withFlow: boolean }): Preflow {
  const { groups } = options;
  const onKernel = tryKernel(arcs, options);
  if (onKernel) return onKernel;
  if (isExact(arcs, { groups, count: 1 })) return pushRelabel(arcs, options);

  const ends = { source: arcs.nodeCount, sink: arcs.nodeCount + 1 };
  const wider = measured(throttled(arcs, { groups, ...ends }));
  const request = { ...options, groups: sourceAndSink(numbering(wider.nodeCount), ends) };
  const { value, owner, flow } = kernelPreflow(wider, request) ?? pushRelabel(wider, request);
  return { value, owner: owner.subarray(0, arcs.nodeCount), flow: flow && joinHalves(arcs, flow) };
}

/** A node's excess is limited by all that the terminals offer and take, and by its own arcs. */
function tryKernel(
  arcs: MeasuredArcs,
  options: { groups: Groups; withFlow: boolean },
): Preflow | undefined {
  const { groupOf } = options.groups;
  const isSmall = arcs.measure.total < KERNEL_LIMIT ||
    totalAtTerminals(arcs, groupOf) < KERNEL_LIMIT;
  if (isSmall) return kernelPreflow(arcs, options);
  if (maxDegreeOf(arcs, groupOf) * arcs.measure.largest > KERNEL_LIMIT) return undefined;
  const preflow = kernelPreflow(arcs, options);
  // The kernel's own total of the supply may have overflowed.
  return preflow && { ...preflow, value: boundaryCapacities(arcs, { ...preflow, count: 1 })[0] };
}

function totalAtTerminals({ from, to, capacity }: ArcList, groupOf: Int32Array): number {
  let total = 0;
  for (let arc = 0; arc < from.length; arc++) {
    if (groupOf[from[arc]] !== groupOf[to[arc]]) total += capacity[arc];
  }
  return total;
}

/** The most arcs at any node that is no terminal, or 1. */
export function maxDegreeOf({ nodeCount, from, to }: ArcList, groupOf: Int32Array): number {
  const degrees = new Int32Array(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    degrees[from[arc]]++;
    degrees[to[arc]]++;
  }
  let most = 1;
  for (let node = 0; node < nodeCount; node++) {
    if (degrees[node] > most && groupOf[node] === NONE) most = degrees[node];
  }
  return most;
}

/**
 * Turns a maximum preflow into a flow, in place. All excess lies on the source side, so only that
 * side changes: a second flow leads what crosses the cut back to the sources, along arcs that
 * carried it. All of that arrives, so it leaves no excess of its own.
 */
function dropExcess(
  { nodeCount, from, to }: ArcList,
  { groups, owner, flow }: { groups: Groups; owner: Int32Array; flow: Float64Array },
): void {
  const beyondCut = nodeCount;
  const backwards = new ArcWriter(nodeCount + 1, flow.length);
  const original = new Int32Array(flow.length);
  let count = 0;
  for (let arc = 0; arc < flow.length; arc++) {
    const start = flow[arc] > 0 ? from[arc] : to[arc];
    const end = flow[arc] > 0 ? to[arc] : from[arc];
    if (flow[arc] === 0 || owner[start] !== SOURCES) continue;
    backwards.add(owner[end] === SOURCES ? end : beyondCut, start, Math.abs(flow[arc]));
    original[count++] = arc;
  }
  const ends = sourceAndSink(numbering(nodeCount + 1), {
    source: beyondCut,
    sink: membersOf(groups, SOURCES),
  });
  const needed = maxPreflow(measured(backwards.asArcs()), { groups: ends, withFlow: true }).flow!;
  for (let i = 0; i < count; i++) {
    flow[original[i]] = flow[original[i]] > 0 ? needed[i] : 0 - needed[i];
  }
}

/**
 * Feeds the sources from a new node through one arc of 2^53, drains each sink through another, and
 * splits each edge into two arcs, so that no excess and no residual capacity can pass 2^53. The
 * edges' second halves follow the given arcs.
 */
function throttled(
  { from, to, capacity, undirected }: ArcList,
  { groups, source, sink }: { groups: Groups; source: number; sink: number },
): ArcList {
  const hub = sink + 1;
  const writer = new ArcWriter(hub + 1, 2 * from.length + groups.nodes.length + 1);
  // Flow must not leave a sink or enter a source, now that they are nodes like any other.
  function add(tail: number, head: number, amount: number): void {
    const isClosed = groups.groupOf[tail] === SINKS || groups.groupOf[head] === SOURCES;
    writer.add(tail, head, isClosed ? 0 : amount);
  }
  for (let arc = 0; arc < from.length; arc++) add(from[arc], to[arc], capacity[arc]);
  for (let arc = 0; arc < from.length; arc++) {
    if (undirected[arc] === 1) add(to[arc], from[arc], capacity[arc]);
  }
  writer.add(source, hub, EXACT_LIMIT);
  for (const node of membersOf(groups, SOURCES)) writer.add(hub, node, EXACT_LIMIT);
  for (const node of membersOf(groups, SINKS)) writer.add(node, sink, EXACT_LIMIT);
  return writer.asArcs();
}

/** The flow on the given arcs, from that on their {@link throttled} form. */
function joinHalves({ undirected }: ArcList, flow: Float64Array): Float64Array {
  let secondHalf = undirected.length;
  return flow.subarray(0, undirected.length)
    .map((amount, arc) => undirected[arc] === 1 ? amount - flow[secondHalf++] : amount);
}
