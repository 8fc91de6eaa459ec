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
import { type Amounts, type Network, NONE } from "./network.ts";

/** Node → roughly how far it is from the sinks. */
export type Distance = (node: number) => number;

/** The engine. It is shared: loading another network ends the use of this one. */
export interface Engine {
  /** Starts afresh on `network`. */
  load(network: Network, sinks: Int32Array): void;
  /**
   * Returns the minimum cut between `nodes[start..end)` and the sinks not among them. A rough
   * `distance` from each node to the sinks keeps excess from wandering, and changes no result.
   */
  run(nodes: Int32Array, start: number, end: number, distance?: Distance): number;
  /** Calls `visit` for each slot that carries flow in the last run's maximum preflow. */
  forEachFlow(visit: (slot: number, amount: number) => void): void;
  /** Writes `group` into `owner` for the last run's smallest sink side, apart from the sinks. */
  claimSinkSide(sinks: Int32Array, owner: Int32Array, group: number): void;
  /**
   * Gets ready for another run, with the last one's sources as sinks. Given `owner`, it writes
   * `group` there for the rest of the smallest source side, and makes that sinks too.
   * Returns how many slots belong to the nodes that the run touched.
   */
  finish(owner?: Int32Array, group?: number): number;
}

const SINK = 0;
const FRESH = 1;
const CUT_OFF = 1 << 29;

/** Slots that the breadth-first search may scan in vain for each merger that it finds. */
const CREDIT_PER_MERGER = 64;
const MAX_CREDIT = 1 << 28;
/** V8 compiles a function that returns often sooner, and better, than one long loop. */
const ROOTS_PER_CALL = 64;

/** Labels this high suggest that the roots wait in a bad order. */
const TALL_LABEL = 256;
const ROOM_BITS = (1 << 28) - 1;

