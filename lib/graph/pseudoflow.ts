/**
 * Hochbaum's pseudoflow algorithm (highest label first, FIFO buckets, gap rule), made local.
 *
 * A run saturates the slots that leave the sources. Each node with excess is the root of a tree. A
 * root looks through its tree for a residual slot to a node one label lower, hangs the tree there
 * and pushes its excess towards the new root, splitting off what does not fit. If there is no such
 * slot the tree moves up a label, and a tree above an empty label is cut off from the sinks.
 *
 * Sinks have label 0 and all other nodes start at 1, so a run needs no pass over the network, and
 * only the nodes that it touched are reset afterwards. A run takes O(n·m) mergers of O(n) steps
 * each, where n and m count the touched nodes and their slots.
 *
 * Flow has gone up every tree link, so a root reaches its whole tree in the residual network. The
 * trees that were cut off are therefore exactly the smallest source side.
 *
 * Capacities must be whole, and neither a slot and its twin together nor the slots that leave the
 * sources may hold more than 2^53. Then nothing is ever rounded.
 */
import { type Network, NONE } from "./network.ts";
import { reusable } from "./workspace.ts";

/** The engine. It is shared: loading another network ends the use of this one. */
export interface Pseudoflow {
  /** Starts afresh on `network`. */
  load(network: Network, sinks: Int32Array): void;
  /** Returns the minimum cut between `nodes[start..end)` and the sinks not among them. */
  run(nodes: Int32Array, start: number, end: number): number;
  /** Calls `visit` for each slot that carries flow in the last run's maximum preflow. */
  forEachFlow(visit: (slot: number, amount: number) => void): void;
  /** Writes `group` into `owner` for the last run's smallest sink side, apart from the sinks. */
  claimSinkSide(sinks: Int32Array, owner: Int32Array, group: number): void;
  /**
   * Writes `group` into `owner` for the last run's smallest source side, apart from the sources,
   * turns that whole side into sinks, and gets ready for another run.
   * Returns how many slots belong to touched nodes.
   */
  settle(owner: Int32Array, group: number): number;
  /** Gets ready for another run, with the last run's sources as sinks. */
  forget(): void;
}

const SINK = 0;
const FRESH = 1;
const CUT_OFF = 1 << 29;

/** Slots that the breadth-first search may scan in vain for each merger that it finds. */
const CREDIT_PER_MERGER = 64;
const MAX_CREDIT = 1 << 28;

const engineWithRoom = reusable(createPseudoflow);

/** Returns the shared engine, loaded with `network`. */
export function loadEngine(network: Network, sinks: Int32Array): Pseudoflow {
  const engine = engineWithRoom(network.nodeCount, network.first[network.nodeCount]);
  engine.load(network, sinks);
  return engine;
}

