/**
 * The TypeScript fallback's one large flow: the push-relabel algorithm of Goldberg and Tarjan, "A
 * new approach to the maximum-flow problem" (1988), highest label first, in O(n²·√m) time. It has
 * the gap and global relabelling heuristics of Cherkassky and Goldberg (1997), and runs only the
 * first phase.
 *
 * The sources saturate their arcs, which leaves excess at other nodes. Each node has a label, a
 * lower bound on its distance to a sink. An active node pushes its excess along admissible
 * half-edges, which lead one label down, and is relabelled when it has none. What can reach no sink
 * stays where it is.
 *
 * Capacities must be whole, and the sources may supply at most 2^53.
 */
import { tally } from "../../kernel/kernel.ts";
import { type ArcList, NONE } from "../arc_list.ts";
import { type Groups, membersOf, SINKS, SOURCES } from "../terminals.ts";
import type { Preflow } from "./kernel_graph.ts";
import { buildNetwork, type Network } from "./network.ts";

/** Exact labels are worked out afresh once relabelling has taken somewhat longer than that does. */
const STEPS_PER_NODE = 12;
const STEPS_PER_HALF_EDGE = 2;
const RELABEL_STEPS = 12;

export function pushRelabel(
  arcs: ArcList,
  { groups, withFlow }: { groups: Groups; withFlow: boolean },
): Preflow {
  tally.fallbackRuns++;
  // The network's capacities become the residual ones.
  const network = buildNetwork(arcs);
  const excess = maximisePreflow(network, groups);
  return {
    value: membersOf(groups, SINKS).reduce((sum, sink) => sum + excess[sink], 0),
    owner: smallestSourceSide(network, { groups, excess }),
    flow: withFlow ? flowsIn(network, arcs) : undefined,
  };
}

/** Returns each node's excess. */
function maximisePreflow(network: Network, groups: Groups): Float64Array {
  const { nodeCount, first, head, twin, capacity: residual } = network;
  const { groupOf } = groups;
  /** The label of a node that can reach no sink. */
  const cutOff = nodeCount;
  const label = new Int32Array(nodeCount);
  const excess = new Float64Array(nodeCount);
  /** Node → its current arc: the first half-edge that may still be admissible. */
  const cursor = new Int32Array(nodeCount);
  /** Label → how many nodes have it. */
  const population = new Int32Array(nodeCount + 1);
  /** The active nodes wait in one stack for each label: label → its top, and node → the next. */
  const top = new Int32Array(nodeCount + 1);
  const below = new Int32Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  let highest = 0;
  let steps = 0;

  function activate(node: number): void {
    below[node] = top[label[node]];
    top[label[node]] = node;
    highest = Math.max(highest, label[node]);
  }

  function push(halfEdge: number, amount: number): void {
    residual[halfEdge] -= amount;
    residual[twin[halfEdge]] += amount;
    excess[head[halfEdge]] += amount;
  }

  /** A breadth-first search backwards from the sinks. */
  function relabelGlobally(): void {
    label.fill(cutOff);
    population.fill(0);
    top.fill(NONE);
    cursor.set(first.subarray(0, nodeCount));
    const sinks = membersOf(groups, SINKS);
    for (const sink of sinks) label[sink] = 0;
    queue.set(sinks);
    let count = sinks.length;
    for (let i = 0; i < count; i++) {
      const node = queue[i];
      population[label[node]]++;
      if (excess[node] > 0 && label[node] > 0) activate(node);
      for (let halfEdge = first[node]; halfEdge < first[node + 1]; halfEdge++) {
        const other = head[halfEdge];
        if (label[other] < cutOff || residual[twin[halfEdge]] === 0) continue;
        if (groupOf[other] === SOURCES) continue;
        label[other] = label[node] + 1;
        queue[count++] = other;
      }
    }
    steps = 0;
  }

  /** Pushes a node's excess on, and relabels it as often as that takes. */
  function discharge(node: number): void {
    const end = first[node + 1];
    while (label[node] < cutOff) {
      const wanted = label[node] - 1;
      for (let halfEdge = cursor[node]; halfEdge < end; halfEdge++) {
        const other = head[halfEdge];
        if (label[other] !== wanted || residual[halfEdge] === 0) continue;
        if (excess[other] === 0 && wanted > 0) activate(other);
        const amount = Math.min(excess[node], residual[halfEdge]);
        push(halfEdge, amount);
        excess[node] -= amount;
        cursor[node] = halfEdge;
        if (excess[node] === 0) return;
      }
      relabel(node);
    }
  }

  function relabel(node: number): void {
    population[label[node]]--;
    if (population[label[node]] === 0) return cutOffAboveGap(node);
    let lowest = cutOff;
    for (let halfEdge = first[node]; halfEdge < first[node + 1]; halfEdge++) {
      if (residual[halfEdge] === 0 || label[head[halfEdge]] + 1 >= lowest) continue;
      lowest = label[head[halfEdge]] + 1;
      cursor[node] = halfEdge;
    }
    label[node] = lowest;
    population[lowest]++;
    steps += RELABEL_STEPS + first[node + 1] - first[node];
  }

  /** A path to a sink passes every lower label. So none begins at the last node to have its own. */
  function cutOffAboveGap(start: number): void {
    const gap = label[start];
    label[start] = cutOff;
    queue[0] = start;
    let count = 1;
    for (let i = 0; i < count; i++) {
      for (let halfEdge = first[queue[i]]; halfEdge < first[queue[i] + 1]; halfEdge++) {
        const other = head[halfEdge];
        if (label[other] <= gap || label[other] === cutOff) continue;
        population[label[other]]--;
        label[other] = cutOff;
        queue[count++] = other;
      }
    }
  }

  for (const source of membersOf(groups, SOURCES)) {
    for (let halfEdge = first[source]; halfEdge < first[source + 1]; halfEdge++) {
      if (groupOf[head[halfEdge]] !== SOURCES) push(halfEdge, residual[halfEdge]);
    }
  }
  relabelGlobally();
  while (highest > 0) {
    const node = top[highest];
    if (node === NONE) {
      highest--;
      continue;
    }
    top[highest] = below[node];
    discharge(node);
    if (steps > STEPS_PER_NODE * nodeCount + STEPS_PER_HALF_EDGE * head.length) relabelGlobally();
  }
  return excess;
}

/** The sources, and all that the stranded excess can reach in the residual network. */
function smallestSourceSide(
  { nodeCount, first, head, capacity: residual }: Network,
  { groups, excess }: { groups: Groups; excess: Float64Array },
): Int32Array {
  const owner = groups.groupOf.slice();
  const queue = new Int32Array(nodeCount);
  let count = 0;
  function claim(node: number): void {
    if (owner[node] !== NONE) return;
    owner[node] = SOURCES;
    queue[count++] = node;
  }
  for (let node = 0; node < nodeCount; node++) if (excess[node] > 0) claim(node);
  for (let i = 0; i < count; i++) {
    for (let halfEdge = first[queue[i]]; halfEdge < first[queue[i] + 1]; halfEdge++) {
      if (residual[halfEdge] > 0) claim(head[halfEdge]);
    }
  }
  return owner;
}

function flowsIn({ arcOf, capacity: residual }: Network, { capacity }: ArcList): Float64Array {
  const flow = new Float64Array(capacity.length);
  for (let halfEdge = 0; halfEdge < arcOf.length; halfEdge++) {
    const arc = arcOf[halfEdge];
    if (arc >= 0) flow[arc] = capacity[arc] - residual[halfEdge];
  }
  return flow;
}