// A closure and not a class: V8 compiles these arrays' addresses and lengths into the hot loops
// as constants. That is also why `load` copies the network in.
export function createPseudoflow(maxNodes: number, residual: Amounts): Engine {
  const first = new Int32Array(maxNodes + 1);
  const head = new Int32Array(residual.length);
  const twin = new Int32Array(residual.length);

  const label = new Int32Array(maxNodes); // node → lower bound on its distance to a sink
  const excess = new Float64Array(maxNodes); // root → inflow less outflow; any positive at a sink
  const treeSlot = new Int32Array(maxNodes); // node → its parent's slot to it; NONE at a root
  const parent = new Int32Array(maxNodes); // node → next node towards its root; stale at a root
  const nextRoot = new Int32Array(maxNodes); // root → the root after it in its bucket
  const scanned = new Int32Array(maxNodes); // node → slots that the depth-first search is past
  const touched = new Int32Array(maxNodes + 1); // the nodes that got excess, in that order
  const queue = new Int32Array(maxNodes + 1);

  const bucketFirst = new Int32Array(maxNodes + 3); // label → oldest waiting root, or NONE
  const bucketLast = new Int32Array(maxNodes + 3); // label → newest waiting root
  const population = new Int32Array(maxNodes + 3); // label above FRESH → nodes that have it
  const stranded = new Float64Array(1); // the excess of the trees that were cut off

  let capacity = residual;
  let sources: Int32Array = touched, sourceStart = 0, sourceEnd = 0;
  let guide: Distance | undefined;
  let touchedCount = 0;
  let begunCount = 0; // the touched nodes after these are roots that wait for their first turn
  let topLabel = FRESH;
  let credit = 0;

  function load(network: Network, sinks: Int32Array): void {
    const { nodeCount } = network, slotCount = network.first[nodeCount];
    if (credit < 0) { for (let i = 0; i < touchedCount; i++) scanned[touched[i]] = 0; }
    capacity = network.capacity;
    first.set(network.first.subarray(0, nodeCount + 1));
    head.set(network.head.subarray(0, slotCount));
    twin.set(network.twin.subarray(0, slotCount));
    residual.set(capacity.subarray(0, slotCount));
    treeSlot.fill(NONE, 0, nodeCount);
    excess.fill(0, 0, nodeCount);
    label.fill(FRESH, 0, nodeCount);
    makeTerminals(sinks, 0, sinks.length, SINK);
    touchedCount = 0;
    credit = Math.min(slotCount, MAX_CREDIT);
  }

  function makeTerminals(nodes: Int32Array, start: number, end: number, kind: number): void {
    for (let i = start; i < end; i++) {
      label[nodes[i]] = kind;
      excess[nodes[i]] = +(kind === SINK);
    }
  }

  function run(nodes: Int32Array, start: number, end: number, distance?: Distance): number {
    guide = distance;
    sources = nodes, sourceStart = start, sourceEnd = end;
    topLabel = FRESH;
    bucketFirst[FRESH] = NONE;
    stranded[0] = begunCount = 0;
    makeTerminals(nodes, start, end, CUT_OFF);
    const supply = saturate(nodes, start, end);
    for (let level = FRESH, tall = TALL_LABEL; level !== SINK;) {
      level = credit >= 0 ? drainBreadthFirst(level) : drainDepthFirst(level);
      if (topLabel < tall) continue;
      shuffleWaiting();
      tall *= 4;
    }
    return supply - stranded[0];
  }

  /**
   * Roots that wait along a chain, nearest the sink first, would each climb the whole chain. In a
   * random order they gather into few trees.
   */
  function shuffleWaiting(): void {
    for (let i = begunCount, bits = 1; i < touchedCount; i++) {
      bits = Math.imul(bits, 1664525) + 1013904223 >>> 0;
      const j = i + Math.floor(bits / 2 ** 32 * (touchedCount - i));
      [touched[i], touched[j]] = [touched[j], touched[i]];
    }
  }

  function saturate(nodes: Int32Array, start: number, end: number): number {
    let supply = 0;
    for (let i = start; i < end; i++) {
      for (let slot = first[nodes[i]], stop = first[nodes[i] + 1]; slot < stop; slot++) {
        if (label[head[slot]] === CUT_OFF || capacity[slot] === 0) continue;
        supply += capacity[slot];
        deposit(head[slot], capacity[slot]);
      }
    }
    return supply;
  }

  /** Adds excess to a root. Only untouched ones have none. */
  function deposit(root: number, amount: number): void {
    // Here and below, an entry is always written but only sometimes kept: a branch is a coin toss.
    touched[touchedCount] = root;
    touchedCount += +(excess[root] === 0);
    excess[root] += amount;
  }

  function enqueue(root: number): void {
    const level = label[root];
    nextRoot[root] = NONE;
    if (bucketFirst[level] === NONE) bucketFirst[level] = root;
    else nextRoot[bucketLast[level]] = root;
    bucketLast[level] = root;
  }

  function dequeue(level: number): number {
    const root = bucketFirst[level];
    if (root === NONE) {
      return level === FRESH && begunCount < touchedCount ? touched[begunCount++] : NONE;
    }
    bucketFirst[level] = nextRoot[root];
    return root;
  }

  function isAboveGap(level: number): boolean {
    return level > FRESH + 1 && population[level - 1] === 0;
  }

  function countRaised(level: number, count: number): void {
    if (level === topLabel) {
      bucketFirst[++topLabel] = NONE;
      population[topLabel] = 0;
    }
    population[level] -= count;
    population[level + 1] += count;
  }

  /**
   * Takes the highest roots in turn. Each looks among its tree's nodes of its own label for a slot
   * that leads one label down, and raises them if there is none, until it merges or is cut off.
   * Returns the label to go on from.
   *
   * The search is breadth first: near mergers keep trees shallow, but every search starts over. So
   * it lives on credit, and where that runs out (at a hub with many slots, say) the depth-first
   * search takes over for the rest of the network's runs.
   */
  function drainBreadthFirst(level: number): number {
    let earned = 0;
    roots: for (
      let turn = 0;
      turn < ROOTS_PER_CALL && level !== SINK && earned >= -credit;
      turn++
    ) {
      const root = dequeue(level);
      if (root === NONE) {
        level--;
        continue;
      }
      let node = root, slot = NONE;
      if (level === FRESH) {
        slot = guide ? nearestSlot(root, guide) : widestSlot(root);
        earned += CREDIT_PER_MERGER - (first[root + 1] - first[root]);
        if (slot === NONE || label[head[slot]] !== SINK) {
          countRaised(FRESH, 1);
          label[root] = ++level;
        }
      }
      search: for (; slot === NONE; level++) {
        if (isAboveGap(level)) {
          cutOff(root);
          continue roots;
        }
        let size = 1, work = 0;
        queue[0] = root;
        for (let i = 0; i < size; i++) {
          node = queue[i];
          for (let next = first[node], end = first[node + 1]; next < end; next++, work++) {
            const other = head[next], otherLabel = label[other];
            if (otherLabel === level - 1 && residual[next] > 0) {
              earned += CREDIT_PER_MERGER - work;
              slot = next;
              break search;
            }
            queue[size] = other;
            size += +(otherLabel === level) & +(treeSlot[other] === next);
          }
        }
        for (let i = 0; i < size; i++) label[queue[i]] = level + 1;
        countRaised(level, size);
        earned += work;
      }
      merge(root, node, slot);
    }
    credit = Math.min(credit + earned, MAX_CREDIT);
    return level;
  }

  /**
   * A root of label FRESH is its tree's only node of that label, so one pass settles its move: to a
   * sink, or else to a fresh node, by the slot with most room, where excess splits least. Masks
   * stand in for branches, and only the room's low bits count, since any open slot would be right.
   */
  function widestSlot(root: number): number {
    let best = NONE, bestScore = 0;
    for (let slot = first[root], end = first[root + 1]; slot < end; slot++) {
      const otherLabel = label[head[slot]], room = residual[slot];
      const isOpen = +(otherLabel <= FRESH) & +(room > 0);
      const score = (room & ROOM_BITS) + (ROOM_BITS + 1 << +(otherLabel === SINK)) & 0 - isOpen;
      const isBetter = bestScore - score >> 31;
      best ^= (best ^ slot) & isBetter;
      bestScore ^= (bestScore ^ score) & isBetter;
    }
    return best;
  }

  /** The same choice, but towards the sinks. */
  function nearestSlot(root: number, distanceOf: Distance): number {
    let best = NONE, least = Infinity;
    for (let slot = first[root], end = first[root + 1]; slot < end; slot++) {
      if (label[head[slot]] > FRESH || residual[slot] === 0) continue;
      if (label[head[slot]] === SINK) return slot;
      const distance = distanceOf(head[slot]);
      if (distance < least) best = slot, least = distance;
    }
    return best;
  }

  /** The same job as {@link drainBreadthFirst}, for one root. */
  function drainDepthFirst(level: number): number {
    const root = dequeue(level);
    if (root === NONE) return level - 1;
    for (; !isAboveGap(level); level++) if (mergeDepthFirst(root, level)) return level;
    cutOff(root);
    return level;
  }

  /** Each node resumes its search where it stopped, and finished branches rise at once. */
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
        countRaised(level, 1);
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

  /**
   * Hangs the tree from `slot` of `node`, by reversing the path from there to the root, and sends
   * the root's excess up to the new root. What a link cannot take stays behind, with a new root.
   */
  function merge(root: number, node: number, slot: number): void {
    for (let above = head[slot];;) {
      const oldParent = parent[node], oldSlot = treeSlot[node];
      parent[node] = above;
      treeSlot[node] = twin[slot];
      if (node === root) break;
      above = node;
      node = oldParent;
      slot = oldSlot;
    }
    let amount = excess[root], down = treeSlot[root];
    excess[root] = 0;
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
    stranded[0] += excess[root];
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
    for (const node of touched.subarray(0, touchedCount)) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (capacity[slot] > residual[slot]) visit(slot, capacity[slot] - residual[slot]);
      }
    }
  }

  function claimSinkSide(sinks: Int32Array, owner: Int32Array, group: number): void {
    queue.set(sinks);
    for (let size = sinks.length; size > 0;) {
      const node = queue[--size];
      for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
        if (owner[head[slot]] !== NONE || residual[twin[slot]] === 0) continue;
        owner[queue[size++] = head[slot]] = group;
      }
    }
  }

  function finish(owner?: Int32Array, group: number = NONE): number {
    makeTerminals(sources, sourceStart, sourceEnd, SINK);
    let volume = 0;
    const n = touchedCount;
    touchedCount = 0;
    for (let i = 0; i < n; i++) {
      const node = touched[i], start = first[node], end = first[node + 1];
      volume += end - start;
      treeSlot[node] = NONE;
      if (credit < 0) scanned[node] = 0;
      if (owner && label[node] === CUT_OFF) {
        // A sink's residuals are never read, so they can stay as they are.
        owner[node] = group;
        label[node] = SINK;
        excess[node] = 1;
      } else {
        label[node] = FRESH;
        excess[node] = 0;
        for (let slot = start; slot < end; slot++) residual[slot] = capacity[slot];
      }
    }
    return volume;
  }

  return { load, run, forEachFlow, claimSinkSide, finish };
}