// A closure and not a class: V8 compiles these arrays' addresses and lengths into the hot loops
// as constants. That is also why `load` copies the network in.
function createPseudoflow(maxNodes: number, maxSlots: number): Pseudoflow {
  const first = new Int32Array(maxNodes + 1);
  const head = new Int32Array(maxSlots);
  const twin = new Int32Array(maxSlots);
  const residual = new Float64Array(maxSlots); // slot → what it can still take

  const label = new Int32Array(maxNodes); // node → lower bound on its distance to a sink
  const excess = new Float64Array(maxNodes); // node → inflow less outflow; 0 except at roots
  const treeSlot = new Int32Array(maxNodes); // node → its parent's slot to it; NONE at a root
  const parent = new Int32Array(maxNodes); // node → next node towards its root; stale at a root
  const nextRoot = new Int32Array(maxNodes); // root → the root after it in its bucket
  const scanned = new Int32Array(maxNodes); // node → slots that the depth-first search is past
  const touched = new Int32Array(maxNodes);
  const queue = new Int32Array(maxNodes + 1);

  const bucketFirst = new Int32Array(maxNodes + 3); // label → oldest waiting root, or NONE
  const bucketLast = new Int32Array(maxNodes + 3); // label → newest waiting root
  const population = new Int32Array(maxNodes + 3); // label above FRESH → nodes that have it

  let capacity: Float64Array = residual;
  let sources: Int32Array = touched, sourceStart = 0, sourceEnd = 0;
  let touchedCount = 0;
  let topLabel = FRESH;
  let credit = 0;

  function load(network: Network, sinks: Int32Array): void {
    const { nodeCount } = network, slotCount = network.first[nodeCount];
    for (let i = 0; i < touchedCount; i++) excess[touched[i]] = scanned[touched[i]] = 0;
    touchedCount = 0;
    capacity = network.capacity;
    first.set(network.first.subarray(0, nodeCount + 1));
    head.set(network.head.subarray(0, slotCount));
    twin.set(network.twin.subarray(0, slotCount));
    residual.set(capacity.subarray(0, slotCount));
    treeSlot.fill(NONE, 0, nodeCount);
    label.fill(FRESH, 0, nodeCount);
    setLabels(sinks, 0, sinks.length, SINK);
    credit = Math.min(slotCount, MAX_CREDIT);
  }

  function setLabels(nodes: Int32Array, start: number, end: number, value: number): void {
    for (let i = start; i < end; i++) label[nodes[i]] = value;
  }

  function run(nodes: Int32Array, start: number, end: number): number {
    sources = nodes, sourceStart = start, sourceEnd = end;
    topLabel = FRESH;
    bucketFirst[FRESH] = NONE;
    setLabels(nodes, start, end, CUT_OFF);
    let value = 0;
    for (let i = start; i < end; i++) value += saturate(nodes[i]);
    return value - drain();
  }

  function saturate(source: number): number {
    let supply = 0;
    for (let slot = first[source], end = first[source + 1]; slot < end; slot++) {
      const node = head[slot], amount = capacity[slot];
      if (label[node] === CUT_OFF || amount === 0) continue;
      supply += amount;
      deposit(node, amount);
    }
    return supply;
  }

  /** Adds excess to a root. Only sinks and untouched nodes are roots without any. */
  function deposit(root: number, amount: number): void {
    if (label[root] === SINK) return;
    if (excess[root] === 0) {
      touched[touchedCount++] = root;
      enqueue(root);
    }
    excess[root] += amount;
  }

  function enqueue(root: number): void {
    const level = label[root];
    nextRoot[root] = NONE;
    if (bucketFirst[level] === NONE) bucketFirst[level] = root;
    else nextRoot[bucketLast[level]] = root;
    bucketLast[level] = root;
  }

  /** Works on the highest root until none is left. Returns the excess that found no sink. */
  function drain(): number {
    let stranded = 0;
    for (let level = FRESH; level !== SINK;) {
      const root = bucketFirst[level];
      if (root === NONE) {
        level--;
        continue;
      }
      bucketFirst[level] = nextRoot[root];
      for (;; level++) {
        if (level > FRESH + 1 && population[level - 1] === 0) {
          stranded += excess[root];
          cutOff(root);
          break;
        }
        if (level === topLabel) {
          topLabel++;
          bucketFirst[topLabel] = NONE;
          population[topLabel] = 0;
        }
        if (credit >= 0 ? mergeBreadthFirst(root, level) : mergeDepthFirst(root, level)) break;
      }
    }
    return stranded;
  }

  /**
   * Merges the tree at the slot nearest its root that leads one label down, or else raises those
   * of its nodes that are at the root's label and returns false.
   *
   * Near mergers keep trees shallow, but every search starts over. So searches live on credit, and
   * on a network where it runs out (a hub with many slots, say) the depth-first search takes over.
   */
  function mergeBreadthFirst(root: number, level: number): boolean {
    let size = 1, work = 0;
    queue[0] = root;
    for (let i = 0; i < size; i++) {
      const node = queue[i], start = first[node], end = first[node + 1];
      for (let slot = start; slot < end; slot++) {
        const other = head[slot], otherLabel = label[other];
        if (otherLabel === level - 1 && residual[slot] > 0) {
          credit = Math.min(credit + CREDIT_PER_MERGER - work - (slot - start), MAX_CREDIT);
          merge(root, node, slot);
          return true;
        }
        // Keeps `other` only if it is a child at this label; a branch here would be a coin toss.
        queue[size] = other;
        size += +(otherLabel === level) & +(treeSlot[other] === slot);
      }
      work += end - start;
    }
    for (let i = 0; i < size; i++) label[queue[i]] = level + 1;
    population[level] -= size;
    population[level + 1] += size;
    credit = Math.min(credit + work, MAX_CREDIT);
    return false;
  }

  /** The same job, but each node resumes where it stopped, and finished branches rise at once. */
  function mergeDepthFirst(root: number, level: number): boolean {
    for (let node = root;;) {
      const start = first[node], end = first[node + 1];
      let slot = start + scanned[node];
      for (; slot < end; slot++) {
        const other = head[slot];
        if (label[other] === level - 1 && residual[slot] > 0) break;
        if (label[other] === level && treeSlot[other] === slot) break;
      }
      scanned[node] = slot - start;
      if (slot === end) {
        label[node]++;
        scanned[node] = 0;
        population[level]--;
        population[level + 1]++;
        if (node === root) return false;
        node = parent[node];
      } else if (label[head[slot]] === level) {
        node = head[slot];
      } else {
        // Parents on the way to the root are about to become children, which must not be missed.
        for (let on = node; on !== root; on = parent[on]) {
          scanned[on] = Math.min(scanned[on], twin[treeSlot[on]] - first[on]);
        }
        merge(root, node, slot);
        return true;
      }
    }
  }

  /** Hangs the tree from `slot` of `node`, by reversing the path from there to the root. */
  function merge(root: number, node: number, slot: number): void {
    let above = head[slot];
    while (node !== root) {
      const oldParent = parent[node], oldSlot = treeSlot[node];
      parent[node] = above;
      treeSlot[node] = twin[slot];
      above = node;
      node = oldParent;
      slot = oldSlot;
    }
    parent[root] = above;
    treeSlot[root] = twin[slot];
    pushExcess(root);
  }

  /** Sends a former root's excess up its tree. What a link cannot take stays with a new root. */
  function pushExcess(node: number): void {
    let amount = excess[node], down = treeSlot[node];
    excess[node] = 0;
    do {
      const up = twin[down], room = residual[up];
      if (room < amount) {
        excess[node] = amount - room;
        treeSlot[node] = NONE;
        enqueue(node);
        if (room === 0) return;
        amount = room;
      }
      residual[up] = room - amount;
      residual[down] += amount;
      node = parent[node];
      down = treeSlot[node];
    } while (down !== NONE);
    deposit(node, amount);
  }

  function cutOff(root: number): void {
    queue[0] = root;
    for (let size = 1; size > 0;) {
      const node = queue[--size];
      population[label[node]]--;
      label[node] = CUT_OFF;
      for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
        queue[size] = head[slot];
        size += +(treeSlot[head[slot]] === slot);
      }
    }
  }

  function forEachFlow(visit: (slot: number, amount: number) => void): void {
    for (const node of sources.subarray(sourceStart, sourceEnd)) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        const other = head[slot];
        const isSource = label[other] === CUT_OFF && treeSlot[other] === NONE &&
          excess[other] === 0;
        if (capacity[slot] > 0 && !isSource) visit(slot, capacity[slot]);
      }
    }
    for (let i = 0; i < touchedCount; i++) {
      for (let slot = first[touched[i]]; slot < first[touched[i] + 1]; slot++) {
        if (capacity[slot] > residual[slot]) visit(slot, capacity[slot] - residual[slot]);
      }
    }
  }

  function claimSinkSide(sinks: Int32Array, owner: Int32Array, group: number): void {
    queue.set(sinks);
    for (let size = sinks.length; size > 0;) {
      size = claimTails(queue[size - 1], size - 1, owner, group);
    }
  }

  /** Claims and queues the nodes with a residual slot to `node`. Returns the queue's new size. */
  function claimTails(node: number, size: number, owner: Int32Array, group: number): number {
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      const other = head[slot];
      if (owner[other] !== NONE || residual[twin[slot]] === 0) continue;
      owner[other] = group;
      queue[size++] = other;
    }
    return size;
  }

  function settle(owner: Int32Array, group: number): number {
    let volume = 0;
    for (let i = 0; i < touchedCount; i++) {
      const node = touched[i];
      volume += first[node + 1] - first[node];
      if (label[node] === CUT_OFF) {
        // A sink's residuals are never read, so they can stay as they are.
        owner[node] = group;
        label[node] = SINK;
      } else {
        restore(node);
      }
      unlink(node);
    }
    endRun();
    return volume;
  }

  function forget(): void {
    for (let i = 0; i < touchedCount; i++) {
      restore(touched[i]);
      unlink(touched[i]);
    }
    endRun();
  }

  function restore(node: number): void {
    label[node] = FRESH;
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      residual[slot] = capacity[slot];
    }
  }

  function unlink(node: number): void {
    treeSlot[node] = NONE;
    excess[node] = 0;
    if (credit < 0) scanned[node] = 0;
  }

  function endRun(): void {
    touchedCount = 0;
    setLabels(sources, sourceStart, sourceEnd, SINK);
  }

  return { load, run, forEachFlow, claimSinkSide, settle, forget };
}
