/**
 * The plain path's one large flow: Goldberg and Tarjan's push-relabel algorithm, highest label first,
 * in O(n²·√m) time. It has the two heuristics of Cherkassky and Goldberg: gaps and global relabelling.
 *
 * The sources fill all their arcs, which leaves excess at other nodes. Each node has a label, a lower
 * bound on its distance to a sink. A node pushes its excess along slots that lead one label down, and
 * when it has none, takes a higher label. What can reach no sink stays where it is.
 *
 * Capacities must be whole, and the sources may supply at most 2^53.
 */
import { tally } from "../../kernel/kernel.ts";
import { type ArcList, NONE } from "../arc_list.ts";
import { type Groups, membersOf, SINKS, SOURCES } from "../terminals.ts";
import type { Preflow } from "./kernel_graph.ts";
import { buildNetwork } from "./network.ts";

/** Exact labels are worked out afresh once relabelling has taken somewhat longer than that does. */
const STEPS_PER_NODE = 12;
const STEPS_PER_SLOT = 2;
const RELABEL_STEPS = 12;

export function plainPreflow(
  arcs: ArcList,
  { groups, withFlow }: { groups: Groups; withFlow: boolean },
): Preflow {
  const { nodeCount, first, head, twin, capacity: room, arcOf } = buildNetwork(arcs);
  const owner = groups.groupOf.slice();
  /** The label of a node that can reach no sink. */
  const cutOff = nodeCount;
  const label = new Int32Array(nodeCount);
  const excess = new Float64Array(nodeCount);
  /** Node → its first slot that may still lead one label down. */
  const cursor = new Int32Array(nodeCount);
  /** Label → how many nodes have it. */
  const population = new Int32Array(nodeCount + 1);
  /** The nodes with excess wait in one stack for each label: label → its top, and node → the next. */
  const top = new Int32Array(nodeCount + 1);
  const below = new Int32Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  let highest = 0;
  let steps = 0;

  function wait(node: number): void {
    below[node] = top[label[node]];
    top[label[node]] = node;
    highest = Math.max(highest, label[node]);
  }

  function push(slot: number, amount: number): void {
    room[slot] -= amount;
    room[twin[slot]] += amount;
    excess[head[slot]] += amount;
  }

  /** A breadth-first search backwards from the sinks. */
  function relabelAll(): void {
    label.fill(cutOff);
    population.fill(0);
    top.fill(NONE);
    cursor.set(first.subarray(0, nodeCount));
    let count = 0;
    for (const sink of membersOf(groups, SINKS)) label[queue[count++] = sink] = 0;
    for (let i = 0; i < count; i++) {
      const node = queue[i];
      population[label[node]]++;
      if (excess[node] > 0 && label[node] > 0) wait(node);
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        const other = head[slot];
        if (label[other] < cutOff || room[twin[slot]] === 0 || owner[other] === SOURCES) continue;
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
      for (let slot = cursor[node]; slot < end; slot++) {
        const other = head[slot];
        if (label[other] !== wanted || room[slot] === 0) continue;
        if (excess[other] === 0 && wanted > 0) wait(other);
        const amount = Math.min(excess[node], room[slot]);
        push(slot, amount);
        cursor[node] = slot;
        if ((excess[node] -= amount) === 0) return;
      }
      relabel(node);
    }
  }

  function relabel(node: number): void {
    if (--population[label[node]] === 0) return cutOffAboveGap(node);
    let lowest = cutOff;
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      if (room[slot] === 0 || label[head[slot]] + 1 >= lowest) continue;
      lowest = label[head[slot]] + 1;
      cursor[node] = slot;
    }
    label[node] = lowest;
    population[lowest]++;
    steps += RELABEL_STEPS + first[node + 1] - first[node];
  }

  /** A path to a sink passes every lower label. So none begins at a node that was the last with its own. */
  function cutOffAboveGap(start: number): void {
    const gap = label[start];
    label[start] = cutOff;
    queue[0] = start;
    for (let i = 0, count = 1; i < count; i++) {
      for (let slot = first[queue[i]]; slot < first[queue[i] + 1]; slot++) {
        const other = head[slot];
        if (label[other] <= gap || label[other] === cutOff) continue;
        population[label[other]]--;
        label[other] = cutOff;
        queue[count++] = other;
      }
    }
  }

  tally.plainRuns++;
  for (const source of membersOf(groups, SOURCES)) {
    for (let slot = first[source]; slot < first[source + 1]; slot++) {
      if (owner[head[slot]] !== SOURCES) push(slot, room[slot]);
    }
  }
  for (relabelAll(); highest > 0;) {
    const node = top[highest];
    if (node === NONE) highest--;
    else {
      top[highest] = below[node];
      discharge(node);
      if (steps > STEPS_PER_NODE * nodeCount + STEPS_PER_SLOT * head.length) relabelAll();
    }
  }

  // The smallest source side is all that the stranded excess can reach.
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    if (excess[node] > 0 && owner[node] === NONE) owner[queue[count++] = node] = SOURCES;
  }
  for (let i = 0; i < count; i++) {
    for (let slot = first[queue[i]]; slot < first[queue[i] + 1]; slot++) {
      if (room[slot] > 0 && owner[head[slot]] === NONE) {
        owner[queue[count++] = head[slot]] = SOURCES;
      }
    }
  }
  const value = membersOf(groups, SINKS).reduce((sum, sink) => sum + excess[sink], 0);
  if (!withFlow) return { value, owner };
  const flow = new Float64Array(arcs.from.length);
  for (let slot = 0; slot < arcOf.length; slot++) {
    if (arcOf[slot] >= 0) flow[arcOf[slot]] = arcs.capacity[arcOf[slot]] - room[slot];
  }
  return { value, owner, flow };
}
