/**
 * The plain path's flow: Dinic's algorithm, in O(n²·m) time. Each phase sorts the nodes into levels
 * by their distance from the sources, and fills the paths that go one level down at every step.
 *
 * Capacities must be whole, and a slot and its twin may hold at most 2^53 together.
 */
import { tally } from "../../kernel/kernel.ts";
import { NONE } from "../arc_list.ts";
import { type Groups, membersOf } from "../terminals.ts";
import { type Network, onArc } from "./network.ts";

/** A flow from one group to all the others. Its work stays near that group. */
export class Dinic {
  /** The nodes that the last phase reached. In the end they are the smallest source side. */
  reached: number[] = [];
  readonly #network: Network;
  readonly #groups: Groups;
  /** Slot → how much more may flow through it. */
  readonly #room: Float64Array;
  /** Node → its distance from the sources, or NONE. */
  readonly #level: Int32Array;
  /** Node → its first slot that may still lead to a sink in this phase. */
  readonly #cursor: Int32Array;
  /** The slots that flow has gone through, as a list and as marks. */
  #used: number[] = [];
  readonly #isUsed: Uint8Array;

  constructor(network: Network, groups: Groups) {
    this.#network = network;
    this.#groups = groups;
    this.#room = network.capacity.slice();
    this.#level = new Int32Array(network.nodeCount).fill(NONE);
    this.#cursor = new Int32Array(network.nodeCount);
    this.#isUsed = new Uint8Array(network.head.length);
    tally.plainRuns++;
  }

  /** Finds a maximum flow, and returns its value. */
  maximise(group: number): number {
    let value = 0;
    for (let gain = this.phase(group); gain > 0; gain = this.phase(group)) value += gain;
    return value;
  }

  /** Returns how much flow one more phase adds: 0 once the flow is a maximum. */
  phase(group: number): number {
    this.#findLevels(group);
    let gain = 0;
    for (const source of membersOf(this.#groups, group)) {
      for (let path; (path = this.#findPath(source, group));) gain += this.#fill(path);
    }
    return gain;
  }

  /** The arcs that carry flow, each with its amount. */
  *flows(): Generator<[arc: number, flow: number]> {
    for (const slot of this.#used) {
      const amount = this.#network.capacity[slot] - this.#room[slot];
      if (amount > 0) yield onArc(this.#network, slot, amount);
    }
  }

  /** Takes all flow off again. */
  clear(): void {
    const { capacity, twin } = this.#network;
    for (const slot of this.#used) {
      this.#room[slot] = capacity[slot];
      this.#room[twin[slot]] = capacity[twin[slot]];
      this.#isUsed[slot] = 0;
    }
    this.#used = [];
  }

  #isSink(node: number, group: number): boolean {
    return this.#groups.groupOf[node] !== NONE && this.#groups.groupOf[node] !== group;
  }

  /** Searches twice as far as the nearest sink: that saves phases, and is still local. */
  #findLevels(group: number): void {
    const { first, head } = this.#network;
    const level = this.#level;
    for (const node of this.reached) level[node] = NONE;
    this.reached = [...membersOf(this.#groups, group)];
    for (const source of this.reached) level[source] = 0;
    let lastLevel = Infinity;
    for (const node of this.reached) {
      this.#cursor[node] = first[node];
      if (level[node] >= lastLevel) continue;
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (this.#room[slot] === 0 || level[head[slot]] !== NONE) continue;
        if (this.#isSink(head[slot], group)) {
          lastLevel = Math.min(lastLevel, 2 * (level[node] + 1));
        } else {
          level[head[slot]] = level[node] + 1;
          this.reached.push(head[slot]);
        }
      }
    }
  }

  /** Returns the slots of a path down the levels to a sink, if there still is one. */
  #findPath(source: number, group: number): number[] | undefined {
    const { first, head, twin } = this.#network;
    const path: number[] = [];
    for (let node = source; !this.#isSink(node, group);) {
      const slot = this.#cursor[node];
      if (slot === first[node + 1]) {
        if (path.length === 0) return undefined;
        node = head[twin[path.pop()!]];
        this.#cursor[node]++;
      } else if (
        this.#room[slot] > 0 &&
        (this.#level[head[slot]] === this.#level[node] + 1 || this.#isSink(head[slot], group))
      ) {
        path.push(slot);
        node = head[slot];
      } else {
        this.#cursor[node]++;
      }
    }
    return path;
  }

  #fill(path: number[]): number {
    const amount = path.reduce((least, slot) => Math.min(least, this.#room[slot]), Infinity);
    for (const slot of path) {
      this.#room[slot] -= amount;
      this.#room[this.#network.twin[slot]] += amount;
      if (!this.#isUsed[slot]) this.#used.push(slot);
      this.#isUsed[slot] = 1;
    }
    return amount;
  }
}
